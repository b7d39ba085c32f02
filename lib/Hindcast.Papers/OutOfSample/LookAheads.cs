using Hindcast.Evaluation;
using Hindcast.Fuzzy;
using Hindcast.Networks;
using Hindcast.Papers.FuzzyAr;
using Hindcast.Papers.NetworkStudies;
using Hindcast.Papers.SetEs;
using Hindcast.Series;

namespace Hindcast.Papers.OutOfSample;

/// <summary>Procedures that look ahead, each beside its honest form, for the look-ahead check to tell apart.</summary>
internal static class LookAheads
{
    private const int Cuts = 3;

    public static IReadOnlyList<LookAheadResult> Check(FuzzyArStudy fuzzy, Stock stock, SetEsStudy set, DateOnly setTestedUntil, int seed) => InParallel.Map(
        [.. Of(fuzzy), .. Of(stock), .. Of(set, setTestedUntil)],
        (Procedure each) => LookAhead.Check(each.History, history => each.Run(history).Named(each.Name), Cuts, seed));

    private static Procedure[] Of(FuzzyArStudy study)
    {
        Procedure Whole(string name, FuzzyFit fit) => new(name, study.History, all => fit.ReplayLookingAhead(all, study.Settings.Test));
        return
        [
            Whole("Fuzzy AR as printed", study.PrintedAr),
            Whole("Fuzzy AR, past prices only", study.PastOnly.PrintedAr),
            Whole("Fuzzy autocorrelation as printed", study.PrintedAutocorrelation),
            Whole("Fuzzy autocorrelation, past prices only", study.PastOnly.PrintedAutocorrelation),
        ];
    }

    private static Procedure[] Of(Stock stock)
    {
        var network = new BayesianNetwork { ClusterCounts = [6] };
        Backtest SearchTheTest(History all)
        {
            var fit = network.Fit(all.Before(stock.Test.From));
            var best = new SubsetSearch(fit.Table, fit.Rule).On(all, stock.Test).MinBy(subset => subset.Loss)!;
            return fit.Table.Fit(best.Parents, fit.Rule).Replay(all, stock.Test);
        }

        return
        [
            new("Network, parents searched on the test month", stock.Training, SearchTheTest),
            new("Network, trained through the test month", stock.Training, all => network.Fit(all).Replay(all, stock.Test)),
            new("Network, trained on earlier days", stock.Training, all => WalkForward.Fixed.Run(network, all, stock.Test)),
        ];
    }

    // Trains on one year and tests on the next, which is the last that the paper used.
    private static Procedure[] Of(SetEsStudy study, DateOnly testedUntil)
    {
        var test = new Period(testedUntil.AddYears(-1).AddDays(1), testedUntil);
        var days = study.History.During(new(test.From.AddYears(-1), test.To));
        return
        [
            new("Evolution, run kept by test error", days, all =>
                LookAheadChoice.KeepByTestError(study.Method, all.Before(test.From), all.During(test)).Replay(all, test)),
            new("Evolution, run kept by training error", days, all => WalkForward.Fixed.Run(study.Method, all, test)),
        ];
    }

    private sealed record Procedure(string Name, History History, Func<History, Backtest> Run);
}
