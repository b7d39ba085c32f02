using Hindcast.Data;
using Hindcast.Papers.OutOfSample;
using Hindcast.Series;

namespace Hindcast.Papers.Robustness;

/// <summary>The networks of the later years on the days that newer series add after the pinned ones end.</summary>
internal sealed class NewYears(MarketData data, Protocol protocol, IReadOnlyList<Walker> yours)
{
    private readonly List<Trial> trials = [];
    private readonly List<string> leftOut = [];
    private readonly List<SourcedSeries> sources = [];

    public IReadOnlyList<Trial> Trials => trials;

    /// <summary>Sentences that say why a series has no new days.</summary>
    public IReadOnlyList<string> LeftOut => [.. leftOut.Distinct()];

    public IEnumerable<string> Departures => Departure.OfSeries(sources);

    /// <summary>The older prices, carried on by the newer series' returns. A split or another vendor's level then makes no jump.</summary>
    public static TimeSeries Joined(TimeSeries older, TimeSeries newer)
    {
        var lastDay = older.Dates[^1];
        int shared = newer.CountBefore(lastDay);
        Require.That(shared < newer.Count - 1 && newer.Dates[shared] == lastDay,
            $"{newer.Name} ({newer.Period}) does not carry on from {lastDay:O}, the last day of {older.Name}.");
        var added = newer[(shared + 1)..];
        double scale = older[^1] / newer[shared];
        return new(older.Name, [.. older.Dates, .. added.Dates], [.. older.Values, .. added.Values.Select(price => scale * price)]);
    }

    /// <summary>Takes over a trial's own models and its first baseline.</summary>
    /// <param name="earlier">The trial of the later years.</param>
    /// <param name="olderKey">The series of that trial. Real prices are never joined to simulated ones.</param>
    /// <param name="newerKey">The series that carries it on.</param>
    public void Add(Trial earlier, string olderKey, string newerKey)
    {
        try
        {
            var newer = Load(newerKey, simulated: data.Load(olderKey).Origin == Origin.Simulated);
            History history = new(Joined(earlier.History.Prices, newer.Prices));
            var days = protocol.After(earlier.History.Prices.Dates[^1], history);
            var models = earlier.Walkers.Where(walker => walker.Role is Role.Frozen or Role.Refitted);
            var baseline = earlier.Walkers.First(walker => walker.Role == Role.Baseline);
            trials.Add(new(earlier.Paper, history, days, protocol.Referee, [.. models, baseline, .. yours]));
            sources.Add(newer);
        }
        catch (HindcastException failure)
        {
            leftOut.Add($"{earlier.History.Name} has no new years. {failure.Message}");
        }
    }

    private SourcedSeries Load(string key, bool simulated)
    {
        if (simulated)
        {
            return MarketData.Simulated().Load(key);
        }

        return data.TryLoad(key, out var series, out string? whyAbsent) ? series : throw new HindcastException(whyAbsent);
    }
}
