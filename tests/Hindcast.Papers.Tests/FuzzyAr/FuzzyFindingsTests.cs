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

    private static FuzzyArStudy Study => Real.Value;

    private static IEnumerable<Reading> AllReadings => Study.Readings.Ar.Concat(Study.Readings.Autocorrelation);

    [RealDataFact]
    public void The_notebook_states_the_count_of_verdicts()
    {
        var ledger = Study.Ledger;
        Notebook.Counts(ledger);
        Assert.All(ledger.Entries.Where(e => e.Claim.Exhibit == "Section 3" || e.Claim.Column == "narrower model"), e =>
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
    public void Most_differences_by_components_are_out_of_order_and_three_months_decide_the_fit()
    {
        var differences = Study.ArFit.Differencing.Apply(Study.Training.Prices);
        Assert.True(differences.Values.Count(z => !z.IsOrdered) > differences.Count / 2);
        Assert.Equal(3, new FuzzyExplanations(Study).Touching(Study.ArFit));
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
        Assert.Equal((16, 64), (Study.Readings.Ar.Count, Study.Readings.Autocorrelation.Count));
        Assert.All(AllReadings, r => Assert.True(r.CoefficientGap > 0.3 && r.WidthGap(r.Fitted) > 5 && r.WidthGap(r.Given) > 5));
    }

    [RealDataFact]
    public void Differencing_first_gives_fuzzy_ARs_printed_widths_within_a_tenth()
    {
        var reading = Study.Readings.Ar.Single(r => r.Settings == Study.Settings with { ArSubtraction = Subtraction.Crisp, ArAddBack = AddBack.Prices });
        Assert.InRange(reading.WidthGap(reading.Given), 0, 10);
    }

    [RealDataFact]
    public void Past_prices_sorted_bring_the_printed_autocorrelation_model_nearest_to_its_widths()
    {
        var nearest = Study.Readings.Autocorrelation.MinBy(r => r.WidthGap(r.Given));
        Assert.Equal("PastOnly, Sorted, Prices, Level", nearest.Choices);
        Notebook.Says("nearest to all three of its widths, within 16%", nearest.WidthGap(nearest.Given) < 16);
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

    [RealDataFact]
    public void The_printed_models_break_their_programmes_constraints()
    {
        Assert.All(Study.Readings.Ar, reading => Assert.NotEqual(0, new FuzzyExplanations(Study).LeftOut(reading.Given.Fit)));
        var r = Study.AutocorrelationFit.Differencing.Apply(Study.Training.Prices).Autocorrelations(2, Study.AutocorrelationFit.AlphaCut);
        var phi = Study.PrintedAutocorrelation.Coefficients;
        Assert.False((phi[0] + phi[1] * r[1]).Includes(r[1]));
    }

    [RealDataTheory]
    [InlineData(Subtraction.Sorted)]
    [InlineData(Subtraction.Crisp)]
    public void The_days_of_the_month_scatter_fuzzy_AR_around_the_printed_pair(Subtraction subtraction) => Assert.All([0, 1], i =>
        Assert.InRange(Printed.Phi[i], Study.SamplingDays.Ar[subtraction].Min(phi => phi[i]), Study.SamplingDays.Ar[subtraction].Max(phi => phi[i])));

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
    public void Base_ten_comes_nearer_and_the_base_changes_only_u()
    {
        var natural = Study.With(Study.Settings with { Differencing = new(PriceScale.Log, 2, 1, 12) }).ArFit;
        double printed = Study.PrintedAr.Constant.Width;
        Assert.True(Math.Abs(Study.ArFit.Constant.Width - printed) < Math.Abs(natural.Constant.Width - printed));
        Assert.Equal(new FuzzyResult(Study.ArFit, Study).Widths, new FuzzyResult(natural, Study).Widths, (a, b) => Math.Abs(a - b) < 1e-4);
    }

    [RealDataFact]
    public void The_leak_changes_the_misses_only_when_fuzzy_numbers_are_added_back()
    {
        var models = FuzzyExperiments.LookAheadRuns(Study, Study.Settings.Test).Select(run => new BandScores(run.Procedure(Study.History))).Chunk(3).ToArray();
        Assert.All(models[..^1], ways => Assert.Single(ways.DistinctBy(scores => scores.Misses)));
        Assert.Equal([3, 4, 4], models[^1].Select(scores => scores.Misses));
        Assert.All(models[^1][1..], cured => Assert.InRange(cured.IntervalScore(0.95) / models[^1][0].IntervalScore(0.95), 1.4, 1.6));
    }

    [RealDataTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void The_interval_score_reverses_the_ranking_and_ordinary_AR_on_returns_is_best(bool inTraining)
    {
        var score = FuzzyExperiments.Rivals(Study, inTraining ? Study.Settings.Training : Study.Settings.Test)
            .ToDictionary(result => result.Name, result => new BandScores(result).IntervalScore(0.95));
        Assert.Equal("Ordinary AR on returns", score.MinBy(pair => pair.Value).Key);
        Assert.All(["the differences", "returns"], on => Assert.True(score[$"Fuzzy autocorrelation on {on}"] > score[$"Fuzzy AR on {on}"]));
        Assert.True(score["Printed autocorrelation model, h as the share kept"] > score["Printed fuzzy AR"]);
        Assert.All(["Fuzzy AR", "Fuzzy autocorrelation", "Ordinary AR"], model =>
            Assert.True(score[$"{model} on returns"] < score[$"{model} on the differences"]));
        Assert.Equal(inTraining, score["Fuzzy AR on the differences"] < score["Ordinary AR on the differences"]);
    }
}
