using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Tests.Evaluation;

public class RefereeTests
{
    private static readonly Referee Quick = new() { Resamples = 499 };

    [Fact]
    public void A_short_comparison_gets_the_paired_t_test_and_its_interval()
    {
        // The expected values are from R's t.test(2 - model).
        double[] model = [.. Enumerable.Range(0, 20).Select(t => 1.5 + (t % 4 * 0.6) - 0.9)];
        var estimate = Quick.Judge(new Comparison(Made.Series(model), Made.Series(model.Select(_ => 2.0)))).Estimate;
        Assert.Equal(25, estimate.Skill, 9);
        Assert.Equal(0.0042239, estimate.PValue, 6);
        Assert.Equal(100 * 0.1778904 / 2, estimate.Lower, 4);
        Assert.Equal(100 * 0.8221096 / 2, estimate.Upper, 4);
    }

    [Theory]
    [InlineData(21)]
    [InlineData(600)]
    public void Equal_models_are_told_apart_no_more_often_than_the_significance_allows(int days)
    {
        TimeSeries Losses(int seed) => Made.Series(Made.Noise(days, seed).Select(value => value * value));
        int wrong = Enumerable.Range(0, 300).Count(i => Quick.Judge(new Comparison(Losses(2 * i), Losses((2 * i) + 1))).Outcome != Outcome.Unclear);
        Assert.InRange(wrong, 5, 30);
    }

    [Fact]
    public void A_difference_of_rounding_size_is_none()
    {
        double[] losses = [.. Made.Noise(600, 1).Select(value => value * value)];
        Outcome Of(double factor) => Quick.Judge(new Comparison(Made.Series(losses.Select(loss => loss * factor)), Made.Series(losses))).Outcome;
        Assert.Equal(Outcome.Same, Of(1 - 1e-12));
        Assert.Equal(Outcome.Better, Of(0.99));
        Assert.Equal(Outcome.Worse, Of(1.01));
    }

    [Fact]
    public void Nineteen_days_decide_nothing() => Assert.Equal(
        Outcome.TooFewDays, Quick.Judge(new Comparison(Made.Series(new double[19]), Made.Series(Made.Noise(19, 1).Select(Math.Abs)))).Outcome);

    [Fact]
    public void Copies_of_one_market_pool_to_no_more_evidence_than_it_has_alone()
    {
        Comparison Market(double unit) =>
            new(Made.Series(Made.Noise(600, 1).Select(value => unit * value * value)), Made.Series(Made.Noise(600, 2).Select(value => unit * value * value)));
        var alone = Quick.Judge(Market(1)).Estimate;
        var pooled = Quick.Judge(Comparison.Pool(Enumerable.Range(1, 40).Select(unit => Market(unit)))).Estimate;
        Assert.Equal(alone.Lower, pooled.Lower, 8);
        Assert.Equal(alone.PValue, pooled.PValue);
    }

    [Fact]
    public void The_pooled_skill_is_the_mean_of_the_skills_weighted_by_days()
    {
        static Comparison Market(int days, double model, double rival) =>
            new(Made.Series(Enumerable.Repeat(model, days)), Made.Series(Enumerable.Repeat(rival, days)));
        Assert.Equal(((30 * 50) - (10 * 100)) / 40.0, Comparison.Pool([Market(30, 1, 2), Market(10, 200, 100)]).Skill.Value, 9);
    }

    [Fact]
    public void A_scoreboard_keeps_a_failure_and_tells_drift_from_skill()
    {
        var history = Made.FromReturns(Made.Noise(1500, 3).Select(value => value + 0.5));
        var broken = Forecaster.FromRule("Broken", _ => double.NaN);
        var board = Scoreboard.Run([new Drift(), broken, Arma.Ar(1)], history, history.Prices[^600..].Period, WalkForward.Fixed, Quick);
        Assert.Equal([Outcome.Better, null, Outcome.Better], board.AgainstNoChange.Select(judged => judged?.Outcome));
        Assert.Equal([Outcome.Same, null, Outcome.Unclear], board.Against(board.Backtests[0]).Select(judged => judged?.Outcome));
        Assert.StartsWith("Broken forecast a return of NaN", board.Runs[1].Failure);
    }
}
