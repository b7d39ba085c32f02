using Hindcast.Data;
using Hindcast.Papers.YourData;

namespace Hindcast.Cli.Backtesting;

/// <summary>The results as text for a terminal. It ends with what was found.</summary>
internal static class BacktestText
{
    private const string Legend =
        "Skill is the share of no change's squared error that is saved. Verdict is against no change, and vs drift against the mean "
        + "of the past returns; both allow for the number of models. Set is the 90% model confidence set.";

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

    public static void Write(FileBacktest result, TextWriter writer)
    {
        var tournament = result.Tournament;
        IEnumerable<string> KeysOf(Func<Standing, bool> shown) => result.Models.Where(each => shown(each.Standing)).Select(each => each.Key);

        writer.WriteParagraph(Invariant($"Forecasts: {tournament.Days}, one step ahead, from {tournament.Period}. The models were {tournament.Walk}."));
        writer.WriteTable(tournament.Verdicts(), result.Keys);
        writer.WriteParagraph($"RMSE is on 100 × log returns. {Legend}");
        if (tournament.Distributions() is { Rows.Count: > 0 } distributions)
        {
            writer.WriteTable(distributions, KeysOf(each => each.Distributions is not null));
            writer.WriteParagraph(distributions.Caption!);
        }

        var next = tournament.NextForecasts(rebased: false);
        writer.WriteTable(next, KeysOf(each => each.Next is not null));
        writer.WriteParagraph(next.Caption!);
        foreach (var (key, standing) in result.Models.Where(each => each.Standing is { Next: not null, NextWarning: not null }))
        {
            writer.WriteParagraph($"! {key} did badly. {standing.NextWarning}");
        }

        WriteEnding(Warnings(result), tournament.ConclusionFor(result.Keys), writer);
    }

    public static void Write(LeagueTable league, IEnumerable<string> warnings, TextWriter writer)
    {
        writer.WriteTable(league.Verdicts(), league.Standings.Select(each => each.Model));
        writer.WriteParagraph(
            $"Better counts the files on which a model beat no change, out of those on which it ran. {Legend} "
            + "The files' skills are weighted by their days. The 95% interval resamples the dates of all files together.");
        WriteEnding(warnings, league.Conclusion, writer);
    }

    public static IEnumerable<string> Warnings(FileBacktest result) =>
    [
        .. result.Models.SelectMany(each => each.Standing.OfBands(each.Key)),
        .. result.Tournament.Remarks(result.Keys),
        .. Cautions(result),
    ];

    /// <summary>Those that bear on a pooled verdict, under the file's name.</summary>
    public static IEnumerable<string> WarningsInAPool(FileBacktest result) =>
        result.Tournament.Standings.SelectMany(each => each.Mishaps()).Concat(Cautions(result))
            .Select(warning => $"{Path.GetFileName(result.Path)}: {warning}");

    private static IEnumerable<string> Cautions(FileBacktest result) => result.Tournament.Cautions.Select(caution => $"Caution: {caution}");

    private static void WriteEnding(IEnumerable<string> warnings, string conclusion, TextWriter writer)
    {
        writer.WriteLine();
        if (warnings.ToList() is { Count: > 0 } all)
        {
            all.ForEach(writer.WriteParagraph);
            writer.WriteLine();
        }

        // Each sentence starts a line, so that the last line is a whole finding.
        Array.ForEach(conclusion.Replace(". ", ".\n", StringComparison.Ordinal).Split('\n'), writer.WriteParagraph);
    }
}
