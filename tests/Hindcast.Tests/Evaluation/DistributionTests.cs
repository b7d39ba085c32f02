using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Series;
using Hindcast.Tests.Baselines;

namespace Hindcast.Tests.Evaluation;

/// <summary>The reference values come from tests/references/distributions.R.</summary>
public class DistributionTests
{
    [Theory]
    [InlineData(null, 0.2578461, -4.352696, 0.7931104)]
    [InlineData(2.5, 0.1295397, -4.487968, 0.8218092)]
    [InlineData(5.0, 0.2198259, -4.912927, 0.7860512)]
    [InlineData(300.0, 0.257393, -4.362065, 0.7929588)]
    public void Closed_forms_agree_with_R_and_its_integrals(double? freedom, double cdf, double quantile, double crps)
    {
        var distribution = freedom is { } nu ? ReturnDistribution.StudentT(0.3, 4, nu) : ReturnDistribution.Normal(0.3, 4);
        Assert.Equal(cdf, distribution.Cdf(-1), 1e-6);
        Assert.Equal(quantile, distribution.Quantile(0.01), 1e-6);
        Assert.Equal(crps, distribution.Crps(-1), 1e-6);
    }

    [Fact]
    public void A_networks_distribution_equals_its_weighted_training_returns()
    {
        var training = Simulated.Reference[..200];
        var forecast = new BayesianNetwork { ClusterCounts = [4], MaxLag = 2 }.Fit(training).Forecast(training);
        var (clusters, probabilities, _) = forecast.Probabilities;
        (double Value, double Weight)[] atoms =
        [
            .. training.Returns.Values.GroupBy(clusters.StateOf)
                .SelectMany(cluster => cluster.Select(value => (value, probabilities[cluster.Key] / cluster.Count()))),
        ];
        double Distance(double from) => atoms.Sum(atom => atom.Weight * Math.Abs(atom.Value - from));
        double Cdf(double at) => atoms.Where(atom => atom.Value <= at).Sum(atom => atom.Weight);
        double spread = atoms.Sum(atom => atom.Weight * Distance(atom.Value));
        Assert.All([-20, -1, 0.2, 3], actual =>
        {
            Assert.Equal(Distance(actual) - (spread / 2), forecast.Distribution.Crps(actual), 1e-10);
            Assert.Equal(Cdf(actual), forecast.Distribution.Cdf(actual), 1e-10);
        });
        Assert.All([0.01, 0.05, 0.5, 0.99], share =>
            Assert.Equal(atoms.Where(atom => Cdf(atom.Value) >= share).Min(atom => atom.Value), forecast.Distribution.Quantile(share)));
    }

    [Fact]
    public void The_tests_of_breaches_agree_with_Rs_likelihood_ratios()
    {
        int[] days = [10, 11, 12, 60, 61, 100, 140, 141, 200, 230, 231, 232, 233, 240, 245, 247, 249, 250];
        var breaches = new QuantileBreaches(Enumerable.Range(1, 250).Select(day => days.Contains(day)), 0.05);
        Assert.Equal(2.255515, breaches.Kupiec.Statistic.Value, 1e-6);
        Assert.Equal(0.1331391, breaches.Kupiec.PValue.Value, 1e-6);
        Assert.Equal(23.28735, breaches.Independence.Statistic.Value, 1e-5);
        Assert.Equal(2.840779e-06, breaches.Christoffersen.PValue.Value, 1e-11);
    }

    [Fact]
    public void With_no_breach_only_the_frequency_can_be_tested()
    {
        var none = new QuantileBreaches(new bool[100], 0.05);
        Assert.Equal(-200 * Math.Log(0.95), none.Kupiec.Statistic.Value, 1e-10);
        Assert.Null(none.Christoffersen.PValue);
    }

    [Fact]
    public void The_true_model_has_the_lower_crps_and_keeps_its_quantiles()
    {
        var history = Simulated.FatTailed;
        var test = Period.Since(Made.Day(800));
        DistributionScores Scores(IForecaster model) => new(WalkForward.Fixed.Run(model, history, test));
        var right = Scores(new VolatilityModel(Arma.Ar(3), Volatility.Garch(1, 1)) { Shocks = ShockDistribution.StudentT });
        var narrow = Scores(Forecaster.FromRule("Narrow", _ => new Forecast(0) { Distribution = ReturnDistribution.Normal(0, 1) }));
        Assert.Equal(Outcome.Better, new Referee { Resamples = 199 }.Judge(right.Against(narrow)).Outcome);
        Assert.InRange(right.Breaches(0.05).Christoffersen.PValue.Value, 0.05, 1);
        Assert.InRange(narrow.Breaches(0.01).Kupiec.PValue.Value, 0, 1e-6);
        Assert.Equal(history.Returns.During(test).Values.Count(value => value < -1.644853627), narrow.Breaches(0.05).Count);
    }
}
