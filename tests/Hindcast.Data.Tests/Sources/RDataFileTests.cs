using Hindcast.Data.Sources;

namespace Hindcast.Data.Tests;

/// <summary>The files were written by R, with tests/references/rdata.R.</summary>
public class RDataFileTests
{
    [Fact]
    public void An_xts_series_gives_its_days_and_its_prices_to_two_decimals()
    {
        var prices = RDataFile.Read(Written("prices"), "prices.rda");
        Assert.Equal([new(1969, 12, 31), new(1984, 1, 4), new DateOnly(2015, 12, 30)], prices.Dates);
        Assert.Equal([100, 12345.67, 7], prices.Values);
    }

    [Theory]
    [InlineData("two-columns", "one number for each date")]
    [InlineData("missing", "missing or not positive")]
    [InlineData("frame", "another kind of object")]
    [InlineData("version-3", "version 2")]
    [InlineData("gzip", "xz")]
    public void Any_other_file_of_Rs_is_refused_with_the_cause(string name, string cause) =>
        Assert.Contains(cause, Assert.Throws<HindcastException>(() => RDataFile.Read(Written(name), name)).Message);

    [Fact]
    public void A_file_that_is_cut_or_damaged_anywhere_is_refused_or_read_unchanged()
    {
        byte[] whole = Written("prices");
        for (int at = 0; at < whole.Length; at++)
        {
            byte[] damaged = [.. whole];
            damaged[at] ^= 0x55;
            foreach (byte[] content in new[] { whole[..at], damaged })
            {
                var failure = Record.Exception(() => Assert.Equal([100, 12345.67, 7], RDataFile.Read(content, "x.rda").Values));
                Assert.True(failure is null or HindcastException, $"At byte {at}: {failure}");
            }
        }
    }

    private static byte[] Written(string name) =>
        File.ReadAllBytes(Checkout.PathOf("tests", "Hindcast.Data.Tests", "Sources", "RData", $"{name}.rda"));
}
