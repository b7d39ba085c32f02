using Hindcast.Fuzzy;
using Hindcast.Series;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>One model under one combination of choices: fitted, and with the printed coefficients.</summary>
/// <param name="Settings">The choices.</param>
/// <param name="Fitted">Our fit; null if there is none.</param>
/// <param name="WhyNoFit">Why there is none.</param>
/// <param name="Given">The printed model.</param>
internal sealed record Reading(FuzzyArSettings Settings, FuzzyResult? Fitted, string? WhyNoFit, FuzzyResult Given)
{
    public bool IsAr => Given.Fit is FuzzyAutoregressionFit;

    public FuzzyDifferencing How => Given.Fit.Differencing;

    public bool IsNatural => How.Differencing.Scale == PriceScale.Log;

    /// <summary>The largest difference between a fitted coefficient and the printed one; NaN if there is no fit of the printed order.</summary>
    public double CoefficientGap =>
        Fitted?.Fit.Order == Given.Fit.Order ? Fitted.Coefficients.Zip(Given.Coefficients, (a, b) => Math.Abs(a - b)).Max() : double.NaN;

    /// <summary>Our h; NaN for fuzzy AR, or if there is no fit.</summary>
    public double AlphaCut => Fitted?.Fit is FuzzyAutocorrelationFit fit ? Settings.Translate(fit.AlphaCut) : double.NaN;

    public string Choices => $"{How.Neighbours}, {How.Subtraction}, {How.AddBack}, {(IsAr ? $"{How.Differencing.Scale}" : $"{Settings.AlphaCutMeaning}")}";

    /// <summary>Fuzzy AR at some settings, with the printed u read on a scale.</summary>
    public static Reading OfAr(FuzzyArStudy study, FuzzyArSettings settings, PriceScale printedScale)
    {
        var varied = study.With(settings);
        var (fitted, failure) = FuzzyResult.Attempt(() => varied.ArFit, varied);
        return new(settings, fitted, failure, new(Printed.ArFit(settings, printedScale), varied));
    }

    /// <summary>The autocorrelation model at some settings, once for each meaning of h. They share their fit.</summary>
    public static Reading[] OfAutocorrelation(FuzzyArStudy study, FuzzyArSettings settings)
    {
        var varied = study.With(settings);
        var (fitted, failure) = FuzzyResult.Attempt(() => varied.AutocorrelationFit, varied);
        var meanings = Enum.GetValues<AlphaCutMeaning>().Select(meaning => settings with { AlphaCutMeaning = meaning });
        return [.. meanings.Select(meant => new Reading(meant, fitted, failure, new(Printed.AutocorrelationFit(meant), varied)))];
    }
}
