using Hindcast.Clustering;
using Hindcast.Display;
using Hindcast.Networks;
using Hindcast.Papers.ErrorNodes;
using Hindcast.Papers.NetworkStudies;
using MathNet.Numerics.Statistics;
using static Hindcast.Papers.Tests.NetworkStudies.Shown;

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
        Notebook.Says($"Of the {Ja.Entries.Count} results that the Japanese paper prints, **{Ja.Count(Verdict.Matches)} match**, **{Ja.Count(Verdict.MatchesGiven)} match from the printed inputs**");
        Notebook.Says($"**{Ja.Count(Verdict.Differs)} differ** and **{Ja.Count(Verdict.NotCheckable)} cannot be checked**");
        Notebook.Says($"Of the {en.Entries.Count} in the English one: {en.Count(Verdict.Matches)}, {en.Count(Verdict.MatchesGiven)}, {en.Count(Verdict.Differs)} and {en.Count(Verdict.NotCheckable)}.");
    }

    [RealDataFact]
    public void December_from_the_printed_inputs()
    {
        var verdicts = Ja.In("Table 5", "Table 12").Where(entry => entry.Claim.Row.StartsWith("BN", StringComparison.Ordinal) && entry.Claim.Column == "RMSE").Select(entry => entry.Verdict);
        Notebook.Says("three of the four December RMSEs come out", verdicts.SequenceEqual([Verdict.MatchesGiven, Verdict.Differs, Verdict.MatchesGiven, Verdict.MatchesGiven]));
        Notebook.Says("returns-only network comes out too", Ja.In("Table 5").Count(entry => entry is { Claim.Row: "BN(Previous)", Verdict: Verdict.MatchesGiven }) == 4);
        Notebook.Says("makes the RMSE a little worse here", Ja["Text", "Nikkei, December", "RMSE gain over BN(Previous), %"].Given.Number is > -5 and < 0);
        Notebook.Says("and gains of 30% and 12%", new[] { "the baselines", "BN(Previous)" }
            .All(rival => Ja["Text", "Toyota, December", $"RMSE gain over {rival}, %"].Verdict == Verdict.MatchesGiven));
    }

    [RealDataFact]
    public void Only_the_later_losses_are_significant()
    {
        double[] december = [.. Study.Exhibits("Gains of Table 5", "Gains of Table 12").Cast<Table>().SelectMany(table => table.Column("p-value")).Select(Number)];
        Notebook.Says("every p-value is above 0.1", december.Where(double.IsFinite).Min() > 0.1);
        var later = Study.Exhibits("Gains of Table 6", "Gains of Table 13").Cast<Table>().SelectMany(table => table.Rows)
            .Where(row => row.Take(3).Select(Text).SequenceEqual(["BN(Present)", "given", "No change"]));
        Notebook.Says("both given networks with error nodes are significantly worse than no change", later.Select(row => Text(row[^1])).SequenceEqual(["worse", "worse"]));
    }

    [RealDataFact]
    public void The_search_on_the_test_month_gives_Toyotas_December()
    {
        var (routes, search) = (ErrorNodesRoutes.Of(Study.Toyota), Study.Toyota.Search);
        string[] found = [PrintedNetwork.Text(search.First.Parents), PrintedNetwork.Text(search.Best(1, 3).Parents)];
        Notebook.Says("That gives the printed parents of both stages", Ja.In("Figure 10", "Figure 11").Select(entry => entry.Claim.Printed).SequenceEqual(found));
        Notebook.Says("and with them the printed scores", routes.All(route => route.EndsWithinTolerance()));
        Notebook.Says("network with error nodes are exact to the last digit", Score.All.All(score => routes[1].Gap(^1, score) == 0));
        Notebook.Says("One change matters", routes[0].Steps.Zip(routes[0].Steps.Skip(1))
            .Select(pair => Math.Abs(Gain(pair.Second.Run.Backtest.Rmse, pair.First.Run.Backtest.Rmse)) > 2).SequenceEqual([false, true, false]));
        Notebook.Says("its clusters of returns and of errors", Ja.In("Table 9", "Table 11").All(entry => entry.Verdict == Verdict.Matches || entry.Explained is not null));
    }

    [RealDataFact]
    public void It_gives_only_the_first_stage_of_the_Nikkeis()
    {
        var routes = ErrorNodesRoutes.Of(Study.Nikkei);
        Notebook.Says("the same search gives the printed returns-only network", Ja.In("Figure 5").Single().Cause == Cause.TestWindow);
        Notebook.Says("then give its every digit", Score.All.All(score => routes[0].Gap(^1, score) == 0));
        Notebook.Says("The second path stops short", !routes[1].EndsWithinTolerance());
        Notebook.Says("errors do not fall into the printed clusters of errors", Ja.In("Table 4").Any(entry => entry is { Claim.Column: "centre", Cause: Cause.Unknown }));
    }

    [RealDataFact]
    public void The_described_method()
    {
        Notebook.Says("K2 adds no error node for either stock", Examples.All(example => example.Second.Best.Fit.Parents.SequenceEqual(example.First.Best.Fit.Parents)));
        Notebook.Says("within 4% of no change in December", Examples.All(example => Math.Abs(example.Contest.Networks[1].Described.Rmse / example.Contest.NoChange.Rmse - 1) < 0.04));
        Notebook.Says("behind the best of the usual models", Ja.Entries.Where(entry => entry.Claim.Column == "RMSE gain over the baselines, %").Count(entry => entry.Described.Number < 0) == 4);
        var errors = Study.Nikkei.First.Best.Fit.Errors(ErrorSign.ForecastMinusActual).Over(Study.Nikkei.Stock.Training);
        Notebook.Says("close to the return with its sign turned", Correlation.Pearson(errors.Values, Study.Nikkei.Stock.Training.Returns.During(errors.Period).Values) < -0.95);
        Notebook.Says("the printed edges give the printed centres of the returns", Ja.In("Table 2").Where(entry => entry.Claim.Column == "centre").All(entry => entry.Claim.IsMetBy(entry.Given)));
    }

    [RealDataFact]
    public void Toyotas_prices_and_sign()
    {
        var returns = Study.Toyota.Stock.Training.Returns.Values;
        var sizes = new WardClustering().Fit(returns, 5).Sizes(returns);
        Assert.Equal([133, 1053, 2221, 2152, 441], sizes);
        Notebook.Says("Table 9's partition comes out from prices alone", sizes.SequenceEqual(Study.Toyota.PrintedFirst.Clusters.Sizes(returns)));
        Notebook.Says("Ward's method does not give those edges", !Study.Nikkei.Search.WardGivesPrinted);
        Notebook.Says("has the opposite sign", Ja["Table 11", "C1", "min"].Verdict == Verdict.MatchesGiven && Ja["Table 11", "C3", "max"].Verdict == Verdict.MatchesGiven);
    }

    [RealDataFact]
    public void The_printed_AIC_is_the_test_months()
    {
        LedgerEntry[] aics = [.. Ja.Entries.Where(entry => entry.Claim.Kind == ClaimKind.Aic)];
        int Near(string how, double distance) => aics.Count(entry => entry.Note.StartsWith(how, StringComparison.Ordinal) && entry.Claim.IsWithin(entry.Explained, distance));
        Notebook.Says("No printed AIC comes out", aics.All(entry => entry.Verdict == Verdict.Differs));
        Notebook.Says("sixteen of the 36 come out to within 0.0005", (Near("As the least on the test month", 0.0005), aics.Length) == (16, 36));
        Notebook.Says("Seven more follow from a printed December RMSE, to within 0.001", Near("From ", 0.001) == 7);
        Notebook.Says($"The other {aics.Count(entry => entry.Cause == Cause.Unknown)} are unexplained");
    }

    [RealDataFact]
    public void The_printed_parents_rank_high_in_December_only()
    {
        var december = Study.Printed.Select(network => new SubsetRanking(network, network.Stock.Test)).ToArray();
        var later = new SubsetRanking(Study.Nikkei.PrintedFirst, Study.Nikkei.LaterTest);
        Notebook.Says("all four sets score below having no parents", Study.Printed.All(network => network.Fit.Table.K2Score(network.Fit.Parents) < network.Fit.Table.K2Score([])));
        Notebook.Says("three of the four printed sets come first, and the other third", december.Select(ranking => ranking.RankOf(ranking.Printed)).SequenceEqual([1, 3, 1, 1]));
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
        Notebook.Says("No printed RMSE comes out, not even AR's", Ja.In("Table 6", "Table 13").Count(entry => entry.Claim.Column == "RMSE" && entry.Verdict == Verdict.Differs) == 12);
        Notebook.Says("all four printed networks lose to no change", Examples.Select(example => example.LaterContest).All(contest => contest.Networks.All(network => network.Given.Rmse > contest.NoChange.Rmse)));
        Notebook.Says("its December row does match", Ja.In("Table 5", "Table 12").Where(entry => entry.Claim.Row is "AR(2)" or "AR(9)").All(entry => entry.Verdict is Verdict.Matches or Verdict.NotCheckable));
        Notebook.Says("None gives the printed RMSE", Examples.Select(example => LaterWindowAttempts.Try(example).Rows.Select(row => (double)row[^1]).ToArray())
            .All(rmse => rmse[1..].All(attempt => Math.Abs(attempt / rmse[0] - 1) > 0.005)));
    }

    [RealDataFact]
    public void Some_of_its_scores_cannot_come_from_the_stated_models()
    {
        var beyond = Ja.In("Table 6", "Table 13").Where(entry => entry.Cause == Cause.Unreachable).Select(entry => entry.Claim).ToArray();
        Notebook.Says("No set of error nodes gives the printed RMSE, CC or max error", beyond.Count(claim => claim is { Row: "BN(Present)", Column: not "min error" }) == 6);
        Notebook.Says("no order of AR gives the printed RMSE", beyond.Count(claim => claim is { Row: "AR(2)" or "AR(9)", Column: "RMSE" }) == 2);

        LedgerEntry[] odd = [Ja["Table 13", "BN(Previous)", "max error"], Ja["Table 13", "BN(Previous)", "min error"], Ja["Table 13", "BN(Present)", "min error"]];
        double[] distances =
        [
            .. from day in Study.Toyota.LaterContest.NoChange.Days
               from centre in Study.Toyota.PrintedFirst.Clusters.Centres.Concat(Study.Toyota.Search.First.Clusters.Centres)
               select Math.Abs(day.ActualReturn - centre),
        ];
        Notebook.Says($"Toyota's {odd[0].Claim.Printed}, {odd[1].Claim.Printed} and {odd[2].Claim.Printed} equal no such distance");
        Assert.DoesNotContain(odd, entry => distances.Any(distance => entry.Claim.IsExactly(distance)));
        Notebook.Says("The ledger leaves the cause of two of them unknown", odd.Count(entry => entry.Cause == Cause.Unknown && distances.Any(distance => entry.Claim.IsMetBy(distance))) == 2);
    }

    [Fact]
    public void Arithmetic_on_the_printed_numbers()
    {
        static double Printed(Paper paper, string exhibit, string row, string column) => ClaimFile.Find(paper, exhibit, row, column).Number.Value;
        static double Gain(string row) => 100 * (1 - Printed(Paper.ErrorNodesJa, "Table 5", row, "RMSE") / Printed(Paper.ErrorNodesJa, "Table 5", "ARCH(2,9)", "RMSE"));
        static double Ratio(string row) => Printed(Paper.ErrorNodesJa, "Table 7", row, "search, s") / Printed(Paper.ErrorNodesJa, "Table 7", row, "forecast, s");
        Notebook.Says($"search times are {Ratio("BN(Previous)"):N0} and {Ratio("BN(Present)"):N0} times");
        Notebook.Says("near the gains in the Japanese Table 5", Math.Abs(Gain("BN(Previous)") - 26) < 2 && Math.Abs(Gain("BN(Present)") - 30) < 2);
        Notebook.Says(
            "Algorithm 1 is the worst model",
            ClaimFile.Of(Paper.ErrorNodesEn).Where(claim => claim.Kind == ClaimKind.Rmse).MaxBy(claim => claim.Number).Row == "Prediction Algorithm 1");
    }
}
