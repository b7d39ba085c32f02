using System.Buffers.Binary;
using Hindcast.Data.Reading;
using static Hindcast.Data.Tests.Fixture;

namespace Hindcast.Data.Tests;

public class LimitTests
{
    [Fact]
    public void A_file_that_is_too_large_is_refused_unread()
    {
        using var folder = new ScratchFolder();
        using (var file = File.Create(folder.PathOf("huge.csv")))
        {
            file.SetLength(Limits.FileBytes + 1);
        }

        string Message() => Assert.Throws<HindcastException>(() => PriceFile.Read(folder.PathOf("huge.csv"))).Message;
        Assert.InRange(Allocated(() => Assert.Contains("larger than 32 MB", Message())), 0, 1 << 20);
    }

    [Fact]
    public void Text_is_refused_past_each_limit()
    {
        Assert.Contains("more than 500,000 rows", Refusal(Repeat("1,1¶", Limits.Rows + 1)));
        Assert.Contains("more than 65,536 characters on line 2", Refusal("Date,Close¶" + new string('9', Limits.LineLength + 1)));
        Assert.Contains("more than 1,000 columns", Refusal("2008-12-30" + Repeat(",1", Limits.Columns)));
        Assert.Contains("more than 5,000,000 cells", Refusal(Repeat("2008-12-30,1" + new string(',', 500) + "¶", 10_001)));
    }

    [Fact]
    public void A_workbook_that_unpacks_huge_is_refused_even_if_it_lies_about_its_size()
    {
        byte[] content = Workbook(("A", new string(' ', Limits.UnpackedBytes)));
        Assert.InRange(Allocated(() => Assert.Contains("unpacks to more than 64 MB", Refusal(content))), 0, 1 << 20);

        // The last record of the zip's directory is the sheet's, and has its unpacked size at offset 24.
        BinaryPrimitives.WriteInt32LittleEndian(content.AsSpan(content.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24), 1000);
        Assert.InRange(Allocated(() => Assert.Contains("damaged workbook", Refusal(content))), 0, 4 << 20);
    }

    [Theory]
    [InlineData("A2000000000", 2_000_000_000)]
    [InlineData("XFD1000000", 1_000_000)]
    public void A_workbook_with_one_far_cell_is_refused(string cell, int row) =>
        Assert.Contains("which is the limit", Refusal(Workbook(("A", $"<row r=\"{row}\"><c r=\"{cell}\"><v>1</v></c></row>"))));

    [Fact]
    public void Four_centuries_of_prices_take_about_four_times_the_memory_of_one()
    {
        static long Cost(int days)
        {
            var rows = Enumerable.Range(0, days).Select(day => $"¶{new DateOnly(1700, 1, 1).AddDays(day):O},10.5");
            byte[] content = Encode("Date,Close" + string.Concat(rows), "utf-8");
            return Allocated(() => Assert.Equal(days, Read(content).Prices.Count));
        }

        // Code allocates less once the runtime has optimised it, which may happen at any point; so one century is read both before and after.
        var (before, four, after) = (Cost(26_000), Cost(104_000), Cost(26_000));
        Assert.InRange(four, 3 * Math.Min(before, after), 5 * Math.Max(before, after));
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));

    private static long Allocated(Action work)
    {
        long before = GC.GetAllocatedBytesForCurrentThread();
        work();
        return GC.GetAllocatedBytesForCurrentThread() - before;
    }
}
