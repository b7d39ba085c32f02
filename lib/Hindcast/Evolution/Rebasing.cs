using Hindcast.Series;
using MathNet.Numerics.Statistics;

namespace Hindcast.Evolution;

/// <summary>Training days with every series scaled to a root mean square of 1,000, and the way back to the series' own units.</summary>
internal sealed class Rebasing
{
    // The frequencies that the search draws suit a stock index, which stands at about this level.
    private const double Base = 1000;

    private readonly Dictionary<string, double> scales = [];

    public Rebasing(History training, IEnumerable<string> otherSeries)
    {
        var others = otherSeries.Except([training.Name]).Select(training.PricesOf);
        History = others.Aggregate(new History(Rebase(training.Prices)), (history, other) => history.With(Rebase(other)));
    }

    public History History { get; }

    /// <summary>A term of a formula for <see cref="History"/>, as the same term for the original series.</summary>
    public FormulaTerm Undo(FormulaTerm term)
    {
        double ScaleOf(FormulaFactor factor) => scales[factor.Series ?? History.Name];
        double coefficient = term.Factors.Where(factor => factor.Shape == Shape.Level)
            .Aggregate(term.Coefficient / scales[History.Name], (product, level) => product * Math.Pow(ScaleOf(level), level.Power));
        return new(coefficient, [.. term.Factors.Select(factor => factor with { Frequency = factor.Frequency * ScaleOf(factor) })]);
    }

    /// <summary>A function of <see cref="History"/>, as the same function of the original series.</summary>
    public PredictionFunction Undo(PredictionFunction function)
    {
        var factors = function.Factors;
        var a = function.Coefficients;
        var ofIndices = factors.Indices.Select((index, k) => a[k + 2] * scales[index]);
        double ofRate = a[^1] * scales.GetValueOrDefault(factors.Rate, 1);
        return new(factors, [a[0], a[1] / scales[History.Name], .. ofIndices, ofRate]) { Name = function.Name, Converged = function.Converged };
    }

    // The last bits still tell of the unit, and could decide a tie between two forms. Ten digits are kept.
    private static double Rounded(double value)
    {
        const long Dropped = 1 << 20;
        return BitConverter.Int64BitsToDouble((BitConverter.DoubleToInt64Bits(value) + (Dropped / 2)) & -Dropped);
    }

    private TimeSeries Rebase(TimeSeries series)
    {
        double scale = series.Values.RootMeanSquare() is > 0 and var size ? Base / size : 1;
        scales[series.Name] = scale;
        return series.Map(value => Rounded(scale * value));
    }
}
