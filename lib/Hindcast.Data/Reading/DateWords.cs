namespace Hindcast.Data.Reading;

/// <summary>The words that occur in dates. All are looked up folded and without their full stops.</summary>
internal static class DateWords
{
    private static readonly string[] MonthNames =
    [
        "january jan มกราคม ม.ค. januar jänner janvier janv enero ene gennaio gen janeiro januari styczeń stycznia sty январь января янв",
        "february feb กุมภาพันธ์ ก.พ. februar février févr fév febrero febbraio fevereiro februari luty lutego lut февраль февраля фев февр",
        "march mar มีนาคม มี.ค. märz mär mrz mars marzo março maart mrt marzec marca март марта мар",
        "april apr เมษายน เม.ย. avril avr abril abr aprile kwiecień kwietnia kwi апрель апреля апр",
        "may พฤษภาคม พ.ค. mai mayo maggio mag maio mei maj maja май мая",
        "june jun มิถุนายน มิ.ย. juni juin junio giugno giu junho czerwiec czerwca cze июнь июня июн",
        "july jul กรกฎาคม ก.ค. juli juillet juil julio luglio lug julho lipiec lipca lip июль июля июл",
        "august aug สิงหาคม ส.ค. août agosto ago augustus sierpień sierpnia sie август августа авг",
        "september sep sept กันยายน ก.ย. septembre septiembre settembre set setembro wrzesień września wrz сентябрь сентября сен сент",
        "october oct ตุลาคม ต.ค. oktober okt octobre octubre ottobre ott outubro out październik października paź октябрь октября окт",
        "november nov พฤศจิกายน พ.ย. novembre noviembre novembro listopad listopada lis ноябрь ноября ноя нояб",
        "december dec ธันวาคม ธ.ค. dezember dez décembre diciembre dic dicembre dezembro grudzień grudnia gru декабрь декабря дек",
    ];

    private static readonly HashSet<string> Fillers =
    [
        .. ("monday tuesday wednesday thursday friday saturday sunday mon tue tues wed thu thur thurs fri sat sun "
            + "montag dienstag mittwoch donnerstag freitag samstag sonntag mo di mi do fr sa so st nd rd th er of de m t r г года พศ คศ").Split(' '),
    ];

    private static readonly Dictionary<string, int> Months = Index();

    public static IEnumerable<string> AllWords => MonthNames.SelectMany(names => names.Split(' ')).Concat(["年", "月"]);

    /// <summary>From 1 to 12; 0 if the word is not a month.</summary>
    public static int Month(string word) => Months.GetValueOrDefault(word);

    /// <summary>The year before the first of a Japanese era; 0 if the word is not one.</summary>
    public static int Era(string word) => word switch { "昭和" or "s" => 1925, "平成" or "h" => 1988, "令和" or "r" => 2018, _ => 0 };

    /// <summary>Weekdays, ordinal endings and the like, which say nothing that the rest of the date does not.</summary>
    public static bool IsFiller(string word) => Fillers.Contains(word) || word.All("年月日火水木金土曜".Contains);

    private static Dictionary<string, int> Index()
    {
        Dictionary<string, int> months = [];
        for (int month = 1; month <= 12; month++)
        {
            Array.ForEach(MonthNames[month - 1].Split(' '), name => months[Words.Fold(name).Replace(".", "", StringComparison.Ordinal)] = month);
        }

        return months;
    }
}
