using System.Text.RegularExpressions;
using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Tests.Report;
using Hindcast.Cli.Tests.Support;

namespace Hindcast.Cli.Tests;

public sealed partial class ManualTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task The_examples_compile_and_run()
    {
        string[] examples = [.. new[] { "library.md", "baselines.md", "evaluation.md", "price-files.md" }
            .SelectMany(page => CSharpBlock().Matches(File.ReadAllText(Checkout.PathOf("docs", page)))).Select(block => block.Groups[1].Value)];
        Assert.NotEmpty(examples);
        desk.Write("prices.csv", "Date,Close,Adj Close\n2020-01-02,10,9\n2020-01-03,11,10\n");
        desk.WriteNotebook("manual.ipynb", ["#load \"setup.csx\"\nstring text = System.IO.File.ReadAllText(\"prices.csv\");", .. examples]);
        (await Launched.RunAsync(desk.Folder, Launched.Hindcast("run", "manual.ipynb"))).Expect(0);
    }

    [Fact]
    public void Every_link_leads_to_a_file_and_a_heading()
    {
        string[] pages = [Checkout.PathOf("README.md"), Checkout.PathOf("data", "README.md"), .. Directory.GetFiles(Checkout.PathOf("docs"), "*.md", SearchOption.AllDirectories)];
        var links = pages.SelectMany(page => LocalLink().Matches(File.ReadAllText(page)).Select(link => (Page: page, File: link.Groups[1].Value, Anchor: link.Groups[2].Value)));
        Assert.NotEmpty(links);
        Assert.All(links, link =>
        {
            string target = link.File == "" ? link.Page : Path.GetFullPath(link.File, Path.GetDirectoryName(link.Page));
            Assert.True(Path.Exists(target), $"{link.Page} links to {link.File}.");
            if (link.Anchor != "")
            {
                Assert.Contains(link.Anchor, File.ReadLines(target).Where(line => line.StartsWith('#')).Select(AnchorOf));
            }
        });
    }

    [Fact]
    public void The_READMEs_figure_is_that_of_a_committed_notebook()
    {
        var links = LocalLink().Matches(File.ReadAllText(Checkout.PathOf("README.md"))).Select(link => link.Groups[1].Value);
        string[] figures = [.. links.Where(file => file.EndsWith(".png", StringComparison.Ordinal))];
        var cells = MainJob.Names.SelectMany(name => Notebook.Read(MainJob.Committed(name)).Cells);
        var pictures = cells.SelectMany(cell => cell.Outputs).Select(output => output[Output.Png]).ToHashSet();

        Assert.NotEmpty(figures);
        Assert.All(figures, file => Assert.True(
            pictures.Contains(Convert.ToBase64String(File.ReadAllBytes(Checkout.PathOf(file)))),
            $"Save {file} again from its notebook's snapshot."));
    }

    private static string AnchorOf(string heading) =>
        string.Concat(heading.TrimStart('#').Trim().ToLowerInvariant().Replace(' ', '-').Where(letter => char.IsLetterOrDigit(letter) || letter == '-'));

    [GeneratedRegex("```csharp\r?\n(.*?)```", RegexOptions.Singleline)]
    private static partial Regex CSharpBlock();

    [GeneratedRegex(@"\]\(([^):#]*)#?([^):]*)\)")]
    private static partial Regex LocalLink();
}
