using System.Buffers.Binary;
using System.IO.Compression;
using System.Text;
using Hindcast.Data.Reading;
using static Hindcast.Data.Tests.Fixture;

namespace Hindcast.Data.Tests;

public class ArchiveTests
{
    private const string Text = "Date,Close\n2008-12-29,1234.5\n2008-12-30,1250\n";

    [Fact]
    public void One_file_in_an_archive_is_read_and_named_without_either_ending()
    {
        var file = PriceFile.Read(Gzip(Text), "acme.csv.gz", new());
        Assert.Equal((Usual, "acme"), (file.Shown(), file.Prices.Name));
        Assert.Equal(Usual, Read([.. Gzip(Text[..20]), .. Gzip(Text[20..])]).Shown());
        Assert.Equal(Usual, Read(Zip(("a/", ""), ("a/p.csv", Text), ("__MACOSX/a/._p.csv", "x"), ("README.txt", "x"))).Shown());
        Assert.Equal(Usual, Read(Gzip(Workbook(("A", Rows(["2008-12-29", 1234.5], ["2008-12-30", 1250]))))).Shown());
    }

    [Fact]
    public void Any_other_archive_is_refused_with_its_cause()
    {
        Assert.Contains("several files: \"a.csv\", \"b.csv\"", Refusal(Zip(("a.csv", Text), ("b.csv", Text))));
        Assert.Contains("no price file", Refusal(Zip()));
        Assert.Contains("within an archive", Refusal(Gzip(Gzip(Text))));
        Assert.Contains("tar archive", Refusal(Gzip([.. new byte[257], .. "ustar"u8, .. new byte[1024]])));
        Assert.Contains("Unpack it first", Refusal([0xFD, 0x37, 0x7A, 0x58, 0x5A, 0]));
    }

    [Fact]
    public void An_archive_that_is_cut_short_never_gives_part_of_its_prices()
    {
        byte[] gzip = Gzip(new MadeDays().Table("Date,Close", "{date},{close}").Replace('¶', '\n'));
        Assert.All(Enumerable.Range(3, gzip.Length - 3), length => Assert.Contains("damaged", Refusal(gzip[..length])));
        Assert.Contains("damaged", Refusal(Declaring(Zip(("a.csv", Text)), Text.Length - 3)));
    }

    [Fact]
    public void The_size_limit_is_on_the_unpacked_bytes()
    {
        Assert.Contains("unpacks to more than 32 MB", Refusal(Gzip(new byte[Limits.FileBytes + 1])));
        Assert.Contains("unpacks to more than 32 MB", Refusal(Declaring(Zip(("a.csv", Text)), Limits.FileBytes + 1)));
    }

    // The zip's directory has the unpacked size at offset 24 of a file's record.
    private static byte[] Declaring(byte[] zip, int length)
    {
        BinaryPrimitives.WriteInt32LittleEndian(zip.AsSpan(zip.AsSpan().LastIndexOf("PK\u0001\u0002"u8) + 24), length);
        return zip;
    }

    private static byte[] Gzip(string text) => Gzip(Encoding.UTF8.GetBytes(text));

    private static byte[] Gzip(byte[] content)
    {
        using var packed = new MemoryStream();
        using (var stream = new GZipStream(packed, CompressionLevel.Fastest))
        {
            stream.Write(content);
        }

        return packed.ToArray();
    }
}
