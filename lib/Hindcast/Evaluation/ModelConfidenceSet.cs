using System.Runtime.CompilerServices;
using Hindcast.Baselines.Estimation;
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

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static double[] Centred(double[] resampled, double mean)
    {
        var centred = new double[resampled.Length];
        for (int b = 0; b < centred.Length; b++)
        {
            centred[b] = resampled[b] - mean;
        }

        return centred;
    }

    // Every two models that differ, the clearest gap first.
    private List<Pair> Pairs(StationaryBootstrap bootstrap)
    {
        double[] means = [.. losses.Select(each => each.Values.Average())];
        double[][] noise = [.. bootstrap.MeansOf(losses).Zip(means, Centred)];
        int[] ranked = [.. Enumerable.Range(0, losses.Length).OrderBy(model => means[model])];
        var difference = new double[bootstrap.Resamples];
        List<Pair> pairs = [];
        foreach (var (rank, loser) in ranked.Index())
        {
            foreach (int winner in ranked.Take(rank).Where(winner => !Comparison.DifferByRounding(losses[loser], losses[winner])))
            {
                Vectors.AddScaled(noise[loser], -1, noise[winner], difference);

                // A gap that is the same every day has only rounding for its noise. The floor keeps that from passing for chance.
                double leastError = Rounding * (Rounding + Math.Abs(means[loser])) / losses[loser].Count;
                double error = Math.Max(Math.Sqrt(Vectors.Dot(difference, difference) / difference.Length), leastError);
                pairs.Add(new(winner, loser, (means[loser] - means[winner]) / error, error, noise));
            }
        }

        return [.. pairs.OrderByDescending(pair => pair.Statistic)];
    }

    private double[] Eliminate(List<Pair> pairs, int resamples)
    {
        // Each round drops the loser of the clearest pair, and with it every pair that it is in.
        List<Pair[]> rounds = [];
        while (pairs is [var clearest, ..])
        {
            rounds.Add([.. pairs.Where(pair => pair.Holds(clearest.Loser))]);
            pairs.RemoveAll(pair => pair.Holds(clearest.Loser));
        }

        // A round's test is over its own pairs and those of all later rounds, so the last comes first.
        var largest = new double[resamples];
        var ofRound = new double[rounds.Count];
        for (int round = rounds.Count - 1; round >= 0; round--)
        {
            TimeLimit.Check();
            Array.ForEach(rounds[round], pair => pair.Raise(largest));
            double statistic = rounds[round][0].Statistic;
            ofRound[round] = (largest.Count(byChance => byChance >= statistic) + 1.0) / (resamples + 1);
        }

        double[] pValues = [.. losses.Select(_ => 1.0)];
        foreach (var (round, dropped) in rounds.Index())
        {
            pValues[dropped[0].Loser] = ofRound.Take(round + 1).Max();
        }

        return pValues;
    }

    /// <summary>Two models, the studentised gap between their mean losses, its standard error, and all models' centred resamples.</summary>
    private sealed record Pair(int Winner, int Loser, double Statistic, double Error, double[][] Noise)
    {
        public bool Holds(int model) => Winner == model || Loser == model;

        /// <summary>Raises each resample's largest statistic to this pair's, as it would be if there were no gap.</summary>
        [MethodImpl(MethodImplOptions.AggressiveOptimization)]
        public void Raise(double[] largest)
        {
            double[] worse = Noise[Loser];
            double[] better = Noise[Winner];
            for (int b = 0; b < largest.Length; b++)
            {
                largest[b] = Math.Max(largest[b], Math.Abs(worse[b] - better[b]) / Error);
            }
        }
    }
}
