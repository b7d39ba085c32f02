using System.CommandLine;
using System.Text.Json;
using System.Text.Json.Nodes;
using Hindcast.Data;

namespace Hindcast.Cli.Commands;

/// <summary><c>hindcast inspect</c>: what the reader makes of a price file.</summary>
internal static class InspectCommand
{
    public static Command Create()
    {
        var path = new Argument<string>("FILE") { Description = "A CSV, TSV or Excel file of dates and prices, or a .gz or .zip of one." };
        var command = new Command("inspect", "Read a price file, and show what was taken from it and how.") { path, SharedOptions.Json };
        ReaderOptions.AddTo(command);
        command.SetAction(parsed =>
        {
            var file = PriceFile.Read(parsed.GetRequiredValue(path), ReaderOptions.From(parsed));
            if (parsed.GetValue(SharedOptions.Json))
            {
                Console.WriteLine(Json(file));
                Console.Error.WriteLine(string.Join("; ", Choices(file).Select(choice => Invariant($"{choice.Name}: {choice.Value}"))));
            }
            else
            {
                Console.WriteLine(Text(file));
            }

            foreach (string warning in file.Warnings)
            {
                Console.Error.WriteLine($"warning: {warning}");
            }

            return ExitCode.Success;
        });
        return command;
    }

    private static IEnumerable<(string Name, object? Value)> Choices(PriceFile file) =>
        file.Summarise().Facts.Where(fact => fact.Name is not ("Prices" or "Period" or "Warning"));

    private static string Text(PriceFile file)
    {
        string Day(Index position) => Invariant($"{file.Prices.Dates[position]:O}  {file.Prices[position]}");
        (string Name, object? Value)[] facts = [("Rows", file.Prices.Count), ("First", Day(0)), ("Last", Day(^1)), .. Choices(file)];
        return string.Join(Environment.NewLine, facts.Select(fact => Invariant($"{fact.Name,-14}{fact.Value}")));
    }

    private static string Json(PriceFile file)
    {
        JsonObject Day(Index position) => new() { ["date"] = JsonValue.Create(file.Prices.Dates[position]), ["close"] = file.Prices[position] };
        return new JsonObject { ["rows"] = file.Prices.Count, ["skipped"] = file.Skipped, ["first"] = Day(0), ["last"] = Day(^1) }
            .ToJsonString(new JsonSerializerOptions { WriteIndented = true });
    }
}
