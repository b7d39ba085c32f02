using Hindcast.Evolution;
using Hindcast.Series;

namespace Hindcast.Papers.SetEs;

/// <summary>What each term of a prediction function adds to its forecast, on average over some days.</summary>
/// <param name="PreviousDay">The term of the index's own last value.</param>
/// <param name="Indices">The term of each other index.</param>
internal sealed record FactorEffects(double PreviousDay, IReadOnlyList<double> Indices)
{
    /// <summary>Above zero if the previous day's term is the greatest.</summary>
    public double LeadOfPreviousDay => PreviousDay - Indices.Max(Math.Abs);

    /// <summary>The rate divides these terms, so if their sum is above zero a higher rate lowers the forecast.</summary>
    public double OverRate => Indices.Sum();

    public static FactorEffects[] Of(IEnumerable<PredictionFunction> functions, MarketFactors factors, History days)
    {
        double[][] terms = [.. Enumerable.Range(1, days.Count - 1).Select(t => factors.Terms(days[..t]))];
        double[] means = [.. terms[0].Select((_, k) => terms.Average(day => day[k]))];
        return [.. functions.Select(function => new FactorEffects(means[0] * function.A0, [.. function.IndexWeights.Select((weight, k) => weight * means[k + 1])]))];
    }
}
