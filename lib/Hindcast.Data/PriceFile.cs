using Hindcast.Data.Reading;
using Hindcast.Series;

namespace Hindcast.Data;

/// <summary>
/// The prices in a text file or workbook, which may be in a .gz or .zip, and how they were read.
/// The result is the same under any culture and time zone.
/// What is ambiguous or wrong is a <see cref="HindcastException"/> that names the line and the option that settles it.
/// </summary>
public sealed class PriceFile : ISummarised
{
    internal PriceFile(TimeSeries prices) => Prices = prices;

    /// <summary>At least one positive price, oldest first, named after the file.</summary>
    public TimeSeries Prices { get; }

    /// <summary>The rows of data that gave no price: holidays, repeated dates and, if allowed, bad rows.</summary>
    public int Skipped { get; internal init; }

    /// <summary>The numbers of the lines, other than the header and blank ones, that were not data: titles, notes and footers.</summary>
    public IReadOnlyList<int> IgnoredLines { get; internal init; } = [];

    /// <summary>The heading of the prices or, if they have none, "column" and their number.</summary>
    public string Column { get; internal init; } = "";

    /// <summary>The heading of the dates, likewise.</summary>
    public string DateColumn { get; internal init; } = "";

    /// <summary>The order in which the dates were read.</summary>
    public DateOrder DateOrder { get; internal init; }

    /// <summary>The decimal mark with which the prices were read.</summary>
    public DecimalMark DecimalMark { get; internal init; }

    /// <summary>The name of the text's encoding; null for a workbook or pasted text.</summary>
    public string? Encoding { get; internal init; }

    /// <summary>The kind of file, with its separator or sheet, in words.</summary>
    public string Format { get; internal init; } = "";

    /// <summary>What a user should look at before trusting the prices.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    internal IEnumerable<(string Name, object? Value)> Choices => new (string Name, object? Value)[]
    {
        ("Column", Column), ("Dates", $"{DateColumn}, {Reading.DateColumn.Name(DateOrder)}"),
        ("Decimal mark", DecimalMark == DecimalMark.Point ? "point" : "comma"),
        ("Format", Format), ("Encoding", Encoding), ("Skipped rows", Skipped), ("Not data", IgnoredLines.Count > 0 ? Words.Lines(IgnoredLines) : null),
    }.Where(choice => choice.Value is not null);

    /// <summary>Reads an ordinary file's closing prices.</summary>
    public static PriceFile Read(string path) => Read(path, new());

    /// <summary>Reads a file, with what it leaves open settled by the options.</summary>
    public static PriceFile Read(string path, PriceFileOptions options) => Read(Limits.ReadFile(path), Path.GetFileName(path), options);

    /// <summary>Reads pasted text as a series with the given name.</summary>
    public static PriceFile Parse(string text, string name) => Parse(text, name, new());

    /// <inheritdoc cref="Parse(string, string)"/>
    public static PriceFile Parse(string text, string name, PriceFileOptions options) =>
        PriceReader.Read(DelimitedText.Read(text.Length <= Limits.FileBytes ? text : throw Limits.TooLarge(name), name), name, null, options, []);

    /// <inheritdoc/>
    public Summary Summarise() => new(Prices.Name,
        [("Prices", Prices.Count), ("Period", Prices.Period), .. Choices, .. Warnings.Select(warning => ("Warning", (object?)warning))]);

    /// <inheritdoc/>
    public override string ToString() => Prices.ToString();

    internal static PriceFile Read(byte[] content, string fileName, PriceFileOptions options)
    {
        string name = Words.Printable(fileName, 255);
        string seriesName = Stem(name);
        if (Archives.Unpack(content, name) is { } unpacked)
        {
            content = Archives.Unpack(unpacked, name) is null
                ? unpacked
                : throw new HindcastException($"{name} is an archive within an archive. Unpack it first.");
            seriesName = Path.GetExtension(seriesName).ToLowerInvariant() is ".csv" or ".tsv" or ".txt" or ".xls" or ".xlsx" ? Stem(seriesName) : seriesName;
        }

        if (FileKinds.Objection(content) is { } objection)
        {
            throw new HindcastException($"{name} {objection}");
        }

        if (FileKinds.IsZip(content) || FileKinds.IsOldWorkbook(content))
        {
            return PriceReader.Read(Workbook.Read(content, name, options.Sheet), seriesName, null, options, []);
        }

        List<string> warnings = [];
        var (text, encoding) = TextDecoder.Decode(content, options.Encoding, warnings);
        var sheet = DelimitedText.Read(text, name);
        try
        {
            return PriceReader.Read(sheet, seriesName, encoding, options, warnings);
        }
        catch (HindcastException refusal) when (warnings is [var doubt])
        {
            // Headings or months in the wrong code page may be the true cause.
            throw new HindcastException($"{refusal.Message} {doubt}", refusal);
        }
    }

    private static string Stem(string name) => Path.GetFileNameWithoutExtension(name) is { Length: > 0 } stem ? stem : name;
}
