using System.Text.Json.Nodes;
using Hindcast.Cli.Tests.Support;
using Hindcast.Papers.YourData;
using static System.FormattableString;

namespace Hindcast.Cli.Tests.Commands;

public sealed class BacktestCommandTests : IDisposable
{
    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task One_command_gives_a_verdict_and_a_next_forecast_for_every_model()
    {
        string text = (await Backtest(rows: 300)).Expect(0).Out;
        Assert.All(SingleSeriesModels.Keys, key => Assert.Equal(2, text.Split('\n').Count(line => line.StartsWith($"  {key} ", StringComparison.Ordinal))));
        Assert.Contains("No model is shown to beat the forecast of no change.", text);
    }

    [Fact]
    public async Task RMSE_is_on_the_returns_dated_from_the_given_day()
    {
        var models = Parse(await Backtest(rows: 100, "--from", $"{Made.Day(60):O}", "--models", "no-change, AR", "--json"));
        Assert.Equal(["no-change", "ar"], models.Select(model => (string)model["model"]));
        Assert.All(models, model => Assert.Equal(40, (int)model["days"]));
        Assert.Equal(Math.Sqrt(Made.Noise(99, seed: 1)[59..].Average(value => value * value)), (double)models[0]["rmse"], 9);
        Assert.Null(models[0]["dieboldMariano"]);
        Assert.NotNull(models[1]["clarkWest"]);
        Assert.InRange((double)models[1]["next"]["price"], (double)models[1]["next"]["lower"], (double)models[1]["next"]["upper"]);
    }

    [Fact]
    public async Task No_change_can_be_scored_on_the_whole_file() =>
        Assert.Equal(4, (int)Parse(await Backtest(rows: 5, "--from", "1990-01-01", "--models", "no-change", "--json"))[0]["days"]);

    [Fact]
    public async Task The_default_list_keeps_a_model_that_cannot_be_fitted_and_says_why()
    {
        var finished = await Backtest(rows: 40, "--window", "4", "--json");
        var models = Parse(finished);
        Assert.Equal(SingleSeriesModels.Keys, models.Select(model => (string)model["model"]));
        Assert.Single(models.Select(model => string.Join(' ', model.AsObject().Select(field => field.Key))).Distinct());

        var fuzzy = models.Single(model => (string)model["model"] == "fuzzy-ar");
        Assert.Equal("not-run", (string)fuzzy["verdict"]);
        Assert.Null(fuzzy["rmse"]);
        Assert.Contains((string)fuzzy["note"], finished.Error);
    }

    [Theory]
    [InlineData(6, "too few rows")]
    [InlineData(1, "too few rows", "--models", "no-change")]
    [InlineData(6, "fuzzy-ar: Fuzzy AR(2) cannot be fitted to the 5 rows", "--models", "no-change,fuzzy-ar")]
    [InlineData(50, "Choose from: no-change, ar", "--models", "arima")]
    [InlineData(50, "names no model", "--models", ",")]
    [InlineData(50, "--from needs a date", "--from", "01/02/2000")]
    [InlineData(50, "nothing to forecast", "--from", "2030-01-01")]
    [InlineData(50, "between refits", "--refit", "0")]
    public async Task Bad_input_exits_2_with_its_cause_and_no_results(int rows, string cause, params string[] options)
    {
        var finished = (await Backtest(rows, options)).Expect(2);
        Assert.Contains(cause, finished.Error);
        Assert.Empty(finished.Out);
    }

    private static JsonArray Parse(Finished finished) => JsonNode.Parse(finished.Expect(0).Out).AsArray();

    private Task<Finished> Backtest(int rows, params string[] options)
    {
        var prices = Made.RandomWalk(rows - 1, seed: 1).Prices;
        desk.Write("prices.csv", string.Join('\n', prices.Dates.Zip(prices.Values, (date, price) => Invariant($"{date:O},{price:R}")).Prepend("Date,Close")));
        return Launched.RunAsync(desk.Folder, Launched.Hindcast(["backtest", "prices.csv", .. options]));
    }
}
