namespace Hindcast.Papers.Robustness;

/// <summary>Jarque and Bera's test that some returns are normal.</summary>
/// <param name="Count">The number of returns.</param>
/// <param name="Skewness">Zero for a normal distribution.</param>
/// <param name="Kurtosis">Three for a normal distribution.</param>
internal sealed record Normality(int Count, double Skewness, double Kurtosis)
{
    public double Statistic => Count / 6.0 * ((Skewness * Skewness) + (Math.Pow(Kurtosis - 3, 2) / 4));

    /// <summary>The upper tail of χ² with two degrees of freedom.</summary>
    public double PValue => Math.Exp(-Statistic / 2);

    public static Normality Of(IReadOnlyList<double> returns)
    {
        double mean = returns.Average();
        double Moment(int order) => returns.Average(value => Math.Pow(value - mean, order));
        double variance = Moment(2);
        return new(returns.Count, Moment(3) / Math.Pow(variance, 1.5), Moment(4) / (variance * variance));
    }
}
