using Hindcast.Baselines;
using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Evolution;
using Hindcast.Neural;
using Hindcast.Papers.SetEs;
using Hindcast.Series;
using MathNet.Numerics.Statistics;

namespace Hindcast.Papers.Tests.SetEs;

/// <summary>Each finding that notebook 03 and the page of readings state in prose.</summary>
public class SetEsFindingTests
{
    private static readonly Lazy<SetEsStudy> Real = new(() => new(RealData.Market, new()));
    private static readonly Prose Notebook = Prose.OfNotebook("03-set-evolution-strategy");
    private static readonly Period ExampleYear = Period.Years(2004, 2004);

    private static SetEsStudy Study => Real.Value;

    private static IEnumerable<SetEsRow> Forecasts => Study.Rows.Where(row => row.IsForecast);

    private static IEnumerable<(Claim Claim, double Mended)> Errors =>
        Study.Rows.SelectMany(row => Enum.GetValues<Score>().Select(score => (PrintedTables.At(row, score), Mending.Scores(row)[score])));

    [RealDataFact]
    public void The_opening_counts_the_verdicts() => Notebook.Counts(Study.Ledger);

    [RealDataFact]
    public void Seven_of_33_rows_are_forecasts_and_the_search_and_least_squares_lose_in_all_of_them()
    {
        Assert.Equal(33, Study.Rows.Count);
        Assert.Equal(
            ["Table 2, 2003", "Table 4, 2003", "Table 4, 2004", "Table 5, 2003-2004", "Table 6, 2003", "Table 6, 2004", "Table 7, 2003-2004"],
            Forecasts.Select(row => row.ToString()));
        Assert.All(Forecasts, row => Assert.True(Math.Min(row.Described.TestMape, row.LeastSquares.TestMape) > row.RandomWalkMape));
    }

    [RealDataFact]
    public void With_one_sign_flipped_the_printed_coefficients_give_the_printed_errors_closely()
    {
        var flipped = Assert.Single(Study.Rows, row => Mending.FlippedSign(row) is not null);
        Assert.Equal(("Table 4, 2006", 5), (flipped.ToString(), Mending.FlippedSign(flipped).Value));
        Assert.Equal(6, flipped.Given.TestMape, 0.2);
        Assert.All(Study.Rows, row => Assert.All(Enum.GetValues<Score>(), score => Assert.Equal(1, Mending.Scores(row)[score] / Printed(row, score), 0.008)));
        Assert.All(
            Study.Ledger.Entries.Where(entry => entry is { Claim: { Exhibit: "Table 4", Row: "Average" or "MAX" } }),
            entry => Assert.Equal(Cause.Misprint, entry.Cause));
        int exact = Errors.Count(error => error.Claim.Kind == ClaimKind.Mape && error.Claim.IsExactly(error.Mended));
        Notebook.Says($"all {Errors.Count()} errors of their rows to within 0.8%, and {exact} of the 66 percentage errors");
    }

    [RealDataFact]
    public void The_errors_that_are_still_missed_have_the_stated_causes()
    {
        var missed = Errors.Where(error => !error.Claim.IsMetBy(error.Mended)).Select(error => error.Claim)
            .ToLookup(claim => Study.Ledger[claim.Exhibit, claim.Row, claim.Column].Cause, claim => claim.Row);
        Notebook.Says("Nine of the 132 errors", missed.Sum(rows => rows.Count()) == 9);
        Notebook.Says("Four come within it", missed[Cause.OtherMethod].Count() == 4);
        Notebook.Says("one more, in 2007–2008", missed[Cause.OtherData].SequenceEqual(["2007-2008"]));
        Notebook.Says("The other four, in 2003 and 2008", missed[Cause.Unknown].Order().SequenceEqual(["2003", "2003", "2008", "2008"]));
        LedgerEntry[] unknown = [.. Study.Ledger.Entries.Where(entry => entry.Cause == Cause.Unknown)];
        Notebook.Says($"{unknown.Length} results have no known cause, and {unknown.Count(entry => entry.Claim.Column == "a0")} of them");
    }

    [RealDataFact]
    public void The_claims_in_words_hold_for_the_printed_coefficients_and_five_fail_for_our_search()
    {
        LedgerEntry[] inWords = [.. Study.Ledger.Entries.Where(entry => entry.Claim.Exhibit == "Text")];
        Notebook.Says("Every one that can be checked holds", inWords.All(entry => entry.Verdict != Verdict.Differs));
        Assert.All(inWords.Where(entry => entry.Given is not null), entry => Assert.True(entry.Claim.IsWithin(entry.Given, 0)));
        Assert.Equal(
            ["Lowest MAPE", "Lowest MAPE", "Lowest MAPE", "MAPE under 1%", "Nikkei"],
            inWords.Where(entry => entry.Verdict == Verdict.MatchesGiven).Select(entry => entry.Claim.Column));
        Notebook.Says("there have the stated signs", Study.RowsOf(3).All(row => row.Printed.IndexWeights.All(weight => weight > 0)));

        var best = Study.RowsOf(3).MinBy(row => row.Described.TestMape);
        Notebook.Says($"its best forecast has a MAPE of {Study.RowsOf(3).Where(row => row.IsForecast).Min(row => row.Described.TestMape):F2}");
        Notebook.Says($"is under 1%, at {best.Described.TestMape:F2}");
        Notebook.Says("was trained on days of that window", best.Test.Contains(best.Training.To));
    }

    [RealDataFact]
    public void A_moved_day_that_suits_one_function_but_not_its_fellows_is_no_cause()
    {
        var row = Study.Rows.Single(row => row.ToString() == "Table 6, 2003");
        var trials = Mending.WithMovedEnds(row, Score.TrainMape);
        Assert.Equal(8, trials.Select(trial => trial.Days).Distinct().Count());
        Assert.All(trials, trial => Assert.Equal(row.Printed.Replay(Study.History.During(trial.Days), trial.Days).PriceMape, trial.Value, 9));
        Assert.Contains(trials, trial => PrintedTables.At(row, Score.TrainMape).IsMetBy(trial.Value));
        Assert.Equal(Cause.Unknown, Study.Ledger["Table 6", "2003", "Train MAPE"].Cause);
    }

    [RealDataFact]
    public void A_wide_spread_over_seeds_is_no_cause()
    {
        var entry = Study.Ledger["Table 4", "2008", "a0"];
        double[] seeds = [.. Study.Rows.Single(row => row.ToString() == "Table 4, 2008").Kept.Select(function => function.A0)];
        Assert.InRange(entry.Claim.Number.Value, seeds.Quantile(0.025), seeds.Quantile(0.975));
        Assert.Equal(Cause.Unknown, entry.Cause);
        Assert.Contains("too wide", entry.Note);
        Assert.DoesNotContain(Study.Ledger.Entries, other => other.Cause == Cause.Chance);
    }

    [RealDataFact]
    public void Only_the_first_printed_gain_is_clear_and_it_is_no_forecast()
    {
        IReadOnlyList<Judgement>[] judged = [.. Study.Windows.Select(window => window.JudgeMethods())];
        Assert.Equal([Outcome.Better, Outcome.Unclear, Outcome.Unclear], judged.Select(methods => methods[0].Outcome));
        Assert.Equal([Outcome.Worse, Outcome.Unclear, Outcome.Worse], judged.Select(methods => methods[1].Outcome));
        Assert.Equal("Printed, from 2003-2004", judged[0][0].Comparison.ModelLosses.Name);
        var (first, third) = (judged[0][0].Estimate, judged[2][0].Estimate);
        Notebook.Says($"{third.Skill:F1}% of the random walk's error (p = {third.PValue:F2})");
        Notebook.Says($"it is {first.Skill:F1}% (p = {first.PValue:F2})");
        Assert.Equal(SetEsReadings.PrintedGain, third.Skill, 0.05);
        Assert.All(Study.RowsOf(3), row => Assert.True(row.Given.TestMape < row.RandomWalkMape && row.RandomWalkMape < 1));
        double[] byPeriod = [.. Study.RowsOf(3).Where(row => row.IsForecast).Select(row => row.Described.TestMape)];
        Notebook.Says("the training years matter a great deal", byPeriod.Max() > 1.2 * byPeriod.Min());
    }

    [RealDataFact]
    public void The_path_leads_from_the_described_errors_to_the_printed_ones()
    {
        var steps = Study.PathToPrinted(100).Rows;
        double Gap(int step, int window) => Math.Abs((double)steps[step][window] - (double)steps[5][window]);
        Assert.Equal(["4 of 33", "16 of 33", "33 of 33", "32 of 33", "33 of 33", "33 of 33", "0 of 33"], steps.Select(step => step[4]));
        Notebook.Says("most of the gap closes", Enumerable.Range(1, 3).All(window => Gap(1, window) < Gap(0, window) / 2));
        Assert.Equal([true, false, true], Enumerable.Range(1, 3).Select(window => Gap(3, window) < 0.002));
        Assert.All(Enumerable.Range(1, 3), window => Assert.InRange(Gap(4, window), 0, 0.002));
    }

    [RealDataFact]
    public void At_the_papers_settings_no_table_departs_or_warns() => Assert.All(
        Enumerable.Range(1, 10).Select(Study.PaperTable), table => Assert.Empty(table.Departures.Concat(table.Cautions)));

    [RealDataFact]
    public void The_baselines_and_the_lengths_of_the_windows_are_exact()
    {
        LedgerEntry[] entries =
            [.. Study.Ledger.Entries.Where(entry => entry.Claim is { Row: "Moving average" or "Previous day", Column: "MAPE" } or { Column: "Days" })];
        Assert.Equal(9, entries.Length);
        Assert.All(entries, entry => Assert.True(entry is { Verdict: Verdict.Matches, IsExact: true }));
        Assert.Equal(new DateOnly(2005, 8, 9), Study.RowsOf(2)[0].Test.From);
        Assert.Equal(new DateOnly(2009, 3, 31), Study.RowsOf(3)[0].Test.To);
        Assert.Contains("prints as 0.9827", Study.Ledger["Table 10", "Proposed function (2 years)", "MAPE"].Note);
    }

    [RealDataFact]
    public void The_ledger_keeps_its_rules()
    {
        var entries = Study.Ledger.Entries;
        LedgerEntry[] unidentified = [.. entries.Where(entry => entry.Claim.Column is "a1" or "a2" or "a3" or "a4" or "a5")];
        Assert.All(unidentified, entry => Assert.Equal(Verdict.NotCheckable, entry.Verdict));
        Assert.True(2 * unidentified.Length > Study.Ledger.Count(Verdict.NotCheckable));
        Assert.All(entries.Where(entry => entry.Claim.Column == "a0"), entry => Assert.Null(entry.Given));
        Assert.Equal(
            ["Table 2 2003", "Table 2 MIN", "Table 3 2003-2004", "Table 4 2003", "Table 5 2003-2004", "Table 6 2003", "Table 7 2003-2004"],
            entries.Where(entry => entry is { Claim.Column: "Train MSE", Verdict: Verdict.NotCheckable })
                .Select(entry => $"{entry.Claim.Exhibit} {entry.Claim.Row}"));
        Assert.Contains("reconstructed", Study.Ledger["Table 2", "2008", "Test MAPE"].Note);
        Assert.Contains("reconstructed", Study.Ledger["Table 6", "2004", "Test MAPE"].Note);
        Assert.DoesNotContain("reconstructed", Study.Ledger["Table 6", "2008", "Test MAPE"].Note);
        Assert.All(entries.Where(entry => entry.Claim.Column == "Lowest MAPE"), entry => Assert.Equal(Verdict.MatchesGiven, entry.Verdict));
    }

    [RealDataFact]
    public void Equation_3_does_nearly_all_the_work_of_equation_2_and_follows_the_index_only_until_2004()
    {
        Backtest Replay(Formula formula, int year) => formula.Replay(Study.History, Period.Years(year, year + 1));
        Backtest full = Replay(Rimcharoen.Equation2(Study.Factors), 2003), ratio = Replay(Rimcharoen.Equation3(Study.Factors), 2003);
        Assert.InRange(Correlation.Pearson(full.ForecastPrices.Values, ratio.ForecastPrices.Values), 0.97, 1);
        Assert.InRange(ratio.PriceCorrelation, 0.9, 1);
        Assert.InRange(Replay(Rimcharoen.Equation3(Study.Factors), 2005).PriceCorrelation, -1, 0);
    }

    [RealDataFact]
    public void A_run_falls_by_orders_of_magnitude_and_then_creeps()
    {
        var scorer = new FunctionScorer(Study.Factors, Study.History.During(ExampleYear));
        var history = new OnePlusOne().Minimise(scorer.Objective(0.96), Study.RandomParent(1), 1).Generations;
        Assert.InRange(history[0].Fitness / history[500].Fitness, 100, double.MaxValue);
        Assert.InRange(history[500].Fitness / history[^1].Fitness, 1, 1.05);
        Assert.InRange(history[^1].StepSize / history[0].StepSize, 0, 0.01);

        var days = Study.History.During(ExampleYear);
        var indices = Study.Factors.Indices.Select(name => days.PricesOf(name).Values);
        Notebook.Says("Each index is large beside its own changes", indices.All(index => index.StandardDeviation() < 0.1 * index.Mean()));
    }

    [RealDataFact]
    public void The_sweep_has_34_values_and_always_keeps_one_near_1()
    {
        Assert.Equal(34, Study.Method.A0Values.Count);
        Assert.All(Study.Rows.SelectMany(row => row.Kept), function => Assert.InRange(function.A0, 0.85, 1.06));
    }

    [RealDataFact]
    public void On_the_long_window_every_printed_function_beats_the_random_walk_and_most_seeds_lose() => Assert.All(Study.RowsOf(3), row =>
    {
        Assert.True(row.Given.TestMape < row.RandomWalkMape);
        Assert.InRange(row.Repeats.Count(scores => scores.TestMape > row.RandomWalkMape), 13, 25);
        Assert.True(row.Repeats.Max(scores => scores.TestMape) > 1.05 * row.RandomWalkMape);
    });

    [RealDataFact]
    public void The_search_is_within_5_per_cent_of_the_optimum_and_many_printed_functions_are_further_but_test_better()
    {
        Assert.All(Study.Rows, row => Assert.InRange(row.Described.TrainMse / row.LeastSquares.TrainMse, 1, 1.05));
        double[] search = [.. Study.Rows.Select(row => row.Described.TrainMse / row.LeastSquares.TrainMse)];
        Notebook.Says($"is {100 * (search.Min() - 1):F1}% to {100 * (search.Max() - 1):F1}% above the exact optimum");
        double[] walk = [.. Study.Rows.Select(row => new NoChange().Replay(row.Runs.Days, row.Runs.Days.Prices.Period).PriceMse / row.LeastSquares.TrainMse)];
        Notebook.Says($"the random walk's is {100 * (walk.Min() - 1):F1}% to {100 * (walk.Max() - 1):F1}%");
        SetEsRow[] further = [.. Study.Rows.Where(row => Mending.Scores(row).TrainMse > 1.05 * row.LeastSquares.TrainMse)];
        Assert.InRange(further.Length, 10, 33);
        Assert.Single(further, row => Mending.Scores(row).TrainMse > 2 * row.LeastSquares.TrainMse);
        Assert.All(further, row => Assert.True(Mending.Scores(row).TestMape < row.LeastSquares.TestMape));
    }

    [RealDataFact]
    public void Choosing_on_the_test_window_gives_numbers_like_the_printed_ones_and_choosing_in_training_does_not()
    {
        var choices = Study.LookAhead(100);
        Assert.All(choices, choice => Assert.True(Math.Max(choice.ByTestMape, Printed(choice.Row, Score.TestMape)) < choice.Row.RandomWalkMape));
        Assert.InRange(choices.Average(choice => Math.Abs(choice.ByTestMape - Printed(choice.Row, Score.TestMape))), 0, 0.005);
        Assert.All(choices.Where(choice => choice.Row.IsForecast), choice => Assert.True(choice.ByTrainingMape > choice.Row.RandomWalkMape));
        Assert.InRange(choices.Count(choice => choice.ByTest.A0 == choice.Row.Printed.A0), 1, 11);
        foreach (var a0 in new Func<LookAheadRow, double>[] { choice => choice.ByTest.A0, choice => choice.Row.Printed.A0 })
        {
            double[] byWindow = [.. choices.Chunk(11).Select(window => window.Average(a0))];
            Assert.True(byWindow[0] < byWindow[1] && byWindow[1] < byWindow[2]);
        }

        Assert.Equal(["33 of 33", "7 of 7"], choices.Tally().Rows[1].Skip(1).Take(2));
    }

    [RealDataFact("gold", "baht")]
    public void With_gold_and_the_baht_no_rival_is_clearly_better_than_the_random_walk()
    {
        var rivals = QuotedRivals();
        Assert.Equal("Neural network 7-3-1 on levels", rivals[0].Name);
        RivalRuns[] windows = [.. Study.Windows.Select(window => new RivalRuns(window, rivals, 2))];
        Assert.All(windows, runs =>
        {
            Assert.All(runs.Judgements, judged => Assert.NotEqual(Outcome.Better, judged.Outcome));
            double[] ratios = [.. runs.Board.Backtests.Select(forecasts => forecasts.PriceMape / runs.Window.RandomWalk.PriceMape)];
            Assert.All(ratios[..3], ratio => Assert.InRange(ratio, 2, 100));
            Assert.All(ratios[3..], ratio => Assert.InRange(ratio, 0.95, 1.2));
        });

        var arima = windows[1].Board.Runs[6].Backtest;
        double quoted = Study.Ledger["Table 9", "Tunsenee, ARIMA with EGARCH-M", "MAPE"].Claim.Number.Value;
        Notebook.Says($"has {arima.PriceMape:F3} against the quoted {quoted:F3}");
        Assert.Contains("offshore", Study.CompareRivals([], 2).Caption);
    }

    [RealDataFact]
    public void On_most_test_days_some_level_lies_outside_its_range_in_training()
    {
        var outside = Study.Windows.SelectMany(window =>
        {
            var training = Study.History.Before(window.Scored.From).During(Period.Since(window.Scored.From.AddYears(-2)));
            var series = training.OtherNames.Prepend(training.Name)
                .Select(name => (Test: window.Days.PricesOf(name), Least: training.PricesOf(name).Values.Min(), Most: training.PricesOf(name).Values.Max()))
                .ToArray();
            return Enumerable.Range(0, window.Days.Count).Select(t => series.Any(one => one.Test[t] < one.Least || one.Test[t] > one.Most) ? 1.0 : 0);
        });
        Assert.InRange(outside.Average(), 0.5, 1);
    }

    [RealDataFact]
    public void At_equal_cost_no_strategy_reaches_the_optimum_and_the_seed_matters_more_than_the_strategy()
    {
        var table = Study.CompareStrategies(
            ExampleYear, 0.96, [new OnePlusOne(), PopulationStrategy.SteadyState(5), PopulationStrategy.Plus(5, 20), PopulationStrategy.Comma(5, 20)]);
        double[] medians = [.. table.Rows.Select(row => Number(row[4]))];
        Assert.All(table.Rows, row => Assert.Equal(1001, row[1]));
        Assert.InRange(medians.Min(), 1, 100);
        Assert.All(table.Rows, row => Assert.True(Number(row[6]) - Number(row[2]) > medians.Max() - medians.Min()));
    }

    private static double Number(object cell) => (double)((Cell)cell).Value;

    private static double Printed(SetEsRow row, Score score) => PrintedTables.At(row, score).Number.Value;

    // The notebook's rivals, in its order.
    private static IForecaster[] QuotedRivals()
    {
        string[] withGold = [.. Study.History.OtherNames, "Gold"];
        NeuralInputs[] inputs = [NeuralInputs.Levels([.. withGold, "Baht"]), NeuralInputs.Returns(1, [.. Study.Factors.Indices, "Gold", "Baht"])];
        int[][] hidden = [[3], [7, 3], [13, 7, 3]];
        return
        [
            .. inputs.SelectMany(input => hidden.Select(layers => new NeuralNetwork(input, layers))),
            new VolatilityModel(new Arma(1, 1) { HasIntercept = true }, Volatility.Egarch(1, 1)) { InMean = InMean.StandardDeviation },
            new AdaptiveStrategy { OtherSeries = withGold, Rebased = false },
        ];
    }
}
