using Hindcast.Cli.Kernels;
using Hindcast.Cli.Notebooks;
using Hindcast.Data;

namespace Hindcast.Cli.Running;

/// <summary>How a run differs from the one that its notebook's prose describes: the paper's settings on the pinned series.</summary>
internal static class Differences
{
    /// <summary>Short phrases; none for a run at the paper's settings.</summary>
    public static IReadOnlyList<string> Of(NotebookRun run)
    {
        var edits = new Edits(run.Notebook);

        // A ledger knows its study's steps and series, however the cells were rewritten.
        if (run.Ledgers.Any())
        {
            string[] told = [.. run.Ledgers.SelectMany(ledger => ledger.Departures).Distinct()];
            return Join(told, told.Length == 0 ? edits.OfInputs() : edits.OfInputsAndSteps());
        }

        string[] changes = [.. edits.OfAll(), .. OfSeries(run.Series)];
        if (Baseline.Of(run.Notebook) is not { } baseline)
        {
            return Join([.. run.Departures], changes);
        }

        // Here an exhibit that departs from a paper is one of the notebook's own experiments. A series may be left out, though.
        string[] absent = [.. baseline.Series.Except(run.Series.Select(series => series.Key))];
        bool isShort = changes.Length == 0 && absent.Length > 0 && run.Ending == Ending.Succeeded;
        return isShort ? [$"series that were not found: {string.Join(", ", absent)}"] : changes;
    }

    // A study's own account comes first, and what it names is not said again.
    private static string[] Join(string[] told, IEnumerable<string> found) =>
        [.. told, .. found.Where(phrase => !told.Any(earlier => Repeats(phrase, earlier)))];

    // A study says "max lag is 5" for maxLag, and gives a date as part of its window.
    private static bool Repeats(string phrase, string earlier)
    {
        static string Subject(string text) => text.Split(" is ")[0].Replace(" ", "", StringComparison.Ordinal);
        string value = phrase.Split(" is ")[^1].Split(',')[0];
        return Subject(phrase).Equals(Subject(earlier), StringComparison.OrdinalIgnoreCase)
            || (DateOnly.TryParseExact(value, "O", out _) && earlier.Split(", not ")[0].Contains(value, StringComparison.Ordinal));
    }

    private static IEnumerable<string> OfSeries(IEnumerable<SeriesRecord> loaded) =>
        from series in loaded
        group series.Key by Fault(series) into keys
        where keys.Key is not null
        select $"{keys.Key}: {string.Join(", ", keys.Distinct())}";

    // A file that is loaded by its path was named in a parameter or a cell, and those are compared.
    private static string? Fault(SeriesRecord series) => series.Origin switch
    {
        Origin.Pinned => series.IsPartial ? "series that end early" : null,
        Origin.UsersOwn => MarketData.AllKeys.Contains(series.Key) ? "series of your own" : null,
        Origin.Simulated => "simulated series",
        _ => "stand-by series",
    };
}
