using Hindcast.Series;
using MathNet.Numerics.Statistics;

namespace Hindcast.Evolution;

/// <summary>A formula's terms with their mean square error in training.</summary>
internal sealed record TunedForm(IReadOnlyList<FormulaTerm> Terms, double Mse);

/// <summary>Searches the coefficients and frequencies of a formula whose form is fixed.</summary>
internal sealed class FormulaTuner(History training, PopulationStrategy strategy)
{
    private readonly History inputs = training[..^1];
    private readonly TimeSeries targets = training.Prices[1..];

    public TunedForm Tune(IReadOnlyList<FormulaTerm> terms, int seed)
    {
        // One step size has to serve terms as unlike as a sine and an index, so each coordinate is measured in its own unit:
        // a change of 1 in any coefficient moves the forecast by about the present error, and in a frequency turns the wave by a radian.
        double error = Math.Sqrt(Mse(terms));
        if (!double.IsFinite(error))
        {
            return new(terms, double.PositiveInfinity);
        }

        double[] units = [.. terms.SelectMany(term => Waves(term).Select(wave => 1 / Size(wave.ValuesIn(inputs).Values)).Prepend(error / Size(term)))];
        var found = strategy.Minimise(change => Mse(Moved(terms, change, units)), new double[units.Length], seed);
        return new(Moved(terms, found.Best, units), found.Fitness);
    }

    private static IEnumerable<FormulaFactor> Waves(FormulaTerm term) => term.Factors.Where(factor => factor.Shape != Shape.Level);

    private static double Size(IEnumerable<double> values) => values.RootMeanSquare() is > 0 and var size ? size : 1;

    private static FormulaTerm[] Moved(IReadOnlyList<FormulaTerm> terms, IReadOnlyList<double> change, double[] units)
    {
        int coordinate = 0;
        double Next() => change[coordinate] * units[coordinate++];
        return
        [
            .. terms.Select(term => new FormulaTerm(
                term.Coefficient + Next(),
                [.. term.Factors.Select(factor => factor.Shape == Shape.Level ? factor : factor with { Frequency = factor.Frequency + Next() })])),
        ];
    }

    private double Size(FormulaTerm term) => Size(new Formula("", [term with { Coefficient = 1 }]).Values(inputs));

    private double Mse(IReadOnlyList<FormulaTerm> terms)
    {
        double[] forecasts = new Formula("", terms).Values(inputs);
        var actual = targets.AsSpan();
        double sum = 0;
        for (int t = 0; t < forecasts.Length; t++)
        {
            sum += (forecasts[t] - actual[t]) * (forecasts[t] - actual[t]);
        }

        return sum / forecasts.Length;
    }
}
