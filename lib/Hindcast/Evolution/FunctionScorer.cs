using Hindcast.Series;
using MathNet.Numerics.LinearAlgebra;

namespace Hindcast.Evolution;

/// <summary>
/// The errors of any <see cref="PredictionFunction"/> over one stretch of days, equal to those of a replay but quick enough for a search.
/// The first day has no past and is not scored.
/// </summary>
public sealed class FunctionScorer
{
    // A row for each scored day: the day before's terms, then the price to forecast.
    private readonly double[][] days;
    private readonly double[,] gram;
    private readonly int terms;

    /// <summary>Lays out the days of a history, of which there must be at least two.</summary>
    public FunctionScorer(MarketFactors factors, History history)
    {
        Require.That(history.Count > 1, $"{history.Name} has only one price in {history.Prices.Period}, so no day can be scored.");
        Factors = factors;
        terms = factors.Indices.Count + 1;
        days = [.. Enumerable.Range(1, history.Count - 1).Select(t => (double[])[.. factors.Terms(history[..t]), history.Prices[t]])];
        gram = new double[terms + 1, terms + 1];
        for (int i = 0; i <= terms; i++)
        {
            for (int j = 0; j <= terms; j++)
            {
                gram[i, j] = days.Average(day => day[i] * day[j]);
            }
        }
    }

    /// <summary>The series that the functions read.</summary>
    public MarketFactors Factors { get; }

    /// <summary>The number of days that are scored.</summary>
    public int Days => days.Length;

    /// <summary>The mean square error of the prices.</summary>
    public double Mse(PredictionFunction function)
    {
        var weights = WeightsOf(function);
        double sum = 0;
        foreach (double[] day in days)
        {
            double error = Error(day, weights);
            sum += error * error;
        }

        return sum / Days;
    }

    /// <summary>The mean absolute error of the prices, in per cent of the actual price.</summary>
    public double Mape(PredictionFunction function)
    {
        var weights = WeightsOf(function);
        double sum = 0;
        foreach (double[] day in days)
        {
            sum += Math.Abs(Error(day, weights)) / day[^1];
        }

        return 100 * sum / Days;
    }

    /// <summary>The mean square error as a function of a₁ and the later coefficients, with a₀ fixed. A call costs the same for any number of days.</summary>
    public Func<IReadOnlyList<double>, double> Objective(double a0) => Surface(a0).At;

    /// <summary>The exact minimum of the mean square error, written with a₁ and the rate's coefficient at 1.</summary>
    public PredictionFunction LeastSquares()
    {
        double[] weights = Solve(0, term => gram[term, terms]);
        return new(Factors, [weights[0], 1, .. weights[1..], 1]) { Name = LeastSquaresFunction.Title };
    }

    /// <summary>The exact minimum of the mean square error with a₀ fixed.</summary>
    public PredictionFunction LeastSquares(double a0) =>
        new(Factors, [a0, 1, .. Solve(1, term => gram[term, terms] - a0 * gram[term, 0]), 1]) { Name = LeastSquaresFunction.Title };

    internal ErrorSurface Surface(double a0) => new(
        gram[terms, terms] - 2 * a0 * gram[terms, 0] + a0 * a0 * gram[0, 0],
        [.. Enumerable.Range(1, terms - 1).Select(i => -2 * (gram[i, terms] - a0 * gram[i, 0]))],
        [.. Enumerable.Range(1, terms - 1).SelectMany(i => Enumerable.Range(1, i).Select(j => (i == j ? 1 : 2) * gram[i, j]))]);

    private static double Error(double[] day, ReadOnlySpan<double> weights)
    {
        double error = -day[^1];
        for (int k = 0; k < weights.Length; k++)
        {
            error += weights[k] * day[k];
        }

        return error;
    }

    private ReadOnlySpan<double> WeightsOf(PredictionFunction function)
    {
        bool same = function.Factors == Factors || (function.Factors.Rate == Factors.Rate && function.Factors.Indices.SequenceEqual(Factors.Indices));
        Require.That(same, "The function and the scorer must read the same indices and rate, in the same order.");
        return function.Weights;
    }

    // The normal equations, scaled to a unit diagonal. The pseudo-inverse shares the weight among terms that are collinear.
    private double[] Solve(int firstTerm, Func<int, double> moment)
    {
        int count = terms - firstTerm;
        Require.That(Days >= count, Invariant($"Least squares needs at least {count} days to score, but has {Days}."));
        var scale = Vector<double>.Build.Dense(count, i => gram[firstTerm + i, firstTerm + i] is > 0 and var square ? 1 / Math.Sqrt(square) : 0);
        var matrix = Matrix<double>.Build.Dense(count, count, (i, j) => gram[firstTerm + i, firstTerm + j] * scale[i] * scale[j]);
        var moments = Vector<double>.Build.Dense(count, i => moment(firstTerm + i) * scale[i]);
        return [.. (matrix.PseudoInverse() * moments).PointwiseMultiply(scale)];
    }
}
