using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Tests.Support;

namespace Hindcast.Cli.Tests.Report;

public sealed class CommittedNotebookTests
{
    [Theory]
    [MemberData(nameof(MainJob.Notebooks), MemberType = typeof(MainJob))]
    public void A_committed_notebook_is_a_whole_snapshot_with_nothing_live_or_local(string name)
    {
        var notebook = Notebook.Read(MainJob.Committed(name));
        var code = notebook.Cells.Where(cell => cell.IsCode).ToList();
        Assert.StartsWith("#load \"setup.csx\"", code[0].Source);
        Assert.Equal(["parameters"], code.SelectMany(cell => cell.Tags).Where(tag => tag.EndsWith("parameters", StringComparison.Ordinal)));
        Assert.Equal(Enumerable.Range(1, code.Count), code.Select(cell => cell.ExecutionCount ?? 0));
        Assert.All(code.SelectMany(cell => cell.Outputs), output =>
        {
            Assert.Null(output.Traceback);
            Assert.DoesNotMatch(@"<script|Plotly\.|hindcast-warning|(?<![\w.])/(home|Users|root|tmp|work)/|[A-Z]:\\",
                output.Text + output[Output.Html] + output[Output.Plain]);
            Assert.InRange(output[Output.Png]?.Length ?? 0, 0, 200_000);
        });
    }

    [Theory]
    [MemberData(nameof(MainJob.Notebooks), MemberType = typeof(MainJob))]
    public void A_committed_notebooks_code_is_that_of_its_snapshot_and_its_findings_are_tagged(string name)
    {
        var notebook = Notebook.Read(MainJob.Committed(name));
        Assert.NotNull(Baseline.Of(notebook));
        Assert.Empty(new Edits(notebook).OfAll());
        Assert.Contains(notebook.Cells, cell => cell.IsMarkdown && cell.Tags.Contains("findings"));
    }

    [Theory]
    [MemberData(nameof(MainJob.Notebooks), MemberType = typeof(MainJob))]
    public void Each_parameter_can_be_set_from_the_command_line(string name)
    {
        var parameters = Parameters.Of(Notebook.Read(MainJob.Committed(name)));
        Assert.NotEmpty(parameters);
        Assert.DoesNotContain(parameters, parameter => ParameterType.Named(parameter.Type) is null);
    }

    [Theory]
    [InlineData("AR | 1.2345", true)]
    [InlineData("AR | 1.2346", true)]
    [InlineData("AR | 1.2347", false)]
    [InlineData("AR | -1.2345", false)]
    [InlineData("AR | 12.345", false)]
    [InlineData("MA | 1.2345", false)]
    public void Tables_agree_only_to_within_the_rounding_of_the_last_digit(string line, bool agrees) =>
        Assert.Equal(agrees, ShownTables.Difference(["AR | 1.2345"], [line]) is null);

    [Fact]
    public void A_missing_row_is_a_difference() => Assert.Contains("expected: b", ShownTables.Difference(["a", "b"], ["a"]));
}
