using Hindcast.Data;
using Hindcast.Display;
using Hindcast.Papers;

namespace Hindcast.Cli.Kernels;

/// <summary>A table that a notebook showed, unrounded.</summary>
internal sealed record ExportedTable(string Title, string Csv);

/// <summary>A series that a notebook loaded. Its prices come along only on request.</summary>
internal sealed record SeriesRecord(
    string Key, Origin Origin, bool IsPartial, string Source, string Span, string Fingerprint, double[]? Prices)
{
    public static SeriesRecord Of(SourcedSeries series, bool withPrices) => new(
        series.Key,
        series.Origin,
        series.IsPartial,
        series.Source,
        series.Prices.Period.ToString(),
        series.Fingerprint,
        withPrices ? [.. series.Prices.Values] : null);
}

/// <summary>A ledger that a notebook showed, as the text of its rows.</summary>
internal sealed record LedgerRecord(
    Paper Paper, IReadOnlyList<string> Departures, bool HidesPrinted, IReadOnlyList<LedgerRow> Rows, string Csv)
{
    public bool HasVerdicts => Departures.Count == 0;

    public static LedgerRecord Of(Ledger ledger)
    {
        var table = ledger.ToTable();
        var rows = ledger.Entries.Zip(table.Rows, (entry, cells) => LedgerRow.Of(entry, table.Columns.Zip(cells).ToDictionary()));
        return new(ledger.Paper, ledger.Departures, ledger.HidesPrinted, [.. rows], table.ToCsv());
    }
}

/// <summary>One printed result. A value that does not apply is empty.</summary>
internal sealed record LedgerRow(
    string Exhibit, string Row, string Column, string Printed, string Described, string Given, string Difference,
    bool IsExact, Verdict? Verdict, string Cause, string Explained, string Note)
{
    public static LedgerRow Of(LedgerEntry entry, Dictionary<string, object?> cells)
    {
        string Text(string column) => cells.GetValueOrDefault(column) switch
        {
            Cell cell => cell.Text,
            var value => Invariant($"{value}"),
        };

        var claim = entry.Claim;
        return new(
            claim.Exhibit, claim.Row, claim.Column, claim.Printed, Text("described"), Text("given"), Text("difference"),
            entry.IsExact, entry.Verdict, Text("cause"), Text("explained"), entry.Note);
    }
}
