using static System.FormattableString;

namespace Hindcast.Data.Tests;

/// <summary>Made-up prices in the layouts of real vendors and programs.</summary>
public class AwkwardFileTests
{
    public static TheoryData<string> Answers => [.. File.ReadLines(PathOf("expected.tsv")).Skip(1)];

    public static string PathOf(string name) => Checkout.PathOf("tests", "Hindcast.Data.Tests", "Reading", "awkward", name);

    [Theory]
    [MemberData(nameof(Answers))]
    public void A_file_gives_its_answer(string answer)
    {
        string[] expected = answer.Split('\t');
        var options = expected[1].Split(' ') switch
        {
            ["--column", var column] => new PriceFileOptions { Column = column },
            ["--ticker", var ticker] => new PriceFileOptions { Ticker = ticker },
            ["--time-zone", var zone] => new PriceFileOptions { TimeZone = zone },
            _ => new PriceFileOptions(),
        };
        var file = PriceFile.Read(PathOf(expected[0]), options);
        var prices = file.Prices;
        Assert.Equal(
            string.Join(' ', expected[2..7]), Invariant($"{prices.Count} {prices.Dates[0]:O} {prices[0]} {prices.Dates[^1]:O} {prices[^1]}"));
        Assert.Contains(expected[7], file.Warnings.Count == 0 ? "-" : file.Warnings[^1]);
        Assert.Equal(expected[7] == "-", file.Warnings.Count == 0);
    }

    [Theory]
    [InlineData("pandas-multi-merged.xlsx", "\"AAA\", \"BBB\"")]
    [InlineData("bloomberg-two-tickers.csv", "\"AAA US Equity\", \"BBB US Equity\"")]
    [InlineData("crsp-long.csv", "\"AAA\", \"BBB\"")]
    [InlineData("in-nse-symbol-and-series.csv", "\"EQ\", \"BL\"")]
    public void Several_tickers_are_named(string name, string tickers) =>
        Assert.Contains($"several tickers: {tickers}", Assert.Throws<HindcastException>(() => PriceFile.Read(PathOf(name))).Message);
}
