using System.Buffers.Binary;
using System.Text;
using Hindcast.Data.Reading;
using Hindcast.Series;
using SharpCompress.Common;
using SharpCompress.Compressors.Xz;

namespace Hindcast.Data.Sources;

/// <summary>
/// Reads the one kind of R data file that the catalogue pins: xz around version 2 of R's big-endian serialisation, whose first
/// object is a column of numbers with the dates as its first attribute, <c>index</c>. That is how R saves an xts series.
/// </summary>
internal static class RDataFile
{
    // An item begins with a word whose last byte is its type.
    private const int Symbol = 1, Pair = 2, Characters = 9, Numbers = 14;

    public static TimeSeries Read(byte[] content, string name)
    {
        try
        {
            using var items = Unpack(content);
            Require(Encoding.ASCII.GetString(Take(items, 7)) == "RDX2\nX\n", "It is not in version 2 of R's binary format.");
            Take(items, 12); // The versions of the format and of R.
            ReadName(items);
            double[] closes = ReadNumbers(items);
            Require(ReadName(items) == "index", "The numbers have no index of dates.");
            double[] seconds = ReadNumbers(items);
            Require(seconds.Length > 0 && seconds.Length == closes.Length, "It does not have one number for each date.");
            Require(Array.TrueForAll(closes, close => close > 0), "A price is missing or not positive.");

            // The vendor kept its prices in single precision, and published two decimals.
            var dates = seconds.Select(time => DateOnly.FromDateTime(DateTime.UnixEpoch.AddSeconds(time)));
            return new(name, dates, closes.Select(close => Math.Round(close, 2)));
        }
        catch (Exception failure) when (failure is InvalidDataException or IOException or SharpCompressException or ArgumentException
            or NotSupportedException or OverflowException or IndexOutOfRangeException)
        {
            throw new HindcastException($"{name} is not an xz-compressed R data file of one xts series. {failure.Message}", failure);
        }
    }

    private static MemoryStream Unpack(byte[] content)
    {
        using var packed = new XZStream(new EndingStream(content));
        var unpacked = new MemoryStream();
        var buffer = new byte[1 << 16];
        for (int read; (read = packed.Read(buffer, 0, buffer.Length)) > 0;)
        {
            unpacked.Write(buffer, 0, read);
            Require(unpacked.Length <= Limits.UnpackedBytes, "It unpacks to too much.");
        }

        unpacked.Position = 0;
        return unpacked;
    }

    // A file's objects, and an object's attributes, are lists of pairs: a name, and then its value.
    private static string ReadName(MemoryStream items)
    {
        Expect(items, Pair);
        Expect(items, Symbol);
        Expect(items, Characters);
        return Encoding.UTF8.GetString(Take(items, ReadWord(items)));
    }

    private static double[] ReadNumbers(MemoryStream items)
    {
        Expect(items, Numbers);
        byte[] bytes = Take(items, (long)ReadWord(items) * sizeof(double));
        return [.. bytes.Chunk(sizeof(double)).Select(number => BinaryPrimitives.ReadDoubleBigEndian(number))];
    }

    private static void Expect(MemoryStream items, int type) => Require((ReadWord(items) & 0xFF) == type, "It holds another kind of object.");

    private static int ReadWord(MemoryStream items) => BinaryPrimitives.ReadInt32BigEndian(Take(items, sizeof(int)));

    private static byte[] Take(MemoryStream items, long count)
    {
        Require(count >= 0 && count <= items.Length - items.Position, "It ends too soon.");
        var bytes = new byte[count];
        items.ReadExactly(bytes);
        return bytes;
    }

    private static void Require(bool holds, string otherwise)
    {
        if (!holds)
        {
            throw new InvalidDataException(otherwise);
        }
    }

    // XZStream reads on for ever at the end of a file that is cut short, unless that read fails.
    private sealed class EndingStream(byte[] content) : MemoryStream(content)
    {
        public override int ReadByte()
        {
            Require(Position < Length, "It ends too soon.");
            return base.ReadByte();
        }

        public override int Read(byte[] buffer, int offset, int count)
        {
            Require(count == 0 || Position < Length, "It ends too soon.");
            return base.Read(buffer, offset, count);
        }
    }
}
