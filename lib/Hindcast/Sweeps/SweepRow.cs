namespace Hindcast.Sweeps;

/// <summary>A combination with its scores, or with the reason why it has none.</summary>
public sealed class SweepRow
{
    internal SweepRow(Combination combination, string[] names, double[] scores, string? failure)
    {
        ScoreNames = names;
        Combination = combination;
        Scores = scores;
        Failure = failure;
    }

    /// <summary>What was scored.</summary>
    public Combination Combination { get; }

    /// <summary>In the order of their names. All are NaN if the combination failed.</summary>
    public IReadOnlyList<double> Scores { get; }

    /// <summary>Why the combination failed; null if it did not.</summary>
    public string? Failure { get; }

    internal IReadOnlyList<string> ScoreNames { get; }

    /// <summary>The score of this name.</summary>
    public double this[string score] => Scores[Names.Find(score, ScoreNames, "score")];

    /// <inheritdoc cref="Combination.Of"/>
    public T Of<T>(Choice<T> choice) => Combination.Of(choice);

    /// <inheritdoc cref="Combination.Label(Choice)"/>
    public string Label(Choice choice) => Combination.Label(choice);

    /// <inheritdoc cref="Combination.Label(string)"/>
    public string Label(string choice) => Combination.Label(choice);

    /// <inheritdoc/>
    public override string ToString() =>
        $"{Combination}: {Failure ?? string.Join(", ", ScoreNames.Zip(Scores, (name, score) => Invariant($"{name} {score:G6}")))}";
}
