using System.Globalization;
using System.Text.RegularExpressions;
using static Hindcast.Data.Tests.Fixture;

namespace Hindcast.Data.Tests;

/// <summary>One series in seeded random layouts. HINDCAST_FUZZ sets how many, for a longer run.</summary>
public class RandomLayoutTests
{
    private static readonly int Cases = int.TryParse(Environment.GetEnvironmentVariable("HINDCAST_FUZZ"), out int cases) ? cases : 400;

    private static readonly string[] Kinds = ["date", "close", "open", "high", "low", "volume", "previous", "turnover"];

    // An encoding, then a heading for each kind. The reader knows no Finnish.
    private static readonly string[] Languages =
    [
        "utf-8|Date|Close|Open|High|Low|Volume|Prev Close|Value",
        "utf-16|trade_date|last|open|high|low|vol|pre_close|amount",
        "utf-8|DATE|PRICE|OPEN|HIGH|LOW|VOLUME|CLOSE_T1|VALUE",
        "gbk|日期|收盘价|开盘价|最高价|最低价|成交量|前收盘|成交金额",
        "big5|日期|收盤價|開盤價|最高價|最低價|成交股數|昨日收盤|成交金額",
        "ks_c_5601-1987|일자|종가|시가|고가|저가|거래량|전일종가|거래대금",
        "shift_jis|日付|終値|始値|高値|安値|出来高|前日終値|売買代金",
        "windows-1254|Tarih|Şimdi|Açılış|Yüksek|Düşük|Hacim|Önceki Kapanış|Tutar",
        "windows-1252|Datum|Laatste|Open|Hoog|Laag|Volume|Vorig slot|Omzet",
        "utf-8|Päivä|Päätös|Avaus|Ylin|Alin|Määrä|Edellinen|Value",
    ];

    private static readonly string[] DateFormats =
    [
        "yyyy-MM-dd", "yyyy.MM.dd", "yyyyMMdd", "M/d/yyyy", "M/d/yyyy 16:00:00", "dd/MM/yy 0:00", "d.M.yyyy", "dd-MMM-yyyy", "MMM d, yyyy",
        "yyyy-MM-ddT00:00:00+09:00",
    ];

    private static readonly string[] Titles = ["", "", "Total return index¶", "Daily close, high and low¶¶", "Sample 225¶Source: a vendor¶"];

    [Fact]
    public void Every_layout_is_read_right_or_refused_with_a_cure()
    {
        int read = 0;
        for (int seed = 0; seed < Cases; seed++)
        {
            var random = Seeds.Generator(seed);
            MadeDays days = new(seed, count: random.Next(20, 50));
            string[] language = Pick(Languages, random).Split('|');
            string text = Write(days, language[1..], random);
            try
            {
                var prices = Read(Encode(text, language[0])).Prices;
                Assert.True(prices.Dates.SequenceEqual(days.Dates) && prices.Values.SequenceEqual(days["close"]), $"Seed {seed}: {text}");
                read++;
            }
            catch (HindcastException refusal)
            {
                // Only the Finnish headings, and a header that is a cell short, leave anything open.
                Assert.True(Regex.IsMatch(refusal.Message, "no clear column.*--column|may have slipped"), $"Seed {seed}: {refusal.Message} {text}");
            }
        }

        Assert.InRange(read, 0.85 * Cases, Cases - 1);
    }

    private static string Write(MadeDays days, string[] headings, Random random)
    {
        char separator = Pick([',', ';', '\t', '|'], random);
        string dateFormat = Pick(DateFormats, random);
        string numberFormat = Pick(["0.##", "0.00", "#,0.00"], random);
        var numbers = random.Next(3) == 0 ? new NumberFormatInfo { NumberDecimalSeparator = ",", NumberGroupSeparator = "." } : new();
        (string Heading, Func<int, string> Cell) Column(string heading, string kind) =>
            (heading, t => days[kind][t].ToString(numberFormat, numbers));

        List<(string Heading, Func<int, string> Cell)> extras =
        [
            .. Enumerable.Range(2, Kinds.Length - 2).Select(i => Column(headings[i], Kinds[i])),
            Column("Close_MA10", "mean"), Column("log_close", "log"), ("Name", _ => "Sample 225"),
        ];
        var columns = extras.Where(_ => random.Next(2) == 0).Append(Column(headings[1], "close")).ToArray();
        random.Shuffle(columns);

        bool datesAreRowNames = random.Next(6) == 0;
        string ending = !datesAreRowNames && random.Next(4) == 0 ? $"{separator}" : "";
        string Line(IEnumerable<string> cells) => string.Join(separator, cells.Select(cell => cell.Contains(separator) ? $"\"{cell}\"" : cell));
        string Date(int t) => days.Dates[t].ToDateTime(default).ToString(dateFormat, CultureInfo.InvariantCulture);
        var rows = days.Dates.Select((_, t) => Line([Date(t), .. columns.Select(column => column.Cell(t))]) + ending);
        string header = Line(columns.Select(column => column.Heading).Prepend(headings[0]).Skip(datesAreRowNames ? 1 : 0));
        return Pick(Titles, random) + header + "¶" + string.Join('¶', random.Next(2) == 0 ? rows : rows.Reverse());
    }

    private static T Pick<T>(T[] choices, Random random) => choices[random.Next(choices.Length)];
}
