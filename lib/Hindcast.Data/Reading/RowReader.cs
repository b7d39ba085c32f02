using System.Text.RegularExpressions;

namespace Hindcast.Data.Reading;

/// <summary>A price, and the row that gave it.</summary>
internal readonly record struct Observation(DateTime Time, double Price, Row Row)
{
    public DateOnly Date => DateOnly.FromDateTime(Time);
}

/// <summary>Gives every row of a table one of four fates: it is a price, it is skipped and counted, it is listed as not data, or it is an error.</summary>
internal sealed partial class RowReader(Layout layout, int column, DecimalMark mark, PriceFileOptions options, List<string> warnings)
{
    private const string NeedsQuotes = "A value that holds the separator needs quotes.";

    // Wider than any currency needs, and narrow enough that no return overflows.
    private const double Least = 1e-15, Most = 1e18;

    private readonly List<int> bad = [], suspect = [];

    public int Skipped { get; private set; }

    public List<int> Ignored { get; } = [];

    /// <summary>One observation for each date, oldest first.</summary>
    public List<Observation> Read(DateTime?[] times, Predicate<Row>? wanted, bool hasUnheadedLast)
    {
        int first = Array.FindIndex(times, time => time is not null), last = Array.FindLastIndex(times, time => time is not null);
        int width = layout.Header?.Count + (hasUnheadedLast ? 1 : 0)
            ?? Sheet.Sample(layout.Body[first..(last + 1)]).CountBy(row => row.Count).MaxBy(count => count.Value).Key;
        foreach (var title in layout.Sheet.Rows.TakeWhile(row => row.Line < layout.Header?.Line))
        {
            Ignore(title, Layout.CouldBeDate(title[layout.DateColumn]) && NumberText.IsNumber(title[column]));
        }

        List<Observation> found = new(times.Length);
        for (int i = 0; i < times.Length; i++)
        {
            var row = layout.Body[i];
            if (times[i] is not { } time)
            {
                ReadUndated(row, inside: first < i && i < last);
            }
            else if (wanted?.Invoke(row) != false && ReadPrice(row, width) is { } price)
            {
                found.Add(new(time, price, row));
            }
        }

        warnings.AddRange(bad.Count > 0 ? [$"Skipped for a bad date or price: {Words.Lines(bad)}."] : []);
        warnings.AddRange(suspect.Count > 0 ? [$"Left out as titles, notes or totals, though they may be data: {Words.Lines(suspect)}."] : []);
        warnings.AddRange([.. Oddities.AtEnds(layout, column), .. Oddities.Disorder(found)]);
        return OnePerDate(found);
    }

    private double? ReadPrice(Row row, int width)
    {
        string cell = row[column];
        char? separator = layout.Sheet.Separator;

        // Between spaces an empty cell leaves no trace, so a short row cannot be lined up with the header.
        bool hasGap = separator == ' ' && row.Width < width && row.Cells.Skip(layout.DateColumn + 1).Any(NumberText.IsNumber);
        if (hasGap || (separator is not null && row.Width > width))
        {
            return Refuse(row, Invariant($"it has {row.Width} cells where {width} are expected, so its columns may have slipped. {NeedsQuotes}"));
        }

        if (separator == ',' && row[column + 1].Length > 0 && layout.Header?.Width == column + 1 && CutAtComma().IsMatch($"{cell},{row[column + 1]}"))
        {
            return Refuse(row, $"the price may be {Words.Quote($"{cell},{row[column + 1]}")}, cut in two at its comma. {NeedsQuotes}");
        }

        if (NumberText.IsMissing(cell))
        {
            Skipped++;
            return null;
        }

        return NumberText.Parse(cell, row.IsTyped(column) ? DecimalMark.Point : mark) switch
        {
            >= Least and <= Most and var price => price,
            0 => Refuse(row, $"the price {Words.Quote(cell)} is zero, but a price must be positive."),
            < 0 => Refuse(row, $"the price {Words.Quote(cell)} is negative, but a price must be positive."),
            not null => Refuse(row, $"the price {Words.Quote(cell)} is too large or too small to be one."),
            _ when NumberText.IsNumber(cell) =>
                Refuse(row, $"the price {Words.Quote(cell)} does not fit a decimal {(mark == DecimalMark.Point ? "point" : "comma")}, "
                    + $"which {Cure.DecimalMark} can change."),
            _ => Refuse(row, $"the price {Words.Quote(cell)} in {layout.Describe(column)} is not a number."),
        };
    }

    private void ReadUndated(Row row, bool inside)
    {
        string cell = row[layout.DateColumn];
        bool priced = NumberText.IsNumber(row[column]), meant = Layout.IsMeantAsDate(cell), digitFirst = cell is [>= '0' and <= '9', ..];
        if (inside ? priced || (meant && digitFirst) : priced && meant)
        {
            Refuse(row, cell.Length == 0 ? "it has a price but no date."
                : DateText.Parse(cell) is { IsPossible: true, Orders.Length: > 1 }
                    ? $"the date {Words.Quote(cell)} does not fit the order of the column, which {Cure.DateOrder} can change."
                    : $"{Words.Quote(cell)} is not a date.");
        }
        else if (inside && layout.Header is not null && Headings.CountKnown(row) > 1
            && !layout.Labels.Exists(label => Words.Fold(label[column]) == Words.Fold(row[column])))
        {
            throw layout.Sheet.Error(row, "a second table with other headings begins here. Save each table in a file of its own.");
        }
        else
        {
            bool repeatsHeader = layout.Labels.Exists(label => label.Cells.SequenceEqual(row.Cells));
            bool hasFigures = meant || digitFirst || Array.Exists(row.Cells, other => NumberText.IsNumber(other) || Layout.CouldBeDate(other));
            Ignore(row, !repeatsHeader && (inside || hasFigures));
        }
    }

    private void Ignore(Row row, bool couldBeData)
    {
        Ignored.Add(row.Line);
        suspect.AddRange(couldBeData ? [row.Line] : []);
    }

    private double? Refuse(Row row, string problem)
    {
        if (!options.SkipBadRows)
        {
            throw layout.Sheet.Error(row, $"{problem} Correct the line, or leave out such lines with {Cure.SkipBadRows}.");
        }

        bad.Add(row.Line);
        Skipped++;
        return null;
    }

    private List<Observation> OnePerDate(List<Observation> found)
    {
        List<Observation> kept = new(found.Count);
        List<int> dropped = [];

        // The sort is stable, so rows of one moment keep the order of the file.
        foreach (var next in found.OrderBy(observation => observation.Time.Ticks))
        {
            if (kept.Count == 0 || kept[^1].Date != next.Date)
            {
                kept.Add(next);
                continue;
            }

            var earlier = kept[^1];
            if (earlier.Price != next.Price && (options.Ticker is null || options.Duplicates == DuplicateDates.Refuse))
            {
                Tickers.RefuseIfRivals(layout, earlier.Row, next.Row, options.Ticker);
            }

            if (earlier.Price != next.Price && options.Duplicates == DuplicateDates.Refuse)
            {
                throw layout.Sheet.Error(next.Row,
                    Invariant($"the date {next.Date:O} has two prices: {next.Price} here and {earlier.Price} on line {earlier.Row.Line}. ")
                    + CureForTwoPrices(next.Time - earlier.Time));
            }

            (kept[^1], var other) = options.Duplicates == DuplicateDates.Last ? (next, earlier) : (earlier, next);
            dropped.Add(other.Row.Line);
        }

        Skipped += dropped.Count;
        warnings.AddRange(dropped.Count > 0 ? [$"Skipped for repeating a date: {Words.Lines([.. dropped.Order()])}."] : []);
        return kept;
    }

    // The day on which clocks go forward has 23 hours.
    private static string CureForTwoPrices(TimeSpan apart) => apart.TotalHours switch
    {
        0 => $"Remove one, or keep one with {Cure.Duplicates}.",
        23 => $"They may be two midnights in another zone; name it with {Cure.TimeZone}, or keep one with {Cure.Duplicates}.",
        _ => $"These are prices within a day; keep one a day with {Cure.Duplicates}.",
    };

    // A thousands mark, or a decimal comma. A spreadsheet that saves such a file again pads its header, so the count of cells no longer tells.
    [GeneratedRegex(@"^([0-9]{1,3},[0-9]{3}(\.[0-9]+)?|[0-9]+,[0-9]{1,2})$")]
    private static partial Regex CutAtComma();
}
