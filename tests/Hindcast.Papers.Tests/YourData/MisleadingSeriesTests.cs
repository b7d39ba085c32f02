using Hindcast.Data;
using Hindcast.Evaluation;
using Hindcast.Papers.YourData;
using Hindcast.Series;

namespace Hindcast.Papers.Tests.YourData;

/// <summary>Series on which a backtest could give a wrong impression. The files in tests/awkward-series are made up.</summary>
public class MisleadingSeriesTests
{
    private static readonly string[] Networks = ["network", "network-mean", "error-nodes"];

    [Theory]
    [InlineData("drift-only")]
    [InlineData("steady-growth")]
    public void Learning_the_mean_beats_no_change_and_not_the_drift(string file)
    {
        var tournament = Run(Awkward(file));
        Assert.InRange(tournament.Standings.Count(each => each.Outcome == Outcome.Better), 13, 18);
        Assert.DoesNotContain(tournament.Standings, each => each.BeyondDrift == Outcome.Better);
        Assert.True(tournament.Standings.Single(each => each.Name == "Drift").InConfidenceSet);
        Assert.Empty(tournament.Cautions);
        Assert.EndsWith("so the gain may be only the mean return.", tournament.Conclusion);
    }

    [Theory]
    [InlineData(2)]
    [InlineData(4)]
    [InlineData(7)]
    public void Predicting_the_rounding_of_a_steady_fund_is_not_beyond_the_drift(int decimals)
    {
        var fund = new History(Made.Series(Enumerable.Range(0, 800).Select(t => Math.Round(100 * Math.Exp(0.00023 * t), decimals))));
        var ar = Run(fund, "ar", "drift").Standings[0];
        Assert.InRange(ar.AgainstDrift.Comparison.Skill.Value, 5, 100);
        Assert.Equal(Outcome.Same, ar.BeyondDrift);
    }

    [Fact]
    public void A_file_on_which_the_drift_errs_only_by_rounding_does_not_decide_a_pool()
    {
        string[] keys = ["fuzzy-autocorrelation"];
        var bounce = Run(Awkward("bid-ask-bounce"), keys);
        League league = new(keys, new Referee());
        league.Add(bounce);
        league.Add(Run(Awkward("steady-growth"), keys));
        Assert.Equal(bounce.Standings[0].AgainstDrift.Comparison.Skill.Value, league.Judge().Standings[0].AgainstDrift.Comparison.Skill.Value, 9);
    }

    [Theory]
    [InlineData("bid-ask-bounce")]
    [InlineData("three-ticks")]
    public void A_gain_from_ticks_and_a_bounce_comes_with_cautions(string file)
    {
        var tournament = Run(Awkward(file), "ar");
        Assert.Equal(Outcome.Better, tournament.Standings[0].Outcome);
        Assert.Contains(tournament.Cautions, caution => caution.Contains("coarse ticks", StringComparison.Ordinal));
        Assert.Contains(tournament.Cautions, caution => caution.Contains("bounce", StringComparison.Ordinal));
        Assert.EndsWith("see the cautions.", tournament.Conclusion);
        Assert.Equal(tournament.Cautions, tournament.Verdicts().Cautions);
    }

    [Theory]
    [InlineData("bounce", "between bid and ask")]
    [InlineData("averaged", "averaged prices")]
    [InlineData("seldom traded", "unchanged")]
    public void Each_kind_of_quoting_is_named_alone(string kind, string words)
    {
        var walk = Made.RandomWalk(2000, seed: 1).Prices;
        double[] sides = Made.Noise(walk.Count, seed: 2);
        var quoted = walk.Values.Select((price, t) => kind switch
        {
            "bounce" => price * (1 + (0.007 * Math.Sign(sides[t]))),
            "averaged" => (price + walk[Math.Max(t - 1, 0)]) / 2,
            _ => walk[t - (t % 3)],
        });
        Assert.Contains(words, Assert.Single(Run(new(Made.Series(quoted)), "ar").Cautions));
    }

    [Fact]
    public void Random_walks_get_no_caution() => Assert.All(
        Enumerable.Range(0, 200), seed => Assert.Empty(PriceCautions.Of(Made.RandomWalk(30 + (5 * seed), seed), 10, anyGain: false)));

    [RealDataTheory("sp500", "ftse", "dax", "cac")]
    [InlineData("sp500")]
    [InlineData("ftse")]
    [InlineData("dax")]
    [InlineData("cac")]
    [InlineData("nikkei")]
    [InlineData("djia")]
    [InlineData("hsi")]
    public void The_major_indices_get_no_caution(string key)
    {
        var history = new History(RealData.Market.Load(key).Prices);
        Assert.All([250, 1000, history.Count / 4, 3500], days => Assert.Empty(PriceCautions.Of(history, days, anyGain: true)));
    }

    [Fact]
    public void A_forecast_that_is_no_change_but_for_rounding_is_the_same() =>
        Assert.Equal(Outcome.Same, Run(Awkward("three-ticks"), "fuzzy-ar").Standings[0].Outcome);

    [Theory]
    [InlineData("three-ticks")]
    [InlineData("peg-breaks")]
    [InlineData("constant")]
    public void The_networks_run_on_few_distinct_returns(string file) =>
        Assert.All(Run(Awkward(file), Networks).Standings, each => Assert.Empty(each.Backtest.FailedFits));

    [Fact]
    public void One_bad_refit_is_reported_and_the_walk_goes_on()
    {
        var tournament = Run(Awkward("peg-breaks"), "fuzzy-autocorrelation");
        Assert.Equal(200, tournament.Standings[0].Backtest.Days.Count);
        Assert.Contains("Fits that failed: 1; forecasts left to no change: 50.", tournament.Verdicts().Caption);
    }

    [Fact]
    public void The_next_forecast_of_a_model_that_did_badly_is_marked()
    {
        var tournament = Run(Awkward("one-crash"), "ar", "fuzzy-ar");
        Assert.Equal([null, "In the test it had 24.6 times the squared error of no change."], tournament.Standings.Select(each => each.NextWarning));
        Assert.Single(tournament.NextForecasts(rebased: false).Notes);
    }

    [RealDataTheory("sp500", "dax")]
    [InlineData("sp500", 100)]
    [InlineData("dax", 250)]
    public void On_a_short_window_egarch_gives_a_band_of_a_likely_width_or_a_reason(string key, int window)
    {
        var history = new History(RealData.Market.Load(key).Prices);
        var tournament = new Tournament(history, SingleSeriesModels.Pick(["egarch", "egarch-t"], 1), new() { Window = window });
        Assert.All(tournament.Standings, each =>
        {
            Assert.NotEqual(each.Next.Band is null, each.Next.WhyNoBand is null);
            Assert.InRange(each.Next.Band?.Width / each.NextPrice ?? 0.1, 0.01, 0.25);
            Assert.InRange(each.Bands.MeanRelativeWidth, 1, 15);
        });
    }

    [RealDataFact("dax")]
    public void On_a_years_window_egarch_converges_and_forecasts_about_as_well_as_garch()
    {
        var history = new History(RealData.Market.Load("dax").Prices);
        var standings = new Tournament(history, SingleSeriesModels.Pick(["egarch", "garch"], 1), new() { Window = 250 }).Standings;
        Assert.Equal(0, standings[0].Backtest.UnconvergedFits);
        Assert.InRange(standings[0].Distributions.MeanCrps / standings[1].Distributions.MeanCrps, 0.9, 1.1);
    }

    private static History Awkward(string file) => new(PriceFile.Read(Checkout.PathOf("tests", "awkward-series", $"{file}.csv")).Prices);

    private static Tournament Run(History history, params string[] keys) => new(history, SingleSeriesModels.Pick(keys, 1), new());
}
