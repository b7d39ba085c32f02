using System.Globalization;
using System.Text.RegularExpressions;

namespace Hindcast.Cli.Snapshots;

/// <summary>
/// Tells whether a text holds a series: five or more dates in a row, or as many prices or returns of a known series,
/// in order, at any rounding, in a list or down a column.
/// </summary>
internal sealed partial class SeriesFinder
{
    private const int ShortestSeries = 5;
    private const int MostColumns = 16;
    private const int LongestGap = 31;

    // Fewer digits than these agree by chance somewhere in a report.
    private const int DigitsOfASeries = 18;
    private const int DigitsOfAFirstValue = 3;
    private const int DigitsOfASampledPrice = 5;

    private readonly List<Known> known = [];

    public SeriesFinder(IEnumerable<double[]> series)
    {
        foreach (double[] prices in series)
        {
            double[] ratios = [.. prices.Zip(prices.Skip(1), (before, after) => after / before)];
            known.Add(new(prices, ArePrices: true));
            foreach (double unit in (double[])[1, 100])
            {
                known.Add(new([.. ratios.Select(ratio => unit * Math.Log(ratio))], ArePrices: false));
                known.Add(new([.. ratios.Select(ratio => unit * (ratio - 1))], ArePrices: false));
            }
        }
    }

    public static bool HasDate(string text) => Date().IsMatch(text);

    public bool FindsIn(string text)
    {
        // A comma may part the thousands of one number, or two numbers.
        string plain = DateOrPicture().Replace(text, " ").Replace('−', '-');
        string joined = ThousandsMark().Replace(plain, "");
        return HasDatesInARow(text) || HasKnownValues(plain) || (joined != plain && HasKnownValues(joined));
    }

    private static bool HasDatesInARow(string text)
    {
        int[] days = [.. Date().Matches(text).Select(date => DateOnly.TryParseExact(date.Value, "O", out var day) ? day.DayNumber : 0)];
        int[] steps = [.. days.Zip(days.Skip(1), (before, after) => after - before).Where(step => step != 0)];
        return Enumerable.Range(0, steps.Length).Any(start =>
            steps.Skip(start).TakeWhile(step => Math.Abs(step) <= LongestGap && Math.Sign(step) == Math.Sign(steps[start]))
                .Skip(ShortestSeries - 2).Any());
    }

    [GeneratedRegex("[0-9]{4}-[0-9]{2}-[0-9]{2}")]
    private static partial Regex Date();

    [GeneratedRegex("[0-9]{4}-[0-9]{2}-[0-9]{2}|base64,[A-Za-z0-9+/=]+")]
    private static partial Regex DateOrPicture();

    [GeneratedRegex("(?<=[0-9]),(?=[0-9]{3}(?![0-9]))")]
    private static partial Regex ThousandsMark();

    [GeneratedRegex(@"-?(?<whole>[0-9]+)(\.(?<fraction>[0-9]+))?([eE](?<exponent>[-+]?0?[0-9]{1,2}))?")]
    private static partial Regex Numeral();

    private bool HasKnownValues(string text)
    {
        Number[] numbers = [.. Numeral().Matches(text).Select(Number.Of)];
        var starts = Enumerable.Range(0, Math.Max(0, numbers.Length - ShortestSeries + 1));
        return starts.Any(start => numbers[start].Digits >= DigitsOfAFirstValue && known.Exists(series => series.BeginsAt(numbers, start)));
    }

    /// <summary>A number as written: it stands for any value that rounds to it.</summary>
    private readonly record struct Number(double Value, double Rounding, int Digits)
    {
        public static Number Of(Match numeral)
        {
            double value = double.Parse(numeral.Value, CultureInfo.InvariantCulture);
            string fraction = numeral.Groups["fraction"].Value;
            _ = int.TryParse(numeral.Groups["exponent"].Value, CultureInfo.InvariantCulture, out int exponent);

            // Figures hold single-precision numbers.
            double rounding = Math.Max(0.501 * Math.Pow(10, exponent - fraction.Length), 2e-7 * Math.Abs(value));
            return new(value, rounding, (numeral.Groups["whole"].Value + fraction).TrimStart('0').Length);
        }

        public bool Is(double value) => Math.Abs(value - Value) <= Rounding;
    }

    private sealed record Known(double[] Values, bool ArePrices)
    {
        private readonly (double Value, int Day)[] sorted = [.. Values.Select((value, day) => (value, day)).Order()];

        public bool BeginsAt(Number[] numbers, int start)
        {
            var first = numbers[start];
            int lowest = ~Array.BinarySearch(sorted, (first.Value - first.Rounding, -1));
            for (int rank = lowest; rank < sorted.Length && first.Is(sorted[rank].Value); rank++)
            {
                for (int columns = 1; columns <= MostColumns; columns++)
                {
                    int day = sorted[rank].Day;
                    if (Continues(numbers, start, columns, day, direction: 1) || Continues(numbers, start, columns, day, direction: -1))
                    {
                        return true;
                    }
                }
            }

            return false;
        }

        private bool Continues(Number[] numbers, int start, int columns, int day, int direction)
        {
            int changes = 0;
            int digits = numbers[start].Digits;
            for (int position = start + columns; position < numbers.Length; position += columns)
            {
                var number = numbers[position];
                if (NextDay(number, day, direction) is not { } next)
                {
                    return false;
                }

                // A number that merely repeats shows nothing.
                if (number.Value != numbers[position - columns].Value)
                {
                    changes++;
                    digits += number.Digits;
                }

                if (changes >= ShortestSeries - 1 && digits >= DigitsOfASeries)
                {
                    return true;
                }

                day = next;
            }

            return false;
        }

        // Prices may be those of every week or month.
        private int? NextDay(Number number, int day, int direction)
        {
            int reach = ArePrices && number.Digits >= DigitsOfASampledPrice ? LongestGap : 1;
            for (int gap = 1; gap <= reach; gap++)
            {
                int next = day + direction * gap;
                if (next >= 0 && next < Values.Length && number.Is(Values[next]))
                {
                    return next;
                }
            }

            return null;
        }
    }
}
