using Hindcast.Data;
using Hindcast.Evaluation;
using Hindcast.Papers.YourData;
using Hindcast.Series;

namespace Hindcast.Cli.Backtesting;

/// <summary>One file's tournament, with the key of each model.</summary>
internal sealed record FileBacktest(string Path, IReadOnlyList<string> Keys, Tournament Tournament)
{
    public IEnumerable<(string Key, Standing Standing)> Models => Keys.Zip(Tournament.Standings);
}

/// <summary>What is done with each file.</summary>
internal sealed record BacktestPlan
{
    /// <summary>The keys that were asked for; null runs them all.</summary>
    public required IReadOnlyList<string>? Named { get; init; }

    public required TournamentRules Rules { get; init; }

    public required int Seed { get; init; }

    public required PriceFileOptions Reader { get; init; }

    public required FurtherSeries Further { get; init; }

    public IReadOnlyList<string> Keys => Named ?? [.. SingleSeriesModels.Keys, .. Further.Paths.Count > 0 ? SingleSeriesModels.FurtherKeys : []];

    /// <summary>Refuses an unknown key before any file is read.</summary>
    public void CheckKeys() => _ = Keys.Select(key => SingleSeriesModels.Create(key, new ModelInputs(Seed, Further.Paths, null))).ToList();

    /// <summary>Reads a file and runs its models. What was read is told to the log.</summary>
    public FileBacktest Run(string path, TextWriter log)
    {
        var file = PriceFile.Read(path, Reader);
        BacktestText.WriteSource(file, log);
        var history = Further.Join(new History(file.Prices));
        if (history.Count < file.Prices.Count)
        {
            log.WriteLine(Invariant($"warning: The other series cover only {history.Count} of its rows, from {history.Prices.Period}. The rest are left out."));
        }

        ModelInputs inputs = new(Seed, Further.NamesFor(path), Further.Rate is { } rate ? FurtherSeries.NameOf(rate) : null);

        // A model that was asked for by name says for itself how many rows it needs.
        var rules = Named is null ? Rules : Rules with { FewestTrainingRows = 1 };
        return new(path, Keys, new Tournament(history, Keys.Select(key => Model(key, inputs)), rules));
    }

    private static IForecaster Model(string key, ModelInputs inputs) => inputs.Others.Count == 0 && SingleSeriesModels.FurtherKeys.Contains(key)
        ? Forecaster.FromFit(key, Func<History, double> (_) => throw new HindcastException("It has no series to read but its own."))
        : SingleSeriesModels.Create(key, inputs);
}
