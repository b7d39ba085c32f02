using Hindcast.Evaluation;
using Hindcast.Papers.Conclusions;
using Hindcast.Papers.OutOfSample;
using Hindcast.Papers.Robustness;
using MathNet.Numerics.Statistics;

namespace Hindcast.Papers.Tests.Robustness;

/// <summary>Holds what notebook 07 says.</summary>
[Collection(RealStudies.Turns)]
public class RobustnessFindingsTests
{
    private static readonly Prose Notebook = Prose.OfNotebook("07-robustness");
    private static readonly string[] Networks = [PaperTrials.Ward, PaperTrials.ReturnsOnly, PaperTrials.WithErrors];

    private static RobustnessStudy Study => RealStudies.Robustness;

    private static PaperReadings Readings => Study.Readings;

    [MarketsFact]
    public void No_reading_of_the_networks_gives_a_printed_December_gain()
    {
        ReadingSet[] december = [Readings.NikkeiDecember, Readings.ToyotaDecember, Readings.AdjustedDecember];
        Notebook.Says(
            "No reading of the text gives them", december.All(set => set.All.Ranked(set.Score)[^1][set.Score] < set.Printed.Min(each => each.Gain)));
        Notebook.Says($"does not see December gains {Readings.NikkeiDecember.BlindGains[^1]:F1}% there");
        Notebook.Says($"in the next quarter the best gains {Readings.NikkeiQuarter.BlindGains[^1]:F1}%");
        Notebook.Says($"{Gaining(Readings.ToyotaDecember):F0}% of the readings gain, and the best gains {Readings.ToyotaDecember.BlindGains[^1]:F0}%");
        Assert.All([.. december, Readings.NikkeiQuarter, Readings.AdjustedQuarter], set => Assert.Equal("Forecast", Strongest(set)));
        Assert.All(Study.ToyotaCurves(), curve => Assert.Contains("Toyota", curve.Title));
    }

    [MarketsFact]
    public void The_SET_function_gains_mostly_in_readings_that_see_the_test_days()
    {
        var set = Readings.Set;
        double[] sighted = [.. set.Sighted.Ranked(set.Score).Select(row => row[set.Score])];
        Notebook.Says($"in {Gaining(set):F0}% of the readings that do not see the test days, and in {Gaining(sighted):F0}% of those that do");
        Notebook.Says($"The best of each gain {set.BlindGains[^1]:F1}% and {sighted[^1]:F1}%");
        Notebook.Says("the training years matter most", Strongest(set) == "Training years");
    }

    [MarketsFact]
    public void The_fuzzy_ranking_is_firmer_by_width_than_by_interval_score()
    {
        Notebook.Says($"narrower band in {Gaining(Readings.FuzzyWidth):F0}% of the readings");
        Notebook.Says($"better in only {Gaining(Readings.FuzzyIntervalScore):F0}%");
        Assert.All([Readings.FuzzyWidth, Readings.FuzzyIntervalScore], set => Assert.Equal("Autocorrelation adds back", Strongest(set)));
    }

    [MarketsFact]
    public void The_hold_out_surprises_both_ways_and_decides_nothing()
    {
        HoldOut Ward(string stock, bool printed) => Study.HoldOuts.Single(row => row.Name == $"{stock}: Ward" && row.IsPrinted == printed);
        var printed = Ward("Nikkei", true);
        var (nikkei, toyota) = (Ward("Nikkei", false).HeldOut, Ward("Toyota", false).HeldOut);
        Notebook.Says($"gain of {printed.Inside.Value:F0}% on the Nikkei becomes a loss of {-printed.HeldOut.Value:F0}% (p = {printed.HeldOut.PValue:F2})");
        Notebook.Says($"by {nikkei.Value:F1}% on the Nikkei (p = {nikkei.PValue:F2}) and {toyota.Value:F1}% on Toyota (p = {toyota.PValue:F2})");
        double HeldOut(string model) => Study.HoldOuts.Single(row => row.Name == $"Nikkei: {model}" && row.IsPrinted).HeldOut.Value;
        Notebook.Says($"keep gains of {HeldOut(PaperTrials.ReturnsOnly):F1}% and {HeldOut(PaperTrials.WithErrors):F1}%");
        Notebook.Says("all the printed Toyota networks lose", Study.HoldOuts.Where(row => row.IsPrinted && row.Name.Contains("Toyota")).Max(row => row.HeldOut.Value) < 0);
        Notebook.Says("No gain or loss in the table is clear", Study.HoldOuts.All(row => row.Inside.PValue > 0.05 && row.HeldOut.PValue > 0.05));
    }

    [MarketsFact]
    public void December_is_among_the_best_months_of_the_printed_networks()
    {
        WindowRanking December(string stock, string model) => Study.Window(PrintedWindows.NameOf(stock, model, PrintedWindows.December));
        WindowRanking[] ward = [.. Networks.SelectMany(model => new[] { December("Nikkei", model), December("Toyota", model) })];
        double[] losses = [.. ward.Select(each => -each.OtherGains.Median())];
        Notebook.Says($"it ranks from {ward.Min(each => each.Rank)} to {ward.Max(each => each.Rank)} among over 400 months");
        Notebook.Says($"they lose by {losses.Min():F0}% to {losses.Max():F0}%");
        Assert.All(ward, each => Assert.True(each.OtherGains.Count > 400));
        Notebook.Says("every printed network loses to AR", Study.Windows.Where(each => each.Rival.Name == "AR").Max(each => each.OtherGains.Median()) < 0);

        var first = Study.Window(PrintedWindows.NameOfSet(2));
        Notebook.Says($"its best window of {first.OtherGains.Count + 1} in the paper");
        Assert.Equal(1, first.Rank);
        Assert.All(Study.Settings.Protocol.BandMeasures, measure =>
        {
            var fuzzy = Study.Window(PrintedWindows.NameOfFuzzy(measure));
            Assert.InRange((double)fuzzy.Rank / fuzzy.OtherGains.Count, 0.25, 0.75);
        });
    }

    [MarketsFact]
    public void Picked_parents_win_the_month_and_lose_the_quarter()
    {
        PooledGain Of(Pairing pairing) => Study.PickedPooled.Single(each => each.Pairing == pairing);
        var (month, quarter) = (Of(PickedParents.PickedMonth), Of(PickedParents.PickedQuarter));
        int quarters = quarter.MarketGains.Count(gain => gain > 0);
        Notebook.Says($"on {month.Won} other markets, by a median of {month.MarketGains.Median():F0}%, and the next quarter on {quarters}.");
        Notebook.Says($"win December on {month.Won} markets, by a median of {month.MarketGains.Median():F0}%");
        Notebook.Says($"They lose the next quarter on {quarter.MarketGains.Count(gain => gain < 0)},");
        Notebook.Says("by more than K2's parents do", quarter.Gain.Upper < Of(PickedParents.K2Quarter).Gain.Lower);
        Notebook.Says($"K2 win December on {Of(PickedParents.K2Month).MarketGains.Count(gain => gain > 0)} markets");
    }

    [MarketsFact]
    public void Picking_gains_less_in_later_Decembers()
    {
        int[] won = [.. Study.PickedLater.Select(year => year.MonthGains.Count(gain => gain > 0))];
        Assert.Equal(Enumerable.Range(2009, 9), Study.PickedLater.Select(year => year.Month.From.Year));
        Notebook.Says($"on {won.Min()} to {won.Max()} markets, by a median of at most {Study.PickedLater.Max(year => year.MonthGains.Median()):F0}%");
    }

    [MarketsFact]
    public void No_walk_beats_no_change_and_the_means_draw_level()
    {
        Gain Skill(string model) => Study.Walks.AgainstNaive.Single(each => each.Pairing.Model == model && each.Pairing.Rival == MarketWalks.NoChange).Gain;
        Assert.Empty(Study.Walks.Failures.Concat(Study.Walks.Lapses));
        Notebook.Says("No method beats no change or drift", Study.Walks.AgainstNaive.All(each => each.Gain.Value < 0));
        Notebook.Says($"have {Networks.Min(model => -Skill(model).Value):F0}% to {Networks.Max(model => -Skill(model).Value):F0}% more squared error");
        Notebook.Says(
            "within 0.2% of it, and closer than AR",
            Networks.Select(Walker.ByMean).Select(Skill).All(mean => mean is { Outcome: Outcome.Unclear, Value: > -0.2 } && mean.Value > Skill(MarketWalks.Ar).Value));
        Notebook.Says("Error nodes do not help", Study.Walks.Find(PaperTrials.WithErrors, PaperTrials.ReturnsOnly, Measure.Rmse).Gain.Value < 0);
    }

    [MarketsFact]
    public void The_fuzzy_ranking_holds_elsewhere_but_not_by_interval_score()
    {
        PooledGain By(Measure measure) => Study.Walks.Find(PaperTrials.Autocorrelation, PaperTrials.FuzzyAr, measure);
        Notebook.Says("on all 40 markets by width and by RMSE", By(Measure.Width).Won == "40 of 40" && By(Measure.Rmse).Won == "40 of 40");
        Notebook.Says("reverses by interval score", By(Measure.IntervalScore(0.9)).Gain.Outcome == Outcome.Worse);
        Assert.Equal([Outcome.Worse, Outcome.Worse], Study.Walks.HeadToHead.Where(each => each.Pairing.Rival == QuantileBand.Name).Select(each => each.Gain.Outcome));
    }

    [MarketsFact]
    public void The_design_finds_a_weak_planted_rule_and_a_network_only_a_strong_one()
    {
        double[] FoundBy(int model) => [.. Study.Planted.Where(signal => signal.Gains[model].Gain.Outcome == Outcome.Better).Select(signal => signal.Slope)];
        Assert.Equal([[0.05, 0.1, 0.2], [0.2], []], Enumerable.Range(0, 3).Select(FoundBy));
        Notebook.Says($"at a weight of 0.05, where it saves {Study.Planted[2].Gains[0].Gain.Value:F2}% of the squared error");
    }

    [MarketsFact]
    public void Returns_are_normal_on_no_market() =>
        Notebook.Says("Returns are not normal on any market", Study.Normality.Markets.Count(test => test.PValue < 0.05) == 40);

    [MarketsFact]
    public void The_new_years_change_nothing()
    {
        var found = Study.NewYears.Where(finding => finding.Column == OutOfSampleStudy.NoChange).ToList();
        bool IsLaterRefit(Finding finding) => finding.Entrant.Role == Role.Refitted && !finding.Entrant.Name.StartsWith("Uniform", StringComparison.Ordinal)
            && !finding.Entrant.Name.StartsWith("Ward", StringComparison.Ordinal);
        Assert.Equal(Enumerable.Repeat(Outcome.Unclear, 4), found.Where(IsLaterRefit).Select(finding => finding.Outcome));
        Assert.Equal(Enumerable.Repeat(Outcome.Worse, 12), found.Where(finding => !IsLaterRefit(finding)).Select(finding => finding.Outcome));
    }

    private static double Gaining(ReadingSet set) => Gaining(set.BlindGains);

    private static double Gaining(IReadOnlyList<double> gains) => 100.0 * gains.Count(gain => gain > 0) / gains.Count;

    private static string Strongest(ReadingSet set) => set.Blind.Influences(set.Score)[0].Choice.Name;
}
