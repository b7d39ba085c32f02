namespace Hindcast.Fuzzy;

/// <summary>A trapezoidal fuzzy AR model with its coefficients. Its band runs from end to end; its point forecast uses the middle of u.</summary>
public sealed class TrapezoidalAutoregressionFit : FuzzyFit
{
    internal TrapezoidalAutoregressionFit(TrapezoidalAutoregression model, double[] coefficients, TrapezoidalNumber constant)
        : base(model.Order, model.Differencing)
    {
        Name = model.Name;
        Coefficients = Array.AsReadOnly(coefficients);
        Constant = constant;
    }

    /// <inheritdoc/>
    public override string Name { get; }

    /// <summary>φ₁ to φₚ.</summary>
    public IReadOnlyList<double> Coefficients { get; }

    /// <summary>u.</summary>
    public TrapezoidalNumber Constant { get; }

    /// <summary>The estimate of each trapezoid from the <see cref="FuzzyFit.Order"/> before it. The first ones have none.</summary>
    public IReadOnlyList<TrapezoidalNumber> Estimate(IReadOnlyList<TrapezoidalNumber> differences)
    {
        TrapezoidalNumber At(int t) =>
            Enumerable.Range(1, Order).Aggregate(Constant, (sum, lag) => sum + (Coefficients[lag - 1] * differences[t - lag]));

        return [.. Enumerable.Range(0, differences.Count).Skip(Order).Select(At)];
    }

    /// <inheritdoc/>
    public override Summary Summarise() =>
        new(Name, [.. Coefficients.Select((phi, i) => (Invariant($"φ{i + 1}"), (object?)phi)), ("u", Constant.ToString())]);

    private protected override TriangularNumber Estimate(Func<int, TriangularNumber> differenceAtLag) =>
        Enumerable.Range(1, Order).Aggregate(Constant.ToTriangle(), (sum, lag) => sum + (Coefficients[lag - 1] * differenceAtLag(lag)));
}
