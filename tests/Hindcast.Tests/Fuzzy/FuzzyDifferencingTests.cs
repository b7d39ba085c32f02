using Hindcast.Evaluation;
using Hindcast.Fuzzy;
using Hindcast.Series;

namespace Hindcast.Tests.Fuzzy;

public class FuzzyDifferencingTests
{
    private static readonly TimeSeries Prices = Made.Series([3, 1, 4, 2, 8]);

    [Theory]
    [InlineData(Neighbours.BothSides, 1, "(1, 1, 4) (1, 4, 4) (2, 2, 8)")]
    [InlineData(Neighbours.PastOnly, 2, "(1, 4, 4) (1, 2, 4) (2, 8, 8)")]
    public void A_fuzzy_number_spans_its_neighbours(Neighbours neighbours, int firstDay, string expected)
    {
        var fuzzy = Prices.Fuzzify(neighbours);
        Assert.Equal(expected, string.Join(" ", fuzzy.Values));
        Assert.Equal(Made.Day(firstDay), fuzzy.Dates[0]);
    }

    [Theory]
    [InlineData(Subtraction.Components, "(0, 3, 0) (1, -2, 4)")]
    [InlineData(Subtraction.Sorted, "(0, 3, 3) (-2, -2, 4)")]
    [InlineData(Subtraction.Intervals, "(-3, 3, 3) (-2, -2, 7)")]
    [InlineData(Subtraction.Crisp, "(-2, 3, 3) (-2, -2, 6)")]
    public void Each_subtraction_gives_the_differences_worked_on_paper(Subtraction subtraction, string expected)
    {
        var differences = new FuzzyDifferencing(new(PriceScale.Linear, 1), Neighbours.BothSides, subtraction, AddBack.Prices).Apply(Prices);
        Assert.Equal(expected, string.Join(" ", differences.Values));
        Assert.Equal([Made.Day(2), Made.Day(3)], differences.Dates);
    }

    // The last difference is (2, 8, 8) − (1, 2, 4) = (1, 6, 4) from the past, and (2, 8, 8) − (2, 2, 8) = (0, 6, 0) with a neighbour missing.
    [Theory]
    [InlineData(Neighbours.PastOnly, AddBack.Prices, 8, 21)]
    [InlineData(Neighbours.PastOnly, AddBack.FuzzyNumbers, 2, 21)]
    [InlineData(Neighbours.BothSides, AddBack.Prices, 7, 17)]
    public void A_forecast_adds_the_past_back_to_the_estimated_difference(Neighbours neighbours, AddBack addBack, double lower, double upper)
    {
        var fit = new FuzzyAutoregressionFit([1], new(-1, 0, 9), new(new(PriceScale.Linear, 1), neighbours, Subtraction.Components, addBack));
        var forecast = fit.Forecast(new History(Prices));
        Assert.Equal(new Band(lower, upper), forecast.Band);
        Assert.Equal(14, LogReturn.Apply(8, forecast.Return), 1e-12);
    }

    [Theory]
    [InlineData(Subtraction.Components)]
    [InlineData(Subtraction.Sorted)]
    [InlineData(Subtraction.Intervals)]
    [InlineData(Subtraction.Crisp)]
    public void The_few_prices_that_a_forecast_reads_give_what_the_whole_past_would(Subtraction subtraction)
    {
        foreach (var neighbours in Enum.GetValues<Neighbours>())
        {
            var differencing = SciPy.Differencing(subtraction) with { Neighbours = neighbours, AddBack = AddBack.FuzzyNumbers };
            var fit = new FuzzyAutoregressionFit([-0.7, 0.3], new(-0.1, 0, 0.1), differencing);
            Assert.All(fit.Replay(SciPy.History, Period.Since(Made.Day(fit.PricesNeeded))).Days, day =>
            {
                var past = SciPy.History.Before(day.Date);
                Assert.Equal(fit.ForecastAt(new(differencing, past.Prices), past.Count), day.Forecast);
            });
        }
    }

    [Fact]
    public void Too_few_prices_are_named()
    {
        var fit = new FuzzyAutoregressionFit([0.5], default, SciPy.Differencing(Subtraction.Sorted));
        Assert.Contains("needs 16 prices", Assert.Throws<HindcastException>(() => fit.Forecast(SciPy.History[..15])).Message);
        Assert.Contains("at least 17 prices", Assert.Throws<HindcastException>(() => fit.Differencing.Apply(Prices)).Message);
        Assert.Contains("needs 3 values", Assert.Throws<HindcastException>(() => Prices[..2].Fuzzify(Neighbours.PastOnly)).Message);
    }

    [Theory]
    [InlineData(Subtraction.Components)]
    [InlineData(Subtraction.Intervals)]
    [InlineData(Subtraction.Crisp)]
    public void The_seasonal_operator_given_by_its_weights_makes_the_same_fuzzy_differences(Subtraction subtraction)
    {
        Differencing staged = new(PriceScale.Log, 2, 1, 12);
        var own = Differencing.Of(new Series.DifferencingTests.Weighted(((IDifferencing)staged).Weights));
        IEnumerable<double> Components(Differencing differencing) => (SciPy.Differencing(subtraction) with { Differencing = differencing })
            .Apply(SciPy.History.Prices).Values.SelectMany(z => new[] { z.Lower, z.Centre, z.Upper });

        Assert.Equal(Components(staged), Components(own), (a, b) => Math.Abs(a - b) < 1e-12);
    }

    [Fact]
    public void Adding_back_intervals_adds_every_width()
    {
        // The latest numbers are (100, 104, 110) and (104, 108, 110), and the band is twice the later less the earlier.
        FuzzyDifferencing how = new(new(PriceScale.Linear, 2), Neighbours.PastOnly, Subtraction.Crisp, AddBack.Intervals);
        History past = new(Made.Series([100, 100, 110, 104, 108]));
        Assert.Equal(new Band(98, 120), new FuzzyAutoregressionFit([0], default, how).Forecast(past).Band);
    }
}
