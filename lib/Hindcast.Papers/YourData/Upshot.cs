using Hindcast.Evaluation;

namespace Hindcast.Papers.YourData;

/// <summary>What a table of verdicts comes to, in words. The finding that matters most comes last.</summary>
internal static class Upshot
{
    public static string Of(Row[] rows, int days, bool hasCautions)
    {
        string Counted(Outcome outcome, string words) =>
            rows.Count(row => row.Outcome == outcome) is > 0 and var count ? Invariant($"{words}: {count} of {rows.Length} models. ") : "";

        return Counted(Outcome.NotRun, "Could not be run") + Counted(Outcome.Worse, "Clearly worse than no change") + Finding(rows, days, hasCautions);
    }

    private static string Finding(Row[] rows, int days, bool hasCautions)
    {
        if (days < Referee.FewestDays)
        {
            return Invariant($"There are too few forecasts to judge any model: {days}, where {Referee.FewestDays} are needed.");
        }

        Row[] better = [.. rows.Where(row => row.Outcome == Outcome.Better)];
        if (better.Length == 0)
        {
            return "No model is shown to beat the forecast of no change.";
        }

        Row[] beyond = [.. better.Where(row => row.BeyondDrift == Outcome.Better)];
        string drift = beyond.Length == 0 ? "None is shown to beat the drift, so the gain may be only the mean return."
            : beyond.Length < better.Length ? $"Also better than the drift: {Names(beyond)}."
            : $"{(better.Length == 1 ? "It is" : "All are")} also better than the drift.";
        string doubt = hasCautions ? " But the gain may come from how the prices are quoted: see the cautions." : "";
        return $"Better than no change, by more than chance would explain: {Names(better)}. {drift}{doubt}";
    }

    private static string Names(Row[] rows) => string.Join("; ", rows.Select(row => row.Name));

    public sealed record Row(string Name, Outcome Outcome, Outcome BeyondDrift);
}
