using Hindcast.Clustering;
using Hindcast.Display;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>The same clustering on training windows moved by a few trading days, which changes only a few returns in thousands.</summary>
public sealed class WindowShifts
{
    private readonly Stock stock;
    private readonly IClustering clustering;

    /// <summary>Moves the window by every number of days up to <paramref name="days"/> either way, as far as the series allows.</summary>
    public WindowShifts(Stock stock, IClustering clustering, int count, int days)
    {
        this.stock = stock;
        this.clustering = clustering;
        int start = stock.History.Prices.CountBefore(stock.Training.Prices.Dates[0]);
        int length = stock.Training.Count;
        var shifts = Enumerable.Range(-Require.AtLeast(days, 0), 2 * days + 1)
            .Where(shift => start + shift >= 0 && start + shift + length <= stock.History.Count);
        Windows = InParallel.Map(shifts, shift =>
        {
            var returns = stock.History.Slice(start + shift, length).Returns.Values;
            var clusters = clustering.Fit(returns, count);
            return (shift, clusters, (IReadOnlyList<int>)clusters.Sizes(returns));
        });
    }

    /// <summary>The clusters of each window, and how many returns each holds.</summary>
    public IReadOnlyList<(int Shift, Clusters Clusters, IReadOnlyList<int> Sizes)> Windows { get; }

    /// <summary>The largest change in one cluster's size between windows one day apart.</summary>
    public int LargestJump => Windows.Zip(Windows.Skip(1), (a, b) => a.Sizes.Zip(b.Sizes, (x, y) => Math.Abs(x - y)).Max()).DefaultIfEmpty().Max();

    /// <summary>Each edge against the shift, over the printed edges.</summary>
    public Figure Edges(Clusters printed)
    {
        int[] shifts = [.. Windows.Select(window => window.Shift)];
        var figure = new Figure($"{stock.Name}: edges by {clustering.Name}, as the training window moves", "Shift, trading days", "Edge, %")
        {
            Caption = Invariant($"Moving the window by one day changes the size of a cluster by up to {LargestJump} returns."),
            Height = 320,
        };
        figure = printed.Edges.Aggregate(figure, (drawn, edge) => drawn.Line("Printed (Ward)", shifts, shifts.Select(_ => edge), Stroke.Faint));
        return Enumerable.Range(0, Windows[0].Clusters.Edges.Count).Aggregate(
            figure, (drawn, edge) => drawn.Line("Computed", shifts, Windows.Select(window => window.Clusters.Edges[edge]), Stroke.Marked));
    }

    /// <summary>A note for the ledger on how near Ward's method comes to a printed network's clusters.</summary>
    internal static Once<Explanation> Tried(PrintedNetwork printed, IClustering ward) => new(() =>
    {
        var centres = printed.Clusters.Centres;
        var shifts = new WindowShifts(printed.Stock, ward, centres.Count, days: 20);
        int hits = shifts.Windows.Count(window => window.Clusters.Centres.Zip(centres).All(pair => Math.Abs(pair.First - pair.Second) <= 0.02));
        return Explanation.Tried(
            Invariant($"Moving the training window by one day changes the size of a cluster by up to {shifts.LargestJump} returns. ")
            + Invariant($"Of {shifts.Windows.Count} such windows, {hits} give the printed centres at L = {centres.Count}."));
    });
}
