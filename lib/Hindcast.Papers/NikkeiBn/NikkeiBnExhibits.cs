using Hindcast.Clustering;
using Hindcast.Display;
using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.NikkeiBn;

/// <summary>The paper's figures, and our own exhibits on why its numbers differ.</summary>
internal static class NikkeiBnExhibits
{
    public static void AddTo(Gallery gallery, NikkeiBnStudy study, IEnumerable<NikkeiBnCauses> causes, OlderNikkei older)
    {
        foreach (var example in study.Examples)
        {
            AddFigures(gallery, example);
        }

        if (study.Settings.HasOwnSeries)
        {
            return;
        }

        foreach (var route in causes.SelectMany(each => each.Routes))
        {
            gallery.Add($"Path to {route.Printed.Stock.Row} {route.Printed.Label}", route.ToTable);
        }

        var nikkei = study.Nikkei;
        EachSignApart ward = new(new WardClustering());
        gallery.Add("Older series", () => Older(nikkei, older));
        gallery.Add("Shifted windows", () => new WindowShifts(nikkei.Stock, ward, count: 6, days: 20).Edges(nikkei.PrintedWard.Clusters));
        gallery.Add("K2", () => NetworkExhibits.K2Choices(study.Printed));
        gallery.Add("Ranks", () => SubsetRanking.Ranks(study.Printed));
        gallery.Add("Simulations", () => nikkei.Contest.Simulations() with { Folded = true });
    }

    private static void AddFigures(Gallery gallery, NikkeiBnExample example)
    {
        void Add(string name, string subject, Func<string, IExhibit> make) => gallery.Add(name, () => make($"{name}. {subject}"));
        var (stock, returns) = (example.Stock, example.Stock.Training.Returns);
        if (example.IsFirst)
        {
            Add("Figure 1", $"Daily returns of {stock.Name}", title => new Figure(title, "Date", "Return, %") { Height = 300 }.Line(returns));
        }

        string distribution = example.IsFirst ? "Figure 2" : "Figure 3";
        Add(distribution, $"Distribution of the returns of {stock.Name}", title => NetworkExhibits.AgainstNormal(title, returns));
        Add(example.Figure(0), $"The network BN for {stock.Name}", title => NetworkExhibits.Graphs(title, example.PrintedUniform, example.Uniform));
        Add(example.Figure(1), $"The network BN2 for {stock.Name}", title => NetworkExhibits.Graphs(title, example.PrintedWard, example.Ward));
        Add(example.Figure(2), $"Test scores of the described BN2 for {stock.Name}", title => NetworkExhibits.ScoresByCount(title, example.ByCount));
        Add(example.Figure(3), $"Returns of {stock.Name}, and the sizes of their clusters",
            title => NetworkExhibits.Digitised(title, returns, [example.Uniform, example.Ward]));
        gallery.Add($"Gains of {example.Table(3)}", () => ContestExhibits.Gains(example.Contest));
    }

    private static Table Older(NikkeiBnExample nikkei, OlderNikkei older)
    {
        const string Title = "The printed clusters on the older vendor's Nikkei";
        const int Widest = 10;
        string[] heads = ["", "", .. Enumerable.Range(1, Widest).Select(state => Invariant($"C{state}"))];
        if (older.WhyAbsent is { } why)
        {
            return new(Title, heads, []) { Cautions = [why] };
        }

        List<object?[]> rows = [];
        void Add(string label, string table, string column, IEnumerable<double> values)
        {
            Claim[] claims = [.. ClaimFile.Of(Paper.NikkeiBn).Where(claim => claim.Exhibit == table && claim.Column == column)];
            var blanks = new object?[Widest - claims.Length];
            rows.Add([label, new Cell("printed") { Tone = Tone.Muted }, .. claims.Select(claim => Cell.Number(claim.Number!.Value, claim.Decimals)), .. blanks]);
            rows.Add([label, new Cell("older") { Tone = Tone.Muted }, .. values.Zip(claims, Route.Marked), .. blanks]);
        }

        IEnumerable<double> Sizes(Clusters clusters) => clusters.Sizes(older.Returns).Select(size => (double)size);
        Add("Uniform sizes", "Table 1", "samples", Sizes(older.Uniform().Clusters));
        Add("Sizes by Ward's printed edges", "Table 2", "samples", Sizes(OlderNikkei.ZerosAsFalls(nikkei.PrintedWard.Clusters)));
        for (int count = 2; count <= Widest; count += 2)
        {
            Add(Invariant($"Ward's {count} centres"), "Table 3", Invariant($"L = {count}"), older.Ward(count).Clusters.Centres);
        }

        return new(Title, heads, rows) { Caption = $"The returns of {older.Training.Returns.Period}. For the sizes, a zero counts as a fall." };
    }
}
