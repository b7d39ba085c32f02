using System.CommandLine;
using Hindcast.Data;

namespace Hindcast.Cli.Commands;

/// <summary>The options of every command that reads a price file, one for each property of <see cref="PriceFileOptions"/>.</summary>
internal static class ReaderOptions
{
    private static readonly Option<string?> Column = Text("--column", "NAME", "The heading or number of the column of prices (default: the close).");
    private static readonly Option<string?> DateColumn = Text("--date-column", "NAME", "The heading or number of the column of dates.");
    private static readonly Option<string?> Order = Choice("--date-order", "The order of dates such as 01/02/03.", "dmy", "mdy", "ymd");
    private static readonly Option<string?> Mark = Choice("--decimal-mark", "The decimal mark of numbers such as 1,234.", "point", "comma");
    private static readonly Option<string?> Encoding = Text("--encoding", "NAME", "The text's encoding, such as shift_jis or windows-874.");
    private static readonly Option<string?> Sheet = Text("--sheet", "NAME", "The name or number of a workbook's sheet.");
    private static readonly Option<string?> Ticker = Text("--ticker", "NAME", "The ticker to take from a file that has several.");
    private static readonly Option<string?> Zone = Text("--time-zone", "ZONE", "The zone in which times get their date, such as Asia/Tokyo or +09:00.");
    private static readonly Option<string?> Duplicates = Choice("--duplicates", "Which price to keep when one date has several.", "first", "last");
    private static readonly Option<bool> SkipBadRows = new("--skip-bad-rows") { Description = "Skip and report rows with a bad date or price." };

    private static readonly Option[] All = [Column, DateColumn, Order, Mark, Encoding, Sheet, Ticker, Zone, Duplicates, SkipBadRows];

    public static void AddTo(Command command) => Array.ForEach(All, command.Options.Add);

    /// <summary>The options that were given, each with its value.</summary>
    public static IReadOnlyList<(string Name, string Value)> Given(ParseResult parsed) =>
    [
        .. from option in All
           let result = parsed.GetResult(option)
           where result is { Implicit: false }
           select (option.Name, string.Join(' ', result.Tokens.Select(token => token.Value))),
    ];

    public static PriceFileOptions From(ParseResult parsed) => new()
    {
        Column = parsed.GetValue(Column),
        DateColumn = parsed.GetValue(DateColumn),
        DateOrder = parsed.GetValue(Order) switch { "dmy" => DateOrder.DayFirst, "mdy" => DateOrder.MonthFirst, "ymd" => DateOrder.YearFirst, _ => null },
        DecimalMark = parsed.GetValue(Mark) switch { "point" => DecimalMark.Point, "comma" => DecimalMark.Comma, _ => null },
        Encoding = parsed.GetValue(Encoding),
        Sheet = parsed.GetValue(Sheet),
        Ticker = parsed.GetValue(Ticker),
        TimeZone = parsed.GetValue(Zone),
        Duplicates = parsed.GetValue(Duplicates) switch { "first" => DuplicateDates.First, "last" => DuplicateDates.Last, _ => DuplicateDates.Refuse },
        SkipBadRows = parsed.GetValue(SkipBadRows),
    };

    private static Option<string?> Text(string name, string value, string description) => new(name) { HelpName = value, Description = description };

    private static Option<string?> Choice(string name, string description, params string[] values) =>
        new Option<string?>(name) { Description = description }.AcceptOnlyFromAmong(values);
}
