namespace Hindcast.Sweeps;

/// <summary>
/// Scores every combination of some choices, on all cores:
/// <c>Sweep.Over(clusters, lags).Run("RMSE", pick => Rmse(pick.Of(clusters), pick.Of(lags)))</c>.
/// The result is the same on any number of cores, if a score depends on its combination alone.
/// Like any parallel loop, it must not run in a static initialiser whose own class its scores read: that deadlocks.
/// </summary>
public sealed record Sweep
{
    private const int MostCombinations = 1_000_000;

    private Sweep(Choice[] choices, Combination[] combinations)
    {
        Choices = choices;
        Combinations = combinations;
    }

    /// <summary>The name of its table, its figure and its line of progress.</summary>
    public string Title { get; init; } = "Sweep";

    /// <summary>Stops the sweep, and the long loops of the combinations under way.</summary>
    public CancellationToken Cancellation { get; init; }

    /// <summary>What is varied.</summary>
    public IReadOnlyList<Choice> Choices { get; }

    /// <summary>What will be scored, in the order of the rows.</summary>
    public IReadOnlyList<Combination> Combinations { get; private init; }

    /// <summary>The whole grid of these choices.</summary>
    public static Sweep Over(params IEnumerable<Choice> choices)
    {
        Choice[] all = [.. choices];
        Require.That(all.Length > 0, "A sweep needs at least one choice.");
        double count = all.Aggregate(1.0, (product, choice) => product * choice.Labels.Count);
        Require.That(count <= MostCombinations, Invariant($"A sweep takes at most {MostCombinations:N0} combinations, but this has {count:N0}."));
        return new(all, [.. Enumerable.Range(0, (int)count).Select(number => new Combination(all, number))]);
    }

    /// <summary>The same sweep under a title.</summary>
    public Sweep Named(string title) => this with { Title = title };

    /// <summary>Leaves out, unscored, the combinations that make no sense.</summary>
    public Sweep Where(Func<Combination, bool> keep) => this with { Combinations = [.. Combinations.Where(keep)] };

    /// <summary>Gives each combination one score. A combination that throws is kept as a row, with the reason.</summary>
    public SweepResult Run(string score, Func<Combination, double> compute) => Run([score], pick => [compute(pick)]);

    /// <summary>Gives each combination several scores: <c>Run(["RMSE", "MAE"], pick => [rmse, mae])</c>.</summary>
    public SweepResult Run(IEnumerable<string> scores, Func<Combination, IReadOnlyList<double>> compute)
    {
        string[] names = [.. scores];
        Require.That(names.Length > 0, "A sweep needs at least one score.");
        string? repeated = Names.FirstRepeat([.. Choices.Select(choice => choice.Name), .. names]);
        Require.That(repeated is null, $"A sweep's choices and scores need names of their own, but two are named \"{repeated}\".");

        using var limit = TimeLimit.Until(Cancellation);
        return new(Title, Choices, names, InParallel.Map(Title, Combinations, pick => Score(pick, names, compute)));
    }

    /// <inheritdoc/>
    public override string ToString() => Invariant($"{Title}: {Combinations.Count:N0} combinations");

    private static SweepRow Score(Combination pick, string[] names, Func<Combination, IReadOnlyList<double>> compute)
    {
        double[] scores;
        try
        {
            scores = [.. compute(pick)];
        }
        catch (Exception failure) when (failure is not (OutOfMemoryException or Combination.ForeignChoiceException))
        {
            // A limit on the whole sweep ends it; one that the combination set for itself costs only its row.
            TimeLimit.Check();
            bool explainsItself = failure is HindcastException or TimeLimitException;
            string reason = explainsItself ? failure.Message : $"{failure.GetType().Name}: {failure.Message}";
            return new(pick, names, [.. names.Select(_ => double.NaN)], reason);
        }

        return scores.Length == names.Length
            ? new(pick, names, scores, failure: null)
            : throw new HindcastException(Invariant($"The sweep names {names.Length} scores, but {pick} gave {scores.Length}."));
    }
}
