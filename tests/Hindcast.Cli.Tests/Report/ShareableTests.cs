using AngleSharp.Html.Parser;
using Hindcast.Cli.Tests.Support;
using static System.FormattableString;

namespace Hindcast.Cli.Tests.Report;

public sealed class ShareableTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [BrowserFact]
    public async Task However_a_notebook_shows_its_series_no_file_holds_it_and_the_figure_becomes_a_picture()
    {
        var made = Made.RandomWalk(60, seed: 3).Prices;
        double[] prices = [.. made.Values.Select(price => Math.Round(150 * price, 2))];
        desk.Write("prices.csv", string.Join('\n', made.Dates.Zip(prices, (date, price) => Invariant($"{date:O},{price}")).Prepend("Date,Close")));
        desk.WriteNotebook(
            "mine.ipynb",
            "# Mine\n\nSee [the file](prices.csv).",
            "#load \"setup.csx\"",
            """
            var history = new History(MarketData.Open().Load("prices.csv").Prices);
            var days = Enumerable.Range(0, 10);
            new Figure("Prices", "Date", "Price").Line(history.Prices).Display();
            new Figure("Scores", "Model", "RMSE").Bars("", ["a", "b"], [1.5, 2.5]).Display();
            new[]
            {
                Table.Of("Returns", days, ("Row", day => day), ("Return", day => history.Returns[day])),
                Table.Of("Kept", [1], ("RMSE", _ => 0.4321)),
            }.Display();
            history.Prices.Values.ToArray().Display();
            Console.WriteLine(string.Join(' ', history.Prices.Values));
            """,
            $"double[] pasted = [{string.Join(", ", prices[..8].Select(price => Invariant($"{price}")))}];");

        string[] command = Launched.Hindcast("run", "mine.ipynb", "--shareable");
        (await Launched.RunAsync(desk.Folder, command)).Expect(0);

        Assert.Equal(["mine.ipynb", "prices.csv"], SeriesSearch.FilesHolding(desk.Folder, [prices]).Order(StringComparer.Ordinal));
        var page = new HtmlParser().ParseDocument(desk.Read("out/mine.html"));
        Assert.StartsWith("data:image/png;base64,iVBOR", page.QuerySelector("#prices img").GetAttribute("src"));
        Assert.NotNull(page.QuerySelector("#scores .hindcast-plot"));
        Assert.Contains("Left out", page.QuerySelector("#returns").TextContent);
        Assert.Contains("0.4321", page.QuerySelector("#kept").TextContent);
        Assert.Equal(["01-kept.csv"], Directory.GetFiles(desk.PathOf("out/tables/mine")).Select(Path.GetFileName));
        Assert.Null(page.QuerySelector(".text a[href]"));
        Assert.Matches(@"(?s)Commit([0-9a-f]{40}|unknown).*MathNet\.Numerics [0-9].*prices\.csv[0-9a-f]{64}", page.QuerySelector(".provenance").TextContent);
    }
}
