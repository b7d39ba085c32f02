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
    public void A_cause_is_given_only_where_the_described_value_misses()
    {
        Assert.Null(Judge(ClaimKind.Order, "2", 2, null).Cause);
        Assert.Equal(Cause.Unknown, Judge(ClaimKind.Order, "2", 3, null).Cause);
        var given = Judge(ClaimKind.Order, "2", 3, 2);
        Assert.Equal((Cause.EarlierStep, 2.0), (given.Cause, given.Explained.Number));
    }

    [Fact]
    public void The_first_experiment_within_tolerance_is_the_cause_and_earns_no_verdict()
    {
        static IEnumerable<Explanation> Experiments()
        {
            yield return Explanation.ByValue(Cause.Rounding, "Rounded", 2.011);
            yield return Explanation.ByValue(Cause.OtherData, "On the old series", 2.009);
            throw new InvalidOperationException("No later experiment may be run.");
        }

        var entry = Explain(Experiments());
        Assert.Equal((Verdict.Differs, Cause.OtherData, 2.009), (entry.Verdict, entry.Cause, entry.Explained.Number));
        Assert.Equal("On the old series, it is 2.009.", entry.Note);
    }

    [Fact]
    public void Experiments_that_miss_leave_the_cause_unknown_and_are_listed()
    {
        var entry = Explain([Explanation.ByValue(Cause.Rounding, "Rounded", 2.011), Explanation.Tried("No shift helps.")]);
        Assert.Equal((Cause.Unknown, null), (entry.Cause, entry.Explained));
        Assert.Equal("Cause unknown. Rounded, it is 2.011. No shift helps.", entry.Note);
    }

    [Fact]
    public void A_spread_must_hold_the_printed_value_and_a_bound_must_exclude_it()
    {
        double[] From(double least) => [.. Enumerable.Range(0, 101).Select(step => least + (step / 100.0))];
        Assert.Equal(Cause.Chance, Explain([Explanation.BySpread(Cause.Chance, "Of 101 seeds", From(1.1))]).Cause);
        Assert.Equal(Cause.Unknown, Explain([Explanation.BySpread(Cause.Chance, "Of 101 seeds", From(1.01))]).Cause);
        Assert.Equal(Cause.Unreachable, Explain([Explanation.ByBounds("At best", 2.011, double.PositiveInfinity)]).Cause);
        Assert.Equal(Cause.Unknown, Explain([Explanation.ByBounds("At best", 2.009, double.PositiveInfinity)]).Cause);
        Assert.Equal(Cause.Unreachable, Explain([Explanation.ByEnumeration("Of all", [1.98, 2.02])]).Cause);
        Assert.Equal(Cause.Unknown, Explain([Explanation.ByEnumeration("Of all", [1.98, 2.005])]).Cause);
        Assert.Equal(Cause.Unknown, Explain([Explanation.ByEnumeration("Of none", [])]).Cause);
    }

    [Fact]
    public void Away_from_the_papers_settings_a_table_says_so_and_shows_both_values_and_no_verdict()
    {
        var ledger = new Ledger(Paper.NikkeiBn, TwoTables, [Centres], ["seed is 2, not 1"]);
        var table = ledger.Exhibit("Table 1");
        Assert.Null(ledger.Entries[0].Verdict);
        Assert.Equal(["seed is 2, not 1"], table.Departures);
        Assert.Equal("Table 1. Centres\n |  | printed | described\nC1 | centre | -2.18 | -3.000\nC2 | centre |  | 0.500", (table with { Departures = [] }).ToString());
    }

    [Fact]
    public void Beside_a_users_series_nothing_printed_is_shown()
    {
        var ledger = new Ledger(Paper.NikkeiBn, TwoTables, [Centres], ["mine is your own file"]) { HidesPrinted = true };
        Assert.Equal(["", "", "described"], ledger.Exhibit("Table 1").Columns);
    }

    [Fact]
    public void One_table_is_computed_without_the_others()
    {
        var ledger = new Ledger(Paper.NikkeiBn, TwoTables, [Centres, new("Table 2", "", () => throw new InvalidOperationException())], []);
        Assert.Equal(2, ledger.Exhibit("Table 1").Rows.Count);
        Assert.Throws<InvalidOperationException>(() => ledger.Entries);
    }

    [Fact]
    public void Each_changed_setting_is_named_and_a_path_loses_its_folders()
    {
        NikkeiBn.NikkeiBnSettings changed = new() { MaxLag = 5, Nikkei = "/home/me/prices.csv" };
        Assert.Equal(["max lag is 5, not 40", "nikkei is prices.csv, not nikkei"], Departure.OfSettings(changed, new()).Order());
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

    private static Claim[] TwoTables =>
        [new("Table 1", "C1", "centre", "-2.18", ClaimKind.Cluster, Verdict.Matches), new("Table 2", "C1", "centre", "1", ClaimKind.Cluster, null)];

    private static LedgerPart Centres =>
        new("Table 1", "Centres", () => [new("Table 1", "C1", "centre") { Described = -3 }, new("Table 1", "C2", "centre") { Described = 0.5 }]);

    private static LedgerEntry Explain(IEnumerable<Explanation> experiments) =>
        new(new("e", "r", "c", "2.000", ClaimKind.Error, null), new("e", "r", "c") { Described = 3, Explanations = () => experiments }, judged: true);

    private static LedgerEntry Judge(ClaimKind kind, string printed, Computed described, Computed given) =>
        new(new("e", "r", "c", printed, kind, null), new("e", "r", "c") { Described = described, Given = given }, judged: true);
}
