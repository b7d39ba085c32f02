using Hindcast.Clustering;
using Hindcast.Data;
using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Papers.ErrorNodes;
using Hindcast.Papers.NetworkStudies;
using Hindcast.Papers.NikkeiBn;
using Hindcast.Series;
using MathNet.Numerics.Statistics;
using static Hindcast.Papers.Tests.NetworkStudies.Shown;

namespace Hindcast.Papers.Tests.NetworkStudies;

/// <summary>What a researcher builds in a cell reaches the tables, and a run that is empty of meaning says so.</summary>
public class NetworkLabTests
{
    private static readonly MarketData Market = MarketData.Simulated();
    private static readonly Period Recent = Period.Years(2005, 2008);
    private static readonly NikkeiBnSettings Quick = new() { Training = Recent, MaxOrder = 1, Draws = 10 };
    private static readonly NikkeiBnStudy Study = new(Market, Quick);
    private static readonly IForecaster Momentum = Forecaster.FromRule("Momentum", past => 0.1 * past.Returns[^1]);

    [Fact]
    public void A_clustering_of_ones_own_reaches_Table_4_and_the_baselines_are_not_fitted_again()
    {
        var method = Study.Nikkei.WardMethod with { Clustering = new OptimalKMeans() };
        var changed = Study.With(method);
        var stock = Study.Nikkei.Stock;
        var table = changed.Exhibits("Table 4").Table();

        Assert.Equal(method.Fit(stock.Training).Replay(stock.History, stock.Test).Rmse, Rmse(table, $"BN2 ({method.Clustering.Name})"));
        Assert.NotEqual(Study.Ledger["Table 4", "BN2", "RMSE"].Described, changed.Ledger["Table 4", "BN2", "RMSE"].Described);
        Assert.Contains(table.Departures, departure => departure.StartsWith($"clustering is {method.Clustering.Name}", StringComparison.Ordinal));
        Assert.Same(Study.Nikkei.Baselines[2].Chosen, changed.Nikkei.Baselines[2].Chosen);
    }

    [Fact]
    public void A_model_of_ones_own_joins_every_score_table_and_its_tests()
    {
        var errorNodes = new ErrorNodesStudy(Market, new() { Training = Recent, MaxOrder = 1, Draws = 10, MaxClusters = 3 });
        var first = Study.With(Study.Nikkei.WardMethod, Momentum);
        var second = errorNodes.With(errorNodes.Nikkei.Method, Momentum);
        (Func<string[], IReadOnlyList<IExhibit>> Exhibits, string Name, Contest Contest)[] tables =
        [
            (first.Exhibits, "Table 4", first.Nikkei.Contest), (first.Exhibits, "Table 8", first.Toyota.Contest),
            (second.Exhibits, "Table 5", second.Nikkei.Contest), (second.Exhibits, "Table 6", second.Nikkei.LaterContest),
            (second.Exhibits, "Table 12", second.Toyota.Contest), (second.Exhibits, "Table 13", second.Toyota.LaterContest),
        ];
        Assert.All(tables, each =>
        {
            var returns = each.Contest.Stock.History.Returns;
            var days = Enumerable.Range(returns.CountBefore(each.Contest.Period.From), returns.During(each.Contest.Period).Count);
            double expected = days.Select(day => (0.1 * returns[day - 1]) - returns[day]).RootMeanSquare();
            Assert.Equal(expected, Rmse(each.Exhibits([each.Name]).Table(), "Momentum"), 1e-9);
            Assert.Equal(2, each.Exhibits([$"Gains of {each.Name}"]).Table().Column("Model").Count(model => Text(model) == "Momentum"));
        });
    }

    [Fact]
    public void A_model_that_fails_or_borrows_a_name_displaces_no_other()
    {
        var broken = Forecaster.FromRule("Broken", double (_) => throw new HindcastException("no such column"));
        var twin = Forecaster.FromRule("BN2", _ => 0.0);
        var table = Study.With(Study.Nikkei.WardMethod, broken, twin).Exhibits("Table 4").Table();
        Assert.Contains(table.Cautions, caution => caution.Contains("no such column", StringComparison.Ordinal));
        Assert.Equal(Rmse(table, "No change"), Rmse(table, "BN2 (yours)"));
        Assert.Equal(Study.Nikkei.Contest.Networks[1].Described.Rmse, Rmse(table, "BN2"));
    }

    [Fact]
    public void A_described_row_is_named_after_the_order_that_was_fitted()
    {
        string[] described = [.. Study.Exhibits("Table 8").Table().Rows.Where(row => Text(row[1]) == "described").Select(row => Text(row[0]))];
        Assert.Matches(@"^BN BN2 AR\([01]\) MA\([01]\) ARMA\([01],[01]\) ARCH\([01],[01]\) No change$", string.Join(' ', described));
    }

    [Fact]
    public void A_result_that_is_empty_of_meaning_names_its_setting()
    {
        static string Cautions(NikkeiBnSettings settings) => string.Join(' ', new NikkeiBnStudy(Market, settings).Exhibits("Table 4").Table().Cautions);
        var days = Study.Nikkei.Stock.Training.Prices.Dates;
        Assert.Empty(Cautions(Quick));
        Assert.Matches("counted on only 6 days.*trainFrom", Cautions(Quick with { Training = new(days[^47], days[^1]) }));
        Assert.Matches("With 500 clusters.*Lower nikkeiClusters", Cautions(Quick with { NikkeiClusters = 500 }));
        Assert.Contains("testFrom is before trainFrom", Cautions(Quick with { Test = new(new(2000, 3, 1), new(2000, 3, 31)) }));
    }

    [RealDataFact]
    public void Without_the_older_Nikkei_its_rows_say_so_and_the_rest_of_the_path_runs()
    {
        var nikkei = new NikkeiBnStudy(RealData.Market, new()).Nikkei;
        NikkeiBnCauses causes = new(nikkei, new OlderNikkei(Market), isJudged: true);
        var path = causes.Routes[1].ToTable();
        Assert.Contains("nikkei-2011, is missing", Assert.Single(path.Cautions));
        Assert.Equal(nikkei.PrintedWard.PrintedRmse, Number(path.Column("RMSE").ElementAt(3)), 0.01);
        Assert.All(
            [.. causes.OfScore("BN2", Score.Rmse), .. causes.OfCluster(1, "max"), .. causes.OfCentre(4, 1)],
            tried => Assert.Equal((Cause.Unknown, true), (tried.Cause, tried.How.Contains("nikkei-2011, is missing", StringComparison.Ordinal))));
    }

    private static double Rmse(Table scores, string model) =>
        Number(scores.Rows.Single(row => Text(row[0]) == model && Text(row[1]) == "described")[^1]);
}
