using System.Text.Json;

namespace Hindcast.Data;

/// <summary>Carries the reading options of <c>hindcast run</c> into a notebook's process.</summary>
internal static class InheritedReader
{
    public const string Variable = "HINDCAST_RUN_READER";

    public static string Encode(PriceFileOptions options) => JsonSerializer.Serialize(options);

    /// <summary>The options, with those that they leave unset taken from the run.</summary>
    public static PriceFileOptions Complete(PriceFileOptions own) =>
        Environment.GetEnvironmentVariable(Variable) is { Length: > 0 } json && JsonSerializer.Deserialize<PriceFileOptions>(json) is { } run
            ? new()
            {
                Column = own.Column ?? run.Column,
                DateColumn = own.DateColumn ?? run.DateColumn,
                DateOrder = own.DateOrder ?? run.DateOrder,
                DecimalMark = own.DecimalMark ?? run.DecimalMark,
                Encoding = own.Encoding ?? run.Encoding,
                Sheet = own.Sheet ?? run.Sheet,
                Ticker = own.Ticker ?? run.Ticker,
                TimeZone = own.TimeZone ?? run.TimeZone,
                Duplicates = own.Duplicates == DuplicateDates.Refuse ? run.Duplicates : own.Duplicates,
                SkipBadRows = own.SkipBadRows || run.SkipBadRows,
            }
            : own;
}
