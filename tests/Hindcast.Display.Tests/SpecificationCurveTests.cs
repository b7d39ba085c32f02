using System.Text.Json.Nodes;
using Hindcast.Sweeps;

namespace Hindcast.Display.Tests;

public class SpecificationCurveTests
{
    private static readonly Choice<int> Step = Choice.Of("Step", 1, 2);
    private static readonly Choice<int> Sign = Choice.Labelled("Sign", ("up", 1), ("down", -1));

    private static SweepResult Result => Sweep.Over(Step, Sign).Run("Move", pick => pick.Of(Step) * pick.Of(Sign));

    [Fact]
    public void Results_rise_above_the_choices_behind_each_with_the_strongest_choice_first()
    {
        var figure = Json(Result.Curve());
        Assert.Equal([-2, -1, 1, 2], figure["data"][0]["y"].AsArray().GetValues<double>());
        Assert.Equal(["up", "down", "1", "2"], figure["layout"]["yaxis2"]["ticktext"].AsArray().GetValues<string>());
        Assert.Equal([[0, 0, 1, 1], [1, 1, 0, 0]], Shading(figure, 1));
        Assert.Equal([[0, 1, 1, 0], [1, 0, 0, 1]], Shading(figure, 2));
    }

    [Fact]
    public void A_mark_stands_on_its_result_and_on_each_of_its_values()
    {
        var figure = Json(Result.Curve().Mark("described", row => row["Move"] == -1).Reference("printed", 1.5));
        var (above, below) = (figure["data"][3], figure["data"][4]);
        var axis = figure["layout"]["yaxis2"];
        var labels = axis["tickvals"].AsArray().GetValues<int>().Zip(axis["ticktext"].AsArray().GetValues<string>()).ToDictionary();

        Assert.Equal(("described", 2, -1), ((string)above["name"], (int)above["x"][0], (double)above["y"][0]));
        Assert.Equal(["down", "1"], below["y"].AsArray().GetValues<int>().Select(line => labels[line]));
        Assert.Equal(1.5, (double)figure["layout"]["shapes"][0]["y0"]);
    }

    [Fact]
    public void Many_combinations_share_columns_and_many_values_share_lines()
    {
        var seed = Choice.Of("Seed", Enumerable.Range(1, 600));
        var figure = Json(Sweep.Over(seed, Sign).Run("Score", pick => pick.Of(seed)).Curve());

        Assert.Equal(1200, figure["data"][0]["y"].AsArray().Count);
        Assert.Equal("1 to 50", (string)figure["layout"]["yaxis2"]["ticktext"][0]);
        Assert.Equal(12, Shading(figure, 1).Length);
        Assert.All(Shading(figure, 2), line => Assert.Equal(Enumerable.Repeat(0.5, 100), line));
    }

    [Fact]
    public void What_is_not_drawn_is_said()
    {
        var result = Sweep.Over(Step, Sign).Run("Root", pick =>
            pick.Number == 0 ? throw new HindcastException("No days.") : Math.Sqrt(pick.Of(Sign)));
        Assert.Equal(
            [
                "1 of 4 combinations failed. The first is Step = 1, Sign = up: No days.",
                "Not drawn: 2 with no finite value of Root.",
                "\"described\" is not marked: No days.",
            ],
            result.Curve().Mark("described", row => row.Combination.Number == 0).Cautions);
        Assert.Contains("No days.", Assert.Throws<HindcastException>(() => result.Where(row => row.Failure is not null).Curve()).Message);
    }

    [Fact]
    public void Text_stays_text()
    {
        const string Tag = "</script><a href=x>";
        var curve = Sweep.Over(Choice.Of(Tag, Tag, "b")).Named(Tag).Run($"{Tag} score", pick => pick.Number).Curve().Mark(Tag, _ => true);
        Assert.DoesNotContain("<a ", curve.ToHtml());
        Assert.DoesNotContain("u003Ca ", Json(curve).ToJsonString());
    }

    [Fact]
    public void The_table_has_a_column_for_failures_only_if_there_are_any()
    {
        Assert.Equal("Step,Sign,Move\n1,up,1\n1,down,-1\n2,up,2\n2,down,-2\n", Result.ToTable().ToCsv().ReplaceLineEndings("\n"));
        var failed = Sweep.Over(Step).Run("Score", pick => pick.Number == 0 ? throw new HindcastException("No days.") : 3);
        Assert.Equal("Step,Score,Failure\n1,,No days.\n2,3,\n", failed.ToTable().ToCsv().ReplaceLineEndings("\n"));
    }

    private static JsonNode Json(Drawing drawing) => JsonNode.Parse(drawing.ToJson());

    private static double[][] Shading(JsonNode figure, int trace) =>
        [.. figure["data"][trace]["z"].AsArray().Select(line => line.AsArray().GetValues<double>().ToArray())];
}
