namespace Hindcast.Data.Reading;

/// <summary>Holds a column against the others, in the latest rows, to see whether it behaves as a close whatever its heading says.</summary>
internal sealed class ColumnEvidence
{
    private const int MostRows = 250;
    private const int FewestRows = 5;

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
        if (roles[column] != Role.AdjustedClose && IsInRange(column) == false)
        {
            return "often lies outside the high and the low";
        }

        var others = columns.Where(other => other != column && (roles[other] <= Role.Low || roles[other] == Role.Unknown));
        if (others.FirstOrDefault(other => Lags(column, other), -1) is >= 0 and var leader)
        {
            return $"repeats {layout.Describe(leader)} a row late";
        }

        double move = UsualMove(column, 1);
        if (IsConstant(column) && others.FirstOrDefault(MovesLikeAPrice, -1) is >= 0 and var moving)
        {
            return $"never changes, though {layout.Describe(moving)} does";
        }

        // A price wanders, so it goes further in five rows than in one. A turnover only scatters.
        if (move > 0.12 && UsualMove(column, 5) < 1.6 * move && others.Any(other => MovesLikeAPrice(other) && UsualMove(other, 1) < move / 4))
        {
            return "scatters as a volume or a turnover does";
        }

        return null;
    }

    /// <summary>Whether the column keeps between the high and the low; null unless the file has one of each, and rows enough.</summary>
    public bool? IsInRange(int column)
    {
        if (columns.FindAll(other => roles[other] == Role.High) is not [var highs]
            || columns.FindAll(other => roles[other] == Role.Low) is not [var lows])
        {
            return null;
        }

        // Vendors round the three differently.
        const double Slack = 1.0002;
        var days = Values(column).Zip(Values(highs), Values(lows)).Where(day => day is ( > 0, > 0, > 0)).ToList();
        int outside = days.Count(day => day.First > Math.Max(day.Second, day.Third) * Slack || day.First < Math.Min(day.Second, day.Third) / Slack);
        return days.Count < FewestRows ? null : outside <= days.Count / 5;
    }

    /// <summary>In small steps, both up and down, which a row number or a time does not.</summary>
    public bool MovesLikeAPrice(int column)
    {
        double[] steps = Steps(column, 1);
        return UsualMove(column, 1) < 0.12 && Array.Exists(steps, step => step > 0) && Array.Exists(steps, step => step < 0);
    }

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
