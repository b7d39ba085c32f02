using System.Globalization;

namespace Hindcast.Data.Tests;

/// <summary>Real downloads from sixteen vendors' formats. They are not ours to publish, so they lie beside the checkout, with their right answers.</summary>
public class SampleFileTests
{
    private static readonly string Folder = Checkout.PathOf("..", "shared", "price-files");
    private static readonly string Answers = Path.Combine(Folder, "expected.tsv");

    public static TheoryData<string> Names => File.Exists(Answers) ? [.. File.ReadLines(Answers).Skip(1).Select(line => line.Split('\t')[0])] : [""];

    [SampleTheory]
    [MemberData(nameof(Names))]
    public void A_real_download_gives_the_expected_answer_with_no_options(string name)
    {
        string[] expected = File.ReadLines(Answers).Select(line => line.Split('\t')).Single(cells => cells[0] == name);
        var file = PriceFile.Read(Path.Combine(Folder, name));
        Assert.Equal(
            (Number(expected[1]), expected[2], Number(expected[3]), expected[4], Number(expected[5])),
            (file.Prices.Count, $"{file.Prices.Dates[0]:O}", file.Prices[0], $"{file.Prices.Dates[^1]:O}", file.Prices[^1]));

        // Toyota's shares were split five for one in 2021.
        Assert.Equal(name == "broker-7203.csv" ? 1 : 0, file.Warnings.Count);
    }

    private static double Number(string text) => double.Parse(text, CultureInfo.InvariantCulture);

    private sealed class SampleTheoryAttribute : TheoryAttribute
    {
        public SampleTheoryAttribute() => Skip = File.Exists(Answers) ? null : "Needs the sample price files in ../shared/price-files.";
    }
}
