using Hindcast.Clustering;
using Hindcast.Networks;

namespace Hindcast.Display.Tests;

public class ProbabilityTableTests
{
    private static readonly Clusters Signs = new(edges: [0], centres: [-1, 1]);

    [Fact]
    public void A_fit_shows_the_shares_of_what_followed_each_state()
    {
        // After a fall: one fall and three rises. After a rise: two falls.
        var table = new LagTable(Made.FromReturns([-1, -1, 1, -1, 1, -1, 1]), Signs, maxLag: 1);
        var shown = table.Fit(Signal.Return.Lags(1), new(Inference.FullTable)).ProbabilityTable();
        Assert.EndsWith("r(t−1) | Days | P(-1.00) | P(1.00)\n-1.00 | 4 | 0.250 | 0.750\n1.00 | 2 | 1.000 | 0.000", shown.ToString());
    }

    [Fact]
    public void Of_many_joint_states_the_commonest_are_shown_and_the_caption_says_so()
    {
        var fit = new LagTable(Made.RandomWalk(500, seed: 1), Signs, maxLag: 4).Fit(Signal.Return.Lags(1, 2, 3, 4), new(Inference.NaiveBayes));
        static IEnumerable<int> Days(Table table) => table.Rows.Select(row => (int)row[4]);

        Assert.Equal(496, Days(fit.ProbabilityTable(mostRows: 16)).Sum());
        Assert.Equal(Days(fit.ProbabilityTable(mostRows: 16)).OrderDescending().Take(3), Days(fit.ProbabilityTable(mostRows: 3)));
        Assert.StartsWith("The 3 commonest of the 16 ", fit.ProbabilityTable(mostRows: 3).Caption);
    }

    [Fact]
    public void A_discrete_network_shows_each_node_given_its_parents()
    {
        var cases = new Cases(stateCounts: [2, 2], rows: [[0, 0], [0, 1], [1, 1], [1, 1]]);
        Assert.EndsWith(
            "node 0 |  | 0.500, 0.500\nnode 1 | node 0 = 0 | 0.500, 0.500\nnode 1 | node 0 = 1 | 0.000, 1.000",
            ProbabilityTables.Of(new DiscreteNetwork(cases, [[], [0]], smoothing: 0)).ToString());
    }
}
