using System.Text;
using static Hindcast.Data.Tests.Fixture;

namespace Hindcast.Data.Tests;

/// <summary>Seeded mutations of good files. HINDCAST_FUZZ sets how many of each, for a longer run.</summary>
public class FuzzTests
{
    private static readonly int Cases = int.TryParse(Environment.GetEnvironmentVariable("HINDCAST_FUZZ"), out int cases) ? cases : 400;

    private static readonly string[] Texts =
    [
        "Date,Open,Close,Volume¶2008-12-24,10,10.5,100¶2008-12-25,null,null,null¶2008-12-26,10.5,11,200¶2008-12-29,11,10.75,300¶",
        "sep=;¶Titel¶Datum;Schluss¶30.12.08;\"1.234,5 €\"¶29.12.08;1.230,0¶28.11.08;1.201,0¶Quelle: erfunden",
        "Date Adj Close¶Dec 29, 2008 3:00 PM 1,234.5¶Dec 30, 2008 3:00 PM 1,250",
        "Price\tClose\tClose¶Ticker\tA\tB¶Date\t\t¶1230508800\t1.5\t2.5¶1230647400\t1.6\t2.6",
        "年,月,日,コード,終値¶2008,12,29,A,\"1,234\"¶2008,12,30,A,\"1,250\"",
        "วันที่,ราคาปิด¶29 ธ.ค. 51,10¶30 ธ.ค. 2551,11¶2009-01-05T00:00:00+07:00,12",
        "081229,1200,1240,1190,1234.5¶081230,1235,1260,1230,1250¶090105,1251,1270,1240,1260",
    ];

    private static readonly string[] Pieces =
    [
        "\n", "\r", ",", ";", "\t", " ", "\"", "'", "-", ".", ":", "/", "(", "e", "0", "9", "99999999999999999999", "1e999", "\0", "\uFEFF", "年", "พ.ค.", "😀",
        "Date", "Close", "sep=", "24:00", "+19:59", "0000", "9999-12-31", "02/29/00", "A", "=\"",
    ];

    private static readonly PriceFileOptions[] Options =
    [
        new(), new(), new() { SkipBadRows = true, Duplicates = DuplicateDates.Last }, new() { Ticker = "A", TimeZone = "-11" },
        new() { Column = "2", DateColumn = "1", DateOrder = DateOrder.DayFirst, DecimalMark = DecimalMark.Comma },
        new() { Encoding = "shift_jis", DateColumn = "2" },
    ];

    public static TheoryData<int> TextNumbers => [.. Enumerable.Range(0, Texts.Length)];

    [Theory]
    [MemberData(nameof(TextNumbers))]
    public void Mutated_text_gives_a_series_or_the_readers_own_error(int number) => Fuzz(number, random =>
    {
        byte[] content = Encode(Mutate(Texts[number].Replace('¶', '\n'), random), random.Next(8) == 0 ? "utf-16" : "utf-8");
        return random.Next(4) == 0 ? Corrupt(content, random) : content;
    });

    [Fact]
    public void A_mutated_workbook_gives_a_series_or_the_readers_own_error()
    {
        string rows = Rows(["Date", "Close"], [new DateTime(2008, 12, 29), 1234.5], ["30 Dec 2008", "1,250.0"], [39818, 1260]);
        Fuzz(100, random => random.Next(2) == 0 ? Workbook(("A", Mutate(rows, random))) : Corrupt(Workbook(("A", rows)), random));
    }

    [Fact]
    public void A_damaged_old_workbook_gives_a_series_or_the_readers_own_error()
    {
        byte[] content = File.ReadAllBytes(AwkwardFileTests.PathOf("old-workbook.xls"));
        Fuzz(101, random => Corrupt([.. content], random));
    }

    [Fact]
    public void Damage_to_one_line_never_loses_a_row_unannounced_or_changes_another()
    {
        string[] lines = ["Date,Close,Volume", .. Enumerable.Range(10, 12).Select(day => $"2008-12-{day},1{day}.5,7")];
        var random = Seeds.Generator(200);
        int read = 0;
        for (int i = 0; i < 3 * Cases; i++)
        {
            int damaged = random.Next(1, lines.Length);
            string line = Mutate(lines[damaged], random), text = string.Join('\n', lines.Select((other, n) => n == damaged ? line : other));
            if (Attempt(Encoding.UTF8.GetBytes(text), new()) is { } file)
            {
                read++;
                var lost = lines[1..].Except([lines[damaged]]).Select(other => other[..^2].Replace(',', '=')).Except(file.Shown().Split(' '));
                Assert.False(lost.Any(), text);
                bool counted = file.Prices.Count + file.Skipped >= 12, priceSurvives = line.Contains(lines[damaged][10..17], StringComparison.Ordinal);
                Assert.True(counted || file.Warnings.Count > 0 || (!priceSurvives && (file.IgnoredLines.Count > 0 || !line.Any(char.IsLetterOrDigit))), text);
            }
        }

        Assert.InRange(read, Cases / 4, 3 * Cases - 1);
    }

    private static void Fuzz(int seed, Func<Random, byte[]> make)
    {
        var random = Seeds.Generator(seed);
        int read = 0;
        for (int i = 0; i < Cases; i++)
        {
            if (Attempt(make(random), Options[random.Next(Options.Length)]) is { } file)
            {
                read++;
                Assert.All(file.Prices.LogReturns().Values, value => Assert.True(double.IsFinite(value)));
                Assert.NotEmpty(file.Summarise().Facts);
            }
        }

        // Mutations that always or never break the file would test little.
        Assert.InRange(read, 1, Cases - 1);
    }

    private static PriceFile Attempt(byte[] content, PriceFileOptions options)
    {
        try
        {
            return Read(content, options);
        }
        catch (HindcastException refusal) when (refusal.Message.StartsWith("prices.csv", StringComparison.Ordinal))
        {
            return null;
        }
        catch (Exception failure)
        {
            throw new InvalidOperationException($"{options} on {Convert.ToBase64String(content)}", failure);
        }
    }

    private static string Mutate(string text, Random random)
    {
        for (int edits = random.Next(1, 4); edits > 0 && text.Length > 0; edits--)
        {
            int at = random.Next(text.Length), length = random.Next(Math.Min(random.Next(4) == 0 ? 40 : 3, text.Length - at) + 1);
            text = random.Next(3) switch
            {
                0 => text.Remove(at, length),
                1 => text.Remove(at, length).Insert(at, Pieces[random.Next(Pieces.Length)]),
                _ => text.Insert(random.Next(text.Length), text.Substring(at, length)),
            };
        }

        return Encoding.UTF8.GetString(Encoding.UTF8.GetBytes(text));
    }

    private static byte[] Corrupt(byte[] content, Random random)
    {
        for (int edits = random.Next(1, 4); edits > 0 && content.Length > 0; edits--)
        {
            content[random.Next(content.Length)] = (byte)random.Next(256);
        }

        return random.Next(5) == 0 ? content[..random.Next(content.Length + 1)] : content;
    }
}
