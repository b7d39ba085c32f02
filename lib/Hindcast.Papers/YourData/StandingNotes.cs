namespace Hindcast.Papers.YourData;

/// <summary>What a reader must know of a model beside its scores, in sentences.</summary>
internal static class StandingNotes
{
    /// <summary>Why it was not run, or which of its fits failed.</summary>
    public static IEnumerable<string> Mishaps(this Standing standing)
    {
        if (standing.Backtest is not { FailedFits: var failed })
        {
            return [$"Not run: {standing.Failure}"];
        }

        List<string> notes = [];
        foreach (var alike in failed.GroupBy(each => each.KeptEarlierFit))
        {
            int forecasts = standing.Backtest.Days.Count(day => alike.Any(each => each.Days.Contains(day.Date)));
            string standIn = alike.Key ? "the previous fit" : "no change";
            notes.Add(Invariant($"{alike.First().Reason} Fits that failed: {alike.Count()}; forecasts left to {standIn}: {forecasts}."));
        }

        if (standing.LatestFailure is { } failure)
        {
            notes.Add($"{failure} {(standing.Next is null ? "There is no next forecast." : "The next forecast is from the previous fit.")}");
        }

        return notes;
    }

    /// <summary>On how many days it gave no band, and why the next forecast has none.</summary>
    public static IEnumerable<string> OfBands(this Standing standing, string name)
    {
        if (standing.Bands is { Withheld: > 0 } bands)
        {
            yield return Invariant($"{name} gave no band on {bands.Withheld} of {standing.Backtest!.Days.Count} days.");
        }

        if (standing.Next?.WhyNoBand is { } reason)
        {
            yield return $"{name} has no next band. {reason}";
        }
    }

    /// <summary>The mishaps of all models, and one sentence for those whose search stopped short.</summary>
    public static IEnumerable<string> Remarks(this Tournament tournament, IEnumerable<string> names)
    {
        string stopped = string.Join("; ", names.Where((_, i) => tournament.Standings[i].Converged == false));
        var mishaps = tournament.Standings.SelectMany(Mishaps);
        return stopped.Length == 0 ? mishaps : mishaps.Append($"A fit stopped short of an optimum, and was used as it stood: {stopped}.");
    }
}
