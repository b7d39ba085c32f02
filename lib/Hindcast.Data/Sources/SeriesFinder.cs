using Hindcast.Series;

namespace Hindcast.Data.Sources;

/// <summary>The outcome of looking for a series: the series if it was found, and all that went wrong on the way.</summary>
internal sealed record Search(SourcedSeries? Series, IReadOnlyList<string> Warnings);

/// <summary>Puts a series of the catalogue together from the files that can be found. Real and simulated values are never joined in one series.</summary>
internal sealed class SeriesFinder(Catalogue catalogue, Places places, Downloader? downloader, PriceFileOptions reader)
{
    private readonly PartFinder finder = new(catalogue, places, downloader, reader);

    /// <summary>Whether every pinned file, or a user's file in their place, is in one of the folders. None is read.</summary>
    public bool IsOnDisk(SeriesEntry entry) => finder.PathByKey(entry) is not null || entry.Parts.All(finder.IsOnDisk);

    public Search Find(SeriesEntry entry)
    {
        List<string> warnings = [];
        if (finder.FindByKey(entry) is { } whole)
        {
            return new(Assemble(entry, [whole], null, partial: false, warnings), warnings);
        }

        FoundPart?[] sought = [.. entry.Parts.Select(part => finder.Find(part, warnings))];
        List<FoundPart> parts = [.. sought.OfType<FoundPart>()];
        if (sought[0] is null)
        {
            return new(OnStandBy(entry, parts, warnings), [.. warnings.Distinct()]);
        }

        // No stand-by fills a missing later part: that would cost the papers' years, which are here, their verdicts.
        bool partial = parts.Count < entry.Parts.Length;
        if (partial)
        {
            warnings.Add(EndsEarly(entry, parts[^1]));
        }

        // The reconstruction leads up to the pinned table only: another table may begin years later.
        var reconstruction = entry.Reconstruction is { } steps && parts[0].Pinned ? LoanRate.Reconstruct(steps, parts[0].Values.Dates[0]) : null;
        return new(Assemble(entry, parts, reconstruction, partial, warnings), warnings);
    }

    // A stand-by gives only the days that the parts which were found do not.
    private SourcedSeries? OnStandBy(SeriesEntry entry, List<FoundPart> later, List<string> warnings)
    {
        var end = later.Count > 0 ? later[0].Values.Dates[0] : entry.Span.To.AddDays(1);
        foreach (var standBy in entry.StandBys)
        {
            if (finder.FindStandBy(standBy, warnings) is not { } found)
            {
                continue;
            }

            List<FoundPart> parts = [found with { Values = found.Values[..found.Values.CountBefore(end)], IsStandBy = true }, .. later];
            warnings.Add($"{standBy.File} stands by for {entry.Parts[0].File}, so results on it get no verdicts. {standBy.Caveat}");
            bool partial = parts[^1].Values.Dates[^1] < entry.Span.To;
            if (partial)
            {
                warnings.Add(EndsEarly(entry, parts[^1]));
            }

            return Assemble(entry, parts, null, partial, warnings);
        }

        return null;
    }

    private static string EndsEarly(SeriesEntry entry, FoundPart last) =>
        $"{entry.Name} ends on {last.Values.Dates[^1]:O} and not on {entry.Span.To:O}.";

    private static SourcedSeries Assemble(SeriesEntry entry, List<FoundPart> parts, TimeSeries? reconstruction, bool partial, List<string> warnings)
    {
        var values = parts.Select(part => part.Values).Prepend(reconstruction).OfType<TimeSeries>().Aggregate(Join).Named(entry.Name);
        string source = string.Join(", then ", parts.Select(part => part.Source));
        Period? reconstructed = reconstruction is null ? null : new(values.Dates[0], parts[0].Values.Dates[0].AddDays(-1));
        if (reconstructed is not null)
        {
            warnings.Add($"The values from {reconstructed} are a reconstruction, not a published record.");
        }

        foreach (var own in parts.Where(part => !part.Pinned))
        {
            warnings.Add($"{own.Source} in {own.Place} is not the pinned series. It is used as your own, and earns no verdicts.");
            warnings.AddRange(own.File?.Warnings ?? []);
        }

        var origin = parts[0].IsStandBy ? Origin.StandBy : parts.TrueForAll(part => part.Pinned) ? Origin.Pinned : Origin.UsersOwn;
        return new(entry.Key, entry.MonthlyRate ? LoanRate.ThroughLastMonth(values) : values, origin, source)
        {
            FoundIn = string.Join(" and ", parts.Select(part => part.Place).Distinct()),
            Warnings = [.. warnings.Distinct()],
            Caveat = origin == Origin.Pinned ? entry.Caveat : null,
            IsPartial = partial,
            Reconstructed = reconstructed,
            File = parts.Find(part => part.File is not null)?.File,
        };
    }

    // Where they overlap, the earlier part stands.
    private static TimeSeries Join(TimeSeries earlier, TimeSeries later)
    {
        var rest = later[later.CountBefore(earlier.Dates[^1].AddDays(1))..];
        return new(earlier.Name, [.. earlier.Dates, .. rest.Dates], [.. earlier.Values, .. rest.Values]);
    }
}
