using Hindcast.Evaluation;
using Hindcast.Fuzzy;
using Hindcast.Series;

namespace Hindcast.Tests.Fuzzy;

public class FuzzyAutoregressionTests
{
    public static TheoryData<Subtraction, int> Cases => SciPy.Cases("fuzzyAr");

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_optimum_equals_SciPys_and_includes_every_observation(Subtraction subtraction, int order)
    {
        var expected = SciPy.Result("fuzzyAr", subtraction, order);
        var fit = new FuzzyAutoregression(order, SciPy.Differencing(subtraction)).Fit(SciPy.History);
        var observed = fit.Differencing.Apply(SciPy.History.Prices);
        var estimates = fit.Estimate(observed).Values;

        Assert.Equal((double)expected["meanWidth"], estimates.Average(estimate => estimate.Width), 1e-9);
        Assert.Equal(SciPy.Numbers(expected["solution"]), [.. fit.Coefficients, fit.Constant.Lower, fit.Constant.Upper], (a, b) => Math.Abs(a - b) < 1e-7);
        Assert.All(estimates.Zip(observed.Values.Skip(order)), pair =>
            Assert.True((pair.First + new TriangularNumber(-1e-12, 0, 1e-12)).Includes(pair.Second)));
    }

    [Fact]
    public void An_exact_recursion_is_recovered_with_no_width()
    {
        List<double> z = [1, -2];
        while (z.Count < 20)
        {
            z.Add(0.5 * z[^1] - 0.9 * z[^2] + 3);
        }

        var fit = new FuzzyAutoregression(2).Fit(new FuzzySeries("Exact", Made.Series(z).Dates, z.Select(TriangularNumber.Crisp)));
        Assert.Equal([0.5, -0.9, 3, 3], [.. fit.Coefficients, fit.Constant.Lower, fit.Constant.Upper], (a, b) => Math.Abs(a - b) < 1e-9);
    }

    [Theory]
    [InlineData(1e-9)]
    [InlineData(1e9)]
    public void The_coefficients_do_not_depend_on_the_unit(double unit)
    {
        var model = new FuzzyAutoregression(2, SciPy.Differencing(Subtraction.Sorted) with { Differencing = new(PriceScale.Linear, 2) });
        var scaled = new History(SciPy.History.Prices.Map(price => unit * price));
        Assert.Equal(model.Fit(SciPy.History).Coefficients, model.Fit(scaled).Coefficients, (a, b) => Math.Abs(a - b) < 1e-8);
    }

    [Fact]
    public void On_a_long_daily_series_the_bands_hold_every_training_price()
    {
        var history = Made.RandomWalk(3000, seed: 5);
        var fit = new FuzzyAutoregression(2).Fit(history);
        Assert.All(fit.Replay(history, Period.Since(Made.Day(fit.PricesNeeded))).Days, day =>
            Assert.InRange(day.ActualPrice, day.Forecast.Band.Value.Lower - 1e-9, day.Forecast.Band.Value.Upper + 1e-9));
    }

    [Fact]
    public void Constant_prices_give_a_band_with_no_width()
    {
        var flat = Made.FromReturns(new double[20]);
        Assert.Equal(0, new FuzzyAutoregression(2).Fit(flat).Forecast(flat).Band.Value.Width);
    }

    [Fact]
    public void Bad_input_is_named()
    {
        static string Message(Func<object> act) => Assert.Throws<HindcastException>(act).Message;
        Assert.Contains("order", Message(() => new FuzzyAutoregression(0)));
        Assert.Contains("at least 9 prices", Message(() => new FuzzyAutoregression(2).Fit(SciPy.History[..8])));
        Assert.Contains("constant", Message(() => new FuzzyAutoregressionFit([1], new(1, 0, -1), FuzzyDifferencing.Returns)));
        Assert.Contains("coefficients", Message(() => new FuzzyAutoregressionFit([double.NaN], default, FuzzyDifferencing.Returns)));
        var linear = FuzzyDifferencing.Returns with { Differencing = new(PriceScale.Linear, 0) };
        Assert.Contains("not a price", Message(() => new FuzzyAutoregressionFit([-1], default, linear).Forecast(SciPy.History)));
    }
}
