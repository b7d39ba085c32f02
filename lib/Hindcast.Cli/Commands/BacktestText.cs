using Hindcast.Data;
using Hindcast.Papers.YourData;
using Spectre.Console;

namespace Hindcast.Cli.Commands;

/// <summary>A tournament as text for a terminal.</summary>
internal static class BacktestText
{
    public static void WriteSource(PriceFile file, TextWriter writer)
    {
        var summary = file.Summarise();
        var facts = summary.Facts.Where(fact => fact.Name != "Warning").Select(fact => Invariant($"{fact.Name}: {fact.Value}"));
        writer.WriteLine($"Read {summary.Title}. {string.Join("; ", facts)}.");
        foreach (string warning in file.Warnings)
        {
            writer.WriteLine($"warning: {warning}");
        }
    }

    public static void Write(Tournament tournament, IReadOnlyList<string> keys, TextWriter writer)
    {
        writer.WriteLine(Invariant($"Forecasts: {tournament.Days}, one step ahead, from {tournament.Period}. The models were {tournament.Walk}."));
        WriteTable(tournament.Verdicts(), keys, writer);
        writer.WriteLine("RMSE is on 100 × log returns. Skill is the share of no change's squared error that is saved.");
        writer.WriteLine("p is from the Diebold–Mariano test, corrected for the number of models.");

        var next = tournament.NextForecasts(rebased: false);
        WriteTable(next, keys.Where((_, i) => tournament.Standings[i].Next is not null), writer);
        writer.WriteLine(next.Caption);
        writer.WriteLine();
        WriteRemarks(tournament, writer);
        writer.WriteLine(tournament.Conclusion);
    }

    public static void WriteRemarks(Tournament tournament, TextWriter writer)
    {
        foreach (string remark in tournament.Remarks())
        {
            writer.WriteLine(remark);
        }
    }

    // Keys stand in place of the names: they are shorter, and they are what --models takes.
    private static void WriteTable(Display.Table source, IEnumerable<string> keys, TextWriter writer)
    {
        var table = new Table().Border(TableBorder.Simple);
        foreach (var (index, head) in source.Columns.Index())
        {
            table.AddColumn(new TableColumn(new Text(head)) { Alignment = index == 0 || head == "Verdict" ? Justify.Left : Justify.Right, NoWrap = true });
        }

        foreach (var (key, row) in keys.Zip(source.Rows))
        {
            table.AddRow([new Text(key), .. row.Skip(1).Select(value => new Text((value as Display.Cell)?.Text ?? ""))]);
        }

        var text = new StringWriter();
        var console = AnsiConsole.Create(new() { Out = new AnsiConsoleOutput(text), Ansi = AnsiSupport.No, ColorSystem = ColorSystemSupport.NoColors });
        console.Profile.Width = 1000;
        console.Write(table);
        writer.WriteLine();
        writer.WriteLine(source.Title);
        foreach (string line in text.ToString().Split('\n').Select(line => line.TrimEnd()).Where(line => line.Length > 0))
        {
            writer.WriteLine(line);
        }
    }
}
