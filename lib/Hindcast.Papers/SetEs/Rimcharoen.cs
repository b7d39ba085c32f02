using Hindcast.Evolution;

namespace Hindcast.Papers.SetEs;

/// <summary>The functions of Rimcharoen and others (2005), as the paper prints them. The study's last index stands for the Hang Seng.</summary>
public static class Rimcharoen
{
    /// <summary>Equation 2, which their adaptive strategy found.</summary>
    public static Formula Equation2(MarketFactors factors) => new("Equation 2",
    [
        new(2.3645),
        new(5.5208, Sin(3, 0.3138)),
        new(-1.5430 / -5.2054, FormulaFactor.Level(factors.Indices[^1]), FormulaFactor.Reciprocal(factors.Rate)),
        new(2.8360 * 4.6811, Cos(2, 0.6246), Sin(1, 0.3651)),
        new(-1.5380, Cos(3, 0.7522)),
        new(-1.1618, Cos(3, 0.7724)),
        new(3.3228, Sin(3, 1.5317)),
        new(-2.4620 * 2.3144, Cos(1, 0.6676), FormulaFactor.Level(factors.Rate)),
    ]);

    /// <summary>Equation 3: the one large term of equation 2.</summary>
    public static Formula Equation3(MarketFactors factors) =>
        new("Equation 3", [new(1.5430 / 5.2054, FormulaFactor.Level(factors.Indices[^1]), FormulaFactor.Reciprocal(factors.Rate))]);

    private static FormulaFactor Sin(int power, double frequency) => new(null, Shape.Sine, power, frequency);

    private static FormulaFactor Cos(int power, double frequency) => new(null, Shape.Cosine, power, frequency);
}
