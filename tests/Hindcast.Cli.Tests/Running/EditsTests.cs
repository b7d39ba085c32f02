using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Tests.Support;

namespace Hindcast.Cli.Tests.Running;

public sealed class EditsTests : IDisposable
{
    private static readonly string[] Shipped =
    [
        "# Title",
        "// parameters\nint seed = 1;\nDateOnly to = new(2008, 12, 30);",
        "// yours\nIForecaster[] yours = [];",
        "// clustering\nIClustering clustering = new WardClustering();",
        "var study = Study(seed, to);",
        "study.Scores()",
    ];

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData(0, "# Another title", null)]
    [InlineData(1, "// parameters\nint seed = 2;\nDateOnly to = new(2008, 12, 30);", "seed is 2, not 1")]
    [InlineData(1, "// parameters\nint seed = 1;\nDateOnly to = new(2008, 11, 28);", "to is 2008-11-28, not 2008-12-30")]
    [InlineData(1, "// parameters\nvar to = new DateOnly(2008, 12, 30);\nint seed = 1;", null)]
    [InlineData(1, "// parameters\nint seed = 1;\nDateOnly to = new(2008, 12, 30);\nseed++;", "parameters is edited")]
    [InlineData(2, "// yours\nIForecaster[] yours = [new Momentum()];", "yours is [new Momentum()], from an edited cell")]
    [InlineData(2, "// yours\nIForecaster[] yours =\r\n  []; // none yet", null)]
    [InlineData(3, "// clustering\nclass Mine { }\nvar clustering = new Mine();", "clustering is new Mine(), from an edited cell")]
    [InlineData(3, "IClustering clustering = new WardClustering();", null)]
    [InlineData(4, "var study = Study(7, to);", "code is new or edited in cell 5")]
    [InlineData(5, "study.Scores(3)", "code is new or edited in cell 6")]
    [InlineData(4, "", "code is removed")]
    public void An_edit_is_named_unless_it_changes_only_words_or_layout(int position, string source, string? expected)
    {
        var notebook = Edited([.. Shipped[..position], source, .. Shipped[(position + 1)..]]);
        Assert.Equal(expected, new Edits(notebook).OfAll().SingleOrDefault());
    }

    [Fact]
    public void A_new_cell_counts_unless_it_follows_all_the_others()
    {
        Assert.Equal(["code is new or edited in cell 5"], new Edits(Edited([.. Shipped[..4], "seed = 9;", .. Shipped[4..]])).OfAll());
        Assert.Empty(new Edits(Edited([.. Shipped, "seed = 9;"])).OfAll());
    }

    [Fact]
    public void The_command_line_can_put_an_edited_parameter_back()
    {
        var notebook = Edited([.. Shipped.Select(source => source.Replace("seed = 1", "seed = 2"))]);
        Parameters.Override([notebook], ["seed=1"]);
        Assert.Empty(new Edits(notebook).OfAll());
    }

    [Theory]
    [InlineData("7")]
    [InlineData("{}")]
    [InlineData("""{"parameters": {}, "cells": null, "series": []}""")]
    public void Other_metadata_under_the_same_key_are_no_baseline(string json)
    {
        var notebook = Edited(Shipped);
        notebook.Metadata["hindcast"] = System.Text.Json.Nodes.JsonNode.Parse(json);
        Assert.Null(Baseline.Of(notebook));
    }

    private Notebook Edited(string[] cells) => Notebook.Read(desk.WriteEdited("copy.ipynb", Shipped, cells));
}
