using Hindcast.Networks;

namespace Hindcast.Tests.Networks;

public class DiscreteTests
{
    // The ten cases of Cooper and Herskovits (1992).
    private static readonly Cases Ten = new([2, 2, 2], [.. "100 111 001 111 000 011 111 000 111 000".Split().Select(row => row.Select(digit => digit - '0').ToArray())]);

    [Fact]
    public void K2_scores_Cooper_and_Herskovitss_chain() =>
        Assert.Equal(Math.Log(1.0 / 2772 / 900 / 180), K2Metric.NetworkLogScore(Ten, [[], [0], [1]]), 1e-12);

    [Theory]
    [InlineData(K2Variant.OnePass)]
    [InlineData(K2Variant.Greedy)]
    public void K2_finds_that_chain(K2Variant variant) => Assert.Equal([[], [0], [1]], K2Search.Structure(variant, Ten));

    [Fact]
    public void One_pass_takes_the_first_gain_and_greedy_the_largest()
    {
        static double Score(IReadOnlyList<char> set) => string.Concat(set.Order()) switch { "" => 0, "a" => 1, "b" => 5, "bc" => 6, "ac" => 1, _ => -1 };
        Assert.Equal("a", string.Concat(K2Search.Parents(K2Variant.OnePass, "", "abc", Score)));
        Assert.Equal("bc", string.Concat(K2Search.Parents(K2Variant.Greedy, "", "abc", Score)));
        Assert.Equal("ab", string.Concat(K2Search.Parents(K2Variant.Greedy, "ab", "abc", Score)));
    }

    [Fact]
    public void Forty_parents_need_memory_only_for_the_states_that_occur()
    {
        // Of 10^40 joint states, each case has its own, which contributes (L − 1)!/L! = 1/L.
        var cases = Random(nodes: 41, states: 10, count: 500, seed: 1);
        int[] parents = [.. Enumerable.Range(1, 40)];
        Assert.Equal(-500 * Math.Log(10), K2Metric.LogScore(cases, 0, parents), 1e-8);
        Assert.Equal(500, new ConditionalTable(cases, 0, parents, 0).RowCount);
    }

    [Theory]
    [InlineData(100)]
    [InlineData(101)]
    public void K2_equals_the_chance_of_each_case_in_turn_however_many_states_there_are(int states)
    {
        var random = Seeds.Generator(states);
        int[][] rows = [.. Enumerable.Range(0, 400).Select(_ => new[] { random.Next(states), random.Next(3), random.Next(4) })];
        double chances = rows.Index().Sum(now =>
        {
            var alike = rows[..now.Index].Where(before => before[1] == now.Item[1] && before[2] == now.Item[2]).ToArray();
            return Math.Log((alike.Count(before => before[0] == now.Item[0]) + 1.0) / (alike.Length + states));
        });
        Assert.Equal(chances, K2Metric.LogScore(new([states, 3, 4], rows), 0, [1, 2]), 1e-8);
    }

    [Fact]
    public void A_table_holds_frequencies_and_falls_back_on_the_unconditional_ones()
    {
        Assert.Equal([0.2, 0.8], new ConditionalTable(Ten, 1, [0], 0).Probabilities(1));
        Assert.Equal([2 / 7.0, 5 / 7.0], new ConditionalTable(Ten, 1, [0], 1).Probabilities(1));
        Assert.Equal([0.5, 0.5], new ConditionalTable(Ten, 0, [1, 2], 0).Probabilities(1, 0));
    }

    [Fact]
    public void Naive_Bayes_multiplies_each_parents_likelihood()
    {
        // P(x3) P(x1 = 1 | x3) P(x2 = 0 | x3): 4/10 × 1/4 × 4/4 against 6/10 × 4/6 × 1/6.
        Assert.Equal(0.1 / (0.1 + 0.4 / 6), new NaiveBayes(Ten, 2, [0, 1], 0).Probabilities(1, 0)[0], 1e-12);
        Assert.Equal(5 / 12.0 * (2 / 6.0) * (5 / 6.0) / (5 / 12.0 * (2 / 6.0) * (5 / 6.0) + 7 / 12.0 * (5 / 8.0) * (2 / 8.0)), new NaiveBayes(Ten, 2, [0, 1], 1).Probabilities(1, 0)[0], 1e-12);
    }

    [Fact]
    public void Naive_Bayes_falls_back_when_every_state_is_ruled_out() =>
        Assert.Equal([2 / 3.0, 1 / 3.0], new NaiveBayes(new([2, 2, 2], [[0, 0, 0], [0, 0, 0], [1, 1, 1]]), 0, [1, 2], 0).Probabilities(0, 1));

    [Fact]
    public void Marginalisation_equals_enumerating_the_joint_distribution()
    {
        for (int seed = 0; seed < 40; seed++)
        {
            var random = Seeds.Generator(seed, 1);
            int[][] parents = [.. Enumerable.Range(0, 5).Select(child => Enumerable.Range(0, child).Where(_ => random.Next(2) == 0).ToArray())];
            var network = new DiscreteNetwork(Random(nodes: 5, states: 3, count: 30, seed), parents, smoothing: 0.5);
            var evidence = Enumerable.Range(0, 5).Where(_ => random.Next(3) == 0).ToDictionary(node => node, _ => random.Next(3));
            int query = random.Next(5);
            var sums = new double[3];
            foreach (int[] world in Enumerable.Range(0, 243).Select(n => new[] { n % 3, n / 3 % 3, n / 9 % 3, n / 27 % 3, n / 81 }))
            {
                sums[world[query]] += evidence.Any(seen => world[seen.Key] != seen.Value) ? 0 : Enumerable.Range(0, 5)
                    .Aggregate(1.0, (joint, node) => joint * network.Tables[node].Probabilities([.. parents[node].Select(parent => world[parent])])[world[node]]);
            }

            Assert.Equal(sums.Select(sum => sum / sums.Sum()), network.Posterior(query, evidence), (a, b) => Math.Abs(a - b) < 1e-12);
        }
    }

    [Fact]
    public void Bad_input_is_named()
    {
        var chain = new DiscreteNetwork(Ten, [[], [0], [1]], 0);
        Assert.Contains("probability zero", Assert.Throws<HindcastException>(() => chain.Posterior(0, new Dictionary<int, int> { [1] = 1, [2] = 0 })).Message);
        Assert.Contains("no node 7", Assert.Throws<HindcastException>(() => chain.Posterior(7, new Dictionary<int, int>())).Message);
        Assert.Contains("before its child", Assert.Throws<HindcastException>(() => new DiscreteNetwork(Ten, [[1], [], []], 0)).Message);
        Assert.Contains("Case 2", Assert.Throws<HindcastException>(() => new Cases([2], [[0], [2]])).Message);
    }

    private static Cases Random(int nodes, int states, int count, int seed)
    {
        var random = Seeds.Generator(seed);
        return new([.. Enumerable.Repeat(states, nodes)], [.. Enumerable.Range(0, count).Select(_ => Enumerable.Range(0, nodes).Select(_ => random.Next(states)).ToArray())]);
    }
}
