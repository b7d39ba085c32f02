namespace Hindcast.Data;

/// <summary>The order of the parts of a date that is written in numbers.</summary>
public enum DateOrder
{
    /// <summary>2008-12-30.</summary>
    YearFirst,

    /// <summary>30/12/2008.</summary>
    DayFirst,

    /// <summary>12/30/2008.</summary>
    MonthFirst,
}

/// <summary>The mark before the fraction of a number. The other one may group thousands.</summary>
public enum DecimalMark
{
    /// <summary>1,234.5.</summary>
    Point,

    /// <summary>1.234,5.</summary>
    Comma,
}

/// <summary>What to do when one date has different prices.</summary>
public enum DuplicateDates
{
    /// <summary>Stop with an error.</summary>
    Refuse,

    /// <summary>Keep the earliest by time of day, or else the first in the file.</summary>
    First,

    /// <summary>Keep the latest by time of day, or else the last in the file.</summary>
    Last,
}

/// <summary>Settles what a price file leaves open. An ordinary file needs none of these. Each has a command-line option of the same name.</summary>
public sealed record PriceFileOptions
{
    /// <summary>The heading of the prices, or their column's number from 1; by default the close.</summary>
    public string? Column { get; init; }

    /// <summary>The heading of the dates, or their column's number from 1.</summary>
    public string? DateColumn { get; init; }

    /// <summary>The order of dates such as 01/02/03.</summary>
    public DateOrder? DateOrder { get; init; }

    /// <summary>The decimal mark of numbers such as 1,234.</summary>
    public DecimalMark? DecimalMark { get; init; }

    /// <summary>The name or number of the text's encoding, such as <c>shift_jis</c> or <c>874</c>. A byte-order mark overrules it.</summary>
    public string? Encoding { get; init; }

    /// <summary>The name of a workbook's sheet, or its number from 1.</summary>
    public string? Sheet { get; init; }

    /// <summary>The ticker to take from a file that has several.</summary>
    public string? Ticker { get; init; }

    /// <summary>The zone, such as <c>Asia/Tokyo</c> or <c>+09:00</c>, in which Unix times and times with an offset get their date.</summary>
    public string? TimeZone { get; init; }

    /// <summary>Which price to keep when one date has several.</summary>
    public DuplicateDates Duplicates { get; init; }

    /// <summary>Skips, counts and reports the rows whose date or price is bad, which otherwise are an error.</summary>
    public bool SkipBadRows { get; init; }
}
