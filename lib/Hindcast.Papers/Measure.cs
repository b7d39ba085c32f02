using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Papers;

/// <summary>A score by which a paper states a gain: the mean of some loss, or the root of that mean.</summary>
internal sealed record Measure(string Name, Func<Backtest, TimeSeries> Losses, bool IsRoot = false)
{
    public static Measure Rmse { get; } = new("RMSE", result => result.SquaredErrors(), IsRoot: true);

    public static Measure SquaredError { get; } = new("squared error", result => result.SquaredErrors());

    public static Measure Mape { get; } = new("MAPE", result => result.PercentageErrors());

    public static Measure Width { get; } = new("width", result => result.BandWidths());

    public static Measure IntervalScore(double level) => new("interval score", result => result.IntervalScores(level));

    public Comparison Compare(Backtest model, Backtest rival) => Losses(model).Against(Losses(rival));

    /// <summary>The share of the rival's score that is saved, in per cent, from the share of its loss.</summary>
    public double GainOf(double? skill) => skill is not { } saved ? double.NaN : IsRoot ? Papers.Losses.RmseGain(saved) : saved;
}
