namespace Hindcast.Baselines.Estimation;

/// <summary>A function to minimise, of about unit size, whose parameters are of about unit size too.</summary>
internal interface ICurvedLoss
{
    /// <summary>The loss at a point; infinite where the search may not go.</summary>
    double Value(double[] point);

    /// <summary>The gradient and the Hessian's lower triangle at the point last given to <see cref="Value"/>.</summary>
    void Derivatives(double[] point, double[] gradient, double[,] hessian);
}

/// <summary>Newton's method, damped by Levenberg and Marquardt's ridge with Nielsen's rule for its size.</summary>
internal static class LevenbergMarquardt
{
    private const int MostSteps = 500;
    private const double Tolerance = 1e-12;
    private const double LeastDamping = 1e-11;
    private const double MostDamping = 1e4;

    /// <summary>Converged means that the Hessian is not indefinite and a full Newton step would gain next to nothing.</summary>
    public static (double[] Point, bool Converged) Minimise(ICurvedLoss loss, double[] point, double damping)
    {
        var gradient = new double[point.Length];
        var hessian = new double[point.Length, point.Length];
        double value = loss.Value(point);
        for (int steps = 0; steps < MostSteps; steps++)
        {
            TimeLimit.Check();
            loss.Derivatives(point, gradient, hessian);
            if (Cholesky.Solve(hessian, LeastDamping, gradient) is { } newton && Vectors.Dot(newton, gradient) <= Tolerance)
            {
                return (point, true);
            }

            for (double growth = 2; ; damping = Math.Max(damping * growth, LeastDamping), growth *= 2)
            {
                if (damping > MostDamping)
                {
                    return (point, false);
                }

                if (Cholesky.Solve(hessian, damping, gradient) is not { } step)
                {
                    continue;
                }

                var trial = new double[point.Length];
                Vectors.AddScaled(point, -1, step, trial);
                double trialValue = loss.Value(trial);
                if (trialValue < value)
                {
                    double promised = (Vectors.Dot(step, gradient) + (damping * Vectors.Dot(step, step))) / 2;
                    double surprise = (2 * (value - trialValue) / promised) - 1;
                    damping *= Math.Max(1.0 / 3, 1 - (surprise * surprise * surprise));
                    (point, value) = (trial, trialValue);
                    break;
                }
            }
        }

        return (point, false);
    }
}
