using Hindcast.Baselines;
using Hindcast.Clustering;
using Hindcast.Data;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Papers.Conclusions;
using Hindcast.Papers.Robustness;
using Hindcast.Series;

namespace Hindcast.Papers.Tests.Robustness;

/// <summary>The parts of the robustness study, on made-up and simulated series.</summary>
public class RobustnessStudyTests
{
    private static readonly RobustnessSettings Small = new() { Markets = ["dax", "ftse"], MaxLag = 4, Protocol = new() { Resamples = 199, RefitMonths = 60 } };

    // scipy.stats.jarque_bera of the same twelve values.
    [Fact]
    public void The_test_of_normality_agrees_with_SciPy()
    {
        var test = Normality.Of([0.3, -1.2, 0.5, 2.9, -0.4, 0.1, -0.7, 0.2, -3.8, 0.6, 1.1, -0.2]);
        Assert.Equal(2.1666620625369752, test.Statistic, 1e-12);
        Assert.Equal(0.3384662042769957, test.PValue, 1e-12);
    }

    [Fact]
    public void Other_windows_are_whole_months_of_the_same_length_without_the_papers()
    {
        DateOnly[] days = [.. Enumerable.Range(14, 200).Select(Made.Day)];
        Assert.Equal(
            ["2000-02-01 to 2000-04-30", "2000-04-01 to 2000-06-30", "2000-05-01 to 2000-07-31"],
            WindowRanking.WindowsLike(new(new(2000, 3, 2), new(2000, 5, 30)), days).Select(window => window.ToString()));
    }

    [Fact]
    public void A_windows_gain_and_rank_are_those_of_replaying_it_alone()
    {
        var history = Made.RandomWalk(700, seed: 2);
        var model = Arma.Ar(2).Fit(history);
        var rival = new NoChange().Fit(history);
        double GainOn(Period days) => 100 * (1 - (model.Replay(history, days).Rmse / rival.Replay(history, days).Rmse));
        var all = Period.Since(Made.Day(5));
        Period march = new(new(2001, 3, 1), new(2001, 3, 31));
        WindowRanking ranking = new("", model.Replay(history, all), rival.Replay(history, all), Measure.Rmse, march);
        Assert.Equal(ranking.OtherWindows.Select(GainOn), ranking.OtherGains, (expected, found) => Math.Abs(expected - found) < 1e-9);
        Assert.Equal(ranking.OtherWindows.Append(march).OrderByDescending(GainOn).ToList().IndexOf(march) + 1, ranking.Rank);
    }

    [Fact]
    public void The_picked_parents_are_the_best_of_a_plain_loop_over_every_set()
    {
        var market = Made.RandomWalk(3500, seed: 3);
        var training = market.During(Small.MarketTraining);
        LagTable table = new(training, new WardClustering().Fit(training.Returns.Values, 6), 4);
        double least = Enumerable.Range(1, 15)
            .Select(bits => table.Candidates.Where((_, k) => ((bits >> k) & 1) == 1))
            .Min(parents => table.Fit(parents, new(Inference.NaiveBayes)).Replay(market, Small.PickedOn).Rmse);
        double ar = OrderSearch.Ar(10).Fit(training).Replay(market, Small.PickedOn).Rmse;
        Assert.Equal(100 * (1 - (least / ar)), PickedParents.Of(market, Small).GainOf(PickedParents.PickedMonth), 1e-9);
    }

    [Fact]
    public void Flipping_signs_keeps_the_sizes_and_the_co_movement_and_planting_adds_the_dependence()
    {
        double[] common = Made.Noise(5000, seed: 4);
        History[] markets = [Made.FromReturns(common.Select(value => value + 1)), Made.FromReturns(common.Select(value => 2 * (value + 1)))];
        var signs = PlantedSignal.SignsByDate(markets, seed: 1);
        var flipped = markets.Select(market => PlantedSignal.Plant(market, signs, slope: 0, lag: 3).Returns.Values).ToArray();
        Assert.Equal(markets[0].Returns.Values, flipped[0], (before, after) => Math.Abs(Math.Abs(before) - Math.Abs(after)) < 1e-9);
        Assert.Equal(flipped[0], flipped[1], (first, second) => Math.Abs((2 * first) - second) < 1e-9);
        Assert.InRange(flipped[0].Average(), -0.06, 0.06);

        var planted = PlantedSignal.Plant(markets[0], signs, slope: 0.2, lag: 3).Returns.Values;
        Assert.InRange(MathNet.Numerics.Statistics.Correlation.Pearson(planted.Skip(3), planted.SkipLast(3)), 0.16, 0.24);
    }

    [Fact]
    public void Copies_of_one_market_are_no_more_evidence_than_it_is()
    {
        var history = Made.RandomWalk(1500, seed: 5);
        var days = Period.Since(Made.Day(500));
        var losses = new PointScores(WalkForward.Fixed.Run(Arma.Ar(3), history, days)).AgainstNoChange;
        Pairing pairing = new("AR", "No change", Measure.SquaredError);
        Gain Pooled(int copies) => PooledGain.Judge(Enumerable.Repeat((pairing, losses), copies), new() { Resamples = 499 })[0].Gain;
        Assert.Equal(Pooled(1).PValue, Pooled(40).PValue);
        Assert.Equal(Pooled(1).Lower, Pooled(40).Lower, 1e-9);
    }

    [Fact]
    public void A_newer_series_adds_its_returns_and_not_its_level()
    {
        var older = Made.Series([100, 110, 120]);
        Assert.Equal([100, 110, 120, 180, 60], NewYears.Joined(older, Made.Series([1, 1, 2, 3, 1])).Values);
        Assert.Contains("does not carry on", Assert.Throws<HindcastException>(() => NewYears.Joined(older, Made.Series([1, 1, 2]))).Message);
    }

    [Fact]
    public void A_researchers_model_is_pooled_with_the_rest_and_the_run_grades_nothing()
    {
        var twin = Forecaster.FromRule("Drift", _ => 0);
        var broken = Forecaster.FromRule("Broken", _ => double.NaN);
        var lapsing = Forecaster.FromRule("Lapsing", past => past.Prices.Dates[^1].Year == 2015 ? double.NaN : 0.01);
        RobustnessStudy study = new(MarketData.Simulated(), Small, twin, broken, lapsing);
        var own = study.Walks.AgainstNaive.Single(each => each.Pairing is { Model: "Drift (yours)", Rival: MarketWalks.NoChange });
        Assert.Equal((Outcome.Same, 2), (own.Gain.Outcome, own.MarketGains.Count));
        Assert.Contains(study.WalkTable().Cautions, caution => caution.StartsWith("Not run on", StringComparison.Ordinal) && caution.Contains("Broken"));
        Assert.Contains(study.WalkTable().Cautions, caution => caution.Contains("Where a fit of Lapsing failed"));
        Assert.Contains("so few resamples", study.WalkTable().Caption);
        Assert.Contains(study.PickedFigure().Cautions, caution => caution.Contains("simulated") && caution.Contains("max lag is 4, not 10"));
        Assert.Empty(study.ForConclusions().Rows);
    }

    [Fact]
    public void A_market_that_is_missing_or_too_short_is_named_and_left_out()
    {
        string brief = Path.Combine(Path.GetTempPath(), $"brief-{Guid.NewGuid():N}.csv");
        File.WriteAllText(brief, "Date,Close\n2020-01-02,10\n2020-01-03,11\n");
        try
        {
            OtherMarkets markets = new(MarketData.Simulated(), Small with { Markets = ["dax", brief, "nowhere.csv"] });
            Assert.Single(markets.Histories);
            Assert.Collection(
                markets.LeftOut,
                sentence => Assert.StartsWith("nowhere.csv is left out", sentence),
                sentence => Assert.Contains("it has 0 prices in the training days", sentence));
        }
        finally
        {
            File.Delete(brief);
        }
    }

    [Fact]
    public void Training_that_ends_early_in_a_month_is_refused() => Assert.Contains(
        "trainTo", Assert.Throws<HindcastException>(() => Small with { MarketTraining = new(new(1990, 1, 1), new(2008, 12, 2)) }).Message);

    [Fact]
    public void A_hold_out_that_reaches_the_test_days_is_refused() => Assert.Contains(
        "holdOutEnd", Assert.Throws<HindcastException>(() => new RobustnessStudy(MarketData.Simulated(), Small with { HoldOutEnd = new(2008, 12, 5) })).Message);
}
