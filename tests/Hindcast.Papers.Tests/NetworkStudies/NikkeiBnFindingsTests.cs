using Hindcast.Baselines;
using Hindcast.Clustering;
using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;
using Hindcast.Papers.NikkeiBn;
using MathNet.Numerics.Statistics;
using static Hindcast.Papers.Tests.NetworkStudies.Shown;

namespace Hindcast.Papers.Tests.NetworkStudies;

public class NikkeiBnFindingsTests
{
    private const string OlderKey = "nikkei-2011";

    private static readonly Prose Notebook = Prose.OfNotebook("01-nikkei-bayesian-network");
    private static readonly NikkeiBnStudy Study = new(RealData.Market, new());
    private static readonly Stock Nikkei = Study.Nikkei.Stock;
    private static readonly OlderNikkei Older = new(RealData.Market);
    private static readonly Route[] NikkeiRoutes = NikkeiBnRoutes.Of(Study.Nikkei, Older);
    private static readonly Route[] ToyotaRoutes = NikkeiBnRoutes.Of(Study.Toyota, Older);

    private static Ledger Ledger => Study.Ledger;

    [RealDataFact]
    public void The_opening_counts_the_verdicts() => Notebook.Counts(Ledger);

    [RealDataFact]
    public void The_data_are_the_papers()
    {
        Stock[] stocks = [Nikkei, Study.Toyota.Stock];
        Notebook.Says("exactly 6,000 returns of each series", stocks.All(stock => stock.Training.Returns.Count == 6000));
        Notebook.Says("All 21 test days are among them", stocks.All(stock => stock.Training.Returns.During(stock.Test).Count == 21));
        Notebook.Says("a sharp peak and heavy tails", stocks.All(stock => stock.Training.Returns.Values.Kurtosis() > 3));
        Notebook.Says("far from a bell curve", stocks.All(stock => stock.Training.Returns.Values.Kurtosis() > 6));
        Notebook.Says("Toyota also has a spike at zero", stocks[1].Training.Returns.Values.Count(value => value == 0) > 600);
        Notebook.Says("as many as the paper's tables add up to", Study.Printed.All(network => network.Column("samples").Sum() == 6000));
    }

    [RealDataFact]
    public void The_score_tables()
    {
        Contest[] contests = [Study.Nikkei.Contest, Study.Toyota.Contest];
        Notebook.Says("The given BN2 has the printed RMSE", Ledger["Table 4", "BN2", "RMSE"].Verdict == Verdict.MatchesGiven);
        Notebook.Says("loses to the ARMA that AIC picks here", contests.All(contest => contest.Baselines[2].Described.Rmse < contest.Networks[1].Described.Rmse));
        Notebook.Says("edges past no change and the printed baselines, by under 4%", contests.Zip(["Table 4", "Table 8"]).All(pair =>
            pair.First.Baselines.Select(baseline => Ledger[pair.Second, baseline.Label, "RMSE"].Claim.Number.Value).Append(pair.First.NoChange.Rmse)
                .All(rival => pair.First.Networks[1].Described.Rmse / rival is > 0.96 and < 1)));
        Notebook.Says("its RMSE then matches from prices alone", Ledger["Table 8", "BN", "RMSE"].Verdict == Verdict.Matches);
        Notebook.Says("scores do not come out from the inputs as printed", Ledger.In("Table 8").Count(entry => entry is { Claim.Row: "BN2", Verdict: Verdict.Differs }) == 4);
        var found = Ledger.Entries.Where(entry => entry is { Claim.Column: "parents", Verdict: not Verdict.Differs });
        Notebook.Says("the one case in which K2 finds the printed parents", found.Single().Claim.Exhibit == "Figure 11");
    }

    [RealDataFact]
    public void No_gain_is_significant()
    {
        Table[] gains = [.. Study.Exhibits("Gains of Table 4", "Gains of Table 8").Cast<Table>()];
        var given = gains[0].Rows.Single(row => row.Take(3).Select(Text).SequenceEqual(["BN2", "given", "No change"]));
        Notebook.Says($"not clearly better than forecasting no change (p = {Number(given[5]):F2})");
        Notebook.Says("no gain or loss in either table is significant", gains.SelectMany(table => table.Column("After Holm")).Count(p => Number(p) > 0.05) == 16);
    }

    [RealDataFact]
    public void The_Nikkeis_gain_needs_clusters_parents_and_naive_Bayes()
    {
        var (printed, route) = (Study.Nikkei.PrintedWard, NikkeiRoutes[1]);
        LagTable ownClusters = Study.Nikkei.Ward.Table;
        bool IsPrinted(LagTable table, IEnumerable<Lag> parents, Inference inference) =>
            printed.Claim(Score.Rmse).IsMetBy(table.Fit(parents, new(inference)).Replay(Nikkei.History, Nikkei.Test).Rmse);
        var ways =
            from table in new[] { printed.Fit.Table, ownClusters }
            from parents in new[] { printed.Fit.Parents, Study.Nikkei.Ward.Parents }
            from inference in new[] { Inference.NaiveBayes, Inference.FullTable }
            select IsPrinted(table, parents, inference);
        Notebook.Says("The Nikkei's 15% needs three things", ways.SequenceEqual([true, .. Enumerable.Repeat(false, 7)]));
        Notebook.Says("gives the printed 15%", Ledger["Text", "Nikkei", "RMSE gain of BN2 over the baselines, %"].Verdict == Verdict.MatchesGiven);
        Notebook.Says("The printed clusters alone change little", Math.Abs(Gain(route.After(1).Rmse, route.After(0).Rmse)) < 1);
        Notebook.Says($"a full table needs {Math.Pow(printed.Clusters.Count, printed.Fit.Parents.Count):N0} rows");
        Notebook.Says("scores far better than the paper prints", route.After(2).Rmse < printed.PrintedRmse / 2);
        Notebook.Says("with those the gain is small at best", Study.Exhibits("Path to Nikkei BN2", "Path to Toyota BN2").Cast<Table>()
            .SelectMany(path => path.Column("Gain, %").Take(2)).Count(gain => Number(gain) < 3) == 4);
    }

    [RealDataFact(OlderKey)]
    public void The_older_series_gives_the_Nikkeis_clusters()
    {
        var rows = Study.Exhibits("Older series").Table().Rows.Where(row => Text(row[1]) == "older").ToArray();
        Notebook.Says($"Ward's method gives {rows[2..].Sum(row => row.Count(IsExact))} of the 30 printed cluster centres");
        Notebook.Says($"then gives {rows[2..].Sum(row => row.Count(IsExact))} of the {Ledger.In("Table 3").Count()} printed centres to the digit");
        Notebook.Says("all twelve printed sizes come out", rows[..2].Sum(row => row.Count(IsExact)) == 12);

        var returns = Older.Training.Returns;
        var lacking = Nikkei.History.During(returns.Period).Prices.Dates.Except(returns.Dates);
        Notebook.Says("has no Saturdays", returns.Dates.All(date => date.DayOfWeek != DayOfWeek.Saturday));
        Notebook.Says($"lacks {lacking.Count(date => date.DayOfWeek != DayOfWeek.Saturday)} other days");
        Notebook.Says($"Take its {returns.Count:N0} returns up to {returns.Period.To:O}");
        Notebook.Says("begin half a year before", Nikkei.Training.Prices.Period.From.DayNumber - returns.Period.From.DayNumber is > 165 and < 210);
    }

    [RealDataFact(OlderKey)]
    public void The_older_series_gives_the_Nikkeis_scores()
    {
        var (uniform, ward) = (NikkeiRoutes[0], NikkeiRoutes[1]);
        double[] gaps = [.. new[] { Score.MaxError, Score.MinError }.SelectMany(score => new[] { uniform.Gap(^1, score), ward.Gap(^3, score) })];
        Notebook.Says("the largest and smallest error of both networks exactly", gaps.Max() == 0);
        Notebook.Says("the uniform row comes out to within 0.0001", Score.All.All(score => uniform.Gap(^1, score) <= 0.0001));
        int altered = ward.After(^3).ForecastReturns.Values.Zip(ward.After(^1).ForecastReturns.Values).Count(day => day.First != day.Second);
        Notebook.Says("alter the forecasts of just two days", altered == 2 && ward.EndsWithinTolerance());
    }

    [RealDataFact]
    public void Toyotas_scores_come_from_another_lag_and_the_second_largest_error()
    {
        var gains = Study.Exhibits("Path to Toyota BN2").Table().Column("Gain, %").ToArray();
        Notebook.Says("all four scores of BN2 come within tolerance", ToyotaRoutes[1].EndsWithinTolerance());
        Notebook.Says("Toyota's 20% comes out from its printed clusters, once one printed parent is changed", Math.Round(Number(gains[^2])) == 20);

        double[] errors = [.. Study.Toyota.Contest.Networks[0].Described.Days.Select(day => Math.Abs(day.Error)).OrderDescending()];
        var printed = Study.Toyota.PrintedUniform;
        Notebook.Says("that month's second largest error", printed.Claim(Score.MaxError).IsMetBy(errors[1]));
        Notebook.Says("its printed RMSE needs the largest", printed.Claim(Score.Rmse).IsMetBy(errors.RootMeanSquare())
            && !printed.Claim(Score.Rmse).IsMetBy(errors[1..].RootMeanSquare()));
    }

    [RealDataFact]
    public void Ward_is_unstable()
    {
        Notebook.Says("the edges jump", new WindowShifts(Nikkei, new EachSignApart(new WardClustering()), 6, days: 20).LargestJump > 500);
        Notebook.Says("come from none of 41 such windows, and their cause is unknown", Ledger["Table 6", "C1", "max"] is { Cause: Cause.Unknown } entry
            && entry.Note.Contains("Of 41 such windows, 0 give", StringComparison.Ordinal));
    }

    [RealDataFact]
    public void K2_takes_one_lag()
    {
        Notebook.Says("K2 picks yesterday's return alone", new[] { Study.Nikkei.Uniform, Study.Nikkei.Ward }.All(fit => PrintedNetwork.Text(fit.Parents) == "r1"));
        Notebook.Says("one-pass search stops at lag 1", Study.Printed.All(network => PrintedNetwork.Text(network.K2Parents(K2Variant.OnePass)) == "r1"));
        Notebook.Says("greedy one also takes a single lag", Study.Printed.All(network => network.K2Parents(K2Variant.Greedy).Count == 1));
        Notebook.Says(
            "The three longer printed sets score below having no parents",
            Study.Printed.Count(network => network.Fit.Parents.Count > 1 && network.Fit.Table.K2Score(network.Fit.Parents) < network.Fit.Table.K2Score([])) == 3);
    }

    [RealDataFact]
    public void The_network_learns_volatility()
    {
        var fit = Study.Nikkei.Ward;
        int[] extremes = [0, 5];
        Notebook.Says("large moves of both signs become likelier", extremes.All(before => extremes.All(after => fit.Probabilities(before)[after] > fit.Probabilities(3)[after])));
    }

    [RealDataFact]
    public void One_printed_set_is_the_best_of_the_test_month()
    {
        var first = Study.Printed.Select(network => new SubsetRanking(network, network.Stock.Test)).Select(ranking => ranking.RankOf(ranking.Printed) == 1);
        Notebook.Says("less its lag 34, comes first. The other three printed sets do not", first.SequenceEqual([false, true, false, false]));
    }

    [RealDataFact]
    public void The_baselines()
    {
        var rows = Ledger.In("Table 4", "Table 8").Where(entry => !entry.Claim.Row.StartsWith("BN", StringComparison.Ordinal)).ToArray();
        Notebook.Says("most of the printed minimum errors are too small to check", rows.Count(entry => entry.Verdict == Verdict.NotCheckable) > 4);
        Notebook.Says("printed orders are the AR order joined to the MA order", Ledger.In("Orders").Count(entry => entry is { Claim.Column: "ARMA", Cause: Cause.OtherMethod }) == 2);
        var arma = rows.Where(entry => entry.Claim.Row.StartsWith("ARMA", StringComparison.Ordinal) && entry.Claim.Column is "CC" or "RMSE");
        Notebook.Says("brings the RMSE and CC within tolerance", arma.Count(entry => entry is { Verdict: Verdict.Differs, Cause: Cause.OtherMethod }) == 4);
    }

    [RealDataFact]
    public void Garch_and_Egarch()
    {
        var fits = new[] { Volatility.Arch(9), Volatility.Garch(1, 1), Volatility.Egarch(1, 1) }.Select(part => new VolatilityModel(Arma.Ar(2), part).Fit(Nikkei.Training)).ToArray();
        Notebook.Says("Both fit the training days better than ARCH", fits.All(fit => fit.Converged) && fits[1..].All(fit => fit.LogLikelihood > fits[0].LogLikelihood));
        Notebook.Says("None of the three does much for the point forecast", fits.All(fit => Math.Abs(fit.Replay(Nikkei.History, Nikkei.Test).Rmse / Study.Nikkei.Contest.NoChange.Rmse - 1) < 0.02));
    }
}
