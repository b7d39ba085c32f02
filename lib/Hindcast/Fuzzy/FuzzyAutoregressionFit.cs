namespace Hindcast.Fuzzy;

/// <summary>A fuzzy AR model with its coefficients.</summary>
public sealed class FuzzyAutoregressionFit : FuzzyFit
{
    /// <summary>A model with given coefficients φ₁ to φₚ and constant u.</summary>
    public FuzzyAutoregressionFit(IReadOnlyList<double> coefficients, TriangularNumber constant, FuzzyDifferencing differencing)
        : base(coefficients.Count, differencing)
    {
        Coefficients = Array.AsReadOnly(Require.Finite(coefficients));
        Require.That(constant.IsOrdered && double.IsFinite(constant.Width), $"constant must be finite and run from lower to upper, but is {constant}.");
        Constant = constant;
    }

    /// <inheritdoc/>
    public override string Name => FuzzyAutoregression.NameOf(Order);

    /// <summary>φ₁ to φₚ.</summary>
    public IReadOnlyList<double> Coefficients { get; }

    /// <summary>u. The programme fixes only its ends; a fit puts the centre midway.</summary>
    public TriangularNumber Constant { get; }

    /// <summary>The model with these coefficients and the narrowest constant that makes its estimates include every observation.</summary>
    public static FuzzyAutoregressionFit Including(FuzzySeries differences, IReadOnlyList<double> coefficients, FuzzyDifferencing differencing)
    {
        var explained = new FuzzyAutoregressionFit(coefficients, default, differencing).Estimate(differences);
        TriangularNumber[] rest = [.. differences.Values.Skip(coefficients.Count).Zip(explained.Values, (z, part) => z.MinusByComponents(part))];
        double lower = rest.Min(u => u.Lower);
        double upper = Math.Max(lower, rest.Max(u => u.Upper));
        return new(coefficients, new(lower, (lower + upper) / 2, upper), differencing);
    }

    /// <inheritdoc/>
    public override Summary Summarise() => new(Name, [.. Coefficients.Select((phi, i) => (Invariant($"φ{i + 1}"), (object?)phi)), ("u", Constant.ToString())]);

    private protected override TriangularNumber Estimate(Func<int, TriangularNumber> differenceAtLag) =>
        Enumerable.Range(1, Order).Aggregate(Constant, (sum, lag) => sum + Coefficients[lag - 1] * differenceAtLag(lag));
}
