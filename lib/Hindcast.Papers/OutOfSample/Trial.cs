using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Series;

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

    internal IEnumerable<Backtest> Readings => ByMean is null ? [Backtest] : [Backtest, ByMean];

    internal Comparison AgainstNoChange => new PointScores(Backtest).AgainstNoChange;
}

/// <summary>The models of one paper on one series, all walked through the same later days when first asked for.</summary>
public sealed class Trial
{
    private readonly Lazy<(Entrant? Entrant, string? Failure)[]> results;

    internal Trial(string paper, History history, Period period, StationaryBootstrap bootstrap, Func<Trial, IEnumerable<Func<Entrant>>> walks)
    {
        (Paper, History, Period, Bootstrap) = (paper, history, period, bootstrap);
        results = new(() => InParallel.Map(walks(this), Attempt));
    }

    /// <summary>The paper, in a word or two.</summary>
    public string Paper { get; }

    /// <summary>The paper and the series.</summary>
    public string Name => $"{Paper}, {History.Name}";

    /// <summary>The data, from the first day that the paper uses.</summary>
    public History History { get; }

    /// <summary>The days that are scored.</summary>
    public Period Period { get; }

    /// <summary>How many they are.</summary>
    public int Days => History.During(Period).Count;

    /// <summary>The bootstrap that suits the series.</summary>
    public StationaryBootstrap Bootstrap { get; }

    /// <summary>Every model that could be run.</summary>
    public IReadOnlyList<Entrant> Entrants => [.. results.Value.Select(result => result.Entrant).OfType<Entrant>()];

    /// <summary>Why any other could not.</summary>
    public IReadOnlyList<string> Failures => [.. results.Value.Select(result => result.Failure).OfType<string>()];

    /// <summary>The paper's own models: frozen, then refitted.</summary>
    public IReadOnlyList<Entrant> Models => [.. As(Role.Frozen), .. As(Role.Refitted)];

    internal bool IsLongEnough => Days >= Bootstrap.FewestObservations;

    /// <summary>The entrants with a role.</summary>
    public IReadOnlyList<Entrant> As(Role role) => [.. Entrants.Where(entrant => entrant.Role == role)];

    /// <inheritdoc/>
    public override string ToString() => Name;

    internal Func<Entrant> Walk(Role role, string name, WalkForward walk, IForecaster model) => () => new(role, walk.Run(model, History, Period).Named(name));

    internal Func<Entrant> Frozen(string name, Func<IFittedForecaster> fit) => () => new(Role.Frozen, fit().Replay(History, Period).Named($"{name}, frozen"));

    internal Func<Entrant> Refitted(string name, WalkForward walk, IForecaster model) => Walk(Role.Refitted, $"{name}, refitted", walk, model);

    private static (Entrant?, string?) Attempt(Func<Entrant> walk)
    {
        try
        {
            return (walk(), null);
        }
        catch (HindcastException failure)
        {
            return (null, failure.Message);
        }
    }
}
