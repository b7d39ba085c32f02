using Hindcast.Series;

namespace Hindcast.Evaluation;

/// <summary>
/// Hansen, Lunde and Nason's (2011) model confidence set: the models that the data cannot tell from the best.
/// While the largest studentised difference between two models is more than chance would explain, its loser is dropped.
/// This is their range statistic, so a copy of a model changes nothing, and shares its fate.
/// </summary>
public sealed class ModelConfidenceSet : ISummarised
{
    private const double Rounding = 1e-9;

    private readonly TimeSeries[] losses;

    /// <summary>Finds the set.</summary>
    /// <param name="losses">Each model's loss on each of the same days, under its name. Lower is better.</param>
    /// <param name="bootstrap">Measures the chance variation of the differences.</param>
    /// <param name="level">The probability that the set holds the best model, such as 0.9.</param>
    public ModelConfidenceSet(IEnumerable<TimeSeries> losses, StationaryBootstrap bootstrap, double level)
    {
        this.losses = [.. losses];
        Level = Require.Level(level);
        Require.That(this.losses.Length > 0, "A model confidence set needs at least one model.");
        var first = this.losses[0];
        if (Array.Find(this.losses, each => !each.Dates.SequenceEqual(first.Dates)) is { } other)
        {
            throw new HindcastException($"A model confidence set needs losses on the same days, but these differ: {first}; {other}.");
        }

        PValues = Eliminate(Pairs(bootstrap), bootstrap.Resamples);
    }

    /// <summary>The probability that the set holds the best model.</summary>
    public double Level { get; }

    /// <summary>For each model, in the order given: it is in every set whose level is above one less this.</summary>
    public IReadOnlyList<double> PValues { get; }

    /// <summary>The names of the models in the set, in the order given. There is always one.</summary>
    public IReadOnlyList<string> Members => [.. losses.Where((_, position) => Contains(position)).Select(each => each.Name)];

    /// <summary>Whether the set holds the model at a position in the order given.</summary>
    public bool Contains(int position) => PValues[position] > 1 - Level + Rounding;

    /// <inheritdoc/>
    public Summary Summarise() => new(Invariant($"Model confidence set at {100 * Level:G4}%"),
    [
        ("In the set", string.Join("; ", Members)),
        .. losses.Zip(PValues, (model, pValue) => ($"p-value of {model.Name}", (object?)pValue)),
    ]);

    private static bool DifferByRounding(TimeSeries one, TimeSeries other)
    {
        double gap = one.Values.Zip(other.Values, (a, b) => Math.Abs(a - b)).Average();
        return gap <= Rounding * (Rounding + one.Values.Average(Math.Abs));
    }

    private List<Pair> Pairs(StationaryBootstrap bootstrap)
    {
        double[] means = [.. losses.Select(each => each.Values.Average())];
        var resampled = bootstrap.Means(losses.Select(each => each.Values));
        int[] ranked = [.. Enumerable.Range(0, losses.Length).OrderBy(model => means[model])];
        List<Pair> pairs = [];
        foreach (var (rank, loser) in ranked.Index())
        {
            foreach (int winner in ranked.Take(rank).Where(winner => !DifferByRounding(losses[winner], losses[loser])))
            {
                double gap = means[loser] - means[winner];
                double[] noise = [.. resampled[loser].Zip(resampled[winner], (worse, better) => worse - better - gap)];

                // A gap that is the same every day has only rounding for its noise. The floor keeps that from passing for chance.
                double leastError = Rounding * (Rounding + Math.Abs(means[loser])) / losses[loser].Count;
                double error = Math.Max(Math.Sqrt(noise.Average(each => each * each)), leastError);
                pairs.Add(new(winner, loser, gap / error, [.. noise.Select(each => Math.Abs(each) / error)]));
            }
        }

        return pairs;
    }

    private double[] Eliminate(List<Pair> pairs, int resamples)
    {
        double[] pValues = [.. losses.Select(_ => 1.0)];
        double highest = 0;
        while (pairs.MaxBy(pair => pair.Statistic) is { } clearest)
        {
            int asLarge = Enumerable.Range(0, resamples).Count(b => pairs.Exists(pair => pair.ByChance[b] >= clearest.Statistic));
            highest = Math.Max(highest, (asLarge + 1.0) / (resamples + 1));
            pValues[clearest.Loser] = highest;
            pairs.RemoveAll(pair => pair.Winner == clearest.Loser || pair.Loser == clearest.Loser);
        }

        return pValues;
    }

    /// <summary>Two models, the studentised gap between their mean losses, and that statistic in each resample if there were no gap.</summary>
    private sealed record Pair(int Winner, int Loser, double Statistic, double[] ByChance);
}
