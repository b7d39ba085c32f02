using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Papers.FuzzyAr;
using Hindcast.Papers.OutOfSample;
using Hindcast.Papers.SetEs;
using Hindcast.Series;

namespace Hindcast.Papers.Robustness;

/// <summary>Which printed model meets which rival on other windows than its paper's.</summary>
internal static class PrintedWindows
{
    public const string December = "December";
    public const string Quarter = "quarter";

    // A printed network reads up to 40 earlier days, and a fuzzy model up to 19 earlier months.
    private const int DaysOfPast = 50;
    private const int MonthsOfPast = 24;

    public static string NameOf(string row, string model, string window) => $"{PaperNetwork.NameOf(row, model)}, {window}";

    public static string NameOfErrorNodes(string row, string window) => NameOf(row, "errors against none", window);

    public static string NameOfSet(int table) => Invariant($"SET: Table {table}");

    public static string NameOfFuzzy(Measure measure) => $"Fuzzy: {measure.Name}";

    public static IEnumerable<WindowRanking> Of(IReadOnlyList<PaperNetwork> networks)
    {
        var replayed = InParallel.Map(networks, network =>
        {
            var history = network.Stock.History;
            var days = Period.Since(network.Stock.Training.Prices.Dates[DaysOfPast]);
            return (Network: network, Forecasts: network.Printed.Fit.Replay(history, days), Ar: network.ReplayAr(days));
        });
        foreach (var (network, forecasts, ar) in replayed)
        {
            foreach (var (label, window) in WindowsOf(network))
            {
                yield return new(NameOf(network.Row, network.Model, label), forecasts, ar.Named("AR"), Measure.Rmse, window);
                if (network.Printed.FirstStage is { } first)
                {
                    var plain = replayed.Single(each => each.Network.Printed == first).Forecasts.Named(PaperTrials.ReturnsOnly);
                    yield return new(NameOfErrorNodes(network.Row, label), forecasts, plain, Measure.Rmse, window);
                }
            }
        }
    }

    /// <summary>For each test window, the best printed function of those trained on one year.</summary>
    public static IEnumerable<WindowRanking> Of(SetEsStudy study)
    {
        var history = study.History;
        var previousDay = new NoChange().Fit(history).Replay(history, history.Prices.Period).Named("Previous day");
        foreach (var (index, window) in study.Settings.TestWindows.Index())
        {
            int table = 2 * (index + 1);
            var forecasts = PaperTrials.BestPrinted(study, table).Replay(history, history.Prices.Period);

            // The paper does not score a window's first day.
            var scored = history.During(window).Returns.Period;
            yield return new(NameOfSet(table), forecasts, previousDay, Measure.Mape, scored);
        }
    }

    public static IEnumerable<WindowRanking> Of(FuzzyArStudy paper, Protocol protocol)
    {
        var study = paper.PastOnly;
        var months = Period.Since(study.History.Prices.Dates[MonthsOfPast]);
        var autocorrelation = PaperTrials.Narrow(study).PrintedAutocorrelation.Replay(study.History, months);
        var ar = study.PrintedAr.Replay(study.History, months).Named(PaperTrials.FuzzyAr);
        return protocol.BandMeasures.Select(measure => new WindowRanking(NameOfFuzzy(measure), autocorrelation, ar, measure, study.Settings.Test));
    }

    private static IEnumerable<(string Label, Period Window)> WindowsOf(PaperNetwork network) =>
        network.LaterTest is { } later ? [(December, network.Stock.Test), (Quarter, later)] : [(December, network.Stock.Test)];
}
