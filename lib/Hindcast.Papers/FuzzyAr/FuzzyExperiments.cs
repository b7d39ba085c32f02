using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Fuzzy;
using Hindcast.Series;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>The tables of experiments that the paper did not run.</summary>
public static class FuzzyExperiments
{
    private static readonly string[] BandColumns = ["Misses", "Coverage, %", "Mean width", "Interval score"];
    private static readonly string[] WidthColumns = ["Mean width", "Greatest", "Least"];

    /// <summary>Each model over a period, three ways: as in the paper, with z(t+1) withheld, and on numbers that span only the past.</summary>
    public static Table LookAheadTable(this FuzzyArStudy study, Period period)
    {
        var rows =
            from run in study.Rivals.LookAheadRuns(period)
            let check = LookAhead.Check(study.History, run.Procedure, 3, 1)
            select (object?[])[run.Model, run.Way, !check.Passed, .. BandCells(run.Procedure(study.History), study)];
        return study.Remark(new Table($"What z(t+1) does to the bands, {period}", ["Model", "Fuzzy numbers", "Looks ahead", .. BandColumns], rows)
        {
            Caption = "A row looks ahead if altering a month's price and all later ones moves the band for that month or an earlier one. "
                + ScoreCaption(study),
            Folded = true,
        });
    }

    /// <summary>The fuzzy models beside ordinary AR intervals and your own models over a period. All read only the past.</summary>
    public static Table RivalsTable(this FuzzyArStudy study, Period period)
    {
        var board = study.Rivals.During(period);
        var rows = board.Runs.Zip(board.AgainstNoChange, object?[] (run, judged) => run.Backtest is { } result
            ? [run.Name, .. BandCells(result, study), Cell.Number(result.Rmse, 2), judged!.Outcome.ToCell()]
            : [run.Name, .. Blank("not run", BandColumns.Length + 2)]);
        bool hasFewerLags = study.Settings.Order > Rivals.MostLagsOfReturns;
        string[] columns = ["Model", .. BandColumns, "RMSE of returns", "RMSE against no change"];
        var failures = board.Runs.Select(run => run.Failure).OfType<string>();
        return study.Remark(new Table($"Fuzzy bands beside ordinary AR intervals, {period}", columns, rows)
        {
            Caption = ScoreCaption(study) + (hasFewerLags ? Invariant($" The models on returns have {Rivals.MostLagsOfReturns} lags.") : ""),
            Cautions = [.. failures.Where(failure => study.WhyNoSolver is not { } why || !failure.Contains(why, StringComparison.Ordinal))],
        });
    }

    /// <summary>Fuzzy AR on each scale and under two readings, beside the printed model.</summary>
    public static Table ScalesTable(this FuzzyArStudy study)
    {
        object?[] Row(string reading, FuzzyArSettings settings, PriceScale scale)
        {
            var found = Reading.OfAr(study, settings.On(scale), scale == PriceScale.Linear ? PriceScale.Log10 : scale);
            var fit = study.WhyNoSolver is null ? study.With(found.Settings).ArFit : null;
            return [$"{scale}", .. CoefficientCells(fit), reading, .. scale == PriceScale.Linear ? Blank("", 3) : WidthCells(found.Given.Widths)];
        }

        object?[][] rows =
        [
            ["Printed", .. CoefficientCells(study.PrintedAr), null, .. WidthCells(Printed.Widths(Printed.Ar))],
            .. Enum.GetValues<PriceScale>().Reverse().Select(scale => Row("described", study.Settings, scale)),
            Row("ordered ends", study.Settings.WithOrderedEnds(), PriceScale.Log10),
            Row("ordered ends", study.Settings.WithOrderedEnds(), PriceScale.Log),
        ];
        string[] columns = ["Scale", "u from", "u to", "Width of u", "φ", "Reading", .. WidthColumns];
        return study.Remark(new Table("Fuzzy AR on each scale", columns, rows)
        {
            Decimals = 3,
            Caption = "On the left are the constant u and φ of our fit; on the right, the widths in yen that the printed coefficients give. "
                + "Ordered ends: the two ends are put in order after each difference, and the earlier numbers are added back as intervals.",
            Cautions = [.. study.CautionsOnPrinted()],
        });
    }

    /// <summary>From fuzzy AR's described widths towards the printed ones, one change at a time.</summary>
    public static Table ArPathTable(this FuzzyArStudy study)
    {
        var settings = study.Settings;
        return Path(study, "Fuzzy AR", [.. WidthCells(Printed.Widths(Printed.Ar)), null, null],
        [
            ("As described", () => study.ArFit),
            ("Take the printed coefficients", () => study.PrintedAr),
            ("Put the two ends in order after each difference", () => Printed.ArFit(settings with { ArSubtraction = Subtraction.EndsOrdered })),
            ("Add the earlier numbers back as intervals", () => Printed.ArFit(settings.WithOrderedEnds())),
            ("Read u as a natural logarithm", () => Printed.ArFit(settings.WithOrderedEnds(), PriceScale.Log)),
        ]);
    }

    /// <summary>From the autocorrelation model's described widths towards the printed ones, one change at a time.</summary>
    public static Table AutocorrelationPathTable(this FuzzyArStudy study) => Path(
        study,
        "The autocorrelation model",
        [.. WidthCells(Printed.Widths(Printed.Autocorrelation)), null, Printed.Misses],
        [
            ("As described", () => study.AutocorrelationFit),
            ("Take the printed coefficients and h", () => study.PrintedAutocorrelation),
            ("Read h as the share of width kept", () => Printed.AutocorrelationFit(study.Settings with { AlphaCutMeaning = AlphaCutMeaning.ShareKept })),
        ]);

    /// <summary>The optimum nearest to the printed Φ over a grid of fuzzy autocorrelations, with and without bounds. It needs no data.</summary>
    public static Table OptimumTable(this FuzzyArStudy study)
    {
        object?[] Column(Func<IReadOnlyList<PrintedOptimum.Optimum>> solve)
        {
            if (study.WhyNoSolver is not null)
            {
                return Blank("not run", 5);
            }

            var nearest = solve().MinBy(optimum => optimum.Gaps.Max())!;
            return [$"{nearest.Phi[0]:F3}", $"{nearest.Phi[1]:F3}", $"{nearest.R1:F2}", nearest.Gaps.Max(), solve().Min(each => each.Excess)];
        }

        string[] labels = ["Φ1", "Φ2", "At r1", "Furthest end", "Least excess"];
        object?[] printed = [$"{Printed.FuzzyPhi[0]:F3}", $"{Printed.FuzzyPhi[1]:F3}", null, null, null];
        var unbounded = Column(() => study.PrintedOptimum.Unbounded);
        var bounded = Column(() => study.PrintedOptimum.Bounded);
        var rows = labels.Select(object?[] (label, i) => [label, printed[i], unbounded[i], bounded[i]]);
        return new("The optimum nearest to the printed Φ", ["", "Printed", "With no bound", "With Φ within [−1, 0]"], rows)
        {
            Decimals = 3,
            Caption = Invariant($"The ends of r1 run over [−1, 1] in steps of {PrintedOptimum.Step}, and r2 is the kindest to the printed Φ. ")
                + "The excess is the total width that the printed Φ need beyond the optimum's; an optimum has none.",
            Cautions = study.WhyNoSolver is { } why ? [why] : [],
        };
    }

    /// <summary>Fuzzy AR on trapezoids beside the triangular model, under the study's reading and with ordered ends.</summary>
    /// <param name="study">Its order, differences and months are used.</param>
    /// <param name="tops">The shares of each number's width that its top takes.</param>
    public static Table TrapezoidTable(this FuzzyArStudy study, params double[] tops)
    {
        object?[] Row(string reading, string shape, IForecaster<FuzzyFit> model)
        {
            var result = FuzzyResult.Attempt(() => model.Fit(study.Training), study).Result;
            object?[] fit = result?.Fit switch
            {
                FuzzyAutoregressionFit triangular => [triangular.Coefficients, triangular.Constant.Width, null],
                TrapezoidalAutoregressionFit trapezoidal => [trapezoidal.Coefficients, trapezoidal.Constant.Width, trapezoidal.Constant.TopWidth],
                _ => Blank("not run", 3),
            };
            return [reading, shape, .. fit, result is null ? null : WidthCells(result.Widths)[0], result?.Misses];
        }

        IEnumerable<object?[]> Rows(string reading, FuzzyArSettings settings) =>
        [
            Row(reading, "triangular", new FuzzyAutoregression(settings.Order, settings.ArDifferencing)),
            .. tops.Select(top => Row(reading, Invariant($"top {top}"), new TrapezoidalAutoregression(settings.Order, settings.ArDifferencing, top))),
        ];

        string[] columns = ["Reading", "Numbers", "φ", "Width of u", "Width of u's top", "Mean width", "Misses"];
        object?[][] rows = [.. Rows("described", study.Settings), .. Rows("ordered ends", study.Settings.WithOrderedEnds())];
        return study.Remark(new Table("Fuzzy AR on trapezoids", columns, rows) { Decimals = 3 });
    }

    private static Table Path(FuzzyArStudy study, string model, object?[] printed, (string Change, Func<FuzzyFit> Fit)[] steps)
    {
        var rows = steps.Select(object?[] (step) => FuzzyResult.Attempt(step.Fit, study).Result is { } result
            ? [step.Change, .. WidthCells(result.Widths), Cell.Number(result.WidthGap, 0), result.Misses]
            : [step.Change, .. Blank("not run", 5)]);
        string[] columns = ["Change", .. WidthColumns, "Furthest off, %", "Misses"];
        return study.Remark(new Table($"{model}: from the described widths to the printed ones", columns, [.. rows, ["Printed", .. printed]])
        {
            Caption = "Each row keeps the changes above it. Widths are of the training months, and misses of the test months.",
            Cautions = [.. study.CautionsOnPrinted()],
        });
    }

    private static object?[] Blank(string why, int cells) => [new Cell(why) { Tone = Tone.Muted }, .. new object?[cells - 1]];

    private static object?[] WidthCells(double[] widths) => [.. widths.Select(width => Cell.Number(width, widths[0] >= 100 ? 0 : 2))];

    private static object?[] CoefficientCells(FuzzyAutoregressionFit? fit)
    {
        if (fit is null)
        {
            return Blank("not run", 4);
        }

        var u = fit.Constant;
        int decimals = u.Width >= 100 ? 0 : 3;
        return [Cell.Number(u.Lower, decimals), Cell.Number(u.Upper, decimals), Cell.Number(u.Width, decimals), fit.Coefficients];
    }

    private static object?[] BandCells(Backtest result, FuzzyArStudy study)
    {
        if (BandScores.Of(result) is not { } scores)
        {
            return Blank("no band", BandColumns.Length);
        }

        int decimals = result.Days[0].ActualPrice >= 1000 ? 0 : 2;
        return
        [
            Invariant($"{scores.Misses} of {scores.Widths.Count}"), Cell.Number(100 * scores.Coverage, 1),
            Cell.Number(scores.MeanWidth, decimals), Cell.Number(scores.IntervalScore(study.Settings.BandLevel), decimals),
        ];
    }

    private static string ScoreCaption(FuzzyArStudy study) =>
        Invariant($"The interval score is the width plus {2 / (1 - study.Settings.BandLevel):0.#} times the distance of a miss, ")
        + Invariant($"which suits {100 * study.Settings.BandLevel:0.#}% bands; lower is better. Widths and scores are in units of price.");
}
