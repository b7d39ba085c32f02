using Hindcast.Series;

namespace Hindcast.Evolution;

/// <summary>The <see cref="PredictionFunction"/> with the least training error that any search could reach.</summary>
/// <param name="Factors">The series that the function reads.</param>
public sealed record LeastSquaresFunction(MarketFactors Factors) : IForecaster<PredictionFunction>
{
    internal const string Title = "Least-squares function";

    /// <summary>The weight of today's price, or null to fit it too.</summary>
    public double? A0 { get; init; }

    /// <inheritdoc/>
    public string Name => Title;

    /// <inheritdoc/>
    public PredictionFunction Fit(History training)
    {
        var scorer = new FunctionScorer(Factors, training);
        return A0 is { } a0 ? scorer.LeastSquares(a0) : scorer.LeastSquares();
    }
}
