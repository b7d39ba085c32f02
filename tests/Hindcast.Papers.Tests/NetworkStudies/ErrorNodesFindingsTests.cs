using Hindcast.Networks;
using Hindcast.Papers.ErrorNodes;
using Hindcast.Papers.NetworkStudies;
using MathNet.Numerics.Statistics;

namespace Hindcast.Papers.Tests.NetworkStudies;

public class ErrorNodesFindingsTests
{
    private static readonly Prose Notebook = Prose.OfNotebook("02-error-nodes");
    private static readonly ErrorNodesStudy Study = new(RealData.Market, new());
    private static readonly ErrorNodesExample[] Examples = [Study.Nikkei, Study.Toyota];

    private static Ledger Ja => Study.Japanese;

    [RealDataFact]
    public void The_opening_counts_the_verdicts()
    {
        var en = Study.English;
        Notebook.Says($"Of the {Ja.Entries.Count} results that JA prints, **{Ja.Count(Verdict.Matches)} match**, **{Ja.Count(Verdict.MatchesGiven)} match from the printed inputs**");
        Notebook.Says($"**{Ja.Count(Verdict.Differs)} differ** and **{Ja.Count(Verdict.NotCheckable)} cannot be checked**");
        Notebook.Says($"Of the {en.Entries.Count} in EN: {en.Count(Verdict.Matches)}, {en.Count(Verdict.MatchesGiven)}, {en.Count(Verdict.Differs)} and {en.Count(Verdict.NotCheckable)}.");
    }

    [RealDataFact]
    public void December_from_the_printed_inputs()
    {
        var verdicts = In("Table 5", "Table 12").Where(entry => entry.Claim.Row.StartsWith("BN", StringComparison.Ordinal) && entry.Claim.Column == "RMSE").Select(entry => entry.Verdict);
        Notebook.Says("two of the four December RMSEs come out", verdicts.SequenceEqual([Verdict.MatchesGiven, Verdict.Differs, Verdict.Differs, Verdict.MatchesGiven]));
        Notebook.Says("has all four printed scores", In("Table 5").Count(entry => entry.Claim.Row == "BN(Previous)" && entry.Verdict == Verdict.MatchesGiven) == 4);
        Notebook.Says("makes its RMSE a little worse here", Ja["Text", "Nikkei, December", "RMSE gain over BN(Previous), %"].Given.Number is > -5 and < 0);
        Notebook.Says("every printed December RMSE lies inside the range", Study.Printed.All(network =>
            new EdgeNudges(network, network.Stock.Test, 0.02, trials: 60, seed: 1).Trials.Select(trial => trial.Rmse).ToArray() is var rmse
            && rmse.Min() < network.PrintedRmse && network.PrintedRmse < rmse.Max()));
    }

    [RealDataFact]
    public void The_described_method()
    {
        Notebook.Says("K2 adds no error node for either stock", Examples.All(example => example.Second.Best.Fit.Parents.SequenceEqual(example.First.Best.Fit.Parents)));
        Notebook.Says("within 4% of no change in December", Examples.All(example => Math.Abs(example.Contest.Networks[1].Described.Rmse / example.Contest.NoChange.Rmse - 1) < 0.04));
        Notebook.Says("behind the best baseline", Ja.Entries.Where(entry => entry.Claim.Column == "RMSE gain over the baselines, %").Count(entry => entry.Described.Number < 0) == 4);
        var errors = Study.Nikkei.First.Best.Fit.Errors(ErrorSign.ForecastMinusActual).Over(Study.Nikkei.Stock.Training);
        Notebook.Says("close to the return with its sign turned", Correlation.Pearson(errors.Values, Study.Nikkei.Stock.Training.Returns.During(errors.Period).Values) < -0.95);
        Notebook.Says("The printed edges give the printed centres of the returns", In("Table 2").Where(entry => entry.Claim.Column == "centre").All(entry => entry.Claim.IsMetBy(entry.Given)));
    }

    [RealDataFact]
    public void Toyotas_prices_and_sign()
    {
        Notebook.Says("Its extreme returns are those of the adjusted close rounded", Ja["Table 9", "C1", "min"].IsExact && Ja["Table 9", "C5", "max"].IsExact);
        Notebook.Says("has the opposite sign", Ja["Table 11", "C1", "min"].Verdict == Verdict.MatchesGiven && Ja["Table 11", "C3", "max"].Verdict == Verdict.MatchesGiven);
    }

    [RealDataFact]
    public void The_printed_AIC_is_the_test_months()
    {
        var rows = AicComparison.AtChosenCounts(Study).Rows.Select(row => row.Skip(2).Cast<double>().ToArray()).ToArray();
        Notebook.Says("All four printed values come out to within 0.0001", rows.Count(row => Math.Abs(row[0] - row[1]) < 0.0001) == 4);
        Notebook.Says("The AIC as defined, on the training days, is lower", rows.All(row => row[2] < row[0] - 0.1));
        Notebook.Says("No printed AIC comes out", Ja.Entries.Where(entry => entry.Claim.Kind == ClaimKind.Aic).All(entry => entry.Verdict == Verdict.Differs));
    }

    [RealDataFact]
    public void The_printed_parents_rank_high_in_December_only()
    {
        var december = Study.Printed.Select(network => new SubsetRanking(network, network.Stock.Test)).ToArray();
        var later = new SubsetRanking(Study.Nikkei.PrintedFirst, Study.Nikkei.LaterTest);
        Notebook.Says("all four sets score below having no parents", Study.Printed.All(network => network.Fit.Table.K2Score(network.Fit.Parents) < network.Fit.Table.K2Score([])));
        Notebook.Says("Three of the four printed sets are in the top three", december.Select(ranking => ranking.RankOf(ranking.Printed) <= 3).SequenceEqual([true, true, false, true]));
        Notebook.Says("does persist a little, and the printed set stays among the better ones", december[0].CorrelationWith(later) is > 0.2 and < 0.6 && later.RankOf(later.Printed) < 256);
        Notebook.Says("not one of the Nikkei's subsets beats no change", later.Best.Loss > later.NoChange);
    }

    [RealDataFact]
    public void The_placebo_wins_too()
    {
        var placebo = new Placebo(Study.Nikkei.PrintedFirst, trials: 500, seed: 1);
        Notebook.Says("nearly always beats no change", placebo.ShareBelow(placebo.NoChange) > 0.98);
        Notebook.Says("in about one trial in ten beats the printed RMSE", placebo.ShareBelow(Study.Nikkei.PrintedFirst.PrintedRmse) is > 0.07 and < 0.13);
    }

    [RealDataFact]
    public void The_next_quarter_is_not_reached()
    {
        Notebook.Says("could not reproduce the next quarter's RMSEs", In("Table 6", "Table 13").Count(entry => entry.Claim.Column == "RMSE" && entry.Verdict == Verdict.Differs) == 12);
        Notebook.Says("all four printed networks lose to no change", Examples.Select(example => example.LaterContest).All(contest => contest.Networks.All(network => network.Given.Rmse > contest.NoChange.Rmse)));
        Notebook.Says("its December row does match", In("Table 5", "Table 12").Where(entry => entry.Claim.Row is "AR(2)" or "AR(9)").All(entry => entry.Verdict is Verdict.Matches or Verdict.NotCheckable));
        Notebook.Says("None gives the printed RMSE", Examples.Select(example => LaterWindowAttempts.Try(example).Rows.Select(row => (double)row[^1]).ToArray())
            .All(rmse => rmse[1..].All(attempt => Math.Abs(attempt / rmse[0] - 1) > 0.005)));
    }

    [Fact]
    public void Arithmetic_on_the_printed_numbers()
    {
        static double Printed(Paper paper, string exhibit, string row, string column) => ClaimFile.Find(paper, exhibit, row, column).Number.Value;
        static double Gain(string row) => 100 * (1 - Printed(Paper.ErrorNodesJa, "Table 5", row, "RMSE") / Printed(Paper.ErrorNodesJa, "Table 5", "ARCH(2,9)", "RMSE"));
        static double Ratio(string row) => Printed(Paper.ErrorNodesJa, "Table 7", row, "search, s") / Printed(Paper.ErrorNodesJa, "Table 7", row, "forecast, s");
        Notebook.Says($"search times are {Ratio("BN(Previous)"):N0} and {Ratio("BN(Present)"):N0} times");
        Notebook.Says("near the gains in JA's Table 5", Math.Abs(Gain("BN(Previous)") - 26) < 2 && Math.Abs(Gain("BN(Present)") - 30) < 2);
        Notebook.Says(
            "Algorithm 1 is the worst model",
            ClaimFile.Of(Paper.ErrorNodesEn).Where(claim => claim.Kind == ClaimKind.Rmse).MaxBy(claim => claim.Number).Row == "Prediction Algorithm 1");
    }

    private static IEnumerable<LedgerEntry> In(params string[] exhibits) => Ja.Entries.Where(entry => exhibits.Contains(entry.Claim.Exhibit));
}
