namespace Hindcast.Data.Reading;

/// <summary>What a heading says that its column holds. The first four can be the price, the best first.</summary>
internal enum Role
{
    Close,
    QualifiedClose,
    Price,
    AdjustedClose,
    Open,
    High,
    Low,
    NotAPrice,
    Date,
    Time,
    Year,
    Month,
    Day,
    Ticker,
    Unknown,
}

/// <summary>The headings that price files use, in English, Japanese, Thai and the larger European languages.</summary>
internal static class Headings
{
    private static readonly (Role Role, string Words)[] Vocabulary =
    [
        (Role.Close, "close closing closeprice closingprice closelast pxlast 終値 終り値 引値 大引 ราคาปิด ปิด ดัชนีปิด schluss schlusskurs zamknięcie kurszamknięcia "
            + "закрытие ценазакрытия clôture fermeture cierre chiusura fechamento slot slotkoers"),
        (Role.Price, "price last lastprice value level nav settle settlement 価格 株価 基準価額 現在値 ราคา ราคาล่าสุด ล่าสุด ดัชนี kurs zuletzt letzter preis "
            + "cena ostatnio цена последняя dernier cours prix último precio prezzo preço koers"),
        (Role.AdjustedClose, "adjclose adjusted adjustedclose 調整後終値 終値調整値 修正後終値"),
        (Role.Open, "open opening openprice 始値 ราคาเปิด เปิด erster eröffnung eröffnungskurs otwarcie откр открытие ouverture apertura abertura"),
        (Role.High, "high highprice max 高値 ราคาสูงสุด สูงสุด hoch höchstkurs najwyższy макс максимум haut máximo massimo"),
        (Role.Low, "low lowprice min 安値 ราคาต่ำสุด ต่ำสุด tief tiefstkurs najniższy мин минимум bas mínimo minimo"),
        (Role.NotAPrice, "volume vol tickvol openint turnover change chg return returns dividend dividends splits stocksplits 出来高 売買高 前日比 "
            + "ปริมาณ มูลค่า เปลี่ยนแปลง volumen umsatz stücke wolumen zmiana объём изм"),
        (Role.Date, "date dates datetime observationdate tradedate tradingdate tradingday dtyyyymmdd period 日付 日付け 年月日 年月 日時 取引日 データ日付 "
            + "วันที่ วันเดือนปี datum data дата fecha"),
        (Role.Time, "time timestamp unix unixtime epoch opentime 時刻 เวลา zeit czas время"),
        (Role.Year, "year 年 ปี jahr rok год"),
        (Role.Month, "month 月 เดือน monat miesiąc месяц"),
        (Role.Day, "day 日 วัน tag dzień день"),
        (Role.Ticker, "ticker symbol code isin wkn secid permno コード 銘柄 銘柄コード 証券コード หลักทรัพย์ ชื่อย่อ тикер"),
    ];

    private static readonly Dictionary<string, Role> Roles = Index();

    private static readonly string[] Adjusting = ["adj", "調整", "修正", "bereinigt", "ajust", "ปรับ"];
    private static readonly string[] Deriving = ["%", "prev", "prior", "chang", "chg", "return", "diff", "time", "date", "前日", "vortag", "ก่อน"];

    public static IEnumerable<string> AllWords => Vocabulary.SelectMany(entry => entry.Words.Split(' '));

    /// <summary>Case, accents, punctuation and a unit in brackets do not count. "AAPL.Close" is a qualified close; "Prev Close" is no price.</summary>
    public static Role RoleOf(string heading)
    {
        if (heading.Length > 80 || !heading.Any(char.IsLetter))
        {
            return Role.Unknown;
        }

        string folded = Words.Fold(heading);
        int bracket = folded.IndexOfAny(['(', '['], Math.Min(1, folded.Length));
        var role = Roles.GetValueOrDefault(string.Concat((bracket > 0 ? folded[..bracket] : folded).Where(Words.IsLetter)), Role.Unknown);
        string[] words = string.Concat(folded.Select(c => Words.IsLetter(c) ? c : ' ')).Split(' ');
        if (role == Role.Unknown)
        {
            var parts = Array.ConvertAll(words, word => Roles.GetValueOrDefault(word, Role.Unknown));
            role = parts.Contains(Role.Close) || folded.Contains("終値", StringComparison.Ordinal) ? Role.QualifiedClose
                : parts.Where(part => part is >= Role.Open and <= Role.NotAPrice).DefaultIfEmpty(Role.Unknown).First();
        }

        return role > Role.AdjustedClose ? role : Mentions(Deriving) ? Role.NotAPrice : Mentions(Adjusting) ? Role.AdjustedClose : role;

        // Japanese and Thai put no spaces between words; "unadjusted" and "exchange" must not count.
        bool Mentions(string[] stems) => Array.Exists(stems, stem => char.IsAsciiLetter(stem[0])
            ? Array.Exists(words, word => word.StartsWith(stem, StringComparison.Ordinal))
            : folded.Contains(stem, StringComparison.Ordinal));
    }

    public static int CountKnown(Row row) => row.Cells.Count(cell => RoleOf(cell) != Role.Unknown);

    /// <summary>Whether a user who typed one text meant the other.</summary>
    public static bool Same(string a, string b) => Letters(a) is { Length: > 0 } letters ? letters == Letters(b) : a.Length > 0 && a == b;

    private static string Letters(string text) => string.Concat(Words.Fold(Words.Clean(text)).Where(c => Words.IsLetter(c) || char.IsDigit(c) || c == '%'));

    private static Dictionary<string, Role> Index()
    {
        Dictionary<string, Role> roles = [];
        foreach (var (role, words) in Vocabulary)
        {
            Array.ForEach(words.Split(' '), word => roles[Words.Fold(word)] = role);
        }

        return roles;
    }
}
