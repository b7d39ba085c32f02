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
        // Where every ledger has verdicts, an exhibit that departs from the paper is one of the notebook's own experiments.
        bool isJudged = run.Ledgers.Any() && run.Ledgers.All(ledger => ledger.HasVerdicts);
        List<string> found = isJudged ? [] : [.. run.Departures];

        // A study's own account comes first, and what it names is not said again.
        string[] told = [.. found];
        var parameters = Parameters.Of(run.Notebook).Where(parameter => !told.Any(phrase => IsAbout(phrase, parameter)));
        found.AddRange(parameters.Select(parameter => parameter.Change).OfType<string>());
        if (!isJudged && told.Length == 0)
        {
            var faulty = run.Series.GroupBy(Fault, series => series.Key).Where(keys => keys.Key is not null);
            found.AddRange(faulty.Select(keys => $"{keys.Key}: {string.Join(", ", keys)}"));
        }

        return found;
    }

    // A study says "max lag is 5" for maxLag, and gives a date as part of its window.
    private static bool IsAbout(string phrase, Parameter parameter) =>
        phrase.Split(" is ")[0].Replace(" ", "", StringComparison.Ordinal).Equals(parameter.Name, StringComparison.OrdinalIgnoreCase)
        || (parameter.Type.StartsWith(nameof(DateOnly), StringComparison.Ordinal) && phrase.Contains(parameter.PlainValue, StringComparison.Ordinal));

    private static string? Fault(SeriesRecord series) => series.Origin switch
    {
        Origin.Pinned => series.IsPartial ? "series that end early" : null,
        Origin.UsersOwn => "series of your own",
        Origin.Simulated => "simulated series",
        _ => "stand-by series",
    };
}
