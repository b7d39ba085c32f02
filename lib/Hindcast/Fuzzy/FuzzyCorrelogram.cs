namespace Hindcast.Fuzzy;

/// <summary>How a fuzzy series correlates with its own past. Numbers that are out of order are sorted first.</summary>
public static class FuzzyCorrelogram
{
    /// <summary>Λₖ = E[TₜTₜ₋ₖ] after an α-cut, indexed by lag from 0. It is taken about zero, and every lag has the same divisor.</summary>
    public static IReadOnlyList<TriangularNumber> Covariances(this FuzzySeries series, int maxLag, double level)
    {
        Require.AtLeast(maxLag, 0);
        Require.That(series.Count > maxLag, Invariant($"A covariance at lag {maxLag} needs more than {maxLag} values, but {series.Name} has {series.Count}."));
        TriangularNumber[] cut = [.. series.Values.Select(value => value.Sorted().AlphaCut(level))];
        var covariances = new TriangularNumber[maxLag + 1];
        for (int lag = 0; lag <= maxLag; lag++)
        {
            TriangularNumber sum = default;
            for (int t = lag; t < cut.Length; t++)
            {
                sum += cut[t] * cut[t - lag];
            }

            covariances[lag] = 1.0 / cut.Length * sum;
        }

        return covariances;
    }

    /// <summary>rₖ = Λₖ/Λ₀ after an α-cut, indexed by lag from 0, with r₀ = (1, 1, 1). The ends may pass ±1 if the level is low.</summary>
    public static IReadOnlyList<TriangularNumber> Autocorrelations(this FuzzySeries series, int maxLag, double level) =>
        Ratios(series, maxLag, level) ?? throw new HindcastException(Invariant(
            $"The fuzzy variance of {series.Name} reaches zero at α-cut level {level}, so it has no autocorrelation. Raise the level."));

    /// <summary>The lowest α-cut level, and so the widest numbers, at which the autocorrelations up to a lag lie within [−1, 1].</summary>
    public static double LowestAlphaCut(this FuzzySeries series, int maxLag)
    {
        var allowed = new TriangularNumber(-1, 0, 1);
        bool Holds(double level) => Ratios(series, maxLag, level)?.All(allowed.Includes) ?? false;
        if (Holds(0))
        {
            return 0;
        }

        // A higher cut lies inside a lower one and fuzzy arithmetic keeps inclusion, so the levels that hold form one interval, up to 1.
        var (fails, holds) = (0.0, 1.0);
        while (holds - fails > 1e-12)
        {
            double middle = (fails + holds) / 2;
            (fails, holds) = Holds(middle) ? (fails, middle) : (middle, holds);
        }

        return holds;
    }

    private static TriangularNumber[]? Ratios(FuzzySeries series, int maxLag, double level)
    {
        var covariances = series.Covariances(maxLag, level);
        Require.That(covariances[0].Centre > 0, $"The differences of {series.Name} are all zero, so they have no autocorrelation.");
        return covariances[0].Lower > 0 ? [TriangularNumber.Crisp(1), .. covariances.Skip(1).Select(covariance => covariance / covariances[0])] : null;
    }
}
