using Hindcast.Series;

namespace Hindcast.Data.Sources;

/// <summary>Puts a series of the catalogue together from the files that can be found. Real and simulated values are never joined in one series.</summary>
internal sealed class SeriesFinder(Catalogue catalogue, Places places, Downloader? downloader, PriceFileOptions reader)
{
    private readonly PartFinder finder = new(catalogue, places, downloader, reader);

    public SourcedSeries Find(SeriesEntry entry)
    {
        List<string> warnings = [];
        if (finder.FindByKey(entry) is { } whole)
        {
            return Assemble(entry, [whole], null, partial: false, warnings);
        }

        List<FoundPart> parts = [.. entry.Parts.Select(part => finder.Find(part, warnings)).TakeWhile(part => part is not null).OfType<FoundPart>()];
        if (parts.Count == 0)
        {
            return new SimulatedMarket(catalogue, SimulatedMarket.DefaultSeed).StandIn(entry, warnings);
        }

        bool partial = parts.Count < entry.Parts.Length;
        if (partial)
        {
            warnings.Add($"{entry.Name} ends on {parts[^1].Values.Dates[^1]:O} and not on {entry.To:O}.");
        }

        // The reconstruction leads up to the pinned table only: another table may begin years later.
        var reconstruction = entry.Reconstruction is { } steps && parts[0].Pinned ? LoanRate.Reconstruct(steps, parts[0].Values.Dates[0]) : null;
        return Assemble(entry, parts, reconstruction, partial, warnings);
    }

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

        var origin = parts.TrueForAll(part => part.Pinned) ? Origin.Pinned : Origin.UsersOwn;
        return new(entry.Key, entry.MonthlyRate ? LoanRate.ThroughLastMonth(values) : values, origin, source)
        {
            FoundIn = string.Join(" and ", parts.Select(part => part.Place).Distinct()),
            Warnings = warnings,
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
