using CsCheck;
using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Tests.Support;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Hindcast.Cli.Tests.Running;

public sealed class ParametersTests : IDisposable
{
    private const string Declarations = """
        // parameters
        int clusters = 6; // int decoy = 1;
        double alpha = 0.5, beta = 2;
        bool greedy = false;
        string series = "a;b";
        DateOnly from = new(2000, 1, 1);
        Stroke stroke = Stroke.Solid;
        int[] lags =
            [1, 2];
        DateOnly? until = null;
        var rate = -0.5;
        const int Fixed = 1;
        Period window = Period.Years(2000, 2001);
        """;

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Theory]
    [InlineData("clusters=-4", "clusters = -4;")]
    [InlineData("beta=1e-7", "beta = 1E-07;")]
    [InlineData("greedy=True", "greedy = true;")]
    [InlineData("series=a=b", "series = \"a=b\";")]
    [InlineData("series=", "series = \"\";")]
    [InlineData("from=2008-12-30", "from = new DateOnly(2008, 12, 30);")]
    [InlineData("stroke=dashed", "stroke = Stroke.Dashed;")]
    [InlineData("stroke=Stroke.Faint", "stroke = Stroke.Faint;")]
    [InlineData("lags=3, 5", "lags = [3, 5];")]
    [InlineData("lags=[7]", "lags = [7];")]
    [InlineData("lags=", "lags = [];")]
    [InlineData("until=2008-11-28", "until = new DateOnly(2008, 11, 28);")]
    [InlineData("until=null", "until = null;")]
    [InlineData("rate=2.5", "rate = 2.5;")]
    public void A_value_is_injected_after_the_parameters_cell(string assignment, string code)
    {
        var notebook = Open("a", Declarations, "1");
        Parameters.Override([notebook], [assignment]);

        Assert.Equal(["injected-parameters"], notebook.Cells[1].Tags);
        Assert.EndsWith("\n" + code, notebook.Cells[1].Source);
        Assert.Equal(assignment.Split('=')[0], Parameters.Of(notebook).Single(parameter => parameter.IsChanged).Name);
    }

    [Theory]
    [InlineData("clusters=2.5", "a whole number")]
    [InlineData("clusters=99999999999", "a whole number")]
    [InlineData("clusters=1; Environment.Exit(0)", "a whole number")]
    [InlineData("alpha=0,5", "a number such as 0.5")]
    [InlineData("alpha=NaN", "a number such as 0.5")]
    [InlineData("greedy=1", "true or false")]
    [InlineData("from=01/02/2003", "a date such as")]
    [InlineData("until=soon", "a date such as 2008-12-30, or null")]
    [InlineData("stroke=1", "one of Solid, Dashed")]
    [InlineData("lags=1,x", "each item a whole number")]
    [InlineData("window=2000", "which -p cannot set")]
    [InlineData("decoy=2", "int clusters = 6")]
    [InlineData("Fixed=2", "no parameter named Fixed")]
    [InlineData("clusters", "name=value")]
    public void A_refusal_says_what_is_accepted(string assignment, string advice) =>
        Assert.Contains(advice, Assert.Throws<HindcastException>(() => Parameters.Override([Open("a", Declarations)], [assignment])).Message);

    [Theory]
    [InlineData("from=2008-11-28", "from is 2008-11-28, not 2000-01-01")]
    [InlineData("until=2008-11-28", "until is 2008-11-28, not null")]
    [InlineData("from=2000-01-01", null)]
    [InlineData("alpha=0.50", null)]
    [InlineData("beta=2.0", null)]
    [InlineData("lags=1,2", null)]
    [InlineData("stroke=solid", null)]
    public void Only_another_value_than_the_notebooks_own_is_a_change(string assignment, string? change)
    {
        var notebook = Open("a", Declarations);
        Parameters.Override([notebook], [assignment]);
        Assert.Equal(change, new Edits(notebook).OfAll().SingleOrDefault());
    }

    [Fact]
    public void A_name_given_twice_is_refused() =>
        Assert.Contains("twice", Assert.Throws<HindcastException>(() => Parameters.Override([Open("a", Declarations)], ["clusters=1", "clusters=2"])).Message);

    [Fact]
    public void A_value_goes_only_to_the_notebooks_that_declare_it()
    {
        Notebook[] notebooks = [Open("a", Declarations), Open("b", "// parameters\nint seed = 1;"), Open("c", "1")];
        Parameters.Override(notebooks, ["seed=2"]);
        Assert.Equal([1, 2, 1], notebooks.Select(notebook => notebook.Cells.Count));
    }

    [Fact]
    public void An_executed_notebook_keeps_the_values_that_it_was_given()
    {
        var notebook = Open("a", Declarations);
        Parameters.Override([notebook], ["clusters=3", "greedy=true"]);
        Parameters.Override([notebook], ["clusters=4"]);
        Assert.Equal(2, notebook.Cells.Count);
        Assert.Equal(["4", "true"], Parameters.Of(notebook).Where(parameter => parameter.IsChanged).Select(parameter => parameter.Value));
    }

    [Fact]
    public void Any_text_becomes_one_string_on_one_line() => Gen.String[Gen.Char["a\"\\\n\r\u2028\u0085\0{}$@#!;/*日"], 0, 20].ForAll(
        text =>
        {
            string literal = ParameterType.Named("string").ToLiteral(text);
            Assert.Equal(text, Assert.IsType<LiteralExpressionSyntax>(SyntaxFactory.ParseExpression(literal)).Token.Value);
            Assert.Equal(literal, literal.ReplaceLineEndings(""));
        },
        count: 300);

    private Notebook Open(string name, params string[] cells) => Notebook.Read(desk.WriteNotebook(name + ".ipynb", cells));
}
