using Hindcast.Evaluation;
using Hindcast.Series;
using MathNet.Numerics.Distributions;

namespace Hindcast.Tests.Evaluation;

public class BandScoresTests
{
    [Fact]
    public void Scores_follow_their_definitions()
    {
        var scores = Score(new(Made.Series([10, 12, 8, 15, 10])), _ => new(9, 12));
        Assert.Equal(2, scores.Misses);
        Assert.Equal(0.5, scores.Coverage);
        Assert.Equal(3, scores.MeanWidth);
        Assert.Equal((30 + 25 + 37.5 + 20) / 4, scores.MeanRelativeWidth, 10);
        Assert.Equal((3 + 13 + 33 + 3) / 4.0, scores.IntervalScore(0.8), 10);
        Assert.Equal(100 * 33 / 8.0, scores.RelativeIntervalScores(0.8)[2], 10);
    }

    [Fact]
    public void The_true_quantiles_score_better_than_a_wider_or_narrower_band()
    {
        var history = Made.RandomWalk(5000, seed: 1);
        double z = Normal.InvCDF(0, 1, 0.95);
        double ScoreOf(double reach) =>
            Score(history, past => new(LogReturn.Apply(past.Prices[^1], -reach), LogReturn.Apply(past.Prices[^1], reach)))
                .RelativeIntervalScores(0.9).Values.Average();
        Assert.True(ScoreOf(z) < Math.Min(ScoreOf(0.8 * z), ScoreOf(1.2 * z)));
    }

    [Fact]
    public void A_band_with_its_ends_swapped_is_refused() =>
        Assert.Contains("2000-01-02", Assert.Throws<HindcastException>(() => Score(new(Made.Series([1, 2])), _ => new(2, 1))).Message);

    [Fact]
    public void A_level_of_one_is_refused() =>
        Assert.Contains("level", Assert.Throws<HindcastException>(() => Score(new(Made.Series([1, 2])), _ => new(1, 2)).IntervalScore(1)).Message);

    private static BandScores Score(History history, Func<History, Band> band) =>
        new(WalkForward.Fixed.Run(Forecaster.FromRule("Band", past => new Forecast(0) { Band = band(past) }), history, Period.Since(Made.Day(1))));
}
