using Hindcast.Evaluation;
using Hindcast.Fuzzy;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>A fuzzy model taken through the training and test months by the paper's procedure, which may look ahead.</summary>
internal sealed class FuzzyResult(FuzzyFit fit, FuzzyArStudy study)
{
    public FuzzyFit Fit => fit;

    public Backtest Estimates => field ??= fit.ReplayLookingAhead(study.Training, study.Settings.Training);

    public Backtest Predictions => field ??= fit.ReplayLookingAhead(study.History, study.Settings.Test);

    /// <summary>The mean, greatest and least width of the estimates.</summary>
    public double[] Widths => field ??= new BandScores(Estimates).Widths.Values is var widths ? [widths.Average(), widths.Max(), widths.Min()] : [];

    public int Misses => new BandScores(Predictions).Misses;

    /// <summary>The numbers that the paper prints for the model, in its order: φ and then u, or the components of each Φ.</summary>
    public double[] Coefficients => fit switch
    {
        FuzzyAutoregressionFit ar => [.. ar.Coefficients, .. Parts(ar.Constant)],
        _ => [.. ((FuzzyAutocorrelationFit)fit).Coefficients.SelectMany(Parts)],
    };

    public static double[] Parts(TriangularNumber number) => [number.Lower, number.Centre, number.Upper];
}
