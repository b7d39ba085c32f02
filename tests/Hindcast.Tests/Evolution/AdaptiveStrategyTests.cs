using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Evolution;
using Hindcast.Series;

namespace Hindcast.Tests.Evolution;

public class AdaptiveStrategyTests
{
    [Fact]
    public void A_formula_is_the_sum_of_its_terms()
    {
        var past = new History(Made.Series([1, 700])).With(Made.Series([1, 12], "A")).With(Made.Series([1, 5], "R"));
        var formula = new Formula("Given",
        [
            new(100), new(3, FormulaFactor.Level("A"), FormulaFactor.Reciprocal("R")),
            new(-2, new FormulaFactor(null, Shape.Sine, 3, 0.3), new FormulaFactor("A", Shape.Cosine, 2, 0.7)),
        ]);
        double expected = 100 + 3 * 12 / 5.0 - 2 * Math.Pow(Math.Sin(0.3 * 700), 3) * Math.Pow(Math.Cos(0.7 * 12), 2);
        Assert.Equal(expected, LogReturn.Apply(700, formula.Forecast(past).Return), 9);
        Assert.Equal(["100", "3 × A / R", "-2 × sin^3(0.3 × price) × cos^2(0.7 × A)"], formula.Terms.Select(term => term.ToString()));
    }

    [Fact]
    public void A_sum_that_is_no_price_forecasts_no_change() => Assert.Equal(0, new Formula("Given", [new(-1)]).Forecast(Made.RandomWalk(3, 1)).Return);

    [Fact]
    public void Finds_a_ratio_of_two_series_that_decides_the_price()
    {
        var index = Made.Series(Made.Noise(200, 1).Select(x => 1000 + 100 * x), "A");
        var rate = Made.Series(Made.Noise(200, 2).Select(x => 6 + x / 2), "R");
        var prices = Made.Series(Enumerable.Range(0, 200).Select(t => t == 0 ? 50 : 0.3 * index[t - 1] / rate[t - 1]));
        var history = new History(prices).With(index).With(rate);
        var fit = new AdaptiveStrategy { OtherSeries = ["A", "R"], Generations = 40, MaxTerms = 3 }.Fit(history[..100]);
        Assert.InRange(fit.Terms.Count, 1, 3);
        Assert.InRange(fit.Replay(history, Period.Since(Made.Day(100))).PriceMape, 0, 1);
    }

    [Theory, InlineData(0.001), InlineData(1), InlineData(1000)]
    public void On_a_random_walk_of_any_size_it_comes_near_no_change(double scale)
    {
        var history = new History(Made.RandomWalk(400, seed: 3).Prices.Map(price => scale * price));
        var later = Period.Since(Made.Day(300));
        Assert.InRange(new AdaptiveStrategy().Fit(history[..300]).Replay(history, later).Rmse / new NoChange().Replay(history, later).Rmse, 0.9, 1.15);
    }

    [Fact]
    public void The_seed_and_the_latest_training_days_decide_the_formula()
    {
        var history = Made.RandomWalk(100, seed: 3);
        var model = new AdaptiveStrategy { Generations = 2, TrainingDays = 50 };
        Assert.Equal(model.Fit(history).Forecast(history), model.Fit(history[^50..]).Forecast(history));
        Assert.NotEqual(model.Fit(history).Forecast(history), (model with { Seed = 2 }).Fit(history).Forecast(history));
    }

    [Fact]
    public void A_missing_series_is_named() => Assert.Contains(
        "no series named Gold", Assert.Throws<HindcastException>(() => new AdaptiveStrategy { OtherSeries = ["Gold"] }.Fit(Made.RandomWalk(50, 1))).Message);
}
