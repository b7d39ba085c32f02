using Hindcast.Evaluation;
using Hindcast.Fuzzy;
using Hindcast.Series;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>What the study computes for each of the paper's claims, all of which stand in its text.</summary>
internal sealed class FuzzyEvidence(FuzzyArStudy study)
{
    private const string Conclusion = "Section 4";

    private readonly FuzzyResult givenAr = new(study.PrintedAr, study);
    private readonly FuzzyResult givenAutocorrelation = new(study.PrintedAutocorrelation, study);
    private readonly FuzzyExplanations why = new(study);

    private FuzzyResult Ar => field ??= new(study.ArFit, study);

    private FuzzyResult Autocorrelation => field ??= new(study.AutocorrelationFit, study);

    private bool CanFit => study.WhyNoSolver is null;

    public static string Signs(IEnumerable<double> values) => string.Join(", ", values.Select(Sign).Distinct());

    public LedgerPart[] Parts()
    {
        // Too few months are named at once, and not by whichever table is asked for first.
        study.Settings.ArDifferencing.Apply(study.Training.Prices, InclusionProgramme.ValuesNeeded(study.ArMethod.Order), study.ArMethod.Name);
        Require.That(study.History.Prices.Dates.Any(study.Settings.Test.Contains),
            $"The test period {study.Settings.Test} is empty: the months run from {study.History.Prices.Period}. Change testFrom and testTo.");

        string training = study.Training.InWords();
        string both = Invariant($"{training}, then {study.Settings.Test.From:yyyy-MM} to {study.Settings.Test.To:yyyy-MM}");
        return
        [
            new("Section 3", $"Choosing the order: {training}", OrderRows) { Cautions = study.CautionsOnMonths },
            new(Printed.Ar, $"{study.ArMethod.Name}: {training}", ArRows) { Cautions = study.CautionsOnScores },
            new(Printed.Autocorrelation, $"{study.AutocorrelationMethod.Name}: {training}", AutocorrelationRows) { Cautions = study.CautionsOnScores },
            new(Conclusion, $"The models compared: {both}", ConclusionRows) { Cautions = study.CautionsOnScores },
        ];
    }

    private static string Sign(double value) => Math.Abs(value) < 1e-9 ? "zero" : value < 0 ? "negative" : "positive";

    // Without the solver the given value is left out too, or it alone would decide the verdict.
    private Evidence Solved(Evidence cell, Func<Computed?> described, Func<Computed?>? given = null) =>
        CanFit ? cell with { Described = described(), Given = given?.Invoke() } : cell with { NotRun = study.WhyNoSolver };

    private IEnumerable<Evidence> OrderRows()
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

    private IEnumerable<Evidence> ArRows()
    {
        foreach (int i in Enumerable.Range(0, study.Settings.Order))
        {
            Evidence phi = new(Printed.Ar, "Coefficients", Invariant($"φ{i + 1}")) { Explanations = () => why.ArCoefficient(i) };
            yield return Solved(phi, () => study.ArFit.Coefficients[i]);
        }

        yield return Solved(new(Printed.Ar, "Coefficients", "signs") { Explanations = why.ArSigns }, () => Signs(study.ArFit.Coefficients));

        var printed = study.PrintedAr;
        var narrowest = FuzzyAutoregressionFit.Including(printed.Differencing.Apply(study.Training.Prices), printed.Coefficients, printed.Differencing);
        foreach (var (i, part) in Printed.Parts.Index())
        {
            Evidence u = new(Printed.Ar, "u", part)
            {
                Explanations = () => why.ArConstant(i),
                Note = part == "centre" ? "The midpoint of u's ends. Any near-symmetric u would match, so this says little." : null,
            };
            yield return Solved(u, () => FuzzyResult.Parts(study.ArFit.Constant)[i], () => FuzzyResult.Parts(narrowest.Constant)[i]);
        }

        yield return new(Printed.Ar, "Centre of the estimate", "against the series") { NotCheckable = NoMeasure(() => Ar.Estimates) };
        foreach (var width in WidthRows(Printed.Ar, () => Ar, givenAr, why.ArWidth))
        {
            yield return width;
        }
    }

    private IEnumerable<Evidence> AutocorrelationRows()
    {
        const string Section = Printed.Autocorrelation;
        var settings = study.Settings;
        var differences = settings.AutocorrelationDifferencing.Apply(study.Training.Prices);
        double level = differences.LowestAlphaCut(settings.Order);
        yield return new(Section, "α-cut", "h") { Described = settings.Translate(level), Explanations = why.AlphaCut };

        var atLag2 = differences.Autocorrelations(2, level)[2];
        yield return new(Section, "Fuzzy autocorrelation", "sign at lag 2")
        {
            Described = Sign(atLag2.Centre),
            Note = $"The sign of the centre of {atLag2:F3}.",
        };

        FuzzyAutocorrelationModel atPrintedCut = new(settings.Order, settings.AutocorrelationDifferencing)
        {
            AlphaCut = settings.Translate(Printed.AlphaCut),
            Bounds = settings.Bounds,
        };
        var given = (FuzzyResult.Attempt(() => atPrintedCut.Fit(differences), study).Result?.Fit as FuzzyAutocorrelationFit)?.Coefficients;
        double[] centres = FuzzyYuleWalker.Centres(differences.Autocorrelations(settings.Order, level));
        foreach (var (i, centre) in centres.Index())
        {
            string row = Invariant($"Φ{i + 1}");
            Evidence End(string column, int position, Func<TriangularNumber, double> end) => Solved(
                new(Section, row, column) { Explanations = () => why.End(position) },
                () => end(study.AutocorrelationFit.Coefficients[i]),
                () => given is null ? double.NaN : end(given[i]));

            yield return End("lower", 2 * i, phi => phi.Lower);
            yield return new(Section, row, "centre") { Described = centre, Given = given?[i].Centre ?? double.NaN, Explanations = () => why.Centre(i) };
            yield return End("upper", (2 * i) + 1, phi => phi.Upper);
        }

        yield return new(Section, "Coefficients", "signs") { Described = Signs(centres) };
        foreach (var width in WidthRows(Section, () => Autocorrelation, givenAutocorrelation, why.AutocorrelationWidth))
        {
            yield return width;
        }
    }

    private IEnumerable<Evidence> WidthRows(string section, Func<FuzzyResult> described, FuzzyResult given, Func<int, IEnumerable<Explanation>> explain)
    {
        foreach (var (i, column) in Printed.WidthColumns.Index())
        {
            Evidence width = new(section, Printed.WidthRow, column) { Explanations = () => explain(i) };
            yield return Solved(width, () => described().Widths[i], () => given.Widths[i]);
            foreach (var own in study.Rivals.Yours)
            {
                yield return new(section, own.Name, column) { Described = BandScore(own.Estimates, bands => FuzzyResult.WidthsOf(bands)[i]) };
            }
        }
    }

    private IEnumerable<Evidence> ConclusionRows()
    {
        var prices = study.Training.Prices.Values;
        double[] changes = [.. prices.Skip(1).Zip(prices, (later, earlier) => Math.Abs(later - earlier))];
        Evidence leftOut = new(Conclusion, "Estimates", "months that fuzzy AR leaves out")
        {
            NotCheckable = "Months whose fuzzy number is not inside its estimate. The programme's constraints forbid any, so a fit cannot fail this.",
        };
        Evidence misses = new(Conclusion, "Predictions", "months that the autocorrelation model misses") { Explanations = why.Misses };
        return
        [
            Winner("Estimates", "narrower model", result => result.Widths[0], "Its mean width"),
            Winner("Estimates", "more correct model", result => Math.Sqrt(result.Estimates.PriceMse), "The RMSE of its centre"),
            Solved(leftOut, () => Ar.LeftOut, () => givenAr.LeftOut),
            Winner("Predictions", "narrower model", result => new BandScores(result.Predictions).MeanWidth, "Its mean width"),
            new(Conclusion, "Predictions", "centre of fuzzy AR against the series") { NotCheckable = NoMeasure(() => Ar.Predictions) },
            Solved(misses, () => Autocorrelation.Misses, () => givenAutocorrelation.Misses),
            new(Conclusion, "Monthly change", "almost always under 10,000 yen")
            {
                Described = changes.Count(change => change < 10_000) >= 0.95 * changes.Length ? "yes" : "no",
                Note = Invariant($"Read as 95% of months. The largest change is {changes.Max():N0} yen."),
            },
            .. study.Rivals.Yours.SelectMany(OwnRows),
        ];
    }

    private Evidence Winner(string row, string column, Func<FuzzyResult, double> score, string measure)
    {
        string Better(FuzzyResult autocorrelation, FuzzyResult ar) => score(autocorrelation) < score(ar) ? "autocorrelation" : "fuzzy AR";
        string? note = CanFit ? Invariant($"{measure} is {score(Autocorrelation):N0} yen against fuzzy AR's {score(Ar):N0}.") : null;
        return Solved(new(Conclusion, row, column) { Note = note }, () => Better(Autocorrelation, Ar), () => Better(givenAutocorrelation, givenAr));
    }

    private string NoMeasure(Func<Backtest> result) => !CanFit ? "The paper gives no measure."
        : Invariant($"The paper gives no measure. The centre is off by {result().PriceMape:F1}% on average, ")
        + Invariant($"and the previous month's close by {new PointScores(result()).NoChange.PriceMape:F1}%.");

    // The measures by which the section compares its own two models.
    private static Evidence[] OwnRows(OwnModel own)
    {
        static Computed? Rmse(ModelRun run) => run.Backtest is { } result ? (Computed?)Math.Sqrt(result.PriceMse) : (Computed?)"not run";
        return
        [
            new(Conclusion, own.Name, "mean width of the estimates") { Described = BandScore(own.Estimates, bands => bands.MeanWidth) },
            new(Conclusion, own.Name, "RMSE of the estimates") { Described = Rmse(own.Estimates) },
            new(Conclusion, own.Name, "mean width of the predictions") { Described = BandScore(own.Predictions, bands => bands.MeanWidth) },
            new(Conclusion, own.Name, "RMSE of the predictions") { Described = Rmse(own.Predictions) },
            new(Conclusion, own.Name, "months that it misses") { Described = BandScore(own.Predictions, bands => bands.Misses) },
        ];
    }

    private static Computed? BandScore(ModelRun run, Func<BandScores, double> score)
    {
        if (run.Backtest is null)
        {
            return "not run";
        }

        return BandScores.Of(run.Backtest) is { } bands ? (Computed?)score(bands) : (Computed?)"no band";
    }
}
