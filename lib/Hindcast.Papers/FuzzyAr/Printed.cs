using Hindcast.Fuzzy;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>The paper's printed numbers, from its claims file.</summary>
internal static class Printed
{
    public const string Ar = "Section 3.1";
    public const string Autocorrelation = "Section 3.2";
    public const string WidthRow = "Width in yen";

    public static readonly string[] Parts = ["lower", "centre", "upper"];
    public static readonly string[] WidthColumns = ["mean", "max", "min"];

    public static double AlphaCut => Number(Autocorrelation, "α-cut", "h");

    public static double CoefficientTolerance => ClaimFile.Find(Paper.FuzzyAr, Ar, "u", "lower").Tolerance;

    public static double WidthTolerancePercent => 100 * ClaimFile.Find(Paper.FuzzyAr, Ar, WidthRow, "mean").Tolerance / Widths(Ar)[0];

    public static double[] Phi => [Number(Ar, "Coefficients", "φ1"), Number(Ar, "Coefficients", "φ2")];

    public static double[] Widths(string section) => [.. WidthColumns.Select(column => Number(section, WidthRow, column))];

    public static FuzzyAutoregressionFit ArFit(FuzzyArSettings settings) => new(Phi, Triple(Ar, "u"), OnPapersScale(settings.ArDifferencing));

    public static FuzzyAutocorrelationFit AutocorrelationFit(FuzzyArSettings settings) =>
        new([Triple(Autocorrelation, "Φ1"), Triple(Autocorrelation, "Φ2")], settings.Translate(AlphaCut), OnPapersScale(settings.AutocorrelationDifferencing));

    // The printed coefficients mean nothing on another scale or after other differences.
    private static FuzzyDifferencing OnPapersScale(FuzzyDifferencing differencing) => differencing with { Differencing = new FuzzyArSettings().Differencing };

    private static TriangularNumber Triple(string section, string row) =>
        new(Number(section, row, "lower"), Number(section, row, "centre"), Number(section, row, "upper"));

    private static double Number(string section, string row, string column) => ClaimFile.Find(Paper.FuzzyAr, section, row, column).Number!.Value;
}
