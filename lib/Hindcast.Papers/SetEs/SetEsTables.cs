using Hindcast.Display;

namespace Hindcast.Papers.SetEs;

/// <summary>The paper's tables.</summary>
public static class SetEsTables
{
    private static readonly string[] Factors =
        ["Nasdaq", "Dow Jones", "S&P 500", "Nikkei", "Hang Seng", "Straits Times", "USD", "JPY", "HKD", "SKD", "Gold", "Oil", "MLR"];

    private static readonly (string Name, string[] Uses)[] Literature =
    [
        ("Tantinakom 1996", ["Dow Jones", "Nikkei", "Hang Seng", "Straits Times"]),
        ("Khumyoo 2000", ["Dow Jones", "Nikkei", "Hang Seng", "Straits Times", "USD", "JPY", "Gold", "Oil", "MLR"]),
        ("Chotasiri 2004", ["Dow Jones", "Nikkei", "Hang Seng", "Straits Times", "USD", "JPY", "HKD", "SKD", "Oil"]),
        ("Chaereon-kithuttakorn 2005", ["Nasdaq", "Dow Jones", "S&P 500"]),
        ("Rimcharoen 2005", ["Dow Jones", "Nikkei", "Hang Seng", "Gold", "MLR"]),
        ("Worasucheep 2007", ["Dow Jones", "USD", "Oil", "MLR"]),
        ("Chaigusin 2008", ["Dow Jones", "Nikkei", "Hang Seng", "USD", "Gold", "MLR"]),
    ];

    /// <summary>One of Tables 1 to 10, with the computed values under the printed ones.</summary>
    public static Table PaperTable(this SetEsStudy study, int number) => Require.Between(number, 1, 10, "The number of a table") switch
    {
        1 => EarlierFactors(),
        <= 7 => Results(study, number),
        _ => study.Ledger.Exhibit(PrintedTables.Exhibit(number)),
    };

    /// <summary>Each method's gain in MAPE over the random walk on each test window, with its interval and p-value.</summary>
    public static Table Gains(this SetEsStudy study) => Table.Of(
        "Gain in MAPE over the random walk, in per cent",
        study.Windows.SelectMany(window => window.JudgeMethods(), (window, judged) => (Window: window.Index + 1, Judged: judged)),
        ("Window", row => Invariant($"{row.Window}")),
        ("Method", row => row.Judged.Comparison.ModelLosses.Name),
        ("Gain", row => Outcomes.Percent(row.Judged.Comparison.Skill)),
        ("95% interval", row => row.Judged.Estimate is { } estimate ? Outcomes.Span(estimate.Lower, estimate.Upper) : null),
        ("p", row => Outcomes.PValue(row.Judged.Estimate?.PValue)),
        ("Corrected p", row => Outcomes.PValue(row.Judged.AdjustedPValue)),
        ("Outcome", row => row.Judged.Outcome.ToCell())) with
    {
        Caption = string.Concat(study.Windows.Select(window => Invariant($"Window {window.Index + 1}: {window.Name}. ")))
            + "Holm's correction is across the methods of one window. It does not allow for choosing the best of a table's rows.",
        Departures = study.Departures,
        Cautions = [.. study.Windows.SelectMany(SetEsCautions.OfComparison).Distinct()],
    };

    private static Table EarlierFactors() => new(
        "Table 1. The factors that earlier studies of the SET index used",
        ["Factor", .. Literature.Select(study => study.Name)],
        Factors.Select(factor => (object?[])[factor, .. Literature.Select(study => study.Uses.Contains(factor) ? "●" : "")]))
    {
        Caption = "A survey, with nothing to compute. USD, JPY, HKD and SKD (the Singapore dollar) are exchange rates against the baht.",
        Folded = true,
    };

    private static Table Results(SetEsStudy study, int number)
    {
        var table = study.Ledger.Exhibit(PrintedTables.Exhibit(number));
        SetEsRow[] rows = [.. study.Rows.Where(row => row.Table == number)];
        object? Marked(object? label) => rows.FirstOrDefault(row => row.Label.Equals(label))?.MarkedLabel ?? label;

        // Years that the paper lacks would otherwise follow its summary rows.
        var lines = table.Rows.OrderBy(row => row[0] is "Average" or "MIN" or "MAX");

        // Nothing is computed for a1 to a5, and their columns would push the table off the page.
        int width = table.Columns.TakeWhile(column => column != "a1").Count();
        var coefficients = PrintedTables.Labels(number).Select(label =>
            $"{label}: {string.Join(", ", PrintedTables.Coefficients(number, label).Skip(1).Select(a => a.Printed))}");
        return new(table.Title, table.Columns.Take(width), lines.Select(row => row.Take(width).Skip(1).Prepend(Marked(row[0]))))
        {
            Notes = study.HidesPrinted ? [] : [$"The printed a1 to a5. {string.Join("; ", coefficients)}.", .. table.Notes],
            Caption = Invariant($"{SetEsRow.MarkMeaning} The random walk's test MAPE is {rows[0].RandomWalkMape:F4}."),
            Departures = table.Departures,
            Cautions = table.Cautions,
            Folded = true,
        };
    }
}
