using Hindcast.Baselines;
using Hindcast.Clustering;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;
using Hindcast.Papers.NikkeiBn;
using MathNet.Numerics.Statistics;

namespace Hindcast.Papers.Tests.NetworkStudies;

public class NikkeiBnFindingsTests
{
    private static readonly Prose Notebook = Prose.OfNotebook("01-nikkei-bayesian-network");
    private static readonly NikkeiBnStudy Study = new(RealData.Market, new());
    private static readonly Stock Nikkei = Study.Nikkei.Stock;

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
        Notebook.Says("its uniform clusters come out closely", In("Table 1").Concat(In("Table 5")).All(entry => entry.Claim.IsMetBy(entry.Described)));
    }

    [RealDataFact]
    public void The_stated_gains_need_the_printed_inputs()
    {
        Contest[] contests = [Study.Nikkei.Contest, Study.Toyota.Contest];
        const string Gain = "RMSE gain of BN2 over the baselines, %";
        var (nikkei, toyota) = (Ledger["Text", "Nikkei", Gain], Ledger["Text", "Toyota", Gain]);
        Notebook.Says("the Nikkei's 15% comes out too; Toyota's 20% does not", (nikkei.Verdict, toyota.Verdict) == (Verdict.MatchesGiven, Verdict.Differs));
        Notebook.Says("loses to the ARMA that AIC picks here", contests.All(contest => contest.Baselines[2].Described.Rmse < contest.Networks[1].Described.Rmse));
        Notebook.Says("edges past no change and the printed baselines, by under 4%", contests.Zip(["Table 4", "Table 8"]).All(pair =>
            pair.First.Baselines.Select(baseline => Ledger[pair.Second, baseline.Label, "RMSE"].Claim.Number.Value).Append(pair.First.NoChange.Rmse)
                .All(rival => pair.First.Networks[1].Described.Rmse / rival is > 0.96 and < 1)));
        Notebook.Says("its RMSE then matches from prices alone", Ledger["Table 8", "BN", "RMSE"].Verdict == Verdict.Matches);
        Notebook.Says("scores do not come out even from the printed inputs", In("Table 8").Where(entry => entry.Claim.Row == "BN2").All(entry => entry.Verdict == Verdict.Differs));
    }

    [RealDataFact]
    public void Ward_is_unstable_and_k_means_is_not()
    {
        var ward = new WindowShifts(Nikkei, new EachSignApart(new WardClustering()), 6, days: 20);
        var optimal = new WindowShifts(Nikkei, new EachSignApart(new OptimalKMeans()), 6, days: 20);
        Notebook.Says("the edges jump", ward.LargestJump > 500);
        Notebook.Says("they move far less", optimal.LargestJump < ward.LargestJump / 5);
        Notebook.Says("the printed edges do give the printed sizes and centres", In("Table 2").Where(entry => entry.Given is not null).All(entry => entry.Claim.IsMetBy(entry.Given)));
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
    public void The_printed_score_is_naive_Bayes_on_the_best_subset()
    {
        var printed = Study.Nikkei.PrintedWard;
        Notebook.Says("gives the Nikkei's printed BN2 RMSE", Ledger["Table 4", "BN2", "RMSE"].Verdict == Verdict.MatchesGiven);
        Notebook.Says("scores far better than the paper prints", printed.Fit.Table.Fit(printed.Fit.Parents, new(Inference.FullTable)).Replay(Nikkei.History, Nikkei.Test).Rmse < printed.PrintedRmse / 2);
        var first = Study.Printed.Select(network => new SubsetRanking(network, network.Stock.Test)).Select(ranking => ranking.RankOf(ranking.Printed) == 1);
        Notebook.Says("less its lag 34, comes first. The other three printed sets do not", first.SequenceEqual([false, true, false, false]));
    }

    [RealDataFact]
    public void Nudged_edges_do_not_explain_Toyota()
    {
        var printed = Study.Toyota.PrintedWard;
        double[] rmse = [.. new EdgeNudges(printed, printed.Stock.Test, 0.02, trials: 60, seed: 1).Trials.Select(trial => trial.Rmse)];
        Notebook.Says("spreads the scores widely, but does not bring Toyota's BN2 down", rmse.Max() > 1.2 * rmse.Min() && rmse.Min() > 1.05 * printed.PrintedRmse);
    }

    [RealDataFact]
    public void The_baselines()
    {
        var rows = In("Table 4").Concat(In("Table 8")).Where(entry => !entry.Claim.Row.StartsWith("BN", StringComparison.Ordinal)).ToArray();
        Notebook.Says("most of the printed minimum errors are too small to check", rows.Count(entry => entry.Verdict == Verdict.NotCheckable) > 4);
        Notebook.Says(
            "brings the RMSE and CC within tolerance",
            rows.Count(entry => entry.Claim.Column is "CC" or "RMSE" && entry.Note.Contains("coefficients joined") && entry.Note.EndsWith("within tolerance.", StringComparison.Ordinal)) == 4);
    }

    [RealDataFact]
    public void Garch_and_Egarch()
    {
        var fits = new[] { Volatility.Arch(9), Volatility.Garch(1, 1), Volatility.Egarch(1, 1) }.Select(part => new VolatilityModel(Arma.Ar(2), part).Fit(Nikkei.Training)).ToArray();
        Notebook.Says("Both fit the training days better than ARCH", fits.All(fit => fit.Converged) && fits[1..].All(fit => fit.LogLikelihood > fits[0].LogLikelihood));
        Notebook.Says("None of the three does much for the point forecast", fits.All(fit => Math.Abs(fit.Replay(Nikkei.History, Nikkei.Test).Rmse / Study.Nikkei.Contest.NoChange.Rmse - 1) < 0.02));
    }

    private static IEnumerable<LedgerEntry> In(string exhibit) => Ledger.Entries.Where(entry => entry.Claim.Exhibit == exhibit);
}
