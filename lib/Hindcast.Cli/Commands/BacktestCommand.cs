using System.CommandLine;
using System.Globalization;
using Hindcast.Cli.Backtesting;
using Hindcast.Papers.YourData;

namespace Hindcast.Cli.Commands;

/// <summary><c>hindcast backtest</c>: from price files to a verdict on every model.</summary>
internal static class BacktestCommand
{
    private static readonly Argument<string[]> Paths = new("FILE")
    {
        Arity = ArgumentArity.OneOrMore,
        Description = "A CSV, TSV or Excel file of prices, or a .gz or .zip of one. Several files, or a folder of them, are pooled by date.",
    };

    private static readonly Option<string?> From =
        Of<string?>("--from", "DATE", "The first day to forecast, as yyyy-mm-dd (default: the last quarter of the rows).");

    private static readonly Option<string[]> Models = Of<string[]>("--models", "a,b",
        $"The models to run (default: all). They are {string.Join(", ", SingleSeriesModels.Keys)}; "
        + $"and, given --with, {string.Join(", ", SingleSeriesModels.FurtherKeys)}.");

    private static readonly Option<int?> Refit = Of<int?>("--refit", "ROWS", "The rows between refits (default: a quarter of the test period).");
    private static readonly Option<int?> Window = Of<int?>("--window", "ROWS", "Learn from only this many of the latest rows (default: all).");

    private static readonly Option<string[]> With = Of<string[]>("--with", "FILE",
        "Another series for the models to read; repeat it for more. A market that closes later on the same date would leak.");

    private static readonly Option<string?> Rate =
        Of<string?>("--rate", "FILE", "The interest rate by which the SET paper's function divides the --with series (default: none).");

    private static readonly Option<string?> Forecasts = Of<string?>("--forecasts", "FILE", "Write every forecast to this CSV file.");

    private static readonly Option<int> Seed =
        new("--seed") { HelpName = "N", Description = "The seed of the models that draw random numbers.", DefaultValueFactory = _ => 1 };

    public static Command Create()
    {
        var command = new Command("backtest", "Test every model on price files against no change and the drift, and give its next forecast.")
        {
            Paths, From, Models, Refit, Window, With, Rate, Forecasts, Seed, SharedOptions.Json,
        };
        ReaderOptions.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private static Option<T> Of<T>(string name, string value, string description) => new(name) { HelpName = value, Description = description };

    private static int Run(ParseResult parsed)
    {
        string[] with = parsed.GetValue(With) ?? [];
        string? rate = parsed.GetValue(Rate);
        string? forecasts = parsed.GetValue(Forecasts);
        var plan = new BacktestPlan
        {
            Named = parsed.GetValue(Models) is { Length: > 0 } lists ? Keys(lists) : null,
            Rules = new() { From = Date(parsed.GetValue(From)), RefitEvery = parsed.GetValue(Refit), Window = parsed.GetValue(Window) },
            Seed = parsed.GetValue(Seed),
            Reader = ReaderOptions.From(parsed),
            Further = FurtherSeries.Read(with, rate, ReaderOptions.From(parsed)),
        };
        plan.CheckKeys();

        string[] files = PriceFiles.Find(parsed.GetRequiredValue(Paths));
        using var csv = forecasts is null ? null : ForecastsCsv.Create(forecasts, inputs: [.. files, .. plan.Further.Paths]);
        return new BacktestSession(plan, parsed.GetValue(SharedOptions.Json), csv).Run(files);
    }

    private static string[] Keys(string[] lists)
    {
        string[] keys = [.. string.Join(',', lists).ToLowerInvariant()
            .Split(',', StringSplitOptions.TrimEntries | StringSplitOptions.RemoveEmptyEntries).Distinct()];
        return keys.Length > 0 ? keys : throw new HindcastException($"--models names no model. Choose from: {string.Join(", ", SingleSeriesModels.Keys)}.");
    }

    private static DateOnly? Date(string? text) => text is null ? null
        : DateOnly.TryParseExact(text, "yyyy-M-d", CultureInfo.InvariantCulture, DateTimeStyles.None, out var date) ? date
        : throw new HindcastException($"--from needs a date such as 2020-01-31, but is \"{text}\".");
}
