using Hindcast.Evaluation;
using Hindcast.Series;
using Hindcast.Tests.Baselines;

namespace Hindcast.Tests.Evaluation;

public class ModelConfidenceSetTests
{
    [Fact]
    public void The_p_values_agree_with_the_algorithm_written_out_in_R()
    {
        // From tests/references/distributions.R, whose resamples are its own.
        double[][] noise = [.. Simulated.ParkMillerNormals(2000).Chunk(400)];
        double[] means = [10, 10.05, 10.1, 10.2, 11];
        var losses = noise.Select((own, k) => Made.Series(own.Select((value, t) => means[k] + value + noise.Average(each => each[t]))));
        var set = new ModelConfidenceSet(losses, new(1, 19_999, seed: 1), 0.95);
        Assert.Equal([1, 0.03052, 0.09602, 0, 0], set.PValues, (a, b) => Math.Abs(a - b) < 0.006);
        Assert.Equal([true, false, true, false, false], means.Select((_, k) => set.Contains(k)));
    }

    [Theory]
    [InlineData(30)]
    [InlineData(600)]
    public void Equal_models_all_stay_about_as_often_as_the_level_says(int days)
    {
        var referee = new Referee { Resamples = 199 };
        int kept = Enumerable.Range(0, 200).Count(trial =>
            referee.ConfidenceSet([.. Enumerable.Range(4 * trial, 4).Select(seed => Squares(days, seed))]).Members.Count == 4);
        Assert.InRange(kept, 160, 192);
    }

    [Fact]
    public void A_copy_shares_its_models_fate_and_a_steady_loser_is_dropped()
    {
        var best = Squares(600, 1);
        var set = new Referee { Resamples = 199 }.ConfidenceSet([best, best.Map(loss => loss * (1 + 1e-8)), best.Map(loss => loss + 0.01)]);
        Assert.Equal([true, true, false], Enumerable.Range(0, 3).Select(set.Contains));
    }

    [Fact]
    public void Nineteen_days_give_no_set() => Assert.Null(new Referee().ConfidenceSet([Squares(19, 1), Squares(19, 2)]));

    private static TimeSeries Squares(int days, int seed) => Made.Series(Made.Noise(days, seed).Select(value => value * value));
}
