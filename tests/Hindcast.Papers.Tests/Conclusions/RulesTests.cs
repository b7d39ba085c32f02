using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Papers.Conclusions;
using Hindcast.Papers.OutOfSample;
using Hindcast.Papers.Robustness;
using Hindcast.Series;

namespace Hindcast.Papers.Tests.Conclusions;

/// <summary>Each rule must be able to say yes and no, on data whose answer is planted.</summary>
public class RulesTests
{
    private static readonly Source Here = new("07", "here", null, null);

    // A weight of 0.5 on yesterday's return lets AR save 1 − √(1 − 0.5²) = 13.4% of no change's RMSE.
    [Theory]
    [InlineData(0.5, 15, "yes")]
    [InlineData(0.5, 40, "partly")]
    [InlineData(0.5, 0, "yes")]
    [InlineData(0, 15, "no")]
    [InlineData(0, 0, "no")]
    public void A_tested_gain_must_be_clear_and_half_of_what_is_claimed(double slope, double claimed, string answer)
    {
        var (model, rival) = Forecasts(slope);
        Gain gain = new(Measure.Rmse, new Referee { Resamples = 999 }.Judge(Measure.Rmse.Compare(model, rival)));
        Assert.InRange(100 * (1 - Math.Sqrt(1 - (slope * slope))), gain.Lower - 0.5, gain.Upper + 0.5);
        Assert.Equal(answer, Rules.Test(Question.Replicates, "", gain, claimed, Here).Answer.Word());
    }

    [Fact]
    public void A_gain_on_too_few_days_or_of_a_model_that_did_not_run_is_untested()
    {
        var (model, rival) = Forecasts(0.5);
        Period week = new(Made.Day(2000), Made.Day(2006));
        Gain gain = new(Measure.Rmse, new Referee().Judge(Measure.Rmse.Compare(model.During(week), rival.During(week))));
        Assert.Equal(Answer.Untested, Rules.Test(Question.Replicates, "", gain, 0, Here).Answer);
        Assert.Equal(Answer.Untested, Rules.Test(Question.Replicates, "", null, 0, Here).Answer);
    }

    [Theory]
    [InlineData(0.8, "yes")]
    [InlineData(0, "no")]
    public void A_gain_is_robust_if_other_months_keep_it(double slope, string answer)
    {
        var (model, rival) = Forecasts(slope);
        WindowRanking ranking = new("", model, rival, Measure.Rmse, new(new(2006, 12, 1), new(2006, 12, 31)));
        Assert.Equal(answer, Rules.Gains(Question.Robust, "", ranking.OtherGains, 15, "months", Here).Answer.Word());
    }

    [Theory]
    [InlineData(27, 30, "yes")]
    [InlineData(26, 30, "partly")]
    [InlineData(20, 30, "partly")]
    [InlineData(19, 30, "no")]
    [InlineData(0, 0, "untested")]
    public void A_share_needs_nine_of_ten_for_yes_and_two_of_three_for_partly(int held, int cases, string answer)
    {
        var check = Rules.Share(Question.Robust, "so", Enumerable.Range(0, cases).Select(i => i < held), "cases", Here);
        Assert.Equal((answer, $"so in {held} of {cases} cases"), (check.Answer.Word(), check.Phrase));
    }

    [Theory]
    [InlineData(3, "yes")]
    [InlineData(1, "no")]
    public void Fat_tails_reject_normality_and_normal_noise_does_not(int power, string answer)
    {
        var test = Normality.Of([.. Made.Noise(2000, seed: 1).Select(value => Math.Pow(value, power))]);
        Assert.Equal(answer, Rules.Rejects(Question.Reproduces, "", test.PValue, 0.05, Here).Answer.Word());
    }

    [Theory]
    [InlineData(15.4, 3, "yes")]
    [InlineData(3, 15.4, "partly")]
    [InlineData(3, 4, "no")]
    public void A_printed_result_takes_its_answer_from_the_ledger(double described, double given, string answer)
    {
        Claim claim = new("Text", "Row", "Gain", "15", ClaimKind.Improvement, null);
        LedgerEntry entry = new(claim, new("Text", "Row", "Gain") { Described = described, Given = given }, judged: true);
        var check = Rules.Printed("Gain", entry);
        Assert.Equal(answer, check.Answer.Word());
        Assert.Equal(FormattableString.Invariant($"Gain 15% printed, {described:F1}% as described, {given:F1}% from the printed inputs"), check.Phrase);
    }

    [Theory]
    [InlineData("yes yes untested", "yes")]
    [InlineData("no no untested", "no")]
    [InlineData("yes no", "partly")]
    [InlineData("no partly", "partly")]
    [InlineData("untested", "untested")]
    public void Checks_give_yes_or_no_only_if_they_agree(string checks, string answer) =>
        Assert.Equal(answer, Rules.Combine(checks.Split().Select(word => Enum.Parse<Answer>(word, ignoreCase: true))).Word());

    private static (Backtest Model, Backtest Rival) Forecasts(double slope)
    {
        History history = new(Made.Series(Controls.PricesWithDependence(Made.Noise(4000, seed: 1), slope, lag: 1)));
        var days = Period.Since(Made.Day(1000));
        return (WalkForward.Fixed.Run(Arma.Ar(1), history, days), WalkForward.Fixed.Run(new NoChange(), history, days));
    }
}
