using System.Text.Json.Nodes;
using System.Text.Json.Serialization;
using Hindcast.Data;
using Hindcast.Display;
using Hindcast.Papers;

namespace Hindcast.Cli.Kernels;

/// <summary>A cell for the kernel's process to run. Requests and replies travel as one line of JSON each.</summary>
internal sealed record KernelRequest(string Code, string? Language);

/// <summary>Something that happened while a cell ran. The last reply to a request has an <see cref="Ending"/>.</summary>
internal sealed record KernelReply
{
    /// <summary>Starts each reply, to tell it from whatever native code prints.</summary>
    public const char Mark = '\u001e';

    /// <summary>Set on the first reply to a request: the kernel is up, and the cell's time runs from now.</summary>
    public bool? HasBegun { get; init; }

    public JsonObject? Output { get; init; }

    /// <summary>Set for an output that may replace an earlier one with the same identifier.</summary>
    public string? DisplayId { get; init; }

    public IReadOnlyList<ExportedTable>? Tables { get; init; }

    public IReadOnlyList<LedgerRecord>? Ledgers { get; init; }

    public IReadOnlyList<SeriesRecord>? Series { get; init; }

    public Ending? Ending { get; init; }
}

internal sealed record ExportedTable(string Title, string Csv);

/// <summary>A series that a notebook loaded.</summary>
internal sealed record SeriesRecord(string Key, Origin Origin, string Source, string Span, string Fingerprint)
{
    public static SeriesRecord Of(SourcedSeries series) => new(series.Key, series.Origin, series.Source, series.Prices.Period.ToString(), series.Fingerprint);
}

/// <summary>A ledger that a notebook showed, as the text of its rows.</summary>
internal sealed record LedgerRecord(Paper Paper, bool HasVerdicts, IReadOnlyList<LedgerRow> Rows, string Csv)
{
    public static LedgerRecord Of(Ledger ledger)
    {
        var table = ledger.ToTable();
        var rows = ledger.Entries.Zip(table.Rows, (entry, cells) =>
        {
            string Text(string column) => table.Columns.Zip(cells).Single(cell => cell.First == column).Second is Cell shown ? shown.Text : "";
            var claim = entry.Claim;
            return new LedgerRow(
                claim.Exhibit, claim.Row, claim.Column, claim.Printed, Text("described"), Text("given"), Text("difference"), entry.IsExact, entry.Verdict, entry.Note);
        });
        return new(ledger.Paper, ledger.HasVerdicts, [.. rows], table.ToCsv());
    }
}

internal sealed record LedgerRow(
    string Exhibit, string Row, string Column, string Printed, string Described, string Given, string Difference, bool IsExact, Verdict? Verdict, string Note);

/// <summary>How a cell ended, and with it perhaps its notebook.</summary>
internal enum Ending
{
    Succeeded,
    BadInput,
    Failed,
    Interrupted,
}

[JsonSourceGenerationOptions(DefaultIgnoreCondition = JsonIgnoreCondition.WhenWritingNull)]
[JsonSerializable(typeof(KernelRequest))]
[JsonSerializable(typeof(KernelReply))]
internal sealed partial class Wire : JsonSerializerContext;
