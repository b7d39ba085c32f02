using System.Globalization;
using System.Text.Json.Nodes;
using Hindcast.Cli.Tests.Support;
using Hindcast.Papers.YourData;
using Hindcast.Series;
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
        string[] lines = text.TrimEnd().Split(Environment.NewLine);
        Assert.All(SingleSeriesModels.Keys, key => Assert.InRange(lines.Count(line => line.StartsWith($"  {key} ", StringComparison.Ordinal)), 2, 3));
        Assert.All(lines, line => Assert.InRange(line.Length, 0, 80));
        Assert.Equal("No model is shown to beat the forecast of no change.", lines[^1]);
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
        Assert.Equal(0.95, (double)models[1]["next"]["level"]);
        Assert.Null(models[0]["crps"]);
        Assert.InRange((double)models[1]["crps"], 0.3, 1);
        Assert.Equal([0.01, 0.05], models[1]["quantiles"].AsArray().Select(tail => (double)tail["probability"]));
        Assert.All(models, model => Assert.Equal(("prices.csv", 0), ((string)model["file"], model["cautions"].AsArray().Count)));
    }

    [Fact]
    public async Task Wild_numbers_keep_to_80_columns()
    {
        Write("wild.csv", Made.FromReturns(Made.Noise(200, seed: 1).Select((noise, t) => t == 100 ? 2000 : noise / 1000)));
        Assert.All((await Run("wild.csv")).Expect(0).Out.Split(Environment.NewLine), line => Assert.InRange(line.Length, 0, 80));
    }

    [Fact]
    public async Task The_exported_forecasts_give_back_the_scores()
    {
        Write("=a,b.csv", Made.RandomWalk(199, seed: 1));
        var ar = Parse(await Run("=a,b.csv", "--models", "ar,drift", "--forecasts", "out/all.csv", "--json"))[0];
        string[] lines = desk.Read("out/all.csv").TrimEnd().Split('\n');
        Assert.Equal("file,date,model,actual,forecast,lower,upper", lines[0]);
        Assert.StartsWith($"\"'=a,b.csv\",{Made.Day(150):O},ar,", lines[1]);
        Assert.EndsWith(",,", lines[100]);

        var rows = lines[1..51].Select(line => line.Split(',')[^4..].Select(text => double.Parse(text, CultureInfo.InvariantCulture)).ToArray());
        Assert.Equal((double)ar["rmse"], Math.Sqrt(rows.Average(row => Math.Pow(row[0] - row[1], 2))), 12);
        Assert.Equal((double)ar["coverage"], rows.Average(row => row[2] <= row[0] && row[0] <= row[3] ? 1.0 : 0), 12);
        Assert.Single(Directory.GetFiles(desk.PathOf("out")));
    }

    [Fact]
    public async Task A_folder_is_pooled_and_a_bad_file_is_named_while_the_rest_run()
    {
        Write("all/a.csv", Made.FromReturns(Made.Noise(400, seed: 1).Select(noise => noise + 1)));
        desk.Write("all/b.csv", "no prices here");
        Write("all/c.csv", Made.FromReturns(Made.Noise(800, seed: 2).Select(noise => (noise + 1) / 2)));
        desk.Write("all/notes.md", "not a price file");
        string[] command = ["all", "--models", "no-change,ar", "--forecasts", "all/forecasts.csv"];

        var finished = (await Run([.. command, "--json"])).Expect(2);
        Assert.Contains($"hindcast: {Path.Combine("all", "b.csv")}: ", finished.Error);
        var ar = JsonNode.Parse(finished.Out).AsArray().Where(model => (string)model["model"] == "ar").ToList();
        Assert.Equal(["a.csv", "c.csv"], ar.Select(model => Path.GetFileName((string)model["file"])));
        Assert.Equal(((double)ar[0]["skill"] + (2 * (double)ar[1]["skill"])) / 3, (double)ar[0]["pooled"]["skill"], 9);
        Assert.Equal("better", (string)ar[1]["pooled"]["verdict"]);
        Assert.NotEqual("better", (string)ar[1]["pooled"]["beyondDrift"]);
        Assert.Equal(1 + (2 * 300), File.ReadLines(desk.PathOf("all/forecasts.csv")).Count());

        // The first run's forecasts are not taken for prices.
        var again = (await Run(command)).Expect(2);
        Assert.Contains("[3/3]", again.Error);
        Assert.Matches(@"\n  ar +2/2 ", again.Out);
    }

    [Fact]
    public async Task Another_series_reaches_the_models_with_a_warning()
    {
        double[] leader = Made.Noise(600, seed: 2);
        Write("r.csv", Made.FromReturns(leader));
        Write("prices.csv", Made.FromReturns(Made.Noise(600, seed: 1).Select((noise, t) => (noise / 2) + (t > 0 ? leader[t - 1] : 0))));
        Write("rate.csv", Made.RandomWalk(600, seed: 3));
        string keys = "ar,network-mean,neural-network,set-function,set-least-squares";
        var finished = await Run("prices.csv", "--with", "r.csv", "--rate", "rate.csv", "--models", keys, "--json");
        var models = Parse(finished);
        Assert.Equal([false, true, true], models.Take(3).Select(model => (string)model["verdict"] == "better"));
        Assert.All(models, model => Assert.Equal(150, (int)model["days"]));
        Assert.Contains("closes later on that date would leak", finished.Error);
    }

    [Theory]
    [InlineData(0)]
    [InlineData(2, "--models", "ar,fuzzy-ar,fuzzy-autocorrelation")]
    public async Task Without_the_solver_only_the_fuzzy_models_are_not_run(int exitCode, params string[] options)
    {
        Write("prices.csv", Made.RandomWalk(100, seed: 1));
        var finished = await Launched.RunAsync(desk.Folder, ToolWithoutSolver.Command(["backtest", "prices.csv", "--json", .. options]));
        var notRun = JsonNode.Parse(finished.Expect(exitCode).Out).AsArray().Where(model => (string)model["verdict"] == "not-run").ToList();
        Assert.Equal(["fuzzy-ar", "fuzzy-autocorrelation"], notRun.Select(model => (string)model["model"]));
        Assert.All(notRun, model => Assert.Contains("OR-Tools", (string)model["note"]));
        Assert.DoesNotContain("rows", finished.Error.Split('\n', 2)[1]);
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
    [InlineData(50, "one of the inputs", "--forecasts", "./prices.csv")]
    [InlineData(50, "Cannot write", "--forecasts", "prices.csv/out.csv")]
    [InlineData(50, "needs further series", "--models", "set-function")]
    [InlineData(50, "--rate divides", "--rate", "prices.csv")]
    public async Task Bad_input_exits_2_with_its_cause_and_no_results(int rows, string cause, params string[] options)
    {
        var finished = (await Backtest(rows, options)).Expect(2);
        Assert.Contains(cause, finished.Error);
        Assert.Empty(finished.Out);
    }

    private static JsonArray Parse(Finished finished) => JsonNode.Parse(finished.Expect(0).Out).AsArray();

    private Task<Finished> Backtest(int rows, params string[] options)
    {
        Write("prices.csv", Made.RandomWalk(rows - 1, seed: 1));
        return Run(["prices.csv", .. options]);
    }

    private Task<Finished> Run(params string[] arguments) => Launched.RunAsync(desk.Folder, Launched.Hindcast(["backtest", .. arguments]));

    private void Write(string name, History history)
    {
        var rows = history.Prices.Dates.Zip(history.Prices.Values, (date, price) => Invariant($"{date:O},{price:R}"));
        desk.Write(name, string.Join('\n', rows.Prepend("Date,Close")));
    }
}
