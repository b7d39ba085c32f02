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
        var flipped = Assert.Single(Study.Rows, row => Explanations.SignFlip(row) is not null);
        Assert.Equal(("Table 4, 2006", 5), (flipped.ToString(), Explanations.SignFlip(flipped).Value.Coefficient));
        Assert.Equal(6, flipped.Given.TestMape, 0.2);
        Assert.All(Study.Rows, row => Assert.All(Enum.GetValues<Score>(), score => Assert.Equal(1, Mended(row)[score] / Printed(row, score), 0.008)));
        Assert.All(
            Study.Ledger.Entries.Where(entry => entry is { Claim: { Exhibit: "Table 4", Row: "Average" or "MAX" } }),
            entry => Assert.StartsWith("With the sign of a5 in the 2006 row flipped", entry.Note));
    }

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
        SetEsRow[] further = [.. Study.Rows.Where(row => Mended(row).TrainMse > 1.05 * row.LeastSquares.TrainMse)];
        Assert.InRange(further.Length, 10, 33);
        Assert.Single(further, row => Mended(row).TrainMse > 2 * row.LeastSquares.TrainMse);
        Assert.All(further, row => Assert.True(Mended(row).TestMape < row.LeastSquares.TestMape));
    }

    [RealDataFact]
    public void The_function_printed_for_a_window_is_mostly_the_best_of_its_three_there()
    {
        static int BestOfThree(int window) => Study.RowsOf(window).Count(row =>
            row == Study.Rows.Where(other => other.Label == row.Label).MinBy(other => row.ScoresOf(MendedFunction(other)).TestMape));
        Notebook.Says("is the best of the three in all eleven periods", BestOfThree(1) == 11 && BestOfThree(3) == 11);
        Notebook.Says($"on the second, the shortest, in {BestOfThree(2)} of them");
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

    [RealDataFact]
    public void No_rival_beats_the_random_walk_on_all_three_windows_and_the_wins_depend_on_the_seed()
    {
        double[][] first = RivalRatios(seed: 1), second = RivalRatios(seed: 2);
        Assert.All(first.Concat(second), ratios => Assert.Contains(ratios, ratio => ratio > 1));
        Assert.All(first[2..5].SelectMany(ratios => ratios), ratio => Assert.InRange(ratio, 2, 100));
        Assert.All(first[5..8].SelectMany(ratios => ratios), ratio => Assert.InRange(ratio, 0.95, 1.15));
        Assert.Contains(first.SelectMany(ratios => ratios).Zip(second.SelectMany(ratios => ratios)), pair => pair.First < 1 && pair.Second > 1);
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
    public void The_adaptive_strategy_finds_that_the_forecast_is_mostly_the_last_price() => Assert.Contains(
        new AdaptiveStrategy { OtherSeries = Study.History.OtherNames, Rebased = false }.Fit(Study.History.During(ExampleYear)).Terms,
        term => term.Factors.SequenceEqual([FormulaFactor.Level(null)]) && term.Coefficient is > 0.9 and < 1.1);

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

    private static RowScores Mended(SetEsRow row) => row.ScoresOf(MendedFunction(row));

    private static PredictionFunction MendedFunction(SetEsRow row) =>
        new(row.Printed.Factors, row.Printed.Coefficients.Select((a, k) => k == Explanations.SignFlip(row)?.Coefficient ? -a : a));

    // The notebook's rivals, in its order: each MAPE over the random walk's.
    private static double[][] RivalRatios(int seed)
    {
        NeuralInputs[] inputs = [NeuralInputs.Levels(Study.History.OtherNames), NeuralInputs.Returns(1, Study.Factors.Indices)];
        int[][] hidden = [[3], [7, 3], [13, 7, 3]];
        IForecaster[] rivals =
        [
            Study.Method with { Seed = seed }, Study.LeastSquares,
            .. inputs.SelectMany(input => hidden.Select(layers => new NeuralNetwork(input, layers) { Seed = seed })),
            new VolatilityModel(new Arma(1, 1) { HasIntercept = true }, Volatility.Egarch(1, 1)) { InMean = InMean.StandardDeviation },
            new AdaptiveStrategy { OtherSeries = Study.History.OtherNames, Rebased = false, Seed = seed },
        ];
        var rows = Study.CompareRivals(rivals, 2).Rows;
        return [.. rows.Skip(1).Select(row => Enumerable.Range(1, 3).Select(window => Number(row[window]) / (double)rows[0][window]).ToArray())];
    }
}
