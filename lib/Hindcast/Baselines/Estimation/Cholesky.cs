using System.Runtime.CompilerServices;

namespace Hindcast.Baselines.Estimation;

/// <summary>Small symmetric systems. Math.NET's throws when a matrix is not positive definite, which here is an everyday answer.</summary>
internal static class Cholesky
{
    /// <summary>Solves (matrix + ridge × I) x = right from the lower triangle; null if that sum is not positive definite.</summary>
    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public static double[]? Solve(double[,] matrix, double ridge, ReadOnlySpan<double> right)
    {
        int size = right.Length;
        var factor = new double[size, size];
        double[] x = [.. right];
        for (int i = 0; i < size; i++)
        {
            for (int j = 0; j <= i; j++)
            {
                double rest = matrix[i, j] + (i == j ? ridge : 0);
                for (int k = 0; k < j; k++)
                {
                    rest -= factor[i, k] * factor[j, k];
                }

                if (i == j && !(rest > 0))
                {
                    return null;
                }

                factor[i, j] = i == j ? Math.Sqrt(rest) : rest / factor[j, j];
                x[i] = i == j ? x[i] / factor[i, i] : x[i] - (factor[i, j] * x[j]);
            }
        }

        for (int i = size - 1; i >= 0; i--)
        {
            for (int k = i + 1; k < size; k++)
            {
                x[i] -= factor[k, i] * x[k];
            }

            x[i] /= factor[i, i];
        }

        return x;
    }
}
