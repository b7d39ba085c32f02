namespace Hindcast.Evolution;

/// <summary>The mean square error at one a₀, which is a quadratic in the index weights wₖ. Its coefficients come from the Gram matrix.</summary>
/// <param name="Constant">The error when every weight is zero.</param>
/// <param name="Linear">The coefficient of each wᵢ.</param>
/// <param name="Quadratic">The coefficient of each wᵢwⱼ with j ≤ i, row after row. It is the same for every a₀.</param>
internal sealed record ErrorSurface(double Constant, double[] Linear, double[] Quadratic)
{
    /// <summary>The error at a₁, the indices' coefficients and the rate's. <see cref="LaneSearch"/> repeats this arithmetic in the same order.</summary>
    public double At(IReadOnlyList<double> a)
    {
        if (a.Count != Linear.Length + 2)
        {
            throw new HindcastException(Invariant($"With a0 fixed, the prediction function has {Linear.Length + 2} coefficients, but {a.Count} were given."));
        }

        double scale = a[0] / a[^1], linear = 0, quadratic = 0;
        for (int i = 0, cell = 0; i < Linear.Length; i++)
        {
            double row = 0;
            for (int j = 0; j <= i; j++)
            {
                row += Quadratic[cell++] * a[j + 1];
            }

            linear += Linear[i] * a[i + 1];
            quadratic += row * a[i + 1];
        }

        return Constant + scale * (linear + scale * quadratic);
    }
}
