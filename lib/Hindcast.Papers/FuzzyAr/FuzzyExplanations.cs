using Hindcast.Fuzzy;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>The notes on claims that differ. They are asked for only at the paper's settings.</summary>
internal sealed class FuzzyExplanations(FuzzyArStudy study)
{
    private const double Rounding = 1e-9;

    /// <summary>The printed φ with the narrowest u that includes every observation.</summary>
    public FuzzyAutoregressionFit ArWithPrintedPhi => field ??= WithPrintedPhi(study.PrintedAr);

    /// <summary>How many fuzzy observations are not inside their estimates.</summary>
    public int LeftOut(FuzzyFit fit) => Margins(fit).Count(margin => margin < -Rounding);

    /// <summary>How many touch an end of their estimates. Only these decide the optimum.</summary>
    public int Touching(FuzzyFit fit) => Margins(fit).Count(margin => Math.Abs(margin) <= Rounding);

    public string ArCoefficients()
    {
        var nearest = study.Readings.Ar.MinBy(reading => reading.CoefficientGap)!;
        double[][] days = study.SamplingDays.Ar[study.Settings.ArSubtraction];
        return Invariant($"Cause unknown. The printed φ are not this programme's optimum: they need a mean width of {MeanWidth(ArWithPrintedPhi):F3} ")
            + Invariant($"in log10, and ours {MeanWidth(study.ArFit):F3}. None of {study.Readings.Ar.Count} readings gives them; ")
            + Invariant($"the nearest ({nearest.Choices}) is off by {nearest.CoefficientGap:F2}. The optimum rests on {Touching(study.ArFit)} months, and ")
            + Invariant($"taking the price on another day of the month moves φ1 from {days.Min(phi => phi[0]):F2} to {days.Max(phi => phi[0]):F2}.");
    }

    public string ArConstant()
    {
        int fewest = study.Readings.Ar.Min(reading => LeftOut(reading.Given.Fit));
        return Invariant($"u follows from φ, and the given value is the narrowest that the printed φ allow. Cause unknown: ")
            + Invariant($"under each of {study.Readings.Ar.Count} readings the printed model leaves out at least {fewest} of the months, ")
            + "and the programme allows none.";
    }

    public string ArWidths() =>
        "Cause unknown. The width depends on how fuzzy numbers are subtracted and added back, which the text leaves open. " + NearestWidths(study.Readings.Ar);

    public string AlphaCut()
    {
        var nearest = study.Readings.Autocorrelation.Where(reading => reading.Fitted is not null)
            .MinBy(reading => Math.Abs(reading.AlphaCut - Printed.AlphaCut))!;
        var variance = Observed(study.AutocorrelationFit).Covariances(0, Printed.AlphaCut)[0];
        return Invariant($"At level {Printed.AlphaCut} the fuzzy variance is {variance:F3}, which spans zero, so no autocorrelation exists. ")
            + Invariant($"Read as the share of width kept, against the text, our h is {1 - study.AutocorrelationFit.AlphaCut:F3}. ")
            + Invariant($"The nearest of {study.Readings.Autocorrelation.Count} readings ({nearest.Choices}) gives {nearest.AlphaCut:F3}.");
    }

    public string Centres()
    {
        double[][] days = study.SamplingDays.Centres;
        double gap = days.Min(centres => centres.Zip(study.PrintedAutocorrelation.Coefficients, (ours, printed) => Math.Abs(ours - printed.Centre)).Max());
        return "The centres solve the ordinary Yule–Walker equations, so they do not depend on how fuzzy numbers are subtracted or cut. "
            + Invariant($"Taking the price on another day of the month moves Φ1's from {days.Min(c => c[0]):F3} to {days.Max(c => c[0]):F3}, ")
            + Invariant($"and the best day gives both within {gap:F3}. The paper does not say which prices it used. ")
            + Invariant($"At the month's end Φ2's is off by {Math.Abs(days[^1][1] - study.PrintedAutocorrelation.Coefficients[1].Centre):F5}.");
    }

    public string Ends()
    {
        var fit = study.AutocorrelationFit;
        var (r, phi) = (Observed(fit).Autocorrelations(2, fit.AlphaCut), study.PrintedAutocorrelation.Coefficients);
        var nearest = study.Readings.Autocorrelation.Where(reading => reading.Fitted is not null).MinBy(reading => reading.CoefficientGap)!;
        return $"Cause unknown. The printed Φ do not solve this programme: they give R1 = {phi[0] + phi[1] * r[1]:F2}, which must include r1 = {r[1]:F2}. "
            + Invariant($"Of {study.Readings.Autocorrelation.Count} readings, with and without bounds on Φ, ")
            + Invariant($"the nearest is off by {nearest.CoefficientGap:F2}.");
    }

    public string AutocorrelationWidths() =>
        Invariant($"As a level, the printed h keeps {1 - Printed.AlphaCut:0.0%} of each width, and ours {1 - study.AutocorrelationFit.AlphaCut:0.0%}. ")
        + NearestWidths(study.Readings.Autocorrelation);

    public string Misses()
    {
        var readings = study.Readings.Autocorrelation;
        var narrow = readings.Single(reading => reading.Settings == study.Settings with { AlphaCutMeaning = AlphaCutMeaning.ShareKept }).Given;
        return Invariant($"The count follows the width. With h as the share kept, the printed model's mean width is {narrow.Widths[0]:N0} yen ")
            + Invariant($"and it misses {narrow.Misses}. ")
            + Invariant($"Over {readings.Count} readings it misses from {readings.Min(r => r.Given.Misses)} to {readings.Max(r => r.Given.Misses)}, ")
            + Invariant($"and our fit from {readings.Min(r => r.Fitted?.Misses)} to {readings.Max(r => r.Fitted?.Misses)}. ")
            + "The paper does not define its three points; here a miss is a close outside its band.";
    }

    private static string NearestWidths(IReadOnlyList<Reading> readings)
    {
        var nearest = readings.MinBy(reading => reading.WidthGap(reading.Given))!;
        double[] widths = nearest.Given.Widths;
        return Invariant($"With the printed coefficients, the nearest of {readings.Count} readings ({nearest.Choices}) ")
            + Invariant($"gives {widths[0]:N0}, {widths[1]:N0} and {widths[2]:N0} yen.");
    }

    private IEnumerable<double> Margins(FuzzyFit fit)
    {
        var observed = Observed(fit);
        return fit.Estimate(observed).Values
            .Zip(observed.Values.Skip(fit.Order), (estimate, z) => Math.Min(z.Lower - estimate.Lower, estimate.Upper - z.Upper));
    }

    private FuzzySeries Observed(FuzzyFit fit) => fit.Differencing.Apply(study.Training.Prices);

    private FuzzyAutoregressionFit WithPrintedPhi(FuzzyAutoregressionFit printed) =>
        FuzzyAutoregressionFit.Including(Observed(printed), printed.Coefficients, printed.Differencing);

    private double MeanWidth(FuzzyFit fit) => fit.Estimate(Observed(fit)).Values.Average(estimate => estimate.Width);
}
