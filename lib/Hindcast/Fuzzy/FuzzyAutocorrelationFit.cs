namespace Hindcast.Fuzzy;

/// <summary>A fuzzy autocorrelation model with its coefficients.</summary>
public sealed class FuzzyAutocorrelationFit : FuzzyFit
{
    /// <summary>A model with given coefficients Φ₁ to Φₚ and α-cut level.</summary>
    public FuzzyAutocorrelationFit(IReadOnlyList<TriangularNumber> coefficients, double alphaCut, FuzzyDifferencing differencing)
        : base(coefficients.Count, differencing)
    {
        Require.That(coefficients.All(phi => phi.IsOrdered && double.IsFinite(phi.Width)),
            $"coefficients must be finite and run from lower to upper, but are {string.Join(", ", coefficients)}.");
        Coefficients = [.. coefficients];
        AlphaCut = Require.Between(alphaCut, 0, 1);
    }

    /// <inheritdoc/>
    public override string Name => FuzzyAutocorrelationModel.NameOf(Order);

    /// <summary>Φ₁ to Φₚ.</summary>
    public IReadOnlyList<TriangularNumber> Coefficients { get; }

    /// <summary>The level at which each difference is cut before it is multiplied; 1 − level of its width is kept.</summary>
    public double AlphaCut { get; }

    /// <inheritdoc/>
    public override Summary Summarise() =>
        new(Name, [("α-cut level", AlphaCut), .. Coefficients.Select((phi, i) => (Invariant($"Φ{i + 1}"), (object?)phi.ToString()))]);

    private protected override TriangularNumber Estimate(Func<int, TriangularNumber> differenceAtLag) =>
        Enumerable.Range(1, Order)
            .Aggregate(default(TriangularNumber), (sum, lag) => sum + Coefficients[lag - 1] * differenceAtLag(lag).Sorted().AlphaCut(AlphaCut));
}
