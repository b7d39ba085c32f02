using MathNet.Numerics.Statistics;

namespace Hindcast.Neural;

/// <summary>Takes a quantity to mean 0 and standard deviation 1.</summary>
/// <param name="Mean">The mean in training.</param>
/// <param name="Deviation">The standard deviation in training. At zero the quantity taught nothing, and every value scales to 0.</param>
public readonly record struct Scaling(double Mean, double Deviation)
{
    internal static Scaling Of(IEnumerable<double> values)
    {
        var (mean, deviation) = values.MeanStandardDeviation();
        return new(mean, deviation > 1e-12 * Math.Abs(mean) ? deviation : 0);
    }

    /// <summary>Each value by its own scaling.</summary>
    internal static double[] Apply(IReadOnlyList<Scaling> scalings, double[] values)
    {
        var scaled = new double[values.Length];
        for (int k = 0; k < scaled.Length; k++)
        {
            scaled[k] = scalings[k].Apply(values[k]);
        }

        return scaled;
    }

    internal double Apply(double value) => Deviation > 0 ? (value - Mean) / Deviation : 0;

    internal double Undo(double scaled) => Mean + Deviation * scaled;
}
