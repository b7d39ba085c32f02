using System.Globalization;
using System.Text.RegularExpressions;
using Hindcast.Data;
using Hindcast.Papers.Conclusions;

namespace Hindcast.Papers.Tests.Conclusions;

/// <summary>Keeps data/conclusions.json, and the README's table of it, true.</summary>
[Collection(RealStudies.Turns)]
public partial class RecordTests
{
    private static readonly GradedClaims Record = GradedClaims.Recorded("a test");

    [MarketsFact]
    public void The_record_is_what_the_studies_give()
    {
        var computed = GradedClaims.Of(
            [.. RealStudies.Ledgers.Select(Contribution.Of), Contribution.Of(RealStudies.LaterYears), Contribution.Of(RealStudies.Robustness)]);
        Assert.Null(computed.WhyRecorded);
        Assert.All(Record.ToJson().Split('\n').Zip(computed.ToJson().Split('\n')), line => Assert.True(
            Agree(line.First, line.Second), $"Run ./hindcast conclusions --record data.\nRecorded: {line.First}\nComputed: {line.Second}"));
    }

    [Fact]
    public void The_README_gives_every_claim_with_its_answers() => Assert.All(Record.Conclusions, each =>
        Prose.OfPage("README.md").Says($"| {each.Claim} | {string.Join(" | ", each.Grades().Select(one => one.Grade.Answer.Word()))} |"));

    [Fact]
    public void Every_paper_has_three_to_five_claims() =>
        Assert.All(Studies.Papers, paper => Assert.InRange(Record.Conclusions.Count(each => each.Paper == paper.Key), 3, 5));

    [Fact]
    public void Simulated_series_give_the_record_and_say_so() =>
        Assert.Contains("recorded, not recomputed", GradedClaims.Compute(MarketData.Simulated()).Label);

    // Another processor may tip the rounding of a fraction's last digit.
    private static bool Agree(string recorded, string computed) =>
        Fraction().Replace(recorded, "#") == Fraction().Replace(computed, "#")
        && Fraction().Matches(recorded).Zip(Fraction().Matches(computed)).All(pair =>
            Math.Abs(Value(pair.First) - Value(pair.Second)) < 1.5 * Math.Pow(10, -pair.First.Groups[1].Length));

    private static double Value(Match fraction) => double.Parse(fraction.Value, CultureInfo.InvariantCulture);

    [GeneratedRegex(@"-?[0-9]+\.([0-9]+)")]
    private static partial Regex Fraction();
}
