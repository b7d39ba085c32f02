using System.Text.Json.Nodes;
using System.Text.Json.Serialization;

namespace Hindcast.Cli.Kernels;

/// <summary>A cell for the kernel's process to run. Requests and replies travel as one line of JSON each.</summary>
internal sealed record KernelRequest(string Code, string? Language, bool WantsPrices);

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

    public IReadOnlyList<string>? Departures { get; init; }

    public IReadOnlyList<string>? Cautions { get; init; }

    /// <summary>What the cell is doing, for the terminal; empty once that has ended.</summary>
    public string? Progress { get; init; }

    /// <summary>The series that the cell was the first to load.</summary>
    public IReadOnlyList<SeriesRecord>? Series { get; init; }

    /// <summary>What the library left for the report during the cell, as JSON by key.</summary>
    public IReadOnlyDictionary<string, string>? Results { get; init; }

    public Ending? Ending { get; init; }
}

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
