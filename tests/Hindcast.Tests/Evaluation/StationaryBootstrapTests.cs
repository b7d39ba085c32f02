using Hindcast.Evaluation;
using MathNet.Numerics.Statistics;

namespace Hindcast.Tests.Evaluation;

public class StationaryBootstrapTests
{
    private static readonly double[] Dependent = Forecasts.Autoregression(0.7, 150, seed: 1);

    // Lemma 1 of Politis and Romano (1994) gives the variance of the resampled mean exactly.
    [Theory]
    [InlineData(1)]
    [InlineData(4)]
    [InlineData(30)]
    public void The_resampled_mean_has_the_exact_centre_and_variance(int block)
    {
        int n = Dependent.Length;
        double mean = Dependent.Average();
        double Circular(int lag) => Enumerable.Range(0, n).Average(t => (Dependent[t] - mean) * (Dependent[(t + lag) % n] - mean));
        double exact = (Circular(0) + Enumerable.Range(1, n - 1)
            .Sum(lag => 2 * (1 - ((double)lag / n)) * Math.Pow(1 - (1.0 / block), lag) * Circular(lag))) / n;

        var means = new StationaryBootstrap(block, 20_000, seed: 1).Means([Dependent])[0];
        Assert.Equal(mean, means.Average(), 4 * Math.Sqrt(exact / means.Count));
        Assert.Equal(1, means.Variance() / exact, 0.04);
    }

    [Fact]
    public void Series_are_resampled_on_the_same_days_and_the_seed_fixes_them()
    {
        var together = new StationaryBootstrap(5, 99, seed: 1).Means([Dependent, [.. Dependent.Select(value => -value)]]);
        Assert.Equal(together[0], together[1].Select(value => -value));
        Assert.Equal(together[0], new StationaryBootstrap(5, 99, seed: 1).Means([Dependent])[0]);
        Assert.NotEqual(together[0], new StationaryBootstrap(5, 99, seed: 2).Means([Dependent])[0]);
    }

    [Fact]
    public void The_interval_leaves_out_zero_exactly_when_the_p_value_is_small() => Assert.All(Enumerable.Range(0, 100), seed =>
    {
        var comparison = Forecasts.Compare(Made.Noise(100, seed).Select(value => 9.8 + value), Enumerable.Repeat(10.0, 100));
        var skill = new StationaryBootstrap(3, 199, seed).Skill(comparison, 0.95);
        Assert.Equal(skill.PValue <= 0.05, skill.Lower > 0 || skill.Upper < 0);
    });

    [Fact]
    public void A_skill_is_the_same_alone_as_in_a_batch()
    {
        Comparison[] all =
            [.. new[] { 40, 60, 40 }.Select((days, seed) => Forecasts.Compare(Made.Noise(days, seed).Select(Math.Abs), Enumerable.Repeat(1.0, days)))];
        var bootstrap = new StationaryBootstrap(3, 99, seed: 1);
        Assert.Equal(all.Select(each => bootstrap.Skill(each, 0.9)), bootstrap.Skills(all, 0.9));
    }

    [Fact]
    public void A_model_that_is_its_rival_has_no_skill_and_no_evidence() => Assert.Equal(
        new SkillEstimate(0, 0, 0, 1), new StationaryBootstrap(1, 99, 1).Skill(Forecasts.Compare([1, 2, 3, 4, 5], [1, 2, 3, 4, 5]), 0.95));

    [Fact]
    public void A_rival_without_loss_leaves_skill_undefined() =>
        Assert.Null(new StationaryBootstrap(1, 99, 1).Skill(Forecasts.Compare([1, 2, 3, 4, 5], [0, 0, 0, 0, 0]), 0.95));

    [Fact]
    public void Blocks_too_long_for_the_data_are_refused() =>
        Assert.Contains("at least 155", Assert.Throws<HindcastException>(() => new StationaryBootstrap(31, 99, 1).Means([Dependent])).Message);

    [Fact]
    public void Hopeless_models_do_not_hide_a_good_one()
    {
        Comparison Shifted(int seed, double shift) =>
            Forecasts.Compare(Made.Noise(400, seed).Select(value => 10 + shift + value), Enumerable.Repeat(10.0, 400));
        double? PValue(int hopeless) =>
            SuperiorPredictiveAbility.Test([Shifted(0, -0.1), .. Enumerable.Range(1, hopeless).Select(seed => Shifted(seed, 1))], new(2, 499, 1)).PValue;
        Assert.InRange(PValue(0).Value, 0.003, 0.5);
        Assert.Equal(PValue(0), PValue(30));
    }

    [Fact]
    public void Candidates_must_share_their_rival() => Assert.Throws<HindcastException>(() => SuperiorPredictiveAbility.Test(
        [Forecasts.Compare([1, 2, 3, 4, 5], [1, 1, 1, 1, 1]), Forecasts.Compare([1, 2, 3, 4, 5], [2, 2, 2, 2, 2])], new(1, 99, 1)));
}
