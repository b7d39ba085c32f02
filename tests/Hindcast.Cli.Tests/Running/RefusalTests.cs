using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Tests.Support;

namespace Hindcast.Cli.Tests.Running;

/// <summary>Input that is refused before any kernel starts.</summary>
public sealed class RefusalTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData("frobnicate", "hindcast --help")]
    [InlineData("run 77", "There is no notebook 77")]
    [InlineData("run a.ipynb --snapshop", "There is no option --snapshop")]
    [InlineData("run a.ipynb --timeout 0", "--timeout must be from 1")]
    [InlineData("run a.ipynb --timeout soon", "hindcast run --help")]
    [InlineData("run a.ipynb -p m=2", "int n = 1")]
    [InlineData("run a.ipynb -p n=2 --snapshot", "Edit its parameters cell")]
    [InlineData("run a.ipynb --snapshot", "HINDCAST_CHROMIUM")]
    [InlineData("run a.ipynb --snapshot --shareable", "one after the other")]
    [InlineData("run a.ipynb --shareable --out older", "b.html, which this run would not replace")]
    [InlineData("run a.ipynb --out .", "would overwrite the notebook a")]
    [InlineData("run a.ipynb --out a.ipynb", "Choose another --out")]
    [InlineData("run a.ipynb other/a.ipynb", "Two notebooks are named a")]
    public async Task Bad_input_exits_2_with_its_cause_and_changes_nothing(string arguments, string advice)
    {
        string before = File.ReadAllText(desk.WriteNotebook("a.ipynb", "// parameters\nint n = 1;"));
        desk.WriteNotebook("other/a.ipynb", "1");
        desk.Write("older/b.html", "An earlier run's page.");

        var result = (await Launched.RunAsync(desk.Folder, Launched.Hindcast(arguments.Split(' ')),
            ("HINDCAST_CHROMIUM", desk.PathOf("no-browser")))).Expect(2);

        Assert.Contains(advice, result.Error);
        Assert.DoesNotContain("   at ", result.Error);
        Assert.Equal("", result.Out);
        Assert.Equal(before, desk.Read("a.ipynb"));
    }

    [UnixFact]
    public async Task A_link_to_the_notebooks_folder_is_no_way_round()
    {
        desk.WriteNotebook("work/a.ipynb", "1");
        Directory.CreateSymbolicLink(desk.PathOf("out"), "work");
        Assert.Contains("would overwrite", (await Launched.RunAsync(desk.Folder, Launched.Hindcast("run", "work/a.ipynb"))).Expect(2).Error);
    }

    [Theory]
    [InlineData("")]
    [InlineData("[]")]
    [InlineData("Date,Close")]
    [InlineData("""{"nbformat": 3, "worksheets": []}""")]
    [InlineData("""{"nbformat": "4", "cells": []}""")]
    [InlineData("""{"nbformat": 4, "cells": [null]}""")]
    [InlineData("""{"nbformat": 4, "cells": [{"cell_type": "code", "source": 7}]}""")]
    [InlineData("""{"nbformat": 4, "cells": [{"cell_type": "code", "source": "", "metadata": {"tags": "parameters"}}]}""")]
    [InlineData("""{"nbformat": 4, "cells": [], "metadata": {"kernelspec": {"language": "python"}}}""")]
    public void A_file_that_is_no_CSharp_notebook_is_named(string text) =>
        Assert.Contains("odd.ipynb", Assert.Throws<HindcastException>(() => Notebook.Read(desk.Write("odd.ipynb", text))).Message);
}
