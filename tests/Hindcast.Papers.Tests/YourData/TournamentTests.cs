using CsCheck;
using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Papers.YourData;
using Hindcast.Series;

namespace Hindcast.Papers.Tests.YourData;

public class TournamentTests
{
    private static readonly History Noise = Made.RandomWalk(399, seed: 1);

    public static TheoryData<string> Keys => [.. SingleSeriesModels.Keys];

    [Fact]
    public void By_default_the_last_quarter_is_forecast_with_four_fits()
    {
        var tournament = new Tournament(Noise, [new NoChange()], new());
        Assert.Equal(new Period(Made.Day(300), Made.Day(399)), tournament.Period);
        Assert.Equal([300, 325, 350, 375], tournament.Walk.Folds(Noise, tournament.Period).Select(fold => fold.Training.Count));
        Assert.Equal(Math.Sqrt(Noise.Returns[^100..].Values.Average(value => value * value)), tournament.Standings[0].Scores.Rmse, 12);
    }

    [Fact]
    public void Progress_counts_every_model_in_order()
    {
        List<string> reports = [];
        _ = new Tournament(Noise, [new NoChange(), Arma.Ar(1), Arma.Ar(999)], new(), reports.Add);
        Assert.Equal(["1 of 3 models run", "2 of 3 models run", "3 of 3 models run"], reports);
    }

    [Fact]
    public void A_planted_dependence_is_found_and_its_opposite_is_worse()
    {
        double[] returns = Made.Noise(1200, seed: 1);
        for (int t = 1; t < returns.Length; t++)
        {
            returns[t] += 0.5 * returns[t - 1];
        }

        var tournament = new Tournament(Made.FromReturns(returns), SingleSeriesModels.Pick(["no-change", "ar"], 1), new())
            .With(Forecaster.FromRule("Reversal", past => -0.5 * past.Returns[^1]));
        Assert.Equal([Outcome.Same, Outcome.Better, Outcome.Worse], tournament.Standings.Select(each => each.Outcome));
        Assert.Equal(Outcome.Better, tournament.Standings[1].BeyondDrift);
        Assert.Equal([false, true, false], tournament.Standings.Select(each => each.InConfidenceSet));
        Assert.Contains("Better than no change, by more than chance would explain: AR by AIC. It is also better", tournament.Conclusion);
    }

    [Fact]
    public void Adding_models_raises_the_bar_for_all()
    {
        var alone = new Tournament(Noise, [Constant(1)], new());
        Assert.Equal(2 * alone.Standings[0].AdjustedPValue.Value, alone.With(Constant(0.01)).Standings[0].AdjustedPValue.Value, 12);
    }

    [Fact]
    public void It_judges_forecasts_as_the_later_years_do()
    {
        var tournament = new Tournament(Made.RandomWalk(2400, seed: 1), [Arma.Ar(1), Constant(0.2)], new());
        var theirs = new Papers.OutOfSample.Protocol().Referee.Judge(tournament.Standings.Select(each => each.Scores.AgainstNoChange));
        Assert.Equal(theirs.Select(each => (each.AdjustedPValue, each.Outcome)), tournament.Standings.Select(each => (each.AdjustedPValue, each.Outcome)));
    }

    [Fact]
    public void If_the_latest_fit_fails_the_scores_stand_and_the_previous_fit_forecasts()
    {
        var model = Forecaster.FromFit("Picky", training => training.Count == 400 ? throw new HindcastException("No.") : _ => training.Count / 1e3);
        var tournament = new Tournament(Noise, [model], new());
        Assert.Equal(0.375, tournament.Standings[0].Next.Return);
        Assert.Contains("No. The next forecast is from the previous fit.", tournament.Verdicts().Caption);
    }

    [Fact]
    public void A_few_days_give_no_verdict_however_large_the_difference() =>
        Assert.Equal(Outcome.TooFewDays, new Tournament(Noise, [Constant(50)], new() { From = Made.Day(381) }).Standings[0].Outcome);

    [Fact]
    public void A_model_that_cannot_be_fitted_stays_in_the_table_with_its_reason()
    {
        var tournament = new Tournament(Noise[..16], [new NoChange(), Arma.Ar(9)], new());
        Assert.Equal(Outcome.NotRun, tournament.Standings[1].Outcome);
        Assert.Contains("Not run: AR(9) cannot be fitted to the 12 rows", tournament.Verdicts().Caption);
        Assert.Equal(2, tournament.Verdicts().Rows.Count);
    }

    [Fact]
    public void The_next_forecast_comes_from_a_fit_on_every_row()
    {
        var standing = new Tournament(Noise, [Arma.Ar(1)], new()).Standings[0];
        Assert.Equal(Noise.Prices[^1] * Math.Exp(Arma.Ar(1).Fit(Noise).Forecast(Noise).Return / 100), standing.NextPrice.Value, 10);
    }

    [Theory]
    [MemberData(nameof(Keys))]
    public void Every_listed_model_runs_and_passes_the_look_ahead_check(string key) => Assert.True(LookAhead.Check(
        Noise,
        history => WalkForward.Fixed.Run(SingleSeriesModels.Create(key, 1), history, Period.Since(Made.Day(380))),
        cuts: 1,
        seed: 1).Passed);

    [Fact]
    public void No_models_returns_depend_on_the_unit_of_any_series() => Gen.Select(Gen.Int[1, 1000], Gen.Double[-8, 8]).ForAll(
        drawn =>
        {
            var (seed, exponent) = drawn;
            TimeSeries Walk(int k, double unit) => Made.RandomWalk(260, seed + (1000 * k)).Prices.Map(price => unit * price).Named($"{k}");
            History Market(double unit) => new History(Walk(0, unit)).With(Walk(1, 1 / unit)).With(Walk(2, unit * unit));
            var alone = SingleSeriesModels.Pick([], seed);
            var informed = SingleSeriesModels.FurtherKeys.Append("evolution").Select(key => SingleSeriesModels.Create(key, new ModelInputs(seed, ["1"], "2")));
            Assert.All(alone.Concat(informed), model =>
            {
                IEnumerable<double> Returns(double unit) => WalkForward.Fixed.Run(model, Market(unit), Period.Since(Made.Day(240))).ForecastReturns.Values;
                Assert.InRange(Returns(1).Zip(Returns(Math.Pow(10, exponent)), (a, b) => Math.Abs(a - b)).Max(), 0, 1e-4);
            });
        },
        count: 4);

    [Theory]
    [InlineData("flat")]
    [InlineData("steady growth")]
    [InlineData("two prices")]
    [InlineData("one wild day")]
    public void An_odd_series_gives_each_model_a_result_or_a_reason(string shape)
    {
        var returns = Made.Noise(120, seed: 1).Select((noise, t) => shape switch
        {
            "flat" => 0,
            "steady growth" => 1,
            "two prices" => t % 2 == 0 ? 1 : -1,
            _ => t == 100 ? 690 : noise,
        });
        var tournament = new Tournament(Made.FromReturns(returns), SingleSeriesModels.Pick([], 1), new());
        Assert.All(tournament.Standings, each => Assert.True(each.Failure is not null || double.IsFinite(each.Scores.Rmse + each.NextPrice.Value), each.Name));
        Assert.Equal(SingleSeriesModels.Keys.Count, tournament.Verdicts().Rows.Count);
        Assert.All(
            [tournament.Tests().ToHtml(), tournament.Distributions().ToHtml(), tournament.NextForecasts(rebased: false).ToHtml(),
                tournament.Skills(new(2, 99, 1)).ToHtml(), tournament.CumulativeLoss(3).ToHtml()],
            html => Assert.DoesNotContain("NaN", html));
    }

    private static IForecaster Constant(double value) => Forecaster.FromRule("Constant", _ => value);
}
