using Hindcast.Clustering;
using Hindcast.Evaluation;

namespace Hindcast.Tests.Evaluation;

public class ScoreTests
{
    private static readonly Clusters Three = new([-1, 1], [-2, 0, 2]);

    [Fact]
    public void Point_scores_follow_their_definitions()
    {
        var scores = new PointScores(Forecasts.Of([1, 1, 0, -1, 1], [2, -1, 3, -1, 0]));
        Assert.Equal(7 / 5.0, scores.Mae, 10);
        Assert.Equal(-1 / 5.0, scores.Bias, 10);
        Assert.Equal(2 / 3.0, scores.HitRate.Value, 10);
        Assert.Equal([-3, 0, 0, -1, 0], scores.AgainstNoChange.CumulativeExcessLoss.Values.Select(value => Math.Round(value, 9) + 0));
    }

    [Fact]
    public void Skill_is_the_share_of_the_rivals_loss_that_is_saved() => Assert.Equal(25, Forecasts.Compare([1, 2], [3, 1]).Skill);

    [Fact]
    public void Losses_on_different_days_are_not_compared() => Assert.Throws<HindcastException>(() => Forecasts.Compare([1, 2], [1, 2, 3]));

    [Fact]
    public void No_change_has_no_hit_rate_and_no_test_against_itself()
    {
        var noChange = Forecasts.Of([0, 0, 0], [1, -2, 3]);
        Assert.Null(new PointScores(noChange).HitRate);
        Assert.All(
            [DieboldMariano.Test(new PointScores(noChange).AgainstNoChange), ClarkWest.Test(noChange, noChange), PesaranTimmermann.Test(noChange)],
            result => Assert.True(result is { Statistic: null, PValue: null, WhyUndefined: not null }));
    }

    [Fact]
    public void A_direction_test_on_forecasts_of_one_sign_is_undefined() => Assert.Equal(
        "Pesaran–Timmermann: undefined, as the forecasts all have one sign", PesaranTimmermann.Test(Forecasts.Of([1, 2, 1], [1, -2, 3])).ToString());

    [Fact]
    public void One_day_is_too_few_to_test() => Assert.Null(DieboldMariano.Test(Forecasts.Compare([1], [2])).PValue);

    [Fact]
    public void Probability_scores_follow_their_definitions()
    {
        var scores = Probabilities([0.5, 0.3, 0.2], actual: 2);
        Assert.Equal(-Math.Log(0.2), scores.LogScore.ModelLosses[0], 10);
        Assert.Equal(-Math.Log(0.25), scores.LogScore.RivalLosses[0], 10);
        Assert.Equal(0.25 + 0.64, scores.RankedProbabilityScore.ModelLosses[0], 10);
        Assert.Equal(0.0625 + 0.5625, scores.RankedProbabilityScore.RivalLosses[0], 10);
    }

    [Fact]
    public void An_infinite_log_score_asks_for_smoothing() =>
        Assert.Contains("smoothing", Assert.Throws<HindcastException>(() => Probabilities([0.5, 0.5, 0], actual: 2).LogScore).Message);

    [Fact]
    public void Probabilities_that_do_not_sum_to_one_are_refused() => Assert.Throws<HindcastException>(() => Probabilities([0.9, 0.9, 0.9], actual: 0));

    private static ProbabilityScores Probabilities(double[] conditional, double actual) =>
        new(Forecasts.Of([new Forecast(0) { Probabilities = new(Three, conditional, [0.25, 0.5, 0.25]) }], [actual]));
}
