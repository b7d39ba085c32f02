namespace Hindcast.Baselines.Estimation;

/// <summary>A function to minimise, of about unit size, whose parameters are of about unit size too.</summary>
internal interface ISlopedLoss
{
    /// <summary>The loss at a point; infinite where the search may not go.</summary>
    double Value(double[] point);

    /// <summary>The gradient at the point last given to <see cref="Value"/>.</summary>
    double[] Gradient(double[] point);
}

/// <summary>
/// The BFGS quasi-Newton method, projected onto bounds.
/// Math.NET's cannot step back from an infinite loss, and throws away its best point when it gives up.
/// </summary>
internal static class BoundedBfgs
{
    private const int MostSteps = 1000;
    private const double Tolerance = 1e-12;

    /// <summary>EGARCH's |z| puts small kinks in the loss. A minimum on one stops the line search with about this much still promised.</summary>
    private const double KinkTolerance = 1e-7;

    private const double NearBound = 1e-9;

    /// <summary>Converged means that a full step in the parameters not held by a bound would gain next to nothing.</summary>
    public static (double[] Point, bool Converged) Minimise(ISlopedLoss loss, IReadOnlyList<Parameter> start)
    {
        double[] point = [.. start.Select(parameter => parameter.Value)];
        double value = loss.Value(point);
        if (double.IsInfinity(value))
        {
            return (point, false);
        }

        var gradient = loss.Gradient(point);
        var hessian = Identity(point.Length);
        for (int steps = 0, sinceReset = 0; steps < MostSteps; steps++, sinceReset++)
        {
            TimeLimit.Check();
            var direction = Direction(hessian, gradient, point, start);
            double promised = direction is null ? double.PositiveInfinity : -Vectors.Dot(direction, gradient);
            if (promised <= Tolerance)
            {
                return (point, true);
            }

            if (direction is null || Backtrack(loss, point, value, gradient, direction, start) is not var (next, nextValue))
            {
                if (promised <= KinkTolerance || sinceReset == 0)
                {
                    return (point, promised <= KinkTolerance);
                }

                (hessian, sinceReset) = (Identity(point.Length), -1);
                continue;
            }

            var nextGradient = loss.Gradient(next);
            Update(hessian, Difference(next, point), Difference(nextGradient, gradient));
            (point, value, gradient) = (next, nextValue, nextGradient);
        }

        return (point, false);
    }

    /// <summary>The quasi-Newton step, holding still each parameter that the gradient presses against its bound.</summary>
    private static double[]? Direction(double[,] hessian, double[] gradient, double[] point, IReadOnlyList<Parameter> bounds)
    {
        var reduced = (double[,])hessian.Clone();
        var downhill = new double[point.Length];
        for (int i = 0; i < point.Length; i++)
        {
            bool held = gradient[i] > 0 ? point[i] <= bounds[i].Least + NearBound : point[i] >= bounds[i].Most - NearBound;
            downhill[i] = held ? 0 : -gradient[i];
            for (int j = 0; held && j < point.Length; j++)
            {
                reduced[i, j] = reduced[j, i] = i == j ? 1 : 0;
            }
        }

        return Cholesky.Solve(reduced, 0, downhill);
    }

    /// <summary>Shortens the step until it meets Armijo's condition; null if none does.</summary>
    private static (double[] Point, double Value)? Backtrack(
        ISlopedLoss loss, double[] point, double value, double[] gradient, double[] direction, IReadOnlyList<Parameter> bounds)
    {
        for (double length = 1; length > 1e-10; length /= 3)
        {
            double[] trial = [.. point.Select((x, i) => Math.Clamp(x + (length * direction[i]), bounds[i].Least, bounds[i].Most))];
            double trialValue = loss.Value(trial);
            if (trialValue < value + (1e-4 * Math.Min(Vectors.Dot(Difference(trial, point), gradient), 0)))
            {
                return (trial, trialValue);
            }
        }

        return null;
    }

    /// <summary>The BFGS update with Powell's damping, which keeps the matrix positive definite where the loss is not convex.</summary>
    private static void Update(double[,] hessian, double[] step, double[] change)
    {
        var expected = new double[step.Length];
        for (int i = 0; i < step.Length; i++)
        {
            for (int j = 0; j < step.Length; j++)
            {
                expected[i] += hessian[i, j] * step[j];
            }
        }

        double assumed = Vectors.Dot(step, expected), seen = Vectors.Dot(step, change);
        if (seen < 0.2 * assumed)
        {
            Vectors.AddScaled(expected, 0.8 * assumed / (assumed - seen), Difference(change, expected), change);
            seen = 0.2 * assumed;
        }

        for (int i = 0; i < step.Length; i++)
        {
            for (int j = 0; j < step.Length; j++)
            {
                hessian[i, j] += (change[i] * change[j] / seen) - (expected[i] * expected[j] / assumed);
            }
        }
    }

    private static double[] Difference(double[] a, double[] b) => [.. a.Zip(b, (x, y) => x - y)];

    private static double[,] Identity(int size)
    {
        var matrix = new double[size, size];
        for (int i = 0; i < size; i++)
        {
            matrix[i, i] = 1;
        }

        return matrix;
    }
}
