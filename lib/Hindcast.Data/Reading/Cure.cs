namespace Hindcast.Data.Reading;

/// <summary>The options as messages name them, for users of the command line and of notebooks alike.</summary>
internal static class Cure
{
    public const string Column = "--column NAME (PriceFileOptions.Column in C#)";
    public const string DateColumn = "--date-column NAME (PriceFileOptions.DateColumn in C#)";
    public const string DateOrder = "--date-order dmy, mdy or ymd (PriceFileOptions.DateOrder in C#)";
    public const string DecimalMark = "--decimal-mark point or comma (PriceFileOptions.DecimalMark in C#)";
    public const string Encoding = "--encoding NAME (PriceFileOptions.Encoding in C#)";
    public const string Sheet = "--sheet NAME (PriceFileOptions.Sheet in C#)";
    public const string Ticker = "--ticker NAME (PriceFileOptions.Ticker in C#)";
    public const string TimeZone = "--time-zone ZONE (PriceFileOptions.TimeZone in C#)";
    public const string Duplicates = "--duplicates first or last (PriceFileOptions.Duplicates in C#)";
    public const string SkipBadRows = "--skip-bad-rows (PriceFileOptions.SkipBadRows in C#)";
}
