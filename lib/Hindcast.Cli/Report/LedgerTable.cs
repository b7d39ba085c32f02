using Hindcast.Cli.Kernels;
using Hindcast.Papers;
using static Hindcast.Cli.Report.Layout;

namespace Hindcast.Cli.Report;

/// <summary>All papers' ledgers as one table, with the controls that report.js filters it by.</summary>
internal static class LedgerTable
{
    public static string Badge(Verdict verdict) => $"<span class=\"badge {verdict.Word()}\">{verdict.Symbol()} {verdict.Word()}</span>";

    public static string ToHtml(IReadOnlyList<LedgerRecord> ledgers) => $"""
        <form id="filter">
        {Choice("Paper", ledgers.Select(ledger => ledger.Paper.Key).Distinct())}
        {Choice("Verdict", Enum.GetValues<Verdict>().Select(verdict => verdict.Word()))}
        <label>Text <input type="search" name="text" placeholder="Table 4 RMSE"></label>
        </form>
        <p class="aside"><output id="shown"></output> The difference is computed less printed; = marks a value that is exact to the printed digits.
        Download {Link(ReportFolder.LedgerName, "the ledger as CSV")}.</p>
        <div class="ledger" tabindex="0"><table>
        <thead><tr><th>Result</th><th class="value">Printed</th><th class="value">Described</th>
        <th class="value">Given</th><th class="value">Difference</th><th>Verdict</th></tr></thead>
        {string.Join('\n', ledgers.SelectMany(ledger => ledger.Rows.Select(row => Row(ledger.Paper.Key, row))))}
        </table></div>
        """;

    private static string Choice(string name, IEnumerable<string> values) =>
        $"<label>{name} <select name=\"{name.ToLowerInvariant()}\"><option value=\"\">all</option>"
        + $"{string.Concat(values.Select(value => $"<option>{Escape(value)}</option>"))}</select></label>";

    private static string Row(string paper, LedgerRow row) =>
        $"<tbody data-paper=\"{Escape(paper)}\" data-verdict=\"{row.Verdict?.Word()}\"><tr>"
        + $"<th scope=\"row\"><span class=\"aside\">{Escape(paper)} · {Escape(row.Exhibit)}</span> "
        + $"{Escape(string.Join(", ", new[] { row.Row, row.Column }.Where(part => part.Length > 0)))}</th> "
        + Value("Printed", row.Printed) + Value("Described", row.Described) + Value("Given", row.Given)
        + Value("Difference", row.IsExact ? "=" : row.Difference)
        + $"<td>{(row.Verdict is { } verdict ? Badge(verdict) : "")}</td></tr>"
        + (row.Note.Length > 0 ? $" <tr><td colspan=\"6\" class=\"note\">{Escape(row.Note)}</td></tr>" : "") + "</tbody>";

    private static string Value(string name, string text) => $"<td class=\"value\" data-name=\"{name}\">{Escape(text)}</td> ";
}
