using Gaussian = MathNet.Numerics.Distributions.Normal;

namespace Hindcast;

/// <summary>A normally distributed return.</summary>
internal sealed record NormalReturn(double Mean, double Deviation) : ReturnDistribution
{
    public override double Cdf(double value) => Deviation > 0 ? Gaussian.CDF(Mean, Deviation, value) : value >= Mean ? 1 : 0;

    public override double Quantile(double probability) => Mean + (Deviation * Gaussian.InvCDF(0, 1, Require.Level(probability)));

    public override double Crps(double actual)
    {
        if (Deviation == 0)
        {
            return Math.Abs(actual - Mean);
        }

        double z = (actual - Mean) / Deviation;
        double distance = (z * ((2 * Gaussian.CDF(0, 1, z)) - 1)) + (2 * Gaussian.PDF(0, 1, z));
        return Deviation * (distance - (1 / Math.Sqrt(Math.PI)));
    }

    public override string ToString() => Invariant($"Normal, mean {Mean:G4}, standard deviation {Deviation:G4}");
}
