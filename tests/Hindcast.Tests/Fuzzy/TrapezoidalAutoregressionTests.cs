using Hindcast.Evaluation;
using Hindcast.Fuzzy;
using Hindcast.Series;

namespace Hindcast.Tests.Fuzzy;

public class TrapezoidalAutoregressionTests
{
    // As in tests/references/fuzzy.py.
    private const double Top = 0.6;

    public static TheoryData<Subtraction, int> Cases => SciPy.Cases("trapezoidalAr");

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_optimum_equals_SciPys_and_meets_its_constraints(Subtraction subtraction, int order)
    {
        var expected = SciPy.Result("trapezoidalAr", subtraction, order);
        var fit = new TrapezoidalAutoregression(order, SciPy.Differencing(subtraction), Top).Fit(SciPy.History);
        TrapezoidalNumber[] observed = [.. fit.Differencing.Apply(SciPy.History.Prices).Values.Select(z => TrapezoidalNumber.Of(z, Top))];
        var estimates = fit.Estimate(observed);

        Assert.Equal((double)expected["twiceArea"], estimates.Average(estimate => estimate.Width + estimate.TopWidth), 1e-9);
        Assert.Equal(
            SciPy.Numbers(expected["solution"]),
            [.. fit.Coefficients, fit.Constant.Lower, fit.Constant.Upper, fit.Constant.TopWidth],
            (a, b) => Math.Abs(a - b) < 1e-7);
        foreach (var (estimate, z) in estimates.Zip(observed.Skip(order)))
        {
            Assert.All([z.Lower - estimate.Lower, estimate.Upper - z.Upper, estimate.TopWidth - z.TopWidth], room => Assert.True(room > -1e-12));
        }
    }

    [Theory]
    [MemberData(nameof(Cases))]
    public void With_a_top_of_zero_width_it_is_the_triangular_model(Subtraction subtraction, int order)
    {
        static IEnumerable<double> Forecasts(IForecaster model) => model.Fit(SciPy.History).Replay(SciPy.History, Period.Since(Made.Day(30))).Days
            .SelectMany(day => new[] { day.Forecast.Band.Value.Lower, day.ForecastPrice, day.Forecast.Band.Value.Upper });

        var how = SciPy.Differencing(subtraction);
        TrapezoidalAutoregression trapezoidal = new(order, how, top: 0);
        Assert.Equal(Forecasts(new FuzzyAutoregression(order, how)), Forecasts(trapezoidal), (a, b) => Math.Abs(a - b) < 1e-6);
        Assert.Equal(0, trapezoidal.Fit(SciPy.History).Constant.TopWidth);
    }

    [Fact]
    public void Bad_input_is_named()
    {
        static string Message(Func<object> act) => Assert.Throws<HindcastException>(act).Message;
        Assert.Contains("top", Message(() => new TrapezoidalAutoregression(2, top: 1.5)));
        Assert.Contains("at least 9 prices", Message(() => new TrapezoidalAutoregression(2, Top).Fit(SciPy.History[..8])));
        Assert.Contains("finite", Message(() => new TrapezoidalAutoregression(1, Top).Fit([default, default, default, new(0, 0, 0, double.NaN)])));
    }
}
