using System.Globalization;
using CsvHelper;
using Hindcast.Series;

namespace Hindcast.Data.Sources;

/// <summary>The Thai minimum loan rate: one value a month, dated the first.</summary>
internal static class LoanRate
{
    private const string Heading = "MLR (Minimum Lending Rate) : Min";

    /// <summary>Reads the Bank of Thailand's table, whose months run across. Of its several rows "MLR : Min", the commercial banks' is first.</summary>
    public static TimeSeries ReadTable(byte[] content, string name)
    {
        using var table = CsvReader.Create(content, new() { HasHeader = false, Separator = ',', TrackLineNumbers = true });
        DateOnly?[] months = [];
        while (table.Read())
        {
            string[] cells = table.Current.ToArray();
            if (months.Length == 0 && cells.Length > 2 && Month(cells[2]) is not null)
            {
                months = [.. cells.Select(Month)];
            }
            else if (months.Length > 0 && cells.Length > 2 && cells[1].Trim() == Heading)
            {
                var rates = months.Index().Where(month => month.Item is not null)
                    .Select(month => (Month: month.Item!.Value, Text: cells.ElementAtOrDefault(month.Index))).OrderBy(rate => rate.Month).ToList();
                return new(name, rates.Select(rate => rate.Month), rates.Select(rate =>
                    double.TryParse(rate.Text, NumberStyles.Float, CultureInfo.InvariantCulture, out double value)
                        ? value
                        : throw new HindcastException(Invariant($"{name}, line {table.LineNumber}: the rate for {rate.Month:yyyy-MM} is not a number."))));
            }
        }

        throw new HindcastException($"{name} is not the Bank of Thailand's table of interest rates: it has no row \"{Heading}\" under a row of months.");
    }

    /// <summary>The reconstructed months, each at the latest step, up to the month in which the published rates must begin.</summary>
    public static TimeSeries Reconstruct(IReadOnlyDictionary<DateOnly, double> steps, DateOnly published)
    {
        DateOnly[] months = [.. Months(steps.Keys.Min(), published.AddDays(-1))];
        return new("Reconstruction", months, months.Select(month => steps[steps.Keys.Where(step => step <= month).Max()]));
    }

    /// <summary>Repeats a last value that is dated the first on its month's last day, because a series that has ended is not carried on.</summary>
    public static TimeSeries ThroughLastMonth(TimeSeries rates) => rates.Dates[^1] is { Day: 1 } last
        ? new(rates.Name, [.. rates.Dates, last.AddMonths(1).AddDays(-1)], [.. rates.Values, rates[^1]])
        : rates;

    public static IEnumerable<DateOnly> Months(DateOnly first, DateOnly last)
    {
        for (var month = first; month <= last; month = month.AddMonths(1))
        {
            yield return month;
        }
    }

    // A letter may follow the year: "JUL 2025 p" is provisional.
    private static DateOnly? Month(string heading) =>
        heading.Length >= 8 && DateOnly.TryParseExact(heading[..8], "MMM yyyy", CultureInfo.InvariantCulture, DateTimeStyles.None, out var month)
            ? month
            : null;
}
