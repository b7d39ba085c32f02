using System.Runtime.CompilerServices;

namespace Hindcast.Baselines.Estimation;

/// <summary>
/// <see cref="VolatilityLikelihood"/> for EGARCH(1,1) with no in-mean term. Each day must wait for the day before,
/// so only the recursion itself goes day by day, and all else a column at a time.
/// </summary>
/// <param name="form">Any equations of the model's form. They say what the coordinates of a point mean.</param>
/// <param name="returns">In units in which the start variance is 1.</param>
internal sealed class EgarchLikelihood(Equations form, double[] returns) : ISlopedLoss
{
    private static readonly double LeastLevel = Math.Log(VolatilityPath.LeastShare);
    private static readonly double MostLevel = Math.Log(VolatilityPath.MostShare);

    private readonly VolatilityPath path = VolatilityPath.Blank(returns.Length);
    private readonly double[] inverseDeviations = new double[returns.Length];
    private readonly double[] shockSlopes = new double[returns.Length];
    private readonly double[] levelSlopes = new double[returns.Length];

    public double Value(double[] point)
    {
        if (form.At(point) is not { Variance: EgarchEquation variance } equations)
        {
            return double.PositiveInfinity;
        }

        var mean = equations.Mean;
        ConditionalLeastSquares.Residuals(returns, mean.Intercept, [.. mean.Ar], [.. mean.Ma], path.Shocks.AsSpan(mean.Order));
        return TryAdvance(variance.Constant, variance.Shocks[0], variance.Asymmetries[0], variance.Variances[0])
            ? -ShockDensity.LogLikelihood(path.Shocks, path.Variances, equations.Freedom) / returns.Length
            : double.PositiveInfinity;
    }

    public double[] Gradient(double[] point)
    {
        var equations = form.At(point)!;
        var variance = (EgarchEquation)equations.Variance;
        ShockDensity.LossSlopes(path.Shocks, path.Variances, equations.Freedom, shockSlopes, levelSlopes);
        Retreat(variance.Shocks[0], variance.Asymmetries[0], variance.Variances[0]);
        Vectors.InvertMovingAverageBackwards([.. equations.Mean.Ma], shockSlopes);
        Array.Clear(shockSlopes, 0, equations.Mean.Order);
        return VolatilityLikelihood.Collect(equations, returns, path, new(shockSlopes, levelSlopes, RiskPremium: 0), point.Length);
    }

    /// <summary>Fills the path. False if a variance leaves the range in which the arithmetic is safe.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private bool TryAdvance(double omega, double alpha, double gamma, double beta)
    {
        double[] shocks = path.Shocks;
        double meanSize = EgarchEquation.MeanSize;
        double level = omega;
        for (int t = 0; t < shocks.Length; t++)
        {
            if (!(level >= LeastLevel && level <= MostLevel))
            {
                return false;
            }

            double inverse = Math.Exp(-0.5 * level);
            double z = shocks[t] * inverse;
            inverseDeviations[t] = inverse;
            path.LogVariances[t] = level;
            path.Variances[t] = 1 / (inverse * inverse);
            path.Standardised[t] = z;
            path.Sizes[t] = Math.Abs(z) - meanSize;

            // The equation, arranged so that only one product and one sum wait for the exponential.
            double news = (alpha * Math.Abs(shocks[t])) + (gamma * shocks[t]);
            level = omega - (alpha * meanSize) + (beta * level) + (news * inverse);
        }

        return level >= LeastLevel && level <= MostLevel;
    }

    /// <summary>Adds to each day's own slopes what it does to later days, and turns its slope in σ² into one in ln σ².</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void Retreat(double alpha, double gamma, double beta)
    {
        double nextSlope = 0;
        for (int t = returns.Length - 1; t >= 0; t--)
        {
            double z = path.Standardised[t];
            double levelPerZ = (alpha * Math.CopySign(1, z)) + gamma;
            shockSlopes[t] += nextSlope * levelPerZ * inverseDeviations[t];
            nextSlope = (levelSlopes[t] * path.Variances[t]) + (nextSlope * (beta - (levelPerZ * z / 2)));
            levelSlopes[t] = nextSlope;
        }
    }
}
