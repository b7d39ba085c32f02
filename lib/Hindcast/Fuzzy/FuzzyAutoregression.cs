using Hindcast.Series;

namespace Hindcast.Fuzzy;

/// <summary>
/// Ozawa's fuzzy AR model, Z̃ₜ = φ₁Zₜ₋₁ + … + φₚZₜ₋ₚ + u, with ordinary coefficients and a fuzzy constant.
/// The fit has the least total width among those whose estimates include every observation.
/// </summary>
public sealed class FuzzyAutoregression(int order, FuzzyDifferencing differencing) : IForecaster<FuzzyAutoregressionFit>
{
    /// <summary>The model on <see cref="FuzzyDifferencing.Returns"/>.</summary>
    public FuzzyAutoregression(int order) : this(order, FuzzyDifferencing.Returns)
    {
    }

    /// <summary>p, the number of lags.</summary>
    public int Order { get; } = Require.AtLeast(order, 1);

    /// <summary>The way from prices to fuzzy differences, and back.</summary>
    public FuzzyDifferencing Differencing => differencing;

    /// <inheritdoc/>
    public string Name => NameOf(Order);

    /// <inheritdoc/>
    public FuzzyAutoregressionFit Fit(History training) =>
        Fit(Differencing.Apply(training.Prices, InclusionProgramme.ValuesNeeded(Order), Name));

    /// <summary>Fits to fuzzy differences that are already made.</summary>
    public FuzzyAutoregressionFit Fit(FuzzySeries differences)
    {
        int needed = InclusionProgramme.ValuesNeeded(Order);
        Require.That(differences.Count >= needed,
            Invariant($"{Name} needs at least {needed} fuzzy differences, but {differences.Name} has {differences.Count}."));
        double[] coefficients = InclusionProgramme.Solve(Name, Order, differences.Values, topWidths: null);
        return FuzzyAutoregressionFit.Including(differences, coefficients, Differencing);
    }

    internal static string NameOf(int order) => Invariant($"Fuzzy AR({order})");
}
