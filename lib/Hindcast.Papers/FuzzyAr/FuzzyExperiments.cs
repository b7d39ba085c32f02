using Hindcast.Baselines;
using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Fuzzy;
using Hindcast.Series;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>Experiments that the paper did not run.</summary>
public static class FuzzyExperiments
{
    // Every autocorrelation of returns spans zero, which makes the fuzzy Yule–Walker programme slow beyond this.
    private const int MostLagsOfReturns = 3;

    /// <summary>
    /// Each fitted and printed model over a period, three ways: as in the paper, with z(t+1) withheld, and on fuzzy numbers that
    /// span only the past.
    /// </summary>
    public static Table LookAheadTable(this FuzzyArStudy study, Period period)
    {
        var rows = LookAheadRuns(study, period)
            .Select(run => (run.Model, run.Way, Result: run.Procedure(study.History), Check: LookAhead.Check(study.History, run.Procedure, 3, 1)));
        return new(
            $"What z(t+1) does to the bands, {period}",
            ["Model", "Fuzzy numbers", "Looks ahead", .. ScoreNames],
            rows.Select(row => (object?[])[row.Model, row.Way, !row.Check.Passed, .. Scores(row.Result, study.Settings.BandLevel)]))
        {
            Caption =
                "A row looks ahead if altering a month's price and all later ones moves the band for that month or an earlier one. " + ScoreCaption(study),
        };
    }

    /// <summary>
    /// The fuzzy models beside ordinary AR intervals over a period. All are printed or fitted to the training months, and read only
    /// the past.
    /// </summary>
    public static Table RivalsTable(this FuzzyArStudy study, Period period) => new(
        $"Fuzzy bands beside ordinary AR intervals, {period}",
        ["Model", .. ScoreNames, "RMSE of returns"],
        Rivals(study, period).Select(result => (object?[])[result.Name, .. Scores(result, study.Settings.BandLevel), Cell.Number(result.Rmse, 2)]))
    {
        Caption = ScoreCaption(study) + (study.Settings.Order > MostLagsOfReturns ? Invariant($" The models on returns have {MostLagsOfReturns} lags.") : ""),
    };

    /// <summary>Fuzzy AR's constant on each scale, beside the printed one.</summary>
    public static Table ScalesTable(this FuzzyArStudy study)
    {
        var chosen = study.Settings.Differencing;
        TriangularNumber On(PriceScale scale) =>
            study.With(study.Settings with { Differencing = new(scale, chosen.Differences, chosen.SeasonalDifferences, chosen.Season) }).ArFit.Constant;
        (string Scale, TriangularNumber U)[] rows =
            [("Printed", study.PrintedAr.Constant), .. Enum.GetValues<PriceScale>().Reverse().Select(scale => ($"{scale}", On(scale)))];
        var table = Table.Of("Fuzzy AR's constant u on each scale", rows,
            ("Scale", r => r.Scale), ("Lower", r => r.U.Lower), ("Upper", r => r.U.Upper), ("Width", r => r.U.Width));
        return table with { Decimals = 3 };
    }

    internal static IEnumerable<(string Model, string Way, Func<History, Backtest> Procedure)> LookAheadRuns(FuzzyArStudy study, Period period)
    {
        var bothSides = study.Settings.Neighbours == Neighbours.BothSides ? study : study.With(study.Settings with { Neighbours = Neighbours.BothSides });
        (string Name, Func<FuzzyArStudy, FuzzyFit> Of)[] models =
        [
            ("Fuzzy AR, fitted", s => s.ArFit), ("Fuzzy AR, printed", s => s.PrintedAr),
            ("Autocorrelation, fitted", s => s.AutocorrelationFit), ("Autocorrelation, printed", s => s.PrintedAutocorrelation),
            ("Autocorrelation, fitted, adding back fuzzy numbers", s => new FuzzyAutocorrelationFit(
                s.AutocorrelationFit.Coefficients, s.AutocorrelationFit.AlphaCut, s.AutocorrelationFit.Differencing with { AddBack = AddBack.FuzzyNumbers })),
        ];
        foreach (var (name, of) in models)
        {
            yield return (name, "as in the paper", history => of(bothSides).ReplayLookingAhead(history, Reachable(study, period)));
            yield return (name, "z(t+1) withheld", history => of(bothSides).Replay(history, Reachable(study, period)));
            yield return (name, "past only", history => of(study.PastOnly).ReplayLookingAhead(history, Reachable(study, period)));
        }
    }

    internal static Backtest[] Rivals(FuzzyArStudy study, Period period)
    {
        var settings = study.Settings;
        int lags = Math.Min(settings.Order, MostLagsOfReturns);
        Backtest Run(IForecaster model, string name) => model.Fit(study.Training).Replay(study.History, Reachable(study, period)).Named(name);
        return
        [
            Run(study.PastOnly.ArMethod, "Fuzzy AR on the differences"),
            Run(study.PastOnly.AutocorrelationMethod, "Fuzzy autocorrelation on the differences"),
            Run(DifferencedAr.Of(settings.Order, settings.Differencing, settings.BandLevel), "Ordinary AR on the differences"),
            Run(new FuzzyAutoregression(lags), "Fuzzy AR on returns"),
            Run(new FuzzyAutocorrelationModel(lags), "Fuzzy autocorrelation on returns"),
            Run(Arma.Ar(lags) with { BandLevel = settings.BandLevel }, "Ordinary AR on returns"),
            Run(Forecaster.Frozen(study.PastOnly.PrintedAr), "Printed fuzzy AR"),
            Run(Forecaster.Frozen(Printed.AutocorrelationFit(study.PastOnly.Settings with { AlphaCutMeaning = AlphaCutMeaning.ShareKept })),
                "Printed autocorrelation model, h as the share kept"),
        ];
    }

    private static string[] ScoreNames => ["Misses", "Coverage, %", "Mean width", "Interval score"];

    // The part of the period that has enough months before it for every model, so that all are scored on the same ones.
    private static Period Reachable(FuzzyArStudy study, Period period)
    {
        int lost = Math.Max(study.PastOnly.ArMethod.Differencing.Lost, FuzzyDifferencing.Returns.Lost);
        int needed = Math.Max(lost + study.Settings.Order, study.PastOnly.PrintedAr.PricesNeeded);
        return study.History[needed..].During(period).Prices.Period;
    }

    private static object?[] Scores(Backtest result, double level)
    {
        var scores = new BandScores(result);
        int decimals = result.Days[0].ActualPrice >= 1000 ? 0 : 2;
        return
        [
            Invariant($"{scores.Misses} of {result.Days.Count}"), Cell.Number(100 * scores.Coverage, 1),
            Cell.Number(scores.MeanWidth, decimals), Cell.Number(scores.IntervalScore(level), decimals),
        ];
    }

    private static string ScoreCaption(FuzzyArStudy study) => Invariant(
        $"The interval score is the width plus {2 / (1 - study.Settings.BandLevel):0.#} times the distance of a miss, ")
        + Invariant($"which suits {100 * study.Settings.BandLevel:0.#}% bands; lower is better. Widths and scores are in units of price.");
}
