using System.Collections.Concurrent;
using System.Runtime.Intrinsics;
using Hindcast.Series;

namespace Hindcast.Evolution;

/// <summary>A formula's terms with their mean square error in training.</summary>
internal sealed record TunedForm(IReadOnlyList<FormulaTerm> Terms, double Mse);

/// <summary>Searches the coefficients and frequencies of a formula whose form is fixed. A wave's power must be at least 1.</summary>
internal sealed class FormulaTuner(History training, PopulationStrategy strategy)
{
    private readonly History inputs = training[..^1];
    private readonly Vector512<double>[] targets = FormulaColumns.Of(training.Prices.AsSpan()[1..]);
    private readonly ConcurrentDictionary<string, Vector512<double>[]> products = [];

    public TunedForm Tune(IReadOnlyList<FormulaTerm> terms, int seed)
    {
        var form = new Form(this, terms);
        double error = Math.Sqrt(form.Mse(new double[form.Units.Length]));
        if (!double.IsFinite(error))
        {
            return new(terms, double.PositiveInfinity);
        }

        form.MeasureUnits(error);
        var found = strategy.Minimise(change => form.Mse(change as double[] ?? [.. change]), new double[form.Units.Length], seed);
        return new(form.Moved(found.Best), found.Fitness);
    }

    private static bool IsWave(FormulaFactor factor) => factor.Shape != Shape.Level;

    /// <summary>The product of factors that the search does not change. Forms share a few of these, so each is made once.</summary>
    private Vector512<double>[] Product(FormulaFactor[] factors) => products.GetOrAdd(
        string.Concat(factors.Select(factor => Invariant($"{factor.Power} {factor.Series?.Length} {factor.Series};"))),
        _ => FormulaColumns.Of(new Formula("", [new(1, factors)]).Values(inputs)));

    private double Size(Vector512<double>[] column) => FormulaColumns.SumOfSquares(column) is > 0 and var sum ? Math.Sqrt(sum / inputs.Count) : 1;

    /// <summary>One form, laid out for a search. Its coordinates are, term by term, the change in the coefficient and in each frequency.</summary>
    private sealed class Form
    {
        private readonly FormulaTuner tuner;
        private readonly Term[] terms;
        private readonly Vector512<double>[] product;
        private readonly Vector512<double>[] errors;

        public Form(FormulaTuner tuner, IReadOnlyList<FormulaTerm> terms)
        {
            this.tuner = tuner;
            this.terms = [.. terms.Select(LayOut)];
            product = new Vector512<double>[tuner.targets.Length];
            errors = new Vector512<double>[tuner.targets.Length];
            Units = new double[this.terms.Sum(term => 1 + term.Waves.Length)];
        }

        public double[] Units { get; }

        // One step size has to serve terms as unlike as a sine and an index, so each coordinate is measured in its own unit:
        // a change of 1 in any coefficient moves the forecast by about the present error, and in a frequency turns the wave by a radian.
        public void MeasureUnits(double error)
        {
            var noChange = new double[Units.Length];
            int next = 0;
            foreach (var term in terms)
            {
                Units[next] = error / tuner.Size(Column(term, noChange, next + 1));
                next++;
                foreach (var wave in term.Waves)
                {
                    Units[next++] = 1 / tuner.Size(wave.Input);
                }
            }
        }

        public double Mse(double[] change)
        {
            var left = tuner.targets;
            int next = 0;
            foreach (var term in terms)
            {
                double coefficient = term.Original.Coefficient + (change[next] * Units[next]);
                FormulaColumns.Subtract(left, coefficient, Column(term, change, next + 1), errors);
                left = errors;
                next += 1 + term.Waves.Length;
            }

            return FormulaColumns.SumOfSquares(left) / tuner.inputs.Count;
        }

        public FormulaTerm[] Moved(IReadOnlyList<double> change)
        {
            int coordinate = 0;
            double Next() => change[coordinate] * Units[coordinate++];
            FormulaFactor Turned(FormulaFactor factor) => IsWave(factor) ? factor with { Frequency = factor.Frequency + Next() } : factor;
            return [.. terms.Select(term => new FormulaTerm(term.Original.Coefficient + Next(), [.. term.Original.Factors.Select(Turned)]))];
        }

        private Term LayOut(FormulaTerm term) => new(
            term,
            tuner.Product([.. term.Factors.Where(factor => !IsWave(factor))]),
            [.. term.Factors.Where(IsWave).Select(wave => new Wave(wave, tuner.Product([FormulaFactor.Level(wave.Series)])))]);

        /// <summary>A term without its coefficient, valid until the next call.</summary>
        private Vector512<double>[] Column(Term term, double[] change, int coordinate)
        {
            var column = term.Levels;
            foreach (var (factor, input) in term.Waves)
            {
                FormulaColumns.MultiplyByWave(column, factor, factor.Frequency + (change[coordinate] * Units[coordinate]), input, product);
                column = product;
                coordinate++;
            }

            return column;
        }
    }

    private sealed record Term(FormulaTerm Original, Vector512<double>[] Levels, Wave[] Waves);

    private sealed record Wave(FormulaFactor Factor, Vector512<double>[] Input);
}
