using System.Globalization;
using System.Text.RegularExpressions;

namespace Hindcast.Data.Reading;

/// <summary>A time of day as written, with its offset from UTC if it states one.</summary>
internal readonly partial record struct Clock(TimeSpan Time, TimeSpan? Offset)
{
    /// <summary>Takes the time out of a cell, if it has one.</summary>
    public static Clock? Cut(ref string cell)
    {
        cell = cell.Length > 14 && cell[^3] == '.' && cell[^6] == '.' ? Dotted().Replace(cell, ":$1:$2") : cell;
        cell = cell.Length >= 15 && cell[8] is 'T' or ' ' ? Bare().Replace(cell, "$1:$2:$3") : cell;
        if (!cell.Contains(':') || Pattern().Match(cell) is not { Success: true } match)
        {
            return null;
        }

        cell = cell.Remove(match.Index, match.Length).Insert(match.Index, " ");
        var half = match.Groups["half"];
        int hour = half.Success ? (Part("hour") % 12) + (half.Value is "p" or "P" or "下午" or "午後" or "오후" ? 12 : 0) : Part("hour");
        TimeSpan? offset = match.Groups["sign"] is { Success: true } sign ? new TimeSpan(Part("hours"), Part("minutes"), 0) * (sign.Value == "-" ? -1 : 1)
            : match.Groups["utc"].Success ? TimeSpan.Zero
            : null;
        return new(new(hour, Part("minute"), Part("second")), offset);

        int Part(string name) => match.Groups[name] is { Success: true } group ? int.Parse(group.ValueSpan, CultureInfo.InvariantCulture) : 0;
    }

    /// <summary>A zone from its IANA name or its offset.</summary>
    public static TimeZoneInfo Zone(string name)
    {
        if (name is ['+' or '-', .. var rest] && TimeSpan.TryParseExact(rest, [@"h\:mm", "hhmm", "%h"], CultureInfo.InvariantCulture, out var offset)
            && offset.TotalHours <= 14)
        {
            return TimeZoneInfo.CreateCustomTimeZone(name, name[0] == '-' ? -offset : offset, name, name);
        }

        return TimeZoneInfo.TryFindSystemTimeZoneById(name, out var zone)
            ? zone
            : throw new HindcastException($"The time zone {Words.Quote(name)} is not known. Give one such as Asia/Tokyo or +09:00 to {Cure.TimeZone}.");
    }

    [GeneratedRegex(
        @"((?<half>上午|下午|午前|午後|오전|오후) ?|(?<=[a-z][0-9]{2,4}):(?=[0-9:]{8}))?"
        + @"(?<![0-9])(?<hour>[01]?[0-9]|2[0-4]):(?<minute>[0-5][0-9])(:(?<second>[0-5][0-9])(\.[0-9]{1,9})?)?( ?(?<half>[ap])\.?m\b\.?)?"
        + @"( ?((?<utc>z|utc|gmt)\b|[a-z]{1,3}[sd]t\b|(cet|ict|hkt|msk|et|uhr)\b))?( ?(?<sign>[+-])(?<hours>[01]?[0-9])(:?(?<minutes>[0-5][0-9]))?(?![0-9]))?",
        RegexOptions.IgnoreCase | RegexOptions.CultureInvariant | RegexOptions.ExplicitCapture)]
    private static partial Regex Pattern();

    // Italian and Nordic spreadsheets write 16.00.00 after a date.
    [GeneratedRegex(@"(?<=[0-9][-/.][0-9]{1,4},? [0-9]{1,2})\.([0-5][0-9])\.([0-5][0-9])$")]
    private static partial Regex Dotted();

    // 20081230T160000, or with a space, as trading platforms write it.
    [GeneratedRegex("(?<=^[0-9]{8}[T ])([0-9]{2})([0-9]{2})([0-9]{2})(?![0-9.,])")]
    private static partial Regex Bare();
}
