namespace Hindcast.Cli.Tests.Support;

/// <summary>A researcher's cells that must show the same in the runner and under Jupyter, each with text that its output holds.</summary>
internal static class LabCells
{
    public const string Sweep = """
        var clustering = Choice.Of<IClustering>("Clustering", new WardClustering(), new UniformClustering());
        var count = Choice.Of("Clusters", 0, 2, 3, 4, 5, 6, 7, 8);
        var swept = Sweep.Over(clustering, count).Named("Readings").Run("RMSE", pick =>
            new BayesianNetwork { Clustering = pick.Of(clustering), ClusterCounts = [pick.Of(count)] }.Fit(training).Replay(history, test).Rmse);
        swept
        """;

    public const int Figures = 3;

    public static readonly (string Code, string Shows)[] All =
    [
        ("""
        var history = new History(MarketData.Simulated().Load("set").Prices).During(Period.Years(2005, 2009));
        var training = history.During(Period.Years(2005, 2008));
        var test = new Period(new(2009, 3, 1), new(2009, 3, 31));
        var fit = new BayesianNetwork { ClusterCounts = [3] }.Fit(training);
        var backtest = fit.Replay(history, test);
        fit
        """, "Conditional probabilities of Bayesian network"),
        (Sweep, "2 of 16 combinations failed"),
        ("swept.Ranked(\"RMSE\").Take(3)", "3 combinations."),
        ("backtest.ToDataFrame()", "2009-03-31"),
        ("backtest.ToDeedle()", "rows × 6 columns"),
        ("swept.ToDeedle()", "Deedle frame: 16 rows × 4 columns"),
        ("using Deedle;\nhistory.Prices.ToDeedle().Diff(1)", "Deedle series: 1,"),
        ("backtest.ToDeedle()[\"Error\"].Where(day => day.Key.Day > 15).ToTimeSeries(\"Late errors\")", "2009-03-16 to 2009-03-31"),
        ("swept.Curve()", "Readings"),
        ("new Figure(\"Returns\", \"Date\", \"%\").Line(backtest.ActualReturns).ToChart()", "Returns"),
        ("using Plotly.NET.CSharp;\nChart.Point<int, double, string>(x: [1, 2, 3], y: [2, 4, 3])", "Chart"),
    ];

    /// <summary>Sets a limit, and then asks for hours of work.</summary>
    public static string Endless(int seconds) => $$"""
        NotebookSession.TimeLimit = TimeSpan.FromSeconds({{seconds}});
        Sweep.Over(Choice.Of("Seed", Enumerable.Range(1, 100_000))).Named("Endless").Run("Score", _ => { System.Threading.Thread.Sleep(200); return 0; })
        """;
}
