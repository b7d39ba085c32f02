using Hindcast.Evaluation;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Hindcast.Tests.Evaluation;

public class SkillIntervalTests
{
    [Fact]
    public void At_each_end_a_plain_t_test_of_the_scaled_losses_is_just_significant()
    {
        double[] rival = [.. Made.Noise(40, seed: 1).Select(error => error * error)];
        double[] model = [.. rival.Zip(Made.Noise(40, seed: 2), (loss, error) => (0.5 * loss) + (0.3 * error * error))];
        var estimate = new Referee().Judge(Losses(model, rival)).Estimate;
        Assert.All([estimate.Lower, estimate.Upper], skill =>
        {
            double[] scaled = [.. model.Zip(rival, (own, other) => own - ((1 - (skill / 100)) * other))];
            double t = Math.Abs(scaled.Mean()) / (scaled.StandardDeviation() / Math.Sqrt(40));
            Assert.Equal(0.975, StudentT.CDF(0, 1, 39, t), 1e-8);
        });
    }

    [Fact]
    public void It_leaves_out_zero_exactly_when_the_test_rejects_even_if_one_day_holds_most_of_the_loss() => Assert.All(Enumerable.Range(1, 200), seed =>
    {
        double[] rival = [.. Made.Noise(21, seed).Select(error => Math.Pow(error, seed % 2 == 0 ? 2 : 8))];
        double[] model = [.. rival.Zip(Made.Noise(21, seed + 1000), (loss, error) => (0.4 * loss) + (0.2 * error * error))];
        var estimate = new Referee().Judge(Losses(model, rival)).Estimate;
        Assert.InRange(estimate.Skill, estimate.Lower, estimate.Upper);
        Assert.Equal(estimate.PValue < 0.05, estimate.Lower > 0 || estimate.Upper < 0);
    });

    private static Comparison Losses(double[] model, double[] rival) => new(Made.Series(model), Made.Series(rival));
}
