using Hindcast.Evaluation;
using Hindcast.Evolution;
using Hindcast.Series;
using MathNet.Numerics.LinearRegression;

namespace Hindcast.Tests.Evolution;

public class PredictionFunctionTests
{
    private static readonly (History History, MarketFactors Factors) Market = MadeMarket.With(indices: 3, days: 250, noise: 1);
    private static readonly FunctionScorer Scorer = new(Market.Factors, Market.History);

    [Fact]
    public void The_forecast_is_the_equation_on_the_day_befores_values()
    {
        var history = new History(Made.Series([700, 1])).With(Made.Series([10, 1], "A")).With(Made.Series([20, 1], "B")).With(Made.Series([5, 1], "R"));
        var day = new PredictionFunction(new(["A", "B"], "R"), [0.9, 2, 3, 4, 0.5]).Replay(history, Period.Since(Made.Day(1))).Days.Single();
        Assert.Equal(0.9 * 700 + 2 * (3 * 10 + 4 * 20) / (0.5 * 5), day.ForecastPrice, 9);
    }

    [Fact]
    public void Coefficients_with_the_same_products_forecast_alike() => Assert.Equal(
        Scorer.Mse(new(Market.Factors, [0.9, 1, 0.1, 0.2, 0.3, 1])), Scorer.Mse(new(Market.Factors, [0.9, -4, 0.2, 0.4, 0.6, -8])), 10);

    [Fact]
    public void The_scorer_and_its_objective_agree_with_a_replay()
    {
        var function = new PredictionFunction(Market.Factors, [0.93, 0.5, 0.4, -0.2, 0.9, 1.5]);
        var replay = function.Replay(Market.History, Market.History.Prices.Period);
        Assert.Equal(replay.Days.Count, Scorer.Days);
        Assert.Equal(replay.PriceMse, Scorer.Mse(function), 9);
        Assert.Equal(replay.PriceMape, Scorer.Mape(function), 9);
        Assert.Equal(replay.PriceMse, Scorer.Objective(0.93)([.. function.Coefficients.Skip(1)]), 8);
    }

    [Theory, InlineData(1), InlineData(3), InlineData(5)]
    public void Least_squares_recovers_a_function_without_noise(int indices)
    {
        var (history, factors) = MadeMarket.With(indices, days: 250, noise: 0);
        var fit = new LeastSquaresFunction(factors).Fit(history);
        Assert.Equal(MadeMarket.A0, fit.A0, 1e-7);
        Assert.All(fit.IndexWeights, (weight, k) => Assert.Equal(MadeMarket.Weight(k), weight, 1e-6));
    }

    [Fact]
    public void Least_squares_with_a0_fixed_agrees_with_a_QR_regression()
    {
        var (history, factors) = Market;
        var days = Enumerable.Range(0, history.Count - 1).ToArray();
        double[] expected = MultipleRegression.QR(
            [.. days.Select(t => factors.Indices.Select(index => history.PricesOf(index)[t] / history.PricesOf("Rate")[t]).ToArray())],
            [.. days.Select(t => history.Prices[t + 1] - 0.5 * history.Prices[t])]);
        Assert.All(new LeastSquaresFunction(factors) { A0 = 0.5 }.Fit(history).IndexWeights, (weight, k) => Assert.Equal(expected[k], weight, 1e-8));
    }

    [Fact]
    public void Least_squares_copes_with_an_index_given_twice()
    {
        double Least(params string[] indices)
        {
            var scorer = new FunctionScorer(new(indices, "Rate"), Market.History);
            return scorer.Mse(scorer.LeastSquares());
        }

        Assert.Equal(Least("Index 0"), Least("Index 0", "Index 0"), 8);
    }

    [Fact]
    public void Bad_input_is_named()
    {
        static string Refusal(Func<object> make) => Assert.Throws<HindcastException>(make).Message;
        var zeroRate = new History(Made.Series([1, 2, 3])).With(Made.Series([1, 1, 1], "A")).With(Made.Series([1, 0, 1], "R"));
        Assert.Contains("R, which is zero on 2000-01-02", Refusal(() => new FunctionScorer(new(["A"], "R"), zeroRate)));
        Assert.Contains("no series named Gold", Refusal(() => new FunctionScorer(new(["Gold"], "Rate"), Market.History)));
        Assert.Contains("6 coefficients", Refusal(() => new PredictionFunction(Market.Factors, [1, 2, 3])));
        Assert.Contains("cannot be zero", Refusal(() => new PredictionFunction(Market.Factors, [1, 1, 1, 1, 1, 0])));
        Assert.Contains("no price", Refusal(() => new PredictionFunction(Market.Factors, [-1, 0, 1, 1, 1, 1]).Forecast(Market.History)));
        Assert.Contains("same indices", Refusal(() => Scorer.Mape(new(new(["Index 1"], "Rate"), [1, 1, 1, 1]))));
    }
}
