namespace Hindcast;

/// <summary>The distribution that a forecast gives to a return, in 100 × log return.</summary>
public abstract record ReturnDistribution
{
    /// <summary>A normal distribution. With a variance of zero the mean is certain.</summary>
    public static ReturnDistribution Normal(double mean, double variance) =>
        new NormalReturn(RequireFinite(mean), DeviationOf(variance));

    /// <summary>Student's t, scaled to have the given variance, for which it needs more than 2 degrees of freedom.</summary>
    public static ReturnDistribution StudentT(double mean, double variance, double degreesOfFreedom)
    {
        double freedom = StudentReturn.RequireFreedom(degreesOfFreedom);
        double scale = DeviationOf(variance) * Math.Sqrt((freedom - 2) / freedom);
        return scale > 0 ? new StudentReturn(RequireFinite(mean), scale, freedom) : Normal(mean, 0);
    }

    /// <summary>The probability that the return is at most <paramref name="value"/>.</summary>
    public abstract double Cdf(double value);

    /// <summary>The least return at which <see cref="Cdf"/> reaches a probability, which must lie strictly between 0 and 1.</summary>
    public abstract double Quantile(double probability);

    /// <summary>
    /// The continuous ranked probability score, E|X − actual| − ½ E|X − X′|. Lower is better.
    /// It is in the unit of the returns, and is the absolute error if the forecast is certain.
    /// </summary>
    public abstract double Crps(double actual);

    private static double RequireFinite(double mean) =>
        double.IsFinite(mean) ? mean : throw new HindcastException(Invariant($"mean must be a finite number, but is {mean}."));

    private static double DeviationOf(double variance) => variance >= 0 && double.IsFinite(variance)
        ? Math.Sqrt(variance)
        : throw new HindcastException(Invariant($"variance must be finite and not negative, but is {variance}."));
}
