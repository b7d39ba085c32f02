namespace Hindcast.Data;

/// <summary>A series that was asked for and could not be had.</summary>
/// <param name="Key">The catalogue's key, or the name of a user's file.</param>
/// <param name="Reason">Sentences that give the cause and the cure.</param>
public sealed record AbsentSeries(string Key, string Reason);

/// <summary>What <see cref="MarketData.LoadMany"/> found, and what it left out.</summary>
public sealed class SeriesBatch : ISummarised
{
    internal SeriesBatch(IReadOnlyList<SourcedSeries> series, IReadOnlyList<AbsentSeries> leftOut)
    {
        Series = series;
        LeftOut = leftOut;
    }

    /// <summary>The series, in the order in which they were asked for.</summary>
    public IReadOnlyList<SourcedSeries> Series { get; }

    /// <summary>Those that are missing or unreadable.</summary>
    public IReadOnlyList<AbsentSeries> LeftOut { get; }

    /// <summary>Whether the catalogue's series among them are simulated.</summary>
    public bool IsSimulated => Series.Any(series => series.Origin == Origin.Simulated);

    /// <summary>Short however many there are: series of one origin share a line, and a caveat stands once.</summary>
    public Summary Summarise()
    {
        List<(string, object?)> facts = [];
        foreach (var origin in Series.GroupBy(series => series.OriginInWords))
        {
            facts.Add((Invariant($"{origin.Count()} {origin.Key}"), Names(origin)));
        }

        foreach (var caveat in Series.Where(series => series.Caveat is not null).GroupBy(series => series.Caveat))
        {
            facts.Add(("Caveat", $"{Names(caveat)}: {caveat.Key}"));
        }

        foreach (var series in Series.Where(series => series.Origin != Origin.Simulated))
        {
            facts.AddRange(series.Warnings.Select(warning => ($"{series.Prices.Name}: warning", (object?)warning)));
        }

        facts.AddRange(LeftOut.Select(absent => ($"{absent.Key}: left out", (object?)absent.Reason)));
        return new("Series", facts);
    }

    private static string Names(IEnumerable<SourcedSeries> series) => string.Join(", ", series.Select(each => each.Prices.Name));
}
