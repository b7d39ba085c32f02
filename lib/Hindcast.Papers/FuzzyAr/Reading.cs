using Hindcast.Fuzzy;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>One model under one combination of choices: fitted, and with the printed coefficients.</summary>
/// <param name="Settings">The choices.</param>
/// <param name="Fitted">Our fit; null if the programme is infeasible.</param>
/// <param name="Given">The printed model.</param>
internal sealed record Reading(FuzzyArSettings Settings, FuzzyResult? Fitted, FuzzyResult Given)
{
    public bool IsAr => Given.Fit is FuzzyAutoregressionFit;

    /// <summary>The largest absolute difference between a fitted coefficient and the printed one; NaN if there is no fit of the printed order.</summary>
    public double CoefficientGap =>
        Fitted?.Fit.Order == Given.Fit.Order ? Fitted.Coefficients.Zip(Given.Coefficients, (a, b) => Math.Abs(a - b)).Max() : double.NaN;

    /// <summary>Our h; NaN for fuzzy AR, or if there is no fit.</summary>
    public double AlphaCut => Fitted?.Fit is FuzzyAutocorrelationFit fit ? Settings.Translate(fit.AlphaCut) : double.NaN;

    public string Choices =>
        $"{Settings.Neighbours}, {Given.Fit.Differencing.Subtraction}, {Given.Fit.Differencing.AddBack}{(IsAr ? "" : $", {Settings.AlphaCutMeaning}")}";

    /// <summary>The largest of the differences between the three widths and the printed ones, in per cent.</summary>
    public double WidthGap(FuzzyResult? result) => result?.Widths
        .Zip(Printed.Widths(IsAr ? Printed.Ar : Printed.Autocorrelation), (ours, printed) => 100 * Math.Abs(ours / printed - 1))
        .Max() ?? double.NaN;
}
