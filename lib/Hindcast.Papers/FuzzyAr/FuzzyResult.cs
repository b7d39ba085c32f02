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
    public double[] Widths => field ??= WidthsOf(new(Estimates));

    public int Misses => new BandScores(Predictions).Misses;

    /// <summary>The numbers that the paper prints for the model, in its order: φ and then u, or the components of each Φ.</summary>
    public double[] Coefficients => fit switch
    {
        FuzzyAutoregressionFit ar => [.. ar.Coefficients, .. Parts(ar.Constant)],
        _ => [.. ((FuzzyAutocorrelationFit)fit).Coefficients.SelectMany(Parts)],
    };

    /// <summary>The largest of the differences between the three widths and the printed ones, in per cent.</summary>
    public double WidthGap => Widths
        .Zip(Printed.Widths(fit is FuzzyAutocorrelationFit ? Printed.Autocorrelation : Printed.Ar))
        .Max(pair => 100 * Math.Abs((pair.First / pair.Second) - 1));

    /// <summary>How many fuzzy observations are not inside their estimates.</summary>
    public int LeftOut
    {
        get
        {
            var observed = fit.Differencing.Apply(study.Training.Prices);
            TriangularNumber rounding = new(-1e-9, 0, 1e-9);
            return fit.Estimate(observed).Values.Zip(observed.Values.Skip(fit.Order)).Count(pair => !(pair.First + rounding).Includes(pair.Second));
        }
    }

    public static double[] Parts(TriangularNumber number) => [number.Lower, number.Centre, number.Upper];

    public static double[] WidthsOf(BandScores bands) => [bands.MeanWidth, bands.Widths.Values.Max(), bands.Widths.Values.Min()];

    /// <summary>Null where there is no fit or its estimates are not prices, with the reason.</summary>
    public static (FuzzyResult? Result, string? Failure) Attempt(Func<FuzzyFit> fit, FuzzyArStudy study)
    {
        try
        {
            FuzzyResult result = new(fit(), study);
            _ = result.Estimates;
            _ = result.Predictions;
            return (result, null);
        }
        catch (HindcastException failure)
        {
            return (null, failure.Message);
        }
    }
}
