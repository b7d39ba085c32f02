namespace Hindcast.Data.Reading;

/// <summary>Files that hold several tickers, whether one below another or side by side.</summary>
internal static class Tickers
{
    /// <summary>The columns that the ticker heads; failing that, those whose heading or label has it as a part.</summary>
    public static List<int> ColumnsUnder(Layout layout, string ticker)
    {
        List<int> Under(Predicate<string> matches) =>
            [.. Enumerable.Range(0, layout.Header?.Width ?? 0).Where(column => layout.Labels.Exists(row => matches(row[column])))];
        var whole = Under(label => Headings.Same(ticker, label));
        return whole.Count > 0 ? whole : Under(label => IsPart(ticker, label));
    }

    /// <summary>Which rows belong to the ticker asked for; null if it is not a value in the rows but heads some columns.</summary>
    public static Predicate<Row>? Select(Layout layout, List<Row> dated, string ticker)
    {
        if (LinesOf(layout, dated, ticker, IsWhole) is { } lines)
        {
            return row => lines.Contains(row.Line);
        }

        if (ColumnsUnder(layout, ticker).Count > 0)
        {
            return null;
        }

        // "SAMPLE,EQ" names a row by two of its cells.
        var each = Array.ConvertAll(ticker.Split(','), name => LinesOf(layout, dated, name, IsWhole) ?? LinesOf(layout, dated, name, IsPart));
        bool IsWanted(Row row) => Array.TrueForAll(each, some => some?.Contains(row.Line) == true);
        if (dated.Exists(IsWanted))
        {
            return IsWanted;
        }

        string cure = Headed(layout) is [_, ..] ? $"Give one of {Words.List(Choices(layout, dated).Select(Words.Quote))} to" : "Check";
        throw layout.Sheet.Error($"has no ticker {Words.Quote(ticker)}. {cure} {Cure.Ticker}.");
    }

    /// <summary>The first column of tickers decides: a firm keeps its number when its symbol changes.</summary>
    public static void RefuseSeveral(Layout layout, List<Row> dated, string? asked)
    {
        if (Headed(layout) is [var column, ..] && Names(dated, column).Count > 1)
        {
            throw asked is null ? Several(layout.Sheet, Choices(layout, dated)) : StillSeveral(layout.Sheet, Names(dated, column), asked);
        }
    }

    /// <summary>Two rows of one date that differ in a word, under whatever heading, are two tickers.</summary>
    public static void RefuseIfRivals(Layout layout, Row one, Row other, string? asked)
    {
        for (int column = 0; column < one.Count; column++)
        {
            if (column != layout.DateColumn && IsName(one[column]) && IsName(other[column]) && !IsWhole(one[column], other[column]))
            {
                throw asked is null
                    ? Several(layout.Sheet, Names(layout.Body, column))
                    : StillSeveral(layout.Sheet, [one[column], other[column]], asked);
            }
        }
    }

    public static HindcastException Several(Sheet sheet, List<string> names) =>
        sheet.Error($"holds several tickers: {Words.List(names.Select(Words.Quote))}. Choose one with {Cure.Ticker}.");

    private static HindcastException StillSeveral(Sheet sheet, List<string> names, string asked) =>
        sheet.Error($"holds several tickers under {Words.Quote(asked)}: {Words.List(names.Select(Words.Quote))}. "
            + $"Give both names, as in {Words.Quote($"{asked},{names[0]}")}, to {Cure.Ticker}.");

    // Null if no row has the name. A number is sought among prices only if no heading says where the tickers are.
    private static HashSet<int>? LinesOf(Layout layout, List<Row> dated, string name, Func<string, string, bool> matches)
    {
        string wanted = Words.Clean(name);
        var headed = Headed(layout);
        var sample = Sheet.Sample(dated);
        var others = Enumerable.Range(0, sample.Max(row => row.Width))
            .Where(column => column != layout.DateColumn)
            .Where(column => (headed.Count == 0 && NumberText.IsNumber(wanted)) || sample.Exists(row => IsName(row[column])));
        int found = headed.Union(others).FirstOrDefault(column => dated.Exists(row => matches(wanted, row[column])), -1);
        if (found < 0)
        {
            return null;
        }

        // A table may name a ticker only in the first of its rows.
        HashSet<int> lines = [];
        bool isWanted = false;
        foreach (var row in layout.Body)
        {
            isWanted = row[found] == "" ? isWanted && headed is [var first, ..] && first == found : matches(wanted, row[found]);
            if (isWanted)
            {
                lines.Add(row.Line);
            }
        }

        return lines;
    }

    private static bool IsWhole(string ticker, string cell) => Words.Fold(cell) == Words.Fold(ticker);

    // "BBB" and "BBB US" are parts of "BBB US Equity".
    private static bool IsPart(string ticker, string cell) => cell.StartsWith($"{ticker} ", StringComparison.OrdinalIgnoreCase)
        || (!NumberText.IsNumber(cell) && cell.Split('.', '_', ' ', ':').Any(word => Headings.Same(ticker, word)));

    private static bool IsName(string cell) =>
        cell.Length > 0 && (char.IsLetter(cell[0]) || cell[0] == '^') && !NumberText.IsMissing(cell) && !NumberText.IsNumber(cell);

    private static List<int> Headed(Layout layout) =>
    [
        .. Enumerable.Range(0, layout.Header?.Width ?? 0)
            .Where(column => column != layout.DateColumn && Headings.RoleOf(layout.Heading(column)) == Role.Ticker),
    ];

    // Symbols are easier to choose from than the numbers that stand for them.
    private static List<string> Choices(Layout layout, List<Row> dated)
    {
        var lists = Headed(layout).ConvertAll(column => Names(dated, column));
        return lists.Find(names => names.Count == lists[0].Count && names.TrueForAll(IsName)) ?? lists[0];
    }

    private static List<string> Names(List<Row> rows, int column) =>
        [.. rows.Select(row => row[column]).Where(name => !NumberText.IsMissing(name)).DistinctBy(Words.Fold)];
}
