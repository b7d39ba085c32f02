namespace Hindcast.Data.Reading;

/// <summary>Files that hold several tickers, whether one below another or side by side.</summary>
internal static class Tickers
{
    public static bool Heads(Layout layout, int column, string ticker) =>
        layout.Labels.Exists(row => Headings.Same(ticker, row[column]) || row[column].Split('.', '_', ' ', ':').Any(word => Headings.Same(ticker, word)));

    /// <summary>Which rows belong to the ticker asked for; null if it is not a value in the rows but heads some columns.</summary>
    public static Predicate<Row>? Select(Layout layout, List<Row> dated, string ticker)
    {
        int headed = Column(layout);
        foreach (var row in dated)
        {
            int column = headed >= 0 && IsIt(row[headed]) ? headed : headed < 0 ? Array.FindIndex(row.Cells, IsIt) : -1;
            if (column >= 0)
            {
                return other => IsIt(other[column]);
            }
        }

        return Enumerable.Range(0, layout.Header?.Width ?? 0).Any(column => Heads(layout, column, ticker))
            ? null
            : throw layout.Sheet.Error($"has no ticker {Words.Quote(ticker)}. "
                + (headed >= 0 ? $"Give one of {Words.List(Names(dated, headed).Select(Words.Quote))} to {Cure.Ticker}." : $"Check {Cure.Ticker}."));

        bool IsIt(string cell) => Words.Fold(cell) == Words.Fold(Words.Clean(ticker));
    }

    public static void RefuseSeveral(Layout layout, List<Row> dated)
    {
        if (Column(layout) is >= 0 and var column && Names(dated, column) is { Count: > 1 } names)
        {
            throw Several(layout.Sheet, names);
        }
    }

    /// <summary>Two rows of one date that differ in a word, under whatever heading, are two tickers.</summary>
    public static void RefuseIfRivals(Layout layout, Row one, Row other)
    {
        for (int column = 0; column < one.Cells.Length; column++)
        {
            if (column != layout.DateColumn && IsName(one[column]) && IsName(other[column]) && Words.Fold(one[column]) != Words.Fold(other[column]))
            {
                throw Several(layout.Sheet, Names(layout.Body, column));
            }
        }

        static bool IsName(string cell) =>
            cell.Length > 0 && (char.IsLetter(cell[0]) || cell[0] == '^') && !NumberText.IsMissing(cell) && !NumberText.IsNumber(cell);
    }

    public static HindcastException Several(Sheet sheet, List<string> names) =>
        sheet.Error($"holds several tickers: {Words.List(names.Select(Words.Quote))}. Choose one with {Cure.Ticker}.");

    private static int Column(Layout layout) =>
        Enumerable.Range(0, layout.Header?.Width ?? 0)
            .FirstOrDefault(column => column != layout.DateColumn && Headings.RoleOf(layout.Heading(column)) == Role.Ticker, -1);

    private static List<string> Names(List<Row> rows, int column) =>
        [.. rows.Select(row => row[column]).Where(name => !NumberText.IsMissing(name)).DistinctBy(Words.Fold)];
}
