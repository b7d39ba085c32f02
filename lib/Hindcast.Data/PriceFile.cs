using System.Globalization;
using Hindcast.Data.Reading;
using Hindcast.Series;

namespace Hindcast.Data;

/// <summary>The prices in a CSV, TSV or Excel file, and how they were read.</summary>
public sealed class PriceFile : ISummarised
{
    internal PriceFile(TimeSeries prices) => Prices = prices;

    /// <summary>The prices, oldest first, named after the file.</summary>
    public TimeSeries Prices { get; }

    /// <summary>The rows that gave no price.</summary>
    public int Skipped { get; internal init; }

    /// <summary>The heading of the prices.</summary>
    public string Column { get; internal init; } = "";

    /// <summary>What a user should look at before trusting the prices.</summary>
    public IReadOnlyList<string> Warnings { get; internal init; } = [];

    internal IReadOnlyList<(string Name, object? Value)> Choices => [("Column", Column), ("Skipped rows", Skipped)];

    /// <summary>Reads an ordinary file's closing prices.</summary>
    public static PriceFile Read(string path) => Read(path, new());

    /// <summary>Reads a file.</summary>
    public static PriceFile Read(string path, PriceFileOptions options) => Read(Limits.ReadFile(path), Path.GetFileName(path), options);

    /// <summary>Reads pasted text as a series with the given name.</summary>
    public static PriceFile Parse(string text, string name) => Parse(text, name, new());

    /// <inheritdoc cref="Parse(string, string)"/>
    public static PriceFile Parse(string text, string name, PriceFileOptions options)
    {
        string[][] rows = [.. text.Split('\n', StringSplitOptions.RemoveEmptyEntries | StringSplitOptions.TrimEntries).Select(line => line.Split(',', StringSplitOptions.TrimEntries))];
        int column = Array.FindIndex(rows[0], heading => heading.Equals(options.Column ?? "Close", StringComparison.OrdinalIgnoreCase));
        if (column < 0)
        {
            throw new HindcastException($"{name} has no column {options.Column ?? "Close"}.");
        }

        var days = rows.Skip(1).Where(row => row[column].Length > 0)
            .Select(row => (Date: DateOnly.Parse(row[0], CultureInfo.InvariantCulture), Price: double.Parse(row[column], CultureInfo.InvariantCulture)))
            .OrderBy(day => day.Date).ToList();
        return new(new(name, days.Select(day => day.Date), days.Select(day => day.Price))) { Column = rows[0][column], Skipped = rows.Length - 1 - days.Count };
    }

    /// <inheritdoc/>
    public Summary Summarise() => new(Prices.Name, [("Prices", Prices.Count), ("Period", Prices.Period), .. Choices]);

    internal static PriceFile Read(byte[] content, string name, PriceFileOptions options) =>
        Parse(System.Text.Encoding.UTF8.GetString(content), Path.GetFileNameWithoutExtension(name), options);
}
