using Hindcast.Display;
using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>The Japanese paper's figures, and our own exhibits on why the numbers differ.</summary>
internal static class ErrorNodesExhibits
{
    public static void AddTo(Gallery gallery, ErrorNodesStudy study, IEnumerable<ErrorNodesCauses> causes)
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
        SubsetRanking Ranking(Contest contest) => new(nikkei.PrintedFirst, contest.Period);
        gallery.Add("Table 7", () => SearchCost.Measure($"Table 7. The cost of searching and forecasting{EnglishTwin.InBrackets("Table 7")}", nikkei));
        gallery.Add("English text", () => study.English.Exhibit("Text"));
        gallery.Add("AICs", () => Aics(study));
        gallery.Add("K2", () => NetworkExhibits.K2Choices(study.Printed));
        gallery.Add("Ranks", () => SubsetRanking.Ranks(study.Printed));
        gallery.Add("Persistence", () => Ranking(nikkei.Contest).Against(Ranking(nikkei.LaterContest)));
        gallery.Add("Out of reach", () => OutOfReach(study.Japanese));
        gallery.Add("Attempts", () => LaterWindowAttempts.Try(nikkei) with { Folded = true });
        gallery.Add("Attempts", () => LaterWindowAttempts.Try(study.Toyota) with { Folded = true });
    }

    private static void AddFigures(Gallery gallery, ErrorNodesExample example)
    {
        void Add(string name, string subject, Func<string, IExhibit> make) =>
            gallery.Add(name, () => make($"{name}. {subject}{EnglishTwin.InBrackets(name)}"));
        var (stock, names) = (example.Stock, example.Names);
        string models = stock.IsOwn ? "the forecasts" : "the given models' forecasts";
        Add(names.Figure(0), $"The returns-only network for {stock.Name}",
            title => NetworkExhibits.Graphs(title, example.PrintedFirst, example.First.Best.Fit));
        Add(names.Figure(1), $"The network with error nodes for {stock.Name}",
            title => NetworkExhibits.Graphs(title, example.PrintedSecond, example.Second.Best.Fit));
        Add(names.Figure(2), $"{stock.Name} and {models}, {stock.Test}", example.Contest.Prices);
        Add(names.Figure(3), $"{stock.Name} and {models}, {example.LaterTest}", example.LaterContest.Prices);
        gallery.Add($"Gains of {names.Table(4)}", () => ContestExhibits.Gains(example.Contest));
        gallery.Add($"Gains of {names.Table(5)}", () => ContestExhibits.Gains(example.LaterContest));
        if (names.Row == "Toyota")
        {
            Add("Figure 9", $"Distribution of the returns of {stock.Name}", title => NetworkExhibits.AgainstNormal(title, stock.Training.Returns));
        }
    }

    private static Table Aics(ErrorNodesStudy study)
    {
        List<object?[]> rows = [];
        int[] counts = [.. Enumerable.Range(2, 9)];
        foreach (var (example, stage) in study.Examples.SelectMany(example => new[] { (example, 0), (example, 1) }))
        {
            Cell Least(int count)
            {
                var claim = ClaimFile.Find(Paper.ErrorNodesJa, example.Names.Table(2 * stage), Invariant($"L = {count}"), "AIC");
                double aic = example.Search.LeastAic(stage, count);
                var cell = Route.Marked(aic, claim);
                return claim.IsWithin(aic, 0.0005) && !claim.IsExactly(aic) ? cell with { Text = $"≈ {cell.Text}", Tone = Tone.Good } : cell;
            }

            string label = $"{example.Names.Row}, {(stage == 0 ? "returns" : "errors")}";
            rows.Add([label, new Cell("printed") { Tone = Tone.Muted }, .. example.PrintedAics(stage)]);
            rows.Add([label, new Cell("least") { Tone = Tone.Muted }, .. InParallel.Map(counts, Least)]);
        }

        return new("The printed AICs, and the least on the test month", ["", "", .. counts.Select(count => Invariant($"L = {count}"))], rows)
        {
            Caption = "The least of ln MSE + 2L/T over all 1,023 sets of lags. = is exact to the printed digits, and ≈ is within 0.0005. "
                + "The Nikkei's clusters are the printed ones, merged or split by Ward's rule.",
        };
    }

    private static Table OutOfReach(Ledger ledger) => Table.Of(
        "Printed scores that the stated models cannot give",
        ledger.HasVerdicts ? ledger.Entries.Where(entry => entry.Cause == Cause.Unreachable) : [],
        ("Where", entry => entry.Claim.Exhibit),
        ("Model", entry => entry.Claim.Row),
        ("Score", entry => entry.Claim.Column),
        ("Printed", entry => entry.Claim.Printed),
        ("Bound", entry => entry.Note)) with
    { Caption = ledger.HasVerdicts ? null : "Empty, since a bound says something of a printed score only at the papers' settings." };
}
