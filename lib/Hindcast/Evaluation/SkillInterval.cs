using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Hindcast.Evaluation;

/// <summary>An interval for a skill on few days. It leaves out zero exactly when Diebold and Mariano's test rejects.</summary>
internal static class SkillInterval
{
    /// <summary>Fieller's: every ratio ρ of mean losses at which a t-test accepts that model − ρ × rival has a mean of zero.</summary>
    public static (double Lower, double Upper) Of(Comparison comparison, double level)
    {
        var model = comparison.ModelLosses.Values;
        var rival = comparison.RivalLosses.Values;
        double critical = StudentT.InvCDF(0, 1, model.Count - 1, (1 + level) / 2);
        double scale = critical * critical / model.Count;

        // The test accepts where aρ² − 2bρ + c ≤ 0.
        double a = (rival.Mean() * rival.Mean()) - (scale * rival.Variance());
        double b = (model.Mean() * rival.Mean()) - (scale * model.Covariance(rival));
        double c = (model.Mean() * model.Mean()) - (scale * model.Variance());
        if (a <= 0)
        {
            return WithRivalsLossTakenAsKnown(comparison, scale);
        }

        double root = Math.Sqrt(Math.Max((b * b) - (a * c), 0));
        return (SkillAt((b + root) / a), SkillAt((b - root) / a));
    }

    // Where a few days hold most of the rival's loss, Fieller's interval has no ends.
    private static (double Lower, double Upper) WithRivalsLossTakenAsKnown(Comparison comparison, double scale)
    {
        double rivalLoss = comparison.RivalLosses.Values.Mean();
        double ratio = comparison.ModelLosses.Values.Mean() / rivalLoss;
        double margin = Math.Sqrt(scale * comparison.Gains.Values.Variance()) / rivalLoss;
        return (SkillAt(ratio + margin), SkillAt(ratio - margin));
    }

    private static double SkillAt(double ratio) => 100 * (1 - Math.Max(ratio, 0));
}
