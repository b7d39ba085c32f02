using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Neural;
using Hindcast.Papers.YourData;
using Hindcast.Series;

namespace Hindcast.Papers.Tests.YourData;

/// <summary>The findings of notebook 06.</summary>
public class YourDataFindingsTests
{
    [RealDataFact]
    public void On_the_SET_no_model_wins_and_garch_gives_the_best_distributions()
    {
        var standings = new Tournament(new(RealData.Market.Load("set").Prices), SingleSeriesModels.Pick([], 1), new()).Standings;
        Assert.DoesNotContain(standings, each => each.Outcome is Outcome.Better or Outcome.NotRun);
        Assert.InRange(standings.Count(each => each.Outcome == Outcome.Worse), 3, 9);

        string[] ranked =
        [
            .. SingleSeriesModels.Keys.Zip(standings, (key, each) => (Key: key, Crps: each.Distributions?.MeanCrps))
                .Where(each => each.Crps is not null).OrderBy(each => each.Crps).Select(each => each.Key),
        ];
        Assert.Equal(["egarch", "egarch-t", "garch", "garch-t"], ranked[..4].Order());
        Assert.Equal(["error-nodes", "network", "network-mean"], ranked[4..7].Order());
        Assert.Equal(["ar", "arma", "ma"], ranked[^3..].Order());
    }

    [RealDataFact]
    public void With_the_Dow_two_models_are_ahead_of_no_change_but_not_clearly()
    {
        var together = new History(RealData.Market.Load("set").Prices).With(RealData.Market.Load("djia").Prices);
        IForecaster[] informed =
        [
            new BayesianNetwork
            {
                OtherSignals = [.. together.OtherNames.Select(Signal.ReturnOf)],
                Rule = new(Inference.NaiveBayes) { Point = PointForecast.Mean, Smoothing = 1 },
            },
            new NeuralNetwork(NeuralInputs.Returns(lags: 1, together.OtherNames), 3) { Seed = 1 },
        ];
        Assert.All(new Tournament(together, informed, new()).Standings, each =>
            Assert.Equal((true, Outcome.Unclear), (each.AgainstNoChange.Comparison.Skill > 0, each.Outcome)));
    }
}
