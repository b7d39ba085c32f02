using Hindcast.Evaluation;
using Hindcast.Networks;

namespace Hindcast.Papers.OutOfSample;

/// <summary>Why a model takes part in a <see cref="Trial"/>.</summary>
public enum Role
{
    /// <summary>A model as its paper prints it, never refitted.</summary>
    Frozen,

    /// <summary>A paper's method, refitted on the past alone.</summary>
    Refitted,

    /// <summary>One of the paper's own rivals.</summary>
    Baseline,

    /// <summary>A change to the method that might do better.</summary>
    Variant,

    /// <summary>A check on the evaluation itself.</summary>
    Control,

    /// <summary>A model of the user's own, refitted on the past alone.</summary>
    Yours,
}

/// <summary>A model's forecasts, and why it takes part.</summary>
/// <param name="Role">Why it takes part.</param>
/// <param name="Backtest">Its forecasts, under a name that is unique in its trial.</param>
public sealed record Entrant(Role Role, Backtest Backtest)
{
    /// <summary>The model's name.</summary>
    public string Name => Backtest.Name;

    /// <summary>For a network, the forecasts from the mean of its smoothed probabilities; null for any other model.</summary>
    public Backtest? ByMean { get; init; }

    /// <summary>For a network, the parents of each of its fits; empty for any other model.</summary>
    public IReadOnlyList<IReadOnlyList<Lag>> Parents { get; init; } = [];

    /// <summary>Each fit of its walk, oldest first.</summary>
    internal IReadOnlyList<IFittedForecaster> Fits { get; init; } = [];

    internal IEnumerable<Backtest> Readings => ByMean is null ? [Backtest] : [Backtest, ByMean];

    internal Comparison AgainstNoChange => new PointScores(Backtest).AgainstNoChange;
}
