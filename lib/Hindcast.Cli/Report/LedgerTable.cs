using Hindcast.Cli.Kernels;
using Hindcast.Papers;
using static Hindcast.Cli.Report.Layout;

namespace Hindcast.Cli.Report;

/// <summary>All papers' ledgers as one table, with the controls that report.js filters it by.</summary>
internal static class LedgerTable
{
    private static readonly (string Name, Func<LedgerRow, string> Text)[] Values =
    [
        ("Printed", row => row.Printed),
        ("Described", row => row.Described),
        ("Given", row => row.Given),
        ("Difference", row => row.IsExact ? "=" : row.Difference),
        ("Explained", row => row.Explained),
    ];

    public static string Badge(Verdict verdict) => $"<span class=\"badge {verdict.Word()}\">{verdict.Symbol()} {verdict.Word()}</span>";

    /// <summary>The address that opens the index at the ledger, filtered by whatever is given.</summary>
    public static string Address(string? paper = null, string? exhibit = null, Verdict? verdict = null, string? cause = null)
    {
        (string Name, string? Value)[] filters = [("paper", paper), ("exhibit", exhibit), ("verdict", verdict?.Word()), ("cause", cause)];
        var given = filters.Where(filter => filter.Value is not null).Select(filter => $"{filter.Name}={Uri.EscapeDataString(filter.Value!)}");
        return $"{ReportFolder.IndexName}?{string.Join('&', given)}#ledger";
    }

    /// <summary>A row's id on the index, made of the claim's key alone: <c>nikkei-bn.table-4.bn2.rmse</c>.</summary>
    public static string RowId(string paper, string exhibit, string row, string column)
    {
        static string Slug(string text) => string.Join('-', string.Concat(
            text.Select(letter => char.IsLetterOrDigit(letter) ? char.ToLowerInvariant(letter) : ' ')).Split(' ', StringSplitOptions.RemoveEmptyEntries));

        return string.Join('.', new[] { paper, exhibit, row, column }.Select(Slug).Where(part => part.Length > 0));
    }

    public static string? ToHtml(IReadOnlyList<ShownLedger> ledgers)
    {
        var anchors = new Anchors();
        LedgerRow[] rows = [.. ledgers.SelectMany(shown => shown.Ledger.Rows)];
        return ledgers.Count == 0 ? null : $"""
            <form id="filter">
            {Choice("Paper", ledgers.Select(shown => shown.Key))}
            {Choice("Exhibit", rows.Select(row => row.Exhibit))}
            {Choice("Verdict", Enum.GetValues<Verdict>().Select(verdict => verdict.Word()))}
            {Choice("Cause", rows.Select(row => row.Cause).Order(StringComparer.Ordinal))}
            <label>Text <input type="search" name="text" placeholder="RMSE"></label>
            </form>
            <p class="aside"><output id="shown"></output> The difference is computed less printed; = marks a value that is exact to
            the printed digits. The explained value is the one that the cause's experiment gives.
            Download {Link(ReportFolder.LedgerName, "the ledger as CSV")}.</p>
            <p class="unprinted">The whole ledger is too long to print. Choose a filter on the screen, and its rows are printed here.</p>
            <div class="ledger" tabindex="0"><table>
            <thead><tr><th>Result</th>{string.Concat(Values.Select(value => $"<th class=\"value\">{value.Name}</th>"))}<th>Verdict</th></tr></thead>
            {string.Join('\n', ledgers.SelectMany(shown => shown.Ledger.Rows.Select(row => Row(shown, row, anchors))))}
            </table></div>
            """;
    }

    private static string Choice(string name, IEnumerable<string> values)
    {
        var options = values.Where(value => value.Length > 0).Distinct().Select(value => $"<option>{Escape(value)}</option>");
        return $"<label>{name} <select name=\"{name.ToLowerInvariant()}\"><option value=\"\">all</option>{string.Concat(options)}</select></label>";
    }

    private static string Row(ShownLedger shown, LedgerRow row, Anchors anchors)
    {
        string id = Escape(anchors.Take(RowId(shown.Key, row.Exhibit, row.Row, row.Column)));
        string keys = $"data-paper=\"{Escape(shown.Key)}\" data-exhibit=\"{Escape(row.Exhibit)}\" "
            + $"data-verdict=\"{row.Verdict?.Word()}\" data-cause=\"{Escape(row.Cause)}\"";
        string place = Anchor(shown.Page.AddressOf(shown.Ledger.Paper, row.Exhibit), $"{shown.Key} · {row.Exhibit}");
        string name = Escape(string.Join(", ", new[] { row.Row, row.Column }.Where(part => part.Length > 0)));
        string head = $"<th scope=\"row\"><span class=\"aside\">{place}</span> <a class=\"self\" href=\"#{id}\">{name}</a></th> ";
        var values = Values.Select(value => $"<td class=\"value\" data-name=\"{value.Name}\">{Escape(value.Text(row))}</td> ");
        string verdict = $"<td>{(row.Verdict is { } given ? Badge(given) : shown.Ledger.HasVerdicts ? "not run" : "")}</td>";
        return $"<tbody id=\"{id}\" {keys}><tr>{head}{string.Concat(values)}{verdict}</tr>{Note(row)}</tbody>";
    }

    private static string Note(LedgerRow row)
    {
        string note = (row.Cause.Length > 0 ? $"<b>Cause: {Escape(row.Cause)}.</b> " : "") + Escape(row.Note);
        return note.Length > 0 ? Invariant($" <tr><td colspan=\"{Values.Length + 2}\" class=\"note\">{note}</td></tr>") : "";
    }
}
