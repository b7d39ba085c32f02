using Hindcast.Series;

namespace Hindcast.Fuzzy;

/// <summary>
/// Yabuuchi and Watada's model, Tₜ = Φ₁Tₜ₋₁ + … + ΦₚTₜ₋ₚ, with fuzzy coefficients.
/// It narrows the differences by an α-cut, takes their fuzzy autocorrelations, and solves the fuzzy Yule–Walker programme.
/// </summary>
public sealed class FuzzyAutocorrelationModel(int order, FuzzyDifferencing differencing) : IForecaster<FuzzyAutocorrelationFit>
{
    /// <summary>The model on <see cref="FuzzyDifferencing.Returns"/>.</summary>
    public FuzzyAutocorrelationModel(int order) : this(order, FuzzyDifferencing.Returns)
    {
    }

    /// <summary>p, the number of lags. Above 3 or so, a fit to weakly correlated data may stop with an error: its programme has too many cases.</summary>
    public int Order { get; } = (int)Require.Between(order, 1, FuzzyYuleWalker.MaxOrder);

    /// <summary>The way from prices to fuzzy differences, and back.</summary>
    public FuzzyDifferencing Differencing => differencing;

    /// <summary>The α-cut level. If null, it is the lowest that holds the autocorrelations within [−1, 1].</summary>
    public double? AlphaCut { get; init => field = value is { } level ? Require.Between(level, 0, 1, nameof(AlphaCut)) : null; }

    /// <summary>Limits on the coefficients; by default none.</summary>
    public CoefficientBounds Bounds { get; init; }

    /// <inheritdoc/>
    public string Name => NameOf(Order);

    /// <inheritdoc/>
    public FuzzyAutocorrelationFit Fit(History training) => Fit(Differencing.Apply(training.Prices, 2 * Order + 2, Name));

    /// <summary>Fits to fuzzy differences that are already made.</summary>
    public FuzzyAutocorrelationFit Fit(FuzzySeries differences)
    {
        double level = AlphaCut ?? differences.LowestAlphaCut(Order);
        return new(FuzzyYuleWalker.Solve(differences.Autocorrelations(Order, level), Bounds), level, Differencing);
    }

    internal static string NameOf(int order) => Invariant($"Fuzzy autocorrelation({order})");
}
