using Hindcast.Evaluation;
using Hindcast.Fuzzy;
using Hindcast.Series;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>What the study computes for each of the paper's claims, all of which stand in its text.</summary>
internal sealed class FuzzyEvidence(FuzzyArStudy study)
{
    private readonly FuzzyResult ar = new(study.ArFit, study);
    private readonly FuzzyResult autocorrelation = new(study.AutocorrelationFit, study);
    private readonly FuzzyResult givenAr = new(study.PrintedAr, study);
    private readonly FuzzyResult givenAutocorrelation = new(study.PrintedAutocorrelation, study);
    private readonly FuzzyExplanations why = new(study);

    public IEnumerable<Evidence> All() => [.. Order(), .. Ar(), .. Autocorrelation(), .. Conclusion()];

    private static string Sign(double value) => Math.Abs(value) < 1e-9 ? "zero" : value < 0 ? "negative" : "positive";

    private static string Signs(IEnumerable<double> values) => string.Join(", ", values.Select(Sign).Distinct());

    private static IEnumerable<Evidence> Parts(string section, string row, TriangularNumber described, TriangularNumber? given) =>
        Printed.Parts.Select((part, i) => new Evidence(section, row, part)
        {
            Described = FuzzyResult.Parts(described)[i],
            Given = given is { } number ? FuzzyResult.Parts(number)[i] : double.NaN,
        });

    private static IEnumerable<Evidence> Widths(string section, FuzzyResult described, FuzzyResult given, Func<string> why) =>
        Printed.WidthColumns.Select((column, i) =>
            new Evidence(section, Printed.WidthRow, column) { Described = described.Widths[i], Given = given.Widths[i], WhyDiffers = why });

    private static string NoMeasure(Backtest result) =>
        Invariant($"The paper gives no measure. The centre is off by {result.PriceMape:F1}% on average, ")
        + Invariant($"and the previous month's close by {new PointScores(result).NoChange.PriceMape:F1}%.");

    private IEnumerable<Evidence> Order()
    {
        var differences = study.Settings.Differencing.Apply(study.Training.Prices);
        var r = differences.Autocorrelations(Math.Clamp(differences.Count - 1, 3, 12));
        for (int lag = 1; lag <= 3; lag++)
        {
            yield return new("Section 3", "Autocorrelation", Invariant($"sign at lag {lag}"))
            {
                Described = Sign(r[lag]),
                Note = Invariant($"It is {r[lag]:F3}."),
            };
        }

        yield return new("Section 3", "Order", "p")
        {
            Described = r.Skip(1).TakeWhile(value => value < 0).Count(),
            Note = "The paper's rule: the number of lags before the autocorrelation turns from negative to positive.",
        };
    }

    private IEnumerable<Evidence> Ar()
    {
        var fit = study.ArFit;
        foreach (var (i, phi) in fit.Coefficients.Index())
        {
            yield return new(Printed.Ar, "Coefficients", Invariant($"φ{i + 1}")) { Described = phi, WhyDiffers = why.ArCoefficients };
        }

        yield return new(Printed.Ar, "Coefficients", "signs") { Described = Signs(fit.Coefficients), WhyDiffers = why.ArCoefficients };
        foreach (var item in Parts(Printed.Ar, "u", fit.Constant, why.ArWithPrintedPhi.Constant))
        {
            yield return item with
            {
                WhyDiffers = why.ArConstant,
                Note = item.Column == "centre" ? "The midpoint of u's ends. Any near-symmetric u would match, so this says little." : null,
            };
        }

        foreach (var item in Widths(Printed.Ar, ar, givenAr, why.ArWidths))
        {
            yield return item;
        }

        yield return new(Printed.Ar, "Centre of the estimate", "against the series") { NotCheckable = NoMeasure(ar.Estimates) };
    }

    private IEnumerable<Evidence> Autocorrelation()
    {
        var (fit, settings) = (study.AutocorrelationFit, study.Settings);
        var differences = fit.Differencing.Apply(study.Training.Prices);
        var atLag2 = differences.Autocorrelations(2, fit.AlphaCut)[2];
        var given = FuzzyArStudy.Attempt(() => FuzzyYuleWalker.Solve(
            differences.Autocorrelations(settings.Order, settings.Translate(Printed.AlphaCut)), settings.Bounds));
        return
        [
            new(Printed.Autocorrelation, "α-cut", "h") { Described = settings.Translate(fit.AlphaCut), WhyDiffers = why.AlphaCut },
            new(Printed.Autocorrelation, "Fuzzy autocorrelation", "sign at lag 2")
            {
                Described = Sign(atLag2.Centre),
                Note = $"The sign of the centre of {atLag2:F3}.",
            },
            .. fit.Coefficients.SelectMany((phi, i) => Parts(Printed.Autocorrelation, Invariant($"Φ{i + 1}"), phi, given?[i]))
                .Select(item => item with { WhyDiffers = item.Column == "centre" ? why.Centres : why.Ends }),
            new(Printed.Autocorrelation, "Coefficients", "signs") { Described = Signs(fit.Coefficients.Select(phi => phi.Centre)) },
            .. Widths(Printed.Autocorrelation, autocorrelation, givenAutocorrelation, why.AutocorrelationWidths),
        ];
    }

    private IEnumerable<Evidence> Conclusion()
    {
        Evidence Winner(string row, string column, Func<FuzzyResult, double> score, string measure) => new("Section 4", row, column)
        {
            Described = score(autocorrelation) < score(ar) ? "autocorrelation" : "fuzzy AR",
            Given = score(givenAutocorrelation) < score(givenAr) ? "autocorrelation" : "fuzzy AR",
            Note = Invariant($"{measure} is {score(autocorrelation):N0} yen against fuzzy AR's {score(ar):N0}."),
        };

        var prices = study.Training.Prices.Values;
        double[] changes = [.. prices.Skip(1).Zip(prices, (later, earlier) => Math.Abs(later - earlier))];
        return
        [
            Winner("Estimates", "narrower model", result => result.Widths[0], "Its mean width"),
            Winner("Estimates", "more correct model", result => Math.Sqrt(result.Estimates.PriceMse), "The RMSE of its centre"),
            new("Section 4", "Estimates", "months that fuzzy AR leaves out")
            {
                Described = why.LeftOut(study.ArFit),
                Given = why.LeftOut(study.PrintedAr),
                NotCheckable = "Months whose fuzzy number is not inside its estimate. The programme's constraints forbid any, so a fit cannot fail this.",
            },
            Winner("Predictions", "narrower model", result => new BandScores(result.Predictions).MeanWidth, "Its mean width"),
            new("Section 4", "Predictions", "centre of fuzzy AR against the series") { NotCheckable = NoMeasure(ar.Predictions) },
            new("Section 4", "Predictions", "months that the autocorrelation model misses")
            {
                Described = autocorrelation.Misses,
                Given = givenAutocorrelation.Misses,
                WhyDiffers = why.Misses,
            },
            new("Section 4", "Monthly change", "almost always under 10,000 yen")
            {
                Described = changes.Count(change => change < 10_000) >= 0.95 * changes.Length ? "yes" : "no",
                Note = Invariant($"Read as 95% of months. The largest change is {changes.Max():N0} yen."),
            },
        ];
    }
}
