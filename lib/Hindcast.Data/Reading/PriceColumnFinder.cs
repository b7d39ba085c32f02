namespace Hindcast.Data.Reading;

/// <summary>Finds the column of prices, given the rows that have dates, oldest first.</summary>
internal sealed class PriceColumnFinder(Layout layout, List<Row> dated, List<string> warnings)
{
    private readonly List<Row> sample = Sheet.Sample(dated);

    /// <summary>The column that was asked for, or else the close. With a ticker, only the columns under it are considered.</summary>
    public int Find(string? asked, string? ticker)
    {
        int width = Math.Max(layout.Header?.Width ?? 0, sample.Max(row => row.Width));
        var columns = Enumerable.Range(0, width)
            .Where(column => column != layout.DateColumn && (ticker is null || Tickers.Heads(layout, column, ticker))).ToList();
        if (asked is not null)
        {
            return Asked(asked, columns) ?? Layout.Numbered(asked, width) ?? throw layout.Sheet.Error($"has no column {Words.Quote(asked)}. {Offer(columns)}");
        }

        var best = columns.GroupBy(RoleOf).Where(group => group.Key <= Role.AdjustedClose).MinBy(group => group.Key);
        return best is not null ? Only([.. best]) : Unnamed(columns) ?? throw layout.Sheet.Error($"has no clear column of prices. {Offer(columns)}");
    }

    private Role RoleOf(int column) => Headings.RoleOf(layout.Heading(column));

    // By its exact heading; or by one that differs only in case and punctuation; or by one that means the same, as 終値 means Close.
    private int? Asked(string asked, List<int> columns)
    {
        var role = Headings.RoleOf(asked);
        bool isPlainWord = asked.All(c => Words.IsLetter(c) || c is ' ' or '.' or '_');
        Predicate<int>[] matches =
        [
            column => layout.Heading(column) == asked,
            column => layout.Labels.Exists(row => Headings.Same(asked, row[column])),
            column => isPlainWord && role is Role.Close or (>= Role.AdjustedClose and <= Role.Low) && RoleOf(column) == role,
        ];
        return matches.Select(columns.FindAll).FirstOrDefault(found => found.Count > 0) is { } some ? Only(some) : null;
    }

    // A heading may be repeated over the same values.
    private int Only(List<int> columns)
    {
        int first = columns[0];
        if (columns.Count == 1 || dated.TrueForAll(row => columns.TakeWhile(column => column < row.Cells.Length).All(column => row[column] == row[first])))
        {
            return first;
        }

        var tickers = layout.Labels.Where(row => row != layout.Header)
            .Select(row => columns.Select(column => row[column]).Distinct().ToList()).FirstOrDefault(names => names.Count > 1);
        throw tickers is not null
            ? Tickers.Several(layout.Sheet, tickers)
            : layout.Sheet.Error($"has no clear column of prices: several could be it, perhaps for several tickers. {Offer(columns)}");
    }

    private int? Unnamed(List<int> columns)
    {
        var numeric = columns.FindAll(column => RoleOf(column) is not (Role.NotAPrice or Role.Ticker or Role.Time)
            && sample.Exists(row => NumberText.IsNumber(row[column])) && !IsCounter(column));
        if (numeric is [var only] && RoleOf(only) is not (Role.Open or Role.High or Role.Low))
        {
            return only;
        }

        // With one column beside the dates, the fault lies in its rows, which are reported one by one.
        if (numeric.Count == 0 && columns is [var sole] && RoleOf(sole) == Role.Unknown)
        {
            return sole;
        }

        for (int i = 0; layout.Header is null && i + 4 <= Math.Min(numeric.Count, 5); i++)
        {
            if (IsOpenHighLowClose(numeric[i..(i + 4)]))
            {
                warnings.Add(Invariant($"The file has no header. Columns {numeric[i] + 1} to {numeric[i + 3] + 1} behave as open, high, low and close, ")
                    + $"so the last was taken. If that is wrong, give a column's number to {Cure.Column}.");
                return numeric[i + 3];
            }
        }

        return null;
    }

    // Row numbers, or a ticker that is a number, to the left of the dates.
    private bool IsCounter(int column)
    {
        double[] values = [.. sample.Take(100).Select(row => Value(row, column))];
        return column < layout.DateColumn && values.Zip(values.Skip(1), (a, b) => Math.Abs(b - a)).Distinct().ToList() is [] or [0 or 1];
    }

    // High and low enclose the other two; and a day opens near the last close, which tells this order from close, high, low, open.
    private bool IsOpenHighLowClose(List<int> columns)
    {
        var days = dated.TakeLast(200).Select(row => columns.ConvertAll(column => Value(row, column))).Where(day => day.Min() > 0).ToList();
        double Gaps(int later, int earlier) => days.Zip(days.Skip(1), (a, b) => Math.Abs(b[later] - a[earlier])).Sum();
        return days.Count > 0 && days.Count(day => day[1] == day.Max() && day[2] == day.Min()) >= 0.9 * days.Count && Gaps(0, 3) <= Gaps(3, 0);
    }

    private static double Value(Row row, int column) =>
        NumberText.Parse(row[column], DecimalMark.Point) ?? NumberText.Parse(row[column], DecimalMark.Comma) ?? double.NaN;

    private string Offer(List<int> columns) => columns.Count == 0
        ? "It has nothing beside its dates."
        : $"Choose from {Words.List(columns.Select(column => Invariant($"{column + 1} {Words.Quote((layout.Header ?? sample[0])[column])}")))}, "
            + $"by heading or number, with {Cure.Column}.";
}
