using Hindcast.Evaluation;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>A column of the network papers' score tables.</summary>
internal sealed record Score(string Column, Func<Backtest, double> Of)
{
    public static Score MaxError { get; } = new("max error", result => result.MaxError);

    public static Score MinError { get; } = new("min error", result => result.MinError);

    public static Score Correlation { get; } = new("CC", result => result.PriceCorrelation);

    public static Score Rmse { get; } = new("RMSE", result => result.Rmse);

    public static IReadOnlyList<Score> All { get; } = [MaxError, MinError, Correlation, Rmse];

    /// <summary>Whether lower is better.</summary>
    public bool IsLoss => this != Correlation;

    public double AsLoss(double value) => IsLoss ? value : -value;
}
