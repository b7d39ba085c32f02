using MathNet.Numerics;
using Student = MathNet.Numerics.Distributions.StudentT;

namespace Hindcast;

/// <summary>A return that is <paramref name="Mean"/> plus <paramref name="Scale"/> times a variable of Student's t.</summary>
internal sealed record StudentReturn(double Mean, double Scale, double Freedom) : ReturnDistribution
{
    public static double RequireFreedom(double value) => value > 2 && double.IsFinite(value)
        ? value
        : throw new HindcastException(Invariant($"The degrees of freedom must be finite and above 2, but are {value}."));

    public override double Cdf(double value) => Student.CDF(Mean, Scale, Freedom, value);

    public override double Quantile(double probability) => Mean + (Scale * Student.InvCDF(0, 1, Freedom, Require.Level(probability)));

    public override double Crps(double actual)
    {
        double z = (actual - Mean) / Scale;
        double logBeta = SpecialFunctions.BetaLn(0.5, Freedom / 2);
        double density = Math.Exp(-logBeta - ((Freedom + 1) / 2 * Math.Log(1 + (z * z / Freedom)))) / Math.Sqrt(Freedom);
        double distance = (z * ((2 * Student.CDF(0, 1, Freedom, z)) - 1)) + (2 * density * (Freedom + (z * z)) / (Freedom - 1));
        double halfSpread = 2 * Math.Sqrt(Freedom) / (Freedom - 1) * Math.Exp(SpecialFunctions.BetaLn(0.5, Freedom - 0.5) - (2 * logBeta));
        return Scale * (distance - halfSpread);
    }

    public override string ToString() => Invariant($"Student-t, mean {Mean:G4}, scale {Scale:G4}, {Freedom:G3} degrees of freedom");
}
