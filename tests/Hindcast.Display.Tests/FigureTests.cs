using System.Text.Json.Nodes;

namespace Hindcast.Display.Tests;

public class FigureTests
{
    private static readonly Figure Empty = new("Title", "x", "y");

    [Fact]
    public void A_series_becomes_a_trace_with_its_dates_and_leaves_the_first_figure_unchanged()
    {
        var trace = Json(Empty.Line(Made.Series([1.5, 2])))["data"][0];
        Assert.Equal("""["2000-01-01","2000-01-02"]""", trace["x"].ToJsonString());
        Assert.Equal([1.5, 2], trace["y"].AsArray().GetValues<double>());
        Assert.Empty(Json(Empty)["data"].AsArray());
    }

    [Fact]
    public void A_histogram_counts_in_bins_centred_on_zero()
    {
        var trace = Json(Empty.Histogram("h", [-0.4, 0.4, 0.6, 3], 1))["data"][0];
        Assert.Equal([0, 1, 3], trace["x"].AsArray().GetValues<double>());
        Assert.Equal([2, 1, 1], trace["y"].AsArray().GetValues<double>());
    }

    [Fact]
    public void Text_that_looks_like_a_number_stays_a_category()
    {
        var figure = Json(Empty.Bars("b", ["2003", "2003-2004"], [1, double.NaN]));
        Assert.Equal("category", (string)figure["layout"]["xaxis"]["type"]);
        Assert.Equal("""["2003","2003-2004"]""", figure["data"][0]["x"].ToJsonString());
        Assert.Null(figure["data"][0]["y"][1]);
    }

    [Fact]
    public void Text_stays_text_in_titles_and_legends()
    {
        const string Tag = "</script><a href=x>";
        var figure = new Figure(Tag, Tag, Tag) { Caption = Tag }.Bars(Tag, [Tag], [1]).MarkY(Tag, 1);
        Assert.DoesNotContain("<a ", figure.ToHtml());
        Assert.DoesNotContain("u003Ca ", Json(figure).ToJsonString());
    }

    [Fact]
    public void The_watermark_is_stamped_on_figures_diagrams_and_charts()
    {
        var chart = Empty.ToChart();
        Page.Watermark = "Simulated";
        string[] stamped = [Empty.ToJson(), Diagram.Family("d", "child", ["parent"]).ToJson(), new PlainChart(chart).ToHtml()];
        Page.Watermark = null;
        Assert.All(stamped, json => Assert.Contains("Simulated", json));
        Assert.DoesNotContain("Simulated", Empty.ToJson());
    }

    [Fact]
    public void A_figure_that_became_a_chart_keeps_its_words()
    {
        var chart = new PlainChart((Empty with { Caption = "Below." }).WithDepartures("seed is 2, not 1").ToChart());
        Assert.Equal("Title", chart.Title);
        Assert.Equal(["seed is 2, not 1"], chart.Departures);
        Assert.Contains(">Below.<", chart.ToHtml());
    }

    [Fact]
    public void A_slanted_arrow_ends_on_the_top_of_a_wide_box()
    {
        var diagram = new Diagram("d").Box("from", 1, 0).Box("a very wide box", 0, 1).Arrow("from", "a very wide box");
        var arrow = Json(diagram)["layout"]["annotations"][0];

        // The 2.1 rows of the axis take 216 pixels, and a box of one line is about 30 high.
        Assert.InRange((1 - (double)arrow["y"]) * 216 / 2.1, 15, 20);
        Assert.Equal(0, (double)arrow["standoff"]);
    }

    [Fact]
    public void Mistakes_are_named()
    {
        Assert.Contains("2 x values but 1", Assert.Throws<HindcastException>(() => Empty.Line("l", [1, 2], [1])).Message);
        Assert.Contains("no box labelled \"b\"", Assert.Throws<HindcastException>(() => new Diagram("d").Box("a", 0, 0).Arrow("a", "b")).Message);
    }

    [Fact]
    public void The_page_resources_are_embedded()
    {
        Assert.Contains("plotly.js v", Page.PlotlyScript[..200]);
        Assert.Contains(".hindcast-table", Page.Stylesheet);
    }

    private static JsonNode Json(Drawing drawing) => JsonNode.Parse(drawing.ToJson());
}
