namespace Hindcast.Data.Reading;

/// <summary>Holds a column against the others, in the latest rows, to see whether it behaves as a close whatever its heading says.</summary>
internal sealed class ColumnEvidence
{
    private const int MostRows = 250;
    private const int FewestRows = 5;
    private const int MostUnknownColumns = 8;

    // A settlement price may lie outside the day's trades, and old records have slips.
    private const double MostOutside = 0.2;

    private readonly Layout layout;
    private readonly List<Row> rows;
    private readonly List<int> columns;
    private readonly Dictionary<int, double[]> values = [];
    private readonly Dictionary<int, Role> roles;
    private DecimalMark? sharedMark;

    /// <summary>The rows are oldest first.</summary>
    public ColumnEvidence(Layout layout, List<Row> dated, List<int> columns)
    {
        this.layout = layout;
        this.columns = columns;
        rows = [.. dated.TakeLast(MostRows)];
        roles = columns.ToDictionary(column => column, column => Headings.RoleOf(layout.Heading(column)));
    }

    /// <summary>Why the column is no close, as the end of a sentence; null if nothing speaks against it.</summary>
    public string? Against(int column)
    {
        var range = roles[column] == Role.AdjustedClose ? null : HeadedRange() ?? ApparentRange(column);
        double outside = range is null ? 0 : ShareOutside(column, range.Value);
        if (outside > MostOutside)
        {
            return "often lies outside the high and the low";
        }

        var others = columns.Where(other => other != column && (roles[other] <= Role.Low || roles[other] == Role.Unknown));
        if (others.FirstOrDefault(other => Lags(column, other), -1) is >= 0 and var leader)
        {
            return $"repeats {layout.Describe(leader)} a row late";
        }

        if (range is not null && outside > MostOutside / 4 && ShareOutside(column, range.Value, rowsLate: 1) == 0)
        {
            return "fits the high and the low of the row before, and not its own";
        }

        double move = UsualMove(column, 1);
        var amounts = columns.Where(other => roles[other] == Role.NotAPrice);
        if (IsConstant(column) && others.Concat(amounts).FirstOrDefault(RisesAndFalls, -1) is >= 0 and var moving)
        {
            return $"never changes, though {layout.Describe(moving)} does";
        }

        // A price wanders, so it goes further in five rows than in one. A turnover only scatters.
        // In a short file it may seem to wander by chance, and then only the size of its steps tells.
        bool IsBesideCalmer(double times) => others.Any(other => MovesLikeAPrice(other) && UsualMove(other, 1) < move / times);
        if (move > 0.12 && IsBesideCalmer(UsualMove(column, 5) < 1.6 * move ? 4 : 10))
        {
            return "scatters as a volume or a turnover does";
        }

        return null;
    }

    /// <summary>Whether the column keeps between the high and the low; null unless one of each is so headed, and has rows enough.</summary>
    public bool? IsInRange(int column) => HeadedRange() is { } range && ShareOutside(column, range) is >= 0 and var share ? share <= MostOutside : null;

    /// <summary>Whether the columns headed high and low lie close together, in that order. Any small and large pair would enclose a price.</summary>
    public bool HasNarrowRange() => HeadedRange() is var (high, low)
        && Values(high).Zip(Values(low), (above, below) => above / below).Count(ratio => ratio is >= 1 and < 1.25) > 0.8 * rows.Count;

    /// <summary>In small steps, both up and down, which a row number or a time does not.</summary>
    public bool MovesLikeAPrice(int column) => UsualMove(column, 1) < 0.12 && RisesAndFalls(column);

    /// <summary>High and low enclose the other two; and a day opens near the last close, which tells this from close, high, low, open.</summary>
    public bool IsOpenHighLowClose(List<int> four)
    {
        var days = Enumerable.Range(0, rows.Count).Select(t => four.ConvertAll(column => Values(column)[t]))
            .Where(day => day.Min() > 0).ToList();
        double Gaps(int later, int earlier) => days.Zip(days.Skip(1), (a, b) => Math.Abs(b[later] - a[earlier])).Sum();
        int enclosed = days.Count(day => day[1] == day.Max() && day[2] == day.Min());
        return days.Count > 0 && enclosed >= 0.9 * days.Count && Gaps(0, 3) <= Gaps(3, 0);
    }

    /// <summary>Row numbers, or a ticker that is a number.</summary>
    public bool IsCounter(int column)
    {
        double[] numbers = Values(column);
        return numbers.Zip(numbers.Skip(1), (a, b) => Math.Abs(b - a)).TakeLast(100).Distinct().ToList() is [] or [0 or 1];
    }

    /// <summary>Whether the column is the other, a row late.</summary>
    public bool Lags(int column, int other)
    {
        double[] late = Values(column);
        double[] early = Values(other);
        int moves = 0;
        int repeats = 0;
        for (int t = 1; t < late.Length; t++)
        {
            if (late[t] > 0 && early[t] > 0 && early[t - 1] > 0 && early[t] != early[t - 1])
            {
                moves++;
                repeats += late[t] == early[t - 1] ? 1 : 0;
            }
        }

        return moves >= FewestRows - 1 && repeats >= 0.8 * moves && !LooksAhead(other);
    }

    private (int High, int Low)? HeadedRange() =>
        columns.FindAll(column => roles[column] == Role.High) is [var high] && columns.FindAll(column => roles[column] == Role.Low) is [var low]
            ? (high, low)
            : null;

    // Under unknown headings, the high and the low are the pair that always encloses a third column, which comes near each in turn.
    // Other tickers, or bands around a mean, do not behave so.
    private (int High, int Low)? ApparentRange(int chosen)
    {
        int[] unknown = [.. columns.Where(column => column != chosen && roles[column] == Role.Unknown).Take(MostUnknownColumns).Where(MovesLikeAPrice)];
        var ranges =
            from high in unknown
            from low in unknown
            where high != low && unknown.Any(third => third != high && third != low && SwingsBetween(third, high, low))
            select ((int, int)?)(high, low);
        return ranges.FirstOrDefault();
    }

    private bool SwingsBetween(int column, int high, int low)
    {
        var days = Values(column).Zip(Values(high), Values(low)).Where(day => day is ( > 0, > 0, > 0)).ToList();
        var places = days.ConvertAll(day => (day.First - day.Third) / (day.Second - day.Third));
        bool isEnclosed = days.Count >= 4 * FewestRows && days.TrueForAll(day => day.Third <= day.First && day.First <= day.Second);
        return isEnclosed && places.Count(place => place < 0.3) > days.Count / 10 && places.Count(place => place > 0.7) > days.Count / 10;
    }

    // NaN if the rows are too few.
    private double ShareOutside(int column, (int High, int Low) range, int rowsLate = 0)
    {
        // Vendors round the three differently.
        const double Slack = 1.0002;
        var days = Values(column).Skip(rowsLate).Zip(Values(range.High), Values(range.Low)).Where(day => day is ( > 0, > 0, > 0)).ToList();
        int outside = days.Count(day => day.First > Math.Max(day.Second, day.Third) * Slack || day.First < Math.Min(day.Second, day.Third) / Slack);
        return days.Count < FewestRows ? double.NaN : (double)outside / days.Count;
    }

    private bool RisesAndFalls(int column) =>
        Steps(column, 1) is { Length: >= FewestRows - 1 } steps && steps.Max() > 0 && steps.Min() < 0;

    // Every close lags a column of next day's closes.
    private bool LooksAhead(int column) =>
        double.IsNaN(Values(column)[^1]) || Headings.IsDerived(layout.Heading(column)) || IsInRange(column) == false;

    private bool IsConstant(int column) => Steps(column, 1) is { Length: >= FewestRows - 1 } steps && Array.TrueForAll(steps, step => step == 0);

    private double UsualMove(int column, int rowsApart)
    {
        double[] moves = [.. Steps(column, rowsApart).Select(Math.Abs).Order()];
        return moves.Length < FewestRows - 1 ? double.NaN : moves[moves.Length / 2];
    }

    private double[] Steps(int column, int rowsApart)
    {
        double[] numbers = [.. Values(column).Where(value => value > 0)];
        return [.. numbers.Zip(numbers.Skip(rowsApart), (before, after) => Math.Log(after / before))];
    }

    // The decimal mark is not settled yet, so a column takes the one that reads more of it. What is no number is NaN.
    private double[] Values(int column)
    {
        if (!values.TryGetValue(column, out double[]? numbers))
        {
            var mark = DecimalMarks.Vote(rows.Where(row => !row.IsTyped(column)).Select(row => row[column])) ?? SharedMark;
            numbers = [.. rows.Select(row => NumberText.Parse(row[column], row.IsTyped(column) ? DecimalMark.Point : mark) ?? double.NaN)];
            values[column] = numbers;
        }

        return numbers;
    }

    private DecimalMark SharedMark => sharedMark ??= DecimalMarks.Vote(rows.TakeLast(20).SelectMany(row => row.Cells)) ?? DecimalMark.Point;
}
