using Hindcast.Evaluation;
using Hindcast.Fuzzy;
using Hindcast.Papers.FuzzyAr;
using Hindcast.Series;

namespace Hindcast.Papers.Tests.FuzzyAr;

/// <summary>What notebook 04 and docs/readings/fuzzy-ar.md say in prose.</summary>
public class FuzzyFindingsTests
{
    private static readonly Lazy<FuzzyArStudy> Real = new(() => new(RealData.Market, new()));
    private static readonly Prose Notebook = Prose.OfNotebook("04-fuzzy-ar");
    private static readonly Prose Page = Prose.OfPage("docs", "readings", "fuzzy-ar.md");

    private static FuzzyArStudy Study => Real.Value;

    [RealDataFact]
    public void The_notebook_states_the_count_of_verdicts()
    {
        var ledger = Study.Ledger;
        Notebook.Counts(ledger);
        Assert.All(ledger.Entries.Where(e => e.Claim.Exhibit == "Section 3" || e.Claim.Column is "narrower model" or "more correct model"), e =>
            Assert.Equal(Verdict.Matches, e.Verdict));
        Assert.All(ledger.Entries.Where(e => e.Claim.Kind == ClaimKind.Width), e => Assert.Equal(Verdict.Differs, e.Verdict));
    }

    [RealDataFact]
    public void Months_are_sampled_at_their_ends()
    {
        Assert.Equal(29 * 12, Study.Training.Count);
        Assert.Equal(Study.Source.Prices.MonthEnds().Values, Study.History.Prices.Values);
    }

    [RealDataFact]
    public void Returns_have_no_autocorrelation_where_the_differences_have_most()
    {
        var returns = Study.Training.Returns.Autocorrelations(12);
        var differences = Study.Settings.Differencing.Apply(Study.Training.Prices).Autocorrelations(12);
        Assert.All([1, 2, 12], lag => Assert.InRange(returns[lag], -0.05, 0.05));
        Assert.All([1, 12], lag => Assert.InRange(differences[lag], -0.5, -0.4));
    }

    [Fact]
    public void A_random_walk_gives_coefficients_within_a_tenth_of_the_printed_ones()
    {
        var settings = new FuzzyArSettings();
        var fit = new FuzzyAutocorrelationModel(2, settings.AutocorrelationDifferencing) { AlphaCut = 1 }.Fit(Made.RandomWalk(40_000, seed: 1));
        double[] theory = [-2 / 3.0, -1 / 3.0];
        Assert.Equal(theory, fit.Coefficients.Select(phi => phi.Centre), (a, b) => Math.Abs(a - b) < 0.02);
        Assert.Equal(theory, Printed.Phi, (a, b) => Math.Abs(a - b) < 0.1);
        Assert.Equal(theory, Printed.AutocorrelationFit(settings).Coefficients.Select(phi => phi.Centre), (a, b) => Math.Abs(a - b) < 0.1);
    }

    [RealDataFact]
    public void Most_differences_by_components_are_out_of_order()
    {
        var differences = Study.ArFit.Differencing.Apply(Study.Training.Prices);
        Assert.True(differences.Values.Count(z => !z.IsOrdered) > differences.Count / 2);
    }

    [RealDataFact]
    public void Fuzzy_AR_holds_every_month_and_the_narrow_model_fewer_than_half()
    {
        var narrow = new FuzzyResult(Study.AutocorrelationFit, Study);
        Assert.Equal(0, new BandScores(new FuzzyResult(Study.ArFit, Study).Estimates).Misses);
        Assert.InRange(new BandScores(narrow.Estimates).Coverage, 0, 0.5);
        Assert.Equal(9, narrow.Misses);
    }

    [RealDataFact]
    public void The_centres_are_further_off_than_last_months_close() => Assert.All(
        new FuzzyFit[] { Study.ArFit, Study.AutocorrelationFit }.Select(fit => new FuzzyResult(fit, Study))
            .SelectMany(r => new[] { r.Estimates, r.Predictions }),
        result => Assert.True(result.PriceMape > 100 * result.Days.Average(day => Math.Abs(day.PreviousPrice / day.ActualPrice - 1))));

    [RealDataFact]
    public void No_reading_gives_the_coefficients_or_all_three_widths()
    {
        var readings = Study.Readings;
        Notebook.Says($"{readings.Ar.Count} for fuzzy AR and {readings.Autocorrelation.Count} for the autocorrelation model");
        Page.Says($"{readings.Ar.Count} readings of fuzzy AR and {readings.Autocorrelation.Count} of the other model");
        Notebook.Says($"none of {readings.All.Count()} readings");
        Notebook.Says("no fit has all its coefficients within 0.15", !readings.All.Any(reading => reading.CoefficientGap <= 0.15));
        Notebook.Says("all three widths within 5%", !readings.All.Any(reading => reading.Given.WidthGap <= 5 || reading.Fitted?.WidthGap <= 5));
    }

    [RealDataFact]
    public void The_causes_are_counted()
    {
        int Count(Cause cause) => Study.Ledger.Entries.Count(entry => entry.Cause == cause);
        Notebook.Says($"another reading gives {Count(Cause.OtherMethod)}, the programme cannot give {Count(Cause.Unreachable)}, ");
        Notebook.Says($"the cause of {Count(Cause.Unknown)} is unknown");
    }

    // The widths and the fit were first computed with NumPy and SciPy.
    [RealDataFact]
    public void Natural_logs_with_ordered_ends_come_near_to_fuzzy_AR_and_so_does_base_ten_differenced_first()
    {
        var natural = Study.Readings.Ar.Single(reading => reading.Settings == Study.Settings.WithOrderedEnds().On(PriceScale.Log));
        Assert.Equal([11_723, 45_604, 1_754], natural.Given.Widths, (a, b) => Math.Abs(a - b) < 1);
        double[] fit = natural.Fitted.Coefficients;
        Assert.Equal([-0.579, -0.243, -0.125, 0.140], [fit[0], fit[1], fit[2], fit[4]], (a, b) => Math.Abs(a - b) < 1e-3);
        Notebook.Says($"is {fit[4] - fit[2]:F3} wide against the printed {Study.PrintedAr.Constant.Width:F3}");
        Notebook.Says("No reading fits coefficients that are nearer", natural.CoefficientGap <= Study.Readings.Ar.Min(reading => reading.CoefficientGap) + 1e-9);
        Notebook.Says("leans the other way", fit[3] > 0 && Study.PrintedAr.Constant.Centre < 0);

        var first = Study.Readings.Ar.Single(reading => reading.Settings == Study.Settings with { ArSubtraction = Subtraction.Crisp });
        Assert.Equal([12_422, 40_573, 2_255], first.Given.Widths, (a, b) => Math.Abs(a - b) < 1);
        Notebook.Says("the mean and the greatest width within 2%", first.Given.Widths[0] > 0.98 * 12_500 && first.Given.Widths[1] > 0.98 * 41_340);

        var pricesAddedBack = Study.Readings.Ar.Single(reading => reading.Settings == first.Settings with { ArAddBack = AddBack.Prices });
        Notebook.Says("all three within 10% if the prices are added back", pricesAddedBack.Given.WidthGap < 10);
        Notebook.Says("within 11%, in natural logarithms and in base 10", natural.Given.WidthGap < 11);
    }

    [RealDataFact]
    public void The_base_changes_only_u_in_a_fit_and_nothing_in_the_other_model()
    {
        var natural = Study.With(Study.Settings.On(PriceScale.Log));
        double[] Widths(FuzzyFit fit) => new FuzzyResult(fit, Study).Widths;
        var printed = Study.PrintedAutocorrelation;
        FuzzyAutocorrelationFit printedInNatural = new(printed.Coefficients, printed.AlphaCut, natural.Settings.AutocorrelationDifferencing);
        Assert.Equal(Widths(Study.ArFit), Widths(natural.ArFit), (a, b) => Math.Abs(a - b) < 1e-4);
        Assert.Equal(Widths(printed), Widths(printedInNatural), (a, b) => Math.Abs(a - b) < 1e-4);
    }

    [Fact]
    public void The_printed_fuzzy_coefficients_are_an_optimum_only_with_a_bound()
    {
        PrintedOptimum grid = new();
        Notebook.Says($"at {grid.Unbounded.Count} points");
        Notebook.Says("at least 0.4 less total width", grid.Unbounded.All(optimum => optimum.Excess > 0.4));
        Notebook.Says("the optimum is the printed one, within 0.01", grid.Bounded.Min(optimum => optimum.Gaps.Max()) <= 0.01);
    }

    // With no solver, and between the grid's points: one rival for each r₁ is enough to show that the printed Φ are no optimum.
    [Fact]
    public void On_a_fine_grid_plain_search_beats_the_printed_fuzzy_coefficients_everywhere()
    {
        var (first, second) = (Printed.FuzzyPhi[0], Printed.FuzzyPhi[1]);
        double centre = first.Centre / (1 - second.Centre);
        static IEnumerable<double> Steps(double room, double step) => Enumerable.Range(0, (int)(room / step) + 1).Select(count => count * step);
        static double Width(TriangularNumber one, TriangularNumber two, TriangularNumber r1) => (one + (two * r1)).Width + ((one * r1) + two).Width;

        bool IsBeaten(TriangularNumber r1)
        {
            var widest = (first * r1) + second;
            var widths =
                from up in Steps(0.9, 0.04)
                from down in Steps(0.75, 0.04)
                from extra in Steps(0.5, 0.05)
                let one = new TriangularNumber(first.Centre - down, first.Centre, first.Centre + up)
                let lower = Math.Min(second.Centre, Math.Max(widest.Lower, -1) - (one * r1).Lower) - extra
                let upper = Math.Max(second.Centre, Math.Min(widest.Upper, 1) - (one * r1).Upper)
                let two = new TriangularNumber(lower, second.Centre, upper)
                where (one + (two * r1)).Includes(r1)
                select Width(one, two, r1);
            return widths.Any(width => width < Width(first, second, r1) - 0.4);
        }

        TriangularNumber[] grid =
        [
            .. from down in Steps(centre + 1, 0.03)
               from up in Steps(1 - centre, 0.03)
               let r1 = new TriangularNumber(centre - down, centre, centre + up)
               where (first + (second * r1)).Includes(r1)
               select r1,
        ];
        Assert.True(grid.Length > 500);
        Assert.DoesNotContain(grid, r1 => !IsBeaten(r1));
    }

    [RealDataFact]
    public void The_differencing_makes_most_of_the_point_error_and_ordinary_AR_is_as_bad()
    {
        var rmse = Study.Rivals.During(Study.Settings.Training).Backtests.ToDictionary(result => result.Name, result => result.Rmse);
        double Excess(string model) => (rmse[model] / rmse["No change"]) - 1;
        Notebook.Says($"ordinary AR on the same differences errs by {100 * Excess("Ordinary AR on the differences"):F0}% more");
        Notebook.Says($"the autocorrelation model by {100 * Excess("Fuzzy autocorrelation on the differences"):F0}% more");
        Notebook.Says($"fuzzy AR by {100 * Excess("Fuzzy AR on the differences"):F0}% more");
        Notebook.Says("errs as much as the authors' model", Excess("Ordinary AR on the differences") > Excess("Fuzzy autocorrelation on the differences") - 0.01);
        Assert.All(["Fuzzy AR", "Fuzzy autocorrelation"], model =>
            Assert.True(Excess($"{model} on returns") < Excess($"{model} on the differences") / 2));
    }

    [RealDataFact]
    public void A_top_changes_fuzzy_ARs_band_little()
    {
        foreach (var rows in Study.TrapezoidTable(0, 0.5, 1).Rows.Chunk(4))
        {
            double[] widths = [.. rows.Select(row => (double)((Display.Cell)row[5]).Value)];
            Assert.Equal(widths[0], widths[1], 1e-4);
            Notebook.Says("moves the mean width by less than 5%", widths.All(width => Math.Abs((width / widths[0]) - 1) < 0.05));
        }
    }

    [RealDataFact]
    public void The_printed_cut_works_only_as_the_share_kept()
    {
        Assert.Contains("reaches zero", Assert.Throws<HindcastException>(
            () => new FuzzyAutocorrelationModel(2, Study.AutocorrelationFit.Differencing) { AlphaCut = Printed.AlphaCut }.Fit(Study.Training)).Message);
        var reading = Study.Readings.Autocorrelation.Single(r => r.Settings == Study.Settings with { AlphaCutMeaning = AlphaCutMeaning.ShareKept });
        Assert.Equal(0.060, reading.AlphaCut, 3);
        Assert.InRange(reading.Given.Widths[0] / 2500, 0.95, 1.05);
        Assert.Equal(6, reading.Given.Misses);
        double ar = new FuzzyResult(Study.PrintedAr, Study).Widths[0], asLevel = new FuzzyResult(Study.PrintedAutocorrelation, Study).Widths[0];
        Notebook.Says("reverse that ranking, unless $h$ is the share kept", reading.Given.Widths[0] < ar && ar < asLevel);
    }

    [RealDataTheory]
    [InlineData(Subtraction.Sorted)]
    [InlineData(Subtraction.Crisp)]
    public void The_days_of_the_month_scatter_fuzzy_AR_around_the_printed_pair(Subtraction subtraction) => Assert.All([0, 1], i =>
        Assert.InRange(Printed.Phi[i], Study.SamplingDays.Ar(subtraction).Min(phi => phi[i]), Study.SamplingDays.Ar(subtraction).Max(phi => phi[i])));

    [RealDataFact]
    public void The_day_moves_the_centres_by_more_than_their_gap_but_never_closes_it()
    {
        double[] printed = [.. Study.PrintedAutocorrelation.Coefficients.Select(phi => phi.Centre)];
        double[][] days = Study.SamplingDays.Centres;
        Assert.All([0, 1], i => Assert.InRange(printed[i], days.Min(day => day[i]), days.Max(day => day[i])));
        Assert.All(days, day => Assert.True(day.Zip(printed, (a, b) => Math.Abs(a - b)).Max() > 0.01));
        Assert.All(Study.Readings.Autocorrelation.Where(r => r.Settings.Neighbours == Neighbours.BothSides), r =>
            Assert.Equal(days[^1][0], r.Fitted.Coefficients[1], 1e-9));
    }

    [RealDataFact]
    public void The_leak_changes_the_misses_only_when_fuzzy_numbers_are_added_back()
    {
        var models = Study.Rivals.LookAheadRuns(Study.Settings.Test).Select(run => new BandScores(run.Procedure(Study.History))).Chunk(3).ToArray();
        Assert.All(models[..^1], ways => Assert.Single(ways.DistinctBy(scores => scores.Misses)));
        Assert.Equal([3, 4, 4], models[^1].Select(scores => scores.Misses));
        Assert.All(models[^1][1..], cured => Assert.InRange(cured.IntervalScore(0.95) / models[^1][0].IntervalScore(0.95), 1.4, 1.6));
        var beatsFuzzyAr = models[^1].Zip(models[0], (narrow, ar) => narrow.IntervalScore(0.95) < ar.IntervalScore(0.95));
        Notebook.Says("With the leak that score is a little better than fuzzy AR's", beatsFuzzyAr.SequenceEqual([true, false, false]));
    }

    [RealDataFact]
    public void A_low_level_favours_the_narrow_band()
    {
        var results = Study.Rivals.During(Study.Settings.Training).Backtests;
        double Score(string model) => new BandScores(results.Single(result => result.Name == $"{model} on the differences")).IntervalScore(0.5);
        Notebook.Says("at 0.5 the autocorrelation model scores better", Score("Fuzzy autocorrelation") < Score("Fuzzy AR"));
    }

    [RealDataTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_interval_score_reverses_the_ranking_and_ordinary_AR_on_returns_is_best(bool inTraining)
    {
        var score = Study.Rivals.During(inTraining ? Study.Settings.Training : Study.Settings.Test).Backtests
            .Where(result => BandScores.Of(result) is not null)
            .ToDictionary(result => result.Name, result => new BandScores(result).IntervalScore(0.95));
        Assert.Equal("Ordinary AR on returns", score.MinBy(pair => pair.Value).Key);
        Assert.All(["the differences", "returns"], on => Assert.True(score[$"Fuzzy autocorrelation on {on}"] > score[$"Fuzzy AR on {on}"]));
        Assert.True(score["Printed autocorrelation model, h as the share kept"] > score["Printed fuzzy AR"]);
        Assert.All(["Fuzzy AR", "Fuzzy autocorrelation", "Ordinary AR"], model =>
            Assert.True(score[$"{model} on returns"] < score[$"{model} on the differences"]));
        Assert.Equal(inTraining, score["Fuzzy AR on the differences"] < score["Ordinary AR on the differences"]);
    }
}
