using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Fuzzy;
using Hindcast.Series;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>Runs the paper's models beside ordinary ones and a researcher's own, on the same months.</summary>
internal sealed class Rivals(FuzzyArStudy study)
{
    /// <summary>Every autocorrelation of returns spans zero, which makes the fuzzy Yule–Walker programme slow beyond this.</summary>
    public const int MostLagsOfReturns = 3;

    private readonly Once<OwnModel[]> yours = new(() => Name(study));

    /// <summary>The researcher's models. Each is fitted once, for all tables.</summary>
    public IReadOnlyList<OwnModel> Yours => yours.Value;

    /// <summary>Every model over a period, fitted to the training months or printed, and reading only the past.</summary>
    public Scoreboard During(Period period)
    {
        var settings = study.Settings;
        var pastOnly = study.PastOnly;
        var months = Reachable(period);
        int lags = Math.Min(settings.Order, MostLagsOfReturns);
        ModelRun Run(string name, IForecaster model) => ModelRun.Attempt(name, () => model.Fit(study.Training).Replay(study.History, months));

        List<ModelRun> runs =
        [
            Run("Fuzzy AR on the differences", pastOnly.ArMethod),
            Run("Fuzzy autocorrelation on the differences", pastOnly.AutocorrelationMethod),
            Run("Ordinary AR on the differences", DifferencedAr.Of(settings.Order, settings.Differencing, settings.BandLevel)),
            Run("Fuzzy AR on returns", new FuzzyAutoregression(lags)),
            Run("Fuzzy autocorrelation on returns", new FuzzyAutocorrelationModel(lags)),
            Run("Ordinary AR on returns", Arma.Ar(lags) with { BandLevel = settings.BandLevel }),
        ];
        if (!study.HidesPrinted)
        {
            var narrow = Printed.AutocorrelationFit(pastOnly.Settings with { AlphaCutMeaning = AlphaCutMeaning.ShareKept });
            runs.Add(Run("Printed fuzzy AR", Forecaster.Frozen(pastOnly.PrintedAr)));
            runs.Add(Run("Printed autocorrelation model, h as the share kept", Forecaster.Frozen(narrow)));
        }

        runs.Add(Run("No change", new NoChange()));
        runs.AddRange(Yours.Select(own => own.FromThePast(months)));
        return new(runs, new());
    }

    /// <summary>Each fitted and printed model three ways: as in the paper, with z(t+1) withheld, and on numbers that span only the past.</summary>
    public IEnumerable<(string Model, string Way, Func<History, Backtest> Procedure)> LookAheadRuns(Period period)
    {
        static FuzzyFit AddingBackFuzzyNumbers(FuzzyAutocorrelationFit fit) =>
            new FuzzyAutocorrelationFit(fit.Coefficients, fit.AlphaCut, fit.Differencing with { AddBack = AddBack.FuzzyNumbers });

        (string Name, bool IsPrinted, Func<FuzzyArStudy, FuzzyFit> Of)[] models =
        [
            ("Fuzzy AR, fitted", false, each => each.ArFit),
            ("Fuzzy AR, printed", true, each => each.PrintedAr),
            ("Autocorrelation, fitted", false, each => each.AutocorrelationFit),
            ("Autocorrelation, printed", true, each => each.PrintedAutocorrelation),
            ("Autocorrelation, fitted, adding back fuzzy numbers", false, each => AddingBackFuzzyNumbers(each.AutocorrelationFit)),
        ];
        var bothSides = study.With(study.Settings with { Neighbours = Neighbours.BothSides });
        var months = Reachable(period);
        foreach (var (name, _, of) in models.Where(model => model.IsPrinted ? !study.HidesPrinted : study.WhyNoSolver is null))
        {
            yield return (name, "as in the paper", history => of(bothSides).ReplayLookingAhead(history, months));
            yield return (name, "z(t+1) withheld", history => of(bothSides).Replay(history, months));
            yield return (name, "past only", history => of(study.PastOnly).ReplayLookingAhead(history, months));
        }
    }

    // A row is found by its name, so a repeated one is numbered.
    private static OwnModel[] Name(FuzzyArStudy study)
    {
        HashSet<string> taken = [.. ClaimFile.Of(Paper.FuzzyAr).Select(claim => claim.Row)];
        string Free(string name) =>
            Enumerable.Range(2, int.MaxValue - 2).Select(copy => Invariant($"{name} ({copy})")).Prepend(name).First(taken.Add);

        return [.. study.Yours.Select(model => new OwnModel(Free(model.Name), model, study))];
    }

    // The part of the period that has enough months before it for each of the paper's models.
    private Period Reachable(Period period)
    {
        int lost = Math.Max(study.PastOnly.Settings.ArDifferencing.Lost, FuzzyDifferencing.Returns.Lost);
        int needed = Math.Max(lost + study.Settings.Order, study.PastOnly.PrintedAr.PricesNeeded);
        return study.History[needed..].During(period).Prices.Period;
    }
}
