namespace Hindcast.Papers.Tests;

public class LedgerTests
{
    [Theory]
    [InlineData(ClaimKind.Order, "2", 2, 2.001)]
    [InlineData(ClaimKind.Choice, "0.98", 0.98, 0.981)]
    [InlineData(ClaimKind.Days, "244", 244, 245)]
    [InlineData(ClaimKind.Samples, "57", 59, 60)]
    [InlineData(ClaimKind.Samples, "1000", 990, 989)]
    [InlineData(ClaimKind.Cluster, "-1.12", -1.14, -1.141)]
    [InlineData(ClaimKind.Error, "4.2383", 4.2483, 4.2484)]
    [InlineData(ClaimKind.Coefficient, "0.088", 0.098, 0.099)]
    [InlineData(ClaimKind.Rmse, "2.0000", 2.01, 2.0101)]
    [InlineData(ClaimKind.Mse, "100.0", 99.5, 99.49)]
    [InlineData(ClaimKind.Correlation, "0.8371", 0.8421, 0.8422)]
    [InlineData(ClaimKind.Mape, "1.0964", 1.0984, 1.0985)]
    [InlineData(ClaimKind.Aic, "1.4597", 1.4697, 1.4698)]
    [InlineData(ClaimKind.Width, "2500", 2625, 2626)]
    [InlineData(ClaimKind.Improvement, "15", 16, 16.01)]
    public void Each_kind_has_its_documented_tolerance(ClaimKind kind, string printed, double inside, double outside)
    {
        Assert.Equal(Verdict.Matches, Judge(kind, printed, inside, outside).Verdict);
        Assert.Equal(Verdict.MatchesGiven, Judge(kind, printed, outside, inside).Verdict);
        Assert.Equal(Verdict.Differs, Judge(kind, printed, outside, outside).Verdict);
    }

    [Fact]
    public void Text_must_be_equal()
    {
        Assert.Equal(Verdict.Matches, Judge(ClaimKind.Parents, "1 5", "1 5", null).Verdict);
        Assert.Equal(Verdict.Differs, Judge(ClaimKind.Parents, "1 5", "1", null).Verdict);
    }

    [Fact]
    public void Simulation_noise_widens_the_tolerance_to_three_deviations_and_never_narrows_it()
    {
        Assert.Equal(Verdict.Matches, Judge(ClaimKind.Error, "6.00", Computed.Simulated(6.15, 0.05), null).Verdict);
        Assert.Equal(Verdict.Differs, Judge(ClaimKind.Error, "6.00", Computed.Simulated(6.16, 0.05), null).Verdict);
        Assert.Equal(Verdict.Matches, Judge(ClaimKind.Error, "6.00", Computed.Simulated(6.01, 1e-6), null).Verdict);
    }

    [Fact]
    public void A_number_smaller_than_its_tolerance_is_not_checkable_but_zero_is()
    {
        Assert.Equal(Verdict.NotCheckable, Judge(ClaimKind.Error, "0.0056", 0.0056, null).Verdict);
        Assert.Equal(Verdict.NotCheckable, Judge(ClaimKind.Error, "0.1069", Computed.Simulated(0.1, 0.05), null).Verdict);
        Assert.Equal(Verdict.Matches, Judge(ClaimKind.Cluster, "-0.00", -0.001, null).Verdict);
    }

    [Fact]
    public void The_difference_and_the_exact_mark_follow_the_deciding_value()
    {
        var entry = Judge(ClaimKind.Error, "4.2383", 9, 4.23834);
        Assert.Equal(0.00004, entry.Difference.Value, 10);
        Assert.True(entry.IsExact);
        Assert.False(Judge(ClaimKind.Error, "4.2383", 4.2384, 4.2383).IsExact);
    }

    [Fact]
    public void Nothing_computed_earns_no_verdict() => Assert.Null(Judge(ClaimKind.Error, "1.0", double.NaN, null).Verdict);

    [Fact]
    public void The_cause_is_given_only_for_a_difference()
    {
        Assert.Equal("Because.", Judge(ClaimKind.Order, "2", 3, null).Note);
        Assert.Equal("", Judge(ClaimKind.Order, "2", 2, null).Note);
    }

    [Fact]
    public void Away_from_the_papers_settings_a_table_shows_both_values_and_no_verdict()
    {
        var ledger = new Ledger(
            Paper.NikkeiBn,
            [new("Table 1", "C1", "centre", "-2.18", ClaimKind.Cluster, Verdict.Matches)],
            [new("Table 1", "C1", "centre") { Described = -3 }, new("Table 1", "C2", "centre") { Described = 0.5 }],
            judged: false);
        Assert.Null(ledger.Entries[0].Verdict);
        Assert.Equal("Table 1. X\n |  | printed | described\nC1 | centre | -2.18 | -3.000\nC2 | centre |  | 0.500", ledger.Exhibit("Table 1", "X").ToString());
    }

    [Fact]
    public void A_claims_file_survives_a_round_trip()
    {
        Claim[] claims = [new("Table 4", "ARMA(2,2)", "RMSE", "-0.00", ClaimKind.Rmse, Verdict.MatchesGiven), new("Text", "a", "b", "1 5", ClaimKind.Parents, null)];
        Assert.Equal(claims, ClaimFile.Read(new StringReader(ClaimFile.Write(claims)), "x"));
    }

    [Theory]
    [InlineData("a,b,c,1,rmse", "line 2: expected six fields")]
    [InlineData("a,b,c,1,rms,", "line 2: \"rms\" is none of order")]
    [InlineData("a,b,c,1,rmse,\na,b,c,2,rmse,", "line 3: a, b, c stands twice")]
    public void A_broken_claims_file_is_named_with_its_line(string rows, string message) => Assert.Contains(
        message, Assert.Throws<HindcastException>(() => ClaimFile.Read(new StringReader("exhibit,row,column,printed,kind,verdict\n" + rows), "x")).Message);

    private static LedgerEntry Judge(ClaimKind kind, string printed, Computed described, Computed given) =>
        new(new("e", "r", "c", printed, kind, null), new("e", "r", "c") { Described = described, Given = given, WhyDiffers = () => "Because." }, judged: true);
}
