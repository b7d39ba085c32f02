using Hindcast.Fuzzy;
using Hindcast.Series;
using Hindcast.Tests.Series;

namespace Hindcast.Tests.Fuzzy;

public class FuzzyAutocorrelationTests
{
    private static readonly TriangularNumber One = TriangularNumber.Crisp(1);
    private static readonly FuzzyDifferencing Intervals = SciPy.Differencing(Subtraction.Intervals);

    public static TheoryData<Subtraction, int> Cases => SciPy.Cases("autocorrelation");

    [Theory]
    [MemberData(nameof(Cases))]
    public void The_level_autocorrelations_and_optimum_equal_SciPys(Subtraction subtraction, int order)
    {
        var expected = SciPy.Result("autocorrelation", subtraction, order);
        var fit = new FuzzyAutocorrelationModel(order, SciPy.Differencing(subtraction)).Fit(SciPy.History);
        var r = fit.Differencing.Apply(SciPy.History.Prices).Autocorrelations(order, fit.AlphaCut);

        Assert.Equal((double)expected["level"], fit.AlphaCut, 1e-9);
        Assert.Equal(SciPy.Numbers(expected["autocorrelations"]), r.SelectMany(x => new[] { x.Lower, x.Centre, x.Upper }), (a, b) => Math.Abs(a - b) < 1e-9);
        Assert.True(Meets(r, fit.Coefficients));
        Assert.Equal((double)expected["totalWidth"], Implied(r, fit.Coefficients).Sum(x => x.Width), 1e-5);
    }

    [Fact]
    public void No_coefficients_drawn_at_random_beat_the_optimum()
    {
        var random = Seeds.Generator(11);
        TriangularNumber Around(double centre) => new(centre - Math.Pow(random.NextDouble(), 2), centre, centre + Math.Pow(random.NextDouble(), 2));
        int rivals = 0;
        for (int trial = 0; trial < 40; trial++)
        {
            TriangularNumber[] r = [One, Around(random.NextDouble() - 0.5), Around(random.NextDouble() - 0.5)];
            var best = FuzzyYuleWalker.Solve(r, CoefficientBounds.None);
            Assert.True(Meets(r, best));
            foreach (var rival in Enumerable.Range(0, 1000).Select(_ => best.Select(phi => Around(phi.Centre)).ToArray()).Where(rival => Meets(r, rival)))
            {
                Assert.True(Implied(r, rival).Sum(x => x.Width) >= Implied(r, best).Sum(x => x.Width) - 1e-8);
                rivals++;
            }
        }

        Assert.True(rivals > 1000);
    }

    [Fact]
    public void Crisp_data_give_Rs_ordinary_Yule_Walker_coefficients()
    {
        var crisp = Intervals.Differencing.Apply(DifferencingTests.Prices);
        var fit = new FuzzyAutocorrelationModel(3).Fit(new FuzzySeries("Crisp", crisp.Dates, crisp.Values.Select(TriangularNumber.Crisp)));
        Assert.Equal(0, fit.AlphaCut);
        Assert.Equal([-1.384700682421, -1.068262849317, -0.441417713232], fit.Coefficients.Select(phi => phi.Centre), (a, b) => Math.Abs(a - b) < 1e-9);
        Assert.All(fit.Coefficients, phi => Assert.Equal(0, phi.Width, 1e-9));
    }

    [Fact]
    public void Bounds_hold_and_an_infeasible_programme_says_so()
    {
        TriangularNumber[] spansZero = [One, new(-0.6, -0.3, 0.2)];
        Assert.Equal("(-0.6, -0.3, 0.2)", FuzzyYuleWalker.Solve(spansZero, CoefficientBounds.None)[0].ToString());
        Assert.Contains("infeasible", Assert.Throws<HindcastException>(() => FuzzyYuleWalker.Solve(spansZero, CoefficientBounds.SameSignWithinOne)).Message);

        TriangularNumber[] r = [One, new(-1, -0.43, -0.08), new(-0.59, -0.11, 0.22)];
        var bounded = FuzzyYuleWalker.Solve(r, CoefficientBounds.SameSignWithinOne);
        Assert.True(FuzzyYuleWalker.Solve(r, CoefficientBounds.None)[0].Lower < -1);
        Assert.True(Meets(r, bounded));
        Assert.All(bounded, phi => Assert.True(new TriangularNumber(-1, 0, 0).Includes(phi)));
    }

    [Fact]
    public void A_forecast_multiplies_the_cut_differences()
    {
        // The last price is (10, 20, 30), which the cut narrows to (15, 20, 25).
        var levels = new FuzzyDifferencing(new(PriceScale.Linear, 0), Neighbours.PastOnly, Subtraction.Intervals, AddBack.Prices);
        var forecast = new FuzzyAutocorrelationFit([new(0.5, 1, 2)], 0.5, levels).Forecast(new History(Made.Series([10, 30, 20])));
        Assert.Equal(new Forecast(0) { Band = new(7.5, 50) }, forecast);
    }

    [Fact]
    public void Returns_whose_autocorrelations_span_zero_are_solved()
    {
        var history = Made.RandomWalk(1000, seed: 3);
        var fit = new FuzzyAutocorrelationModel(3).Fit(history);
        Assert.True(Meets(fit.Differencing.Apply(history.Prices).Autocorrelations(fit.Order, fit.AlphaCut), fit.Coefficients));
    }

    [Fact]
    public void A_search_with_too_many_cases_stops_with_advice()
    {
        var programme = new LinearProgramme("a test");
        var harmless = new AtMost(1, (1, programme.Unknown(0, 1, cost: 1)));
        for (int row = 0; row <= 2_000_000; row++)
        {
            programme.Add(harmless);
        }

        Assert.Contains("Use a lower order", Assert.Throws<HindcastException>(programme.Minimise).Message);
    }

    [Fact]
    public void Bad_input_is_named()
    {
        static string Message(Func<object> act) => Assert.Throws<HindcastException>(act).Message;
        Assert.Contains("order", Message(() => new FuzzyAutocorrelationModel(FuzzyYuleWalker.MaxOrder + 1)));
        Assert.Contains("AlphaCut", Message(() => new FuzzyAutocorrelationModel(2) { AlphaCut = 2 }));
        Assert.Contains("Raise the level", Message(() => new FuzzyAutocorrelationModel(2, Intervals) { AlphaCut = 0.1 }.Fit(SciPy.History)));
        Assert.Contains("all zero", Message(() => new FuzzyAutocorrelationModel(2).Fit(Made.FromReturns(new double[20]))));
        Assert.Contains("at least 9 prices", Message(() => new FuzzyAutocorrelationModel(2).Fit(SciPy.History[..8])));
        Assert.Contains("singular", Message(() => FuzzyYuleWalker.Solve([One, One, One], CoefficientBounds.None)));
        Assert.Contains("lag 0", Message(() => FuzzyYuleWalker.Solve([default, One], CoefficientBounds.None)));
        Assert.Contains("coefficients", Message(() => new FuzzyAutocorrelationFit([new(1, 0, -1)], 0, Intervals)));
    }

    private static IEnumerable<TriangularNumber> Implied(IReadOnlyList<TriangularNumber> r, IReadOnlyList<TriangularNumber> phi) =>
        phi.Select((_, k) => phi.Select((coefficient, j) => coefficient * r[Math.Abs(k - j)]).Aggregate((a, b) => a + b));

    private static bool Meets(IReadOnlyList<TriangularNumber> r, IReadOnlyList<TriangularNumber> phi) => Implied(r, phi).Zip(r.Skip(1))
        .All(pair => (pair.First + new TriangularNumber(-1e-8, 0, 1e-8)).Includes(pair.Second) && Math.Abs(pair.First.Centre - pair.Second.Centre) < 1e-9);
}
