using MathNet.Numerics.LinearAlgebra;

namespace Hindcast.Baselines.Estimation;

/// <summary>
/// Standard errors at a maximum of a likelihood, by central differences. With H minus the Hessian and S the daily slopes,
/// the classical covariance is H⁻¹ and the robust one H⁻¹ SᵀS H⁻¹. A parameter on a bound is held fixed.
/// </summary>
/// <param name="parameters">The maximum.</param>
/// <param name="dailyLogLikelihoods">Each day's log-likelihood at a point, or null where the model is undefined.</param>
internal sealed class Sandwich(IReadOnlyList<Parameter> parameters, Func<double[], double[]?> dailyLogLikelihoods)
{
    private const double RelativeStep = 5e-5;

    /// <summary>Curvature below this share of the greatest cannot be told from the error of the differences.</summary>
    private const double LeastCurvature = 1e-7;

    private readonly double[] steps = [.. parameters.Select(each => RelativeStep * Math.Max(Math.Abs(each.Value), each.Size))];

    public StandardErrors Estimate(string model, bool estimated, bool converged)
    {
        CoefficientEstimate[] estimates = [.. parameters.Select(each => new CoefficientEstimate(each.Name, each.Value, null, null))];
        if (!estimated || !converged)
        {
            return new(model, estimates, estimated ? "The fit did not converge." : "The coefficients were given, not estimated.");
        }

        int[] free = [.. Enumerable.Range(0, parameters.Count).Where(IsClearOfBounds)];
        if (free.Length == 0)
        {
            return new(model, estimates, whyUndefined: null);
        }

        if (InverseCurvature(free) is not { } classical)
        {
            return new(model, estimates, "The likelihood has no clear peak, so the data do not fix every coefficient.");
        }

        var influences = Matrix<double>.Build.DenseOfColumnArrays(free.Select(DailySlopes)) * classical;
        foreach (var (k, i) in free.Index())
        {
            estimates[i] = estimates[i] with { StandardError = Math.Sqrt(classical[k, k]), RobustStandardError = influences.Column(k).L2Norm() };
        }

        return new(model, estimates, whyUndefined: null);
    }

    private bool IsClearOfBounds(int i) =>
        parameters[i].Value - (2 * steps[i]) > parameters[i].Least && parameters[i].Value + (2 * steps[i]) < parameters[i].Most;

    // The matrix is scaled to a unit diagonal, so that the test for a peak does not depend on the parameters' units.
    private Matrix<double>? InverseCurvature(int[] free)
    {
        var lower = Matrix<double>.Build.Dense(free.Length, free.Length, (a, b) => a >= b ? Curvature(free[a], free[b]) : 0);
        var scale = Matrix<double>.Build.DenseOfDiagonalVector(1 / lower.Diagonal().PointwiseSqrt());
        var scaled = scale * (lower + lower.StrictlyLowerTriangle().Transpose()) * scale;
        bool isPeak = scaled.ForAll(double.IsFinite) && scaled.Evd(Symmetricity.Symmetric).D.Diagonal().Minimum() > LeastCurvature;
        return isPeak ? scale * scaled.Inverse() * scale : null;
    }

    private double Curvature(int i, int j)
    {
        if (Moved(i, 1, j, 1) is not { } bothUp || Moved(i, 1, j, -1) is not { } firstUp
            || Moved(i, -1, j, 1) is not { } secondUp || Moved(i, -1, j, -1) is not { } bothDown)
        {
            return double.NaN;
        }

        double change = Enumerable.Range(0, bothUp.Length).Sum(t => (bothUp[t] - firstUp[t]) - (secondUp[t] - bothDown[t]));
        return -change / (4 * steps[i] * steps[j]);
    }

    private double[] DailySlopes(int i) => [.. Moved(i, 1, i, 1)!.Zip(Moved(i, -1, i, -1)!, (up, down) => (up - down) / (4 * steps[i]))];

    private double[]? Moved(int i, int stepsInI, int j, int stepsInJ)
    {
        TimeLimit.Check();
        double[] point = [.. parameters.Select(each => each.Value)];
        point[i] += stepsInI * steps[i];
        point[j] += stepsInJ * steps[j];
        return dailyLogLikelihoods(point);
    }
}
