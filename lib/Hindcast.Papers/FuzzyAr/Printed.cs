using Hindcast.Fuzzy;
using Hindcast.Series;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>The paper's printed numbers, from its claims file.</summary>
internal static class Printed
{
    public const string Ar = "Section 3.1";
    public const string Autocorrelation = "Section 3.2";
    public const string WidthRow = "Width in yen";

    public static readonly string[] Parts = ["lower", "centre", "upper"];
    public static readonly string[] WidthColumns = ["mean", "max", "min"];

    public static int Misses => (int)Number("Section 4", "Predictions", "months that the autocorrelation model misses");

    public static double AlphaCut => Number(Autocorrelation, "α-cut", "h");

    public static double CoefficientTolerance => ClaimFile.Find(Paper.FuzzyAr, Ar, "u", "lower").Tolerance;

    public static double WidthTolerancePercent => 100 * ClaimFile.Find(Paper.FuzzyAr, Ar, WidthRow, "mean").Tolerance / Widths(Ar)[0];

    public static double[] Phi => [Number(Ar, "Coefficients", "φ1"), Number(Ar, "Coefficients", "φ2")];

    public static double[] Widths(string section) => [.. WidthColumns.Select(column => Number(section, WidthRow, column))];

    public static TriangularNumber[] FuzzyPhi => [Triple(Autocorrelation, "Φ1"), Triple(Autocorrelation, "Φ2")];

    /// <summary>The printed fuzzy AR, with u read as a logarithm to base 10 or to another.</summary>
    public static FuzzyAutoregressionFit ArFit(FuzzyArSettings settings, PriceScale scale = PriceScale.Log10) =>
        new(Phi, Triple(Ar, "u"), OnPapersDifferences(settings.ArDifferencing, scale));

    public static FuzzyAutocorrelationFit AutocorrelationFit(FuzzyArSettings settings) =>
        new(FuzzyPhi, settings.Translate(AlphaCut), OnPapersDifferences(settings.AutocorrelationDifferencing, PriceScale.Log10));

    // The printed coefficients mean nothing after other differences.
    private static FuzzyDifferencing OnPapersDifferences(FuzzyDifferencing how, PriceScale scale) =>
        how with { Differencing = new FuzzyArSettings().Differencing.On(scale) };

    private static TriangularNumber Triple(string section, string row) =>
        new(Number(section, row, "lower"), Number(section, row, "centre"), Number(section, row, "upper"));

    private static double Number(string section, string row, string column) => ClaimFile.Find(Paper.FuzzyAr, section, row, column).Number!.Value;
}
