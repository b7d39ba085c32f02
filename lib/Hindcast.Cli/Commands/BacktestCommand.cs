using System.CommandLine;
using System.Globalization;
using Hindcast.Data;
using Hindcast.Evaluation;
using Hindcast.Papers.YourData;
using Hindcast.Series;

namespace Hindcast.Cli.Commands;

/// <summary><c>hindcast backtest</c>: from a price file to a verdict on every model that needs only that series.</summary>
internal static class BacktestCommand
{
    private static readonly Argument<string> File = new("FILE") { Description = "A CSV, TSV or xlsx file of prices." };

    private static readonly Option<string?> From = new("--from")
    {
        HelpName = "DATE",
        Description = "The first day to forecast, as yyyy-mm-dd (default: the last quarter of the rows).",
    };

    private static readonly Option<string[]> Models = new("--models")
    {
        HelpName = "a,b",
        Description = $"The models to run (default: all). They are {string.Join(", ", SingleSeriesModels.Keys)}.",
    };

    private static readonly Option<int?> Refit =
        new("--refit") { HelpName = "ROWS", Description = "The rows between refits (default: a quarter of the test period)." };
    private static readonly Option<int?> Window =
        new("--window") { HelpName = "ROWS", Description = "Learn from only this many of the latest rows (default: all)." };
    private static readonly Option<int> Seed =
        new("--seed") { HelpName = "N", Description = "The seed of the models that draw random numbers.", DefaultValueFactory = _ => 1 };

    public static Command Create()
    {
        var command = new Command("backtest", "Test every model on a price file against the forecast of no change, and give its next forecast.")
        {
            File, From, Models, Refit, Window, Seed, SharedOptions.Json,
        };
        ReaderOptions.AddTo(command);
        command.SetAction(Run);
        return command;
    }

    private static int Run(ParseResult parsed)
    {
        string[]? named = parsed.GetValue(Models) is { Length: > 0 } lists ? Keys(lists) : null;
        IReadOnlyList<string> keys = named ?? SingleSeriesModels.Keys;
        IForecaster[] models = [.. keys.Select(key => SingleSeriesModels.Create(key, parsed.GetValue(Seed)))];
        var rules = new TournamentRules { From = Date(parsed.GetValue(From)), RefitEvery = parsed.GetValue(Refit), Window = parsed.GetValue(Window) };

        var file = PriceFile.Read(parsed.GetRequiredValue(File), ReaderOptions.From(parsed));
        BacktestText.WriteSource(file, Console.Error);

        // A model that was asked for by name says for itself how many rows it needs, and its failure is the command's.
        var tournament = new Tournament(new History(file.Prices), models, named is null ? rules : rules with { FewestTrainingRows = 1 }, ShowProgress);
        ShowProgress("");
        if (named is not null)
        {
            RequireAllRan(tournament, named);
        }

        if (parsed.GetValue(SharedOptions.Json))
        {
            Console.Out.WriteLine(BacktestJson.Write(tournament, keys));
            BacktestText.WriteRemarks(tournament, Console.Error);
        }
        else
        {
            BacktestText.Write(tournament, keys, Console.Out);
        }

        return ExitCode.Success;
    }

    // One line that rewrites itself, so a log file gets none.
    private static void ShowProgress(string text)
    {
        if (!Console.IsErrorRedirected)
        {
            Console.Error.Write($"\r{text,-30}\r");
        }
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

    private static void RequireAllRan(Tournament tournament, string[] keys)
    {
        string[] failures = [.. tournament.Standings.Zip(keys).Where(each => each.First.Outcome == Outcome.NotRun)
            .Select(each => $"{each.Second}: {each.First.Failure}")];
        if (failures.Length > 0)
        {
            throw new HindcastException(string.Join(
                Environment.NewLine, [.. failures, "If rows are too few, use a longer file, a later --from or a longer --window. Or leave the model out."]));
        }
    }
}
