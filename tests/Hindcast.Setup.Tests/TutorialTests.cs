using System.Globalization;
using Hindcast.Cli.Tests.Support;
using Hindcast.Series;

namespace Hindcast.Setup.Tests;

/// <summary>Follows docs/tutorial.md in JupyterLab, typing the page's own code, and holds the page to what the notebooks then show.</summary>
[Collection(nameof(FreshClone))]
public sealed class TutorialTests(FreshClone clone)
{
    private const string Departure = "no verdict: clustering is quantiles";
    private const int RmseColumn = 5, SkillColumn = 2;

    [BrowserFact]
    public async Task A_clustering_and_a_forecaster_written_in_cells_reach_Table_4_and_the_later_years()
    {
        Assert.SkipWhen(RealData.WhyAbsent is not null, RealData.WhyAbsent ?? "");
        string page = Manual.Read("tutorial.md");
        string[] code = Manual.Examples("tutorial.md", "csharp");
        await using var lab = new JupyterLab();
        await lab.StartAsync(clone);

        await OpenAsync(lab, "01-nikkei-bayesian-network.ipynb");
        Assert.Contains("✓", TableIn(await lab.RunAllAsync(), "Table 4."));
        await lab.TypeAsync(await lab.FindAsync("clustering"), code[0]);
        await lab.TypeAsync(await lab.FindAsync("yours"), code[1]);
        string[] changed = await lab.RunAllAsync();

        string top = changed.First(output => output.Contains(Departure, StringComparison.Ordinal));
        Assert.Contains("findings in this notebook's text", top);
        string scores = TableIn(changed, "Table 4.");
        Assert.Contains(Departure, scores);
        Assert.DoesNotMatch("[✓◐✗]", scores);
        Assert.All(["BN2 (quantiles)", "Momentum", "No change"], model => Assert.Contains($"| {model} | {Row(scores, model)[RmseColumn]} |", page));
        double rmse = Math.Sqrt(MomentumLosses(new(new(2008, 12, 1), new(2008, 12, 30))).Average(loss => loss.Momentum));
        Assert.Equal(rmse, Number(Row(scores, "Momentum")[RmseColumn]), 0.00005);

        await OpenAsync(lab, "05-out-of-sample.ipynb");
        string quantiles = code[0][..code[0].IndexOf("IClustering clustering", StringComparison.Ordinal)];
        await lab.TypeAsync(await lab.FindAsync("yours"), quantiles + code[2]);
        string skills = TableIn(await lab.RunAllAsync(), "Skill on the later years");

        Assert.All(["Ward, refitted", "Quantile network", "Momentum"], model =>
        {
            Assert.Contains($"| {model} | {Row(skills, model)[SkillColumn]} |", page);
            Assert.Equal("worse", Row(skills, model)[SkillColumn + 2]);
        });
        var later = MomentumLosses(Period.Since(new(2009, 1, 1)));
        double skill = 100 * (1 - later.Sum(loss => loss.Momentum) / later.Sum(loss => loss.NoChange));
        Assert.Equal(skill, Number(Row(skills, "Momentum")[SkillColumn]), 0.005);
    }

    private static string TableIn(string[] outputs, string title) =>
        outputs.First(output => output.TrimStart().StartsWith(title, StringComparison.Ordinal));

    /// <summary>The fields of the first row that names the model.</summary>
    private static string[] Row(string table, string model) =>
        table.Split('\n').Select(line => line.Split('|', StringSplitOptions.TrimEntries)).First(fields => fields.Contains(model));

    private static double Number(string field) => double.Parse(field, CultureInfo.InvariantCulture);

    /// <summary>Each day's squared errors, worked from the prices without the library's evaluator.</summary>
    private static (double Momentum, double NoChange)[] MomentumLosses(Period period)
    {
        var prices = RealData.Market.Load("nikkei").Prices;
        double Change(int from, int to) => 100 * Math.Log(prices.Values[to] / prices.Values[from]);
        return
        [
            .. from day in Enumerable.Range(0, prices.Count)
               where period.Contains(prices.Dates[day])
               let actual = Change(day - 1, day)
               select (Math.Pow(actual - Change(day - 21, day - 1) / 20, 2), actual * actual),
        ];
    }

    private Task OpenAsync(JupyterLab lab, string notebook)
    {
        File.Copy(clone.PathOf($"notebooks/{notebook}"), lab.Desk.PathOf(notebook));
        return lab.OpenAsync(notebook);
    }
}
