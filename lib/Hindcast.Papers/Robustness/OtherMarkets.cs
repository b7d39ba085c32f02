using Hindcast.Data;
using Hindcast.Series;

namespace Hindcast.Papers.Robustness;

/// <summary>The markets that can be used, from their first training day on, and why any other is left out.</summary>
internal sealed class OtherMarkets
{
    private const int FewestTrainingDays = 250;

    public OtherMarkets(MarketData data, RobustnessSettings settings)
    {
        Require.That(settings.Markets.Count > 0, "The list of markets is empty.");
        var batch = data.LoadMany(settings.Markets);
        List<History> usable = [];
        List<SourcedSeries> sources = [];
        List<string> leftOut = [.. batch.LeftOut.Select(absent => $"{absent.Key} is left out. {absent.Reason}")];
        foreach (var series in batch.Series)
        {
            if (WhyUnusable(series.Prices, settings) is { } reason)
            {
                leftOut.Add($"{series.Key} is left out: {reason}.");
                continue;
            }

            usable.Add(new(series.Prices.During(Period.Since(settings.MarketTraining.From))));
            sources.Add(series);
        }

        Require.That(usable.Count > 0, $"No market can be used. {string.Join(' ', leftOut)}");
        Histories = usable;
        Own = [.. sources.Where(series => series.Origin == Origin.UsersOwn)];
        LeftOut = leftOut;
        Departures = batch.IsSimulated ? ["the other markets are simulated"] : [.. Departure.OfSeries(sources)];
    }

    public IReadOnlyList<History> Histories { get; }

    /// <summary>A user's files, which must say how they were read.</summary>
    public IReadOnlyList<SourcedSeries> Own { get; }

    /// <summary>Sentences that name each missing, unreadable or too short market.</summary>
    public IReadOnlyList<string> LeftOut { get; }

    public IReadOnlyList<string> Departures { get; }

    private static string? WhyUnusable(TimeSeries prices, RobustnessSettings settings)
    {
        int training = prices.Dates.Count(settings.MarketTraining.Contains);
        if (training < FewestTrainingDays)
        {
            return Invariant($"it has {training} prices in the training days, {settings.MarketTraining}, and needs {FewestTrainingDays}");
        }

        var empty = new[] { settings.PickedOn, settings.NextQuarter }.FirstOrDefault(period => !prices.Dates.Any(period.Contains));
        if (empty is not null)
        {
            return $"it has no price from {empty}";
        }

        bool moves = prices.During(settings.NextQuarter).Values.Distinct().Skip(1).Any()
            && prices.During(settings.MarketTraining).LogReturns().Values.Distinct().Skip(settings.Clusters).Any();
        return moves ? null : "its price hardly moves";
    }
}
