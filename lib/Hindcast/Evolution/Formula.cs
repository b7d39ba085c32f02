using Hindcast.Series;

namespace Hindcast.Evolution;

/// <summary>What a factor of a <see cref="Formula"/> does to a series' value x before the power is taken.</summary>
public enum Shape
{
    /// <summary>x itself.</summary>
    Level,

    /// <summary>sin(frequency × x), in radians.</summary>
    Sine,

    /// <summary>cos(frequency × x), in radians.</summary>
    Cosine,
}

/// <summary>A function of one series' latest value.</summary>
/// <param name="Series">The series' name in the history, or null for the one that is forecast.</param>
/// <param name="Shape">The function.</param>
/// <param name="Power">What the function is raised to; −1 divides by it.</param>
/// <param name="Frequency">What the value is multiplied by inside a sine or cosine.</param>
public sealed record FormulaFactor(string? Series, Shape Shape, int Power, double Frequency)
{
    /// <summary>The series' own value.</summary>
    public static FormulaFactor Level(string? series) => new(series, Shape.Level, 1, 0);

    /// <summary>One over the series' value.</summary>
    public static FormulaFactor Reciprocal(string? series) => new(series, Shape.Level, -1, 0);

    /// <inheritdoc/>
    public override string ToString()
    {
        string series = Series ?? "price", power = Math.Abs(Power) == 1 ? "" : Invariant($"^{Math.Abs(Power)}");
        string function = Shape == Shape.Level ? series + power : Invariant($"{(Shape == Shape.Sine ? "sin" : "cos")}{power}({Frequency:G5} × {series})");
        return (Power < 0 ? "/ " : "× ") + function;
    }

    internal TimeSeries ValuesIn(History history) => Series is null ? history.Prices : history.PricesOf(Series);

    internal double At(double x)
    {
        double value = Shape switch { Shape.Sine => Math.Sin(Frequency * x), Shape.Cosine => Math.Cos(Frequency * x), _ => x };
        return Power switch { 1 => value, 2 => value * value, 3 => value * value * value, -1 => 1 / value, _ => Math.Pow(value, Power) };
    }
}

/// <summary>A coefficient times some factors. With no factor it is a constant.</summary>
/// <param name="Coefficient">The multiplier.</param>
/// <param name="Factors">What it multiplies.</param>
public sealed record FormulaTerm(double Coefficient, params IReadOnlyList<FormulaFactor> Factors)
{
    /// <inheritdoc/>
    public override string ToString() => string.Join(" ", [Invariant($"{Coefficient:G5}"), .. Factors.Select(factor => factor.ToString())]);
}

/// <summary>Tomorrow's price as a sum of terms in today's values.</summary>
public sealed class Formula(string name, IEnumerable<FormulaTerm> terms) : IFittedForecaster, ISummarised
{
    /// <inheritdoc/>
    public string Name => name;

    /// <summary>The terms that are summed.</summary>
    public IReadOnlyList<FormulaTerm> Terms { get; } = [.. terms];

    /// <summary>The sum, if it is a positive number. Otherwise it is no price, and the forecast is no change.</summary>
    public Forecast Forecast(History past) =>
        Values(past[^1..])[0] is > 0 and < double.PositiveInfinity and var price ? Hindcast.Forecast.OfPrice(price, past) : new(0);

    /// <inheritdoc/>
    public Summary Summarise() => new(Name, [.. Terms.Select((term, k) => (Invariant($"Term {k + 1}"), (object?)term.ToString()))]);

    /// <summary>The sum on each day of a history, which forecasts the day after it.</summary>
    internal double[] Values(History history)
    {
        double[] sums = new double[history.Count], products = new double[history.Count];
        foreach (var term in Terms)
        {
            Array.Fill(products, term.Coefficient);
            foreach (var factor in term.Factors)
            {
                var values = factor.ValuesIn(history).AsSpan();
                for (int t = 0; t < products.Length; t++)
                {
                    products[t] *= factor.At(values[t]);
                }
            }

            for (int t = 0; t < sums.Length; t++)
            {
                sums[t] += products[t];
            }
        }

        return sums;
    }
}
