using CsCheck;
using Hindcast.Clustering;

namespace Hindcast.Tests.Clustering;

public class ClusteringTests
{
    private static readonly IClustering[] Methods = [new UniformClustering(), new WardClustering(), new OptimalKMeans()];

    // From tests/references/ward.py.
    [Theory]
    [InlineData(
        new[] { 399, 1601 },
        new[] { -7.81227118, 1.92437422 })]
    [InlineData(
        new[] { 399, 1301, 300 },
        new[] { -7.81227118, 0.27965396, 9.05697771 })]
    [InlineData(
        new[] { 145, 254, 1051, 250, 224, 76 },
        new[] { -11.94266514, -5.45436912, -0.30560635, 2.74008832, 7.61781993, 13.29870592 })]
    [InlineData(
        new[] { 69, 76, 129, 125, 370, 681, 169, 81, 109, 115, 76 },
        new[] { -13.47981746, -10.54709263, -6.83705618, -4.02743607, -1.46361764, 0.32356278, 2.18137634, 3.90579603, 5.8290206, 9.31329059, 13.29870592 })]
    public void Ward_gives_SciPys_clusters(int[] sizes, double[] centres)
    {
        double[] values = [.. Enumerable.Range(1, 2000).Select(t => Math.Tan(1.5 * Math.Sin((double)t * t)))];
        var clusters = new WardClustering().Fit(values, sizes.Length);
        Assert.Equal(sizes, clusters.Sizes(values));
        Assert.Equal(centres, clusters.Centres, (a, b) => Math.Abs(a - b) < 1e-7);
    }

    [Fact]
    public void Ward_equals_merging_by_the_definition_over_all_pairs()
    {
        static double Squares(IEnumerable<double> cluster) => cluster.Sum(z => Math.Pow(z - cluster.Average(), 2));
        for (int seed = 0; seed < 20; seed++)
        {
            double[] values = Made.Noise(18, seed);
            var plain = values.Select(value => new[] { value }).ToList();
            while (plain.Count > 1)
            {
                var (a, b) = plain.SelectMany((first, i) => plain.Skip(i + 1).Select(second => (first, second)))
                    .MinBy(pair => Squares(pair.first.Concat(pair.second)) - Squares(pair.first) - Squares(pair.second));
                plain = [.. plain.Except([a, b]), [.. a, .. b]];
                Assert.Equal(plain.OrderBy(cluster => cluster[0]).Select(cluster => cluster.Length), new WardClustering().Fit(values, plain.Count).Sizes(values));
            }
        }
    }

    [Fact]
    public void Of_equal_merges_Ward_makes_the_lowest() => Assert.Equal([0.5, 2, 3], new WardClustering().Fit([3, 2, 1, 0], 3).Centres);

    [Fact]
    public void Among_many_ties_Ward_equals_merging_the_cheapest_and_lowest_neighbours_first() =>
        Gen.Int[-30, 30].Array[1, 60].ForAll(numbers =>
        {
            double[] values = [.. numbers.Select(number => (double)number)];
            var plain = values.Order().GroupBy(value => value).Select(same => (Size: same.Count(), Centre: same.Key)).ToList();
            double Cost(int i)
            {
                double gap = plain[i + 1].Centre - plain[i].Centre;
                return (double)plain[i].Size * plain[i + 1].Size / (plain[i].Size + plain[i + 1].Size) * gap * gap;
            }

            while (plain.Count > 1)
            {
                int cheapest = Enumerable.Range(0, plain.Count - 1).MinBy(Cost);
                var (low, high) = (plain[cheapest], plain[cheapest + 1]);
                int size = low.Size + high.Size;
                plain[cheapest] = (size, ((low.Centre * low.Size) + (high.Centre * high.Size)) / size);
                plain.RemoveAt(cheapest + 1);
                Assert.Equal(plain.Select(cluster => cluster.Size), new WardClustering().Fit(values, plain.Count).Sizes(values));
            }
        });

    [Fact]
    public void K_means_equals_the_best_of_all_partitions()
    {
        for (int seed = 0; seed < 30; seed++)
        {
            double[] values = [.. Made.Noise(14, seed).Select(value => Math.Round(value * value * value, 1))];
            double[] edges = [.. values.Distinct().Order().SkipLast(1)];
            double best = (from a in edges from b in edges from c in edges where a < b && b < c select Clusters.FromEdges([a, b, c], values).SumOfSquares(values)).Min();
            Assert.Equal(best, new OptimalKMeans().Fit(values, 4).SumOfSquares(values), 1e-9);
        }
    }

    [Fact]
    public void Uniform_clusters_are_equal_in_size() => Assert.Equal([25, 25, 25, 25], new UniformClustering().Fit(Made.Noise(100, 1), 4).Sizes(Made.Noise(100, 1)));

    [Fact]
    public void Every_method_fills_each_cluster_centres_it_on_its_mean_and_ignores_the_order() =>
        Gen.Select(Gen.Int[-8, 8].Array[1, 40], Gen.Int[0, 100], Gen.Int[0, 2].Select(index => Methods[index])).ForAll(
            drawn =>
            {
                var (numbers, pick, method) = drawn;
                double[] values = [.. numbers.Select(number => number / 4.0)];
                int count = 1 + pick % values.Distinct().Count();
                var clusters = method.Fit(values, count);
                Assert.Equal(count, clusters.Count);
                Assert.Equal(Clusters.FromEdges(clusters.Edges, values).Centres, clusters.Centres, (a, b) => Math.Abs(a - b) < 1e-12);
                Assert.Equal(clusters.Edges, method.Fit([.. Enumerable.Reverse(values)], count).Edges);
            });

    [Fact]
    public void With_signs_apart_zero_joins_the_rises_or_stands_alone()
    {
        double[] values = [-3, -1e-9, 0, 0, 1e-9, 3];
        var method = new EachSignApart(new WardClustering());
        Assert.Equal([2, 4], method.Fit(values, 2).Sizes(values));
        Assert.Equal([2, 2, 2], method.Fit(values, 3).Sizes(values));
    }

    [Fact]
    public void A_value_on_an_edge_goes_below() => Assert.Equal([0, 0, 1, 1, 2], new Clusters([-1, 1], [-2, 0, 2]).Digitise([-9, -1, 0, 1, 9]));

    [Fact]
    public void Bad_settings_are_named()
    {
        Assert.All(Methods, method => Assert.Contains("clusters, 3, is more than the 2 distinct", Assert.Throws<HindcastException>(() => method.Fit([1, 1, 2], 3)).Message));
        Assert.Contains("negative", Assert.Throws<HindcastException>(() => new EachSignApart(Methods[0]).Fit([1, 2, 3], 2)).Message);
        Assert.Contains("must rise", Assert.Throws<HindcastException>(() => new Clusters([1, 1], [0, 1, 2])).Message);
        Assert.Contains("cluster 2", Assert.Throws<HindcastException>(() => Clusters.FromEdges([0, 1], [-1, 2])).Message);
    }
}
