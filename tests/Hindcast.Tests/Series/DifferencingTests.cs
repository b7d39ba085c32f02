using CsCheck;
using Hindcast.Series;

namespace Hindcast.Tests.Series;

public class DifferencingTests
{
    private static readonly Differencing Seasonal = new(PriceScale.Log10, 2, 1, 12);

    // The series of tests/references/differencing.R.
    internal static TimeSeries Prices { get; } = Made.Series(Enumerable.Range(0, 60).Select(t => 100 + t + 10 * Math.Sin(t * t)));

    [Fact]
    public void Differences_equal_Rs_and_carry_the_date_of_their_latest_price()
    {
        var differences = Seasonal.Apply(Prices);
        Assert.Equal(Prices.Dates.Skip(14), differences.Dates);
        Assert.Equal(0.1654738180731, differences[0], 1e-11);
        Assert.Equal(-0.0899730683375, differences[^1], 1e-11);
    }

    [Fact]
    public void An_operator_of_ones_own_is_its_weighted_sum_and_can_be_undone()
    {
        var own = Differencing.Of(new Weighted(1, -0.6, -0.3));
        var differences = own.Apply(Prices);
        Assert.Equal(Math.Log(Prices[2]) - (0.6 * Math.Log(Prices[1])) - (0.3 * Math.Log(Prices[0])), differences[0], 1e-12);
        Assert.Equal(Prices.Values.Skip(2), own.Undo(differences, Prices[..2]).Values, (a, b) => Math.Abs(a - b) < 1e-9);
        Assert.Same(Seasonal, Differencing.Of(Seasonal));
        Assert.Contains("Weighted must begin with 1", Assert.Throws<HindcastException>(() => Differencing.Of(new Weighted(2, -2))).Message);
    }

    [Fact]
    public void Autocorrelations_equal_Rs() =>
        Assert.Equal([1, -0.723448985638, 0.252840277117, -0.018719757857], Seasonal.Apply(Prices).Autocorrelations(3), (a, b) => Math.Abs(a - b) < 1e-11);

    [Fact]
    public void Undoing_gives_back_the_prices() =>
        Gen.Select(Gen.Enum<PriceScale>(), Gen.Int[0, 3], Gen.Int[0, 2], Gen.Int[1, 12]).ForAll(drawn =>
        {
            var (scale, ordinary, seasonal, season) = drawn;
            var differencing = new Differencing(scale, ordinary, seasonal, season);
            var differences = differencing.Apply(Prices);
            var undone = differencing.Undo(differences, Prices[..differencing.Lost]);
            Assert.Equal(Prices.Dates.Skip(differencing.Lost), undone.Dates);
            Assert.Equal(Prices.Values.Skip(differencing.Lost), undone.Values, (a, b) => Math.Abs(a - b) < 1e-5);
            Assert.Equal(Prices[^1], differencing.NextPrice(Prices[..^1], differences[^1]), 1e-9);
        });

    [Fact]
    public void Bad_input_is_named()
    {
        static string Message(Func<object> act) => Assert.Throws<HindcastException>(act).Message;
        Assert.Contains("more than 14 prices", Message(() => Seasonal.Apply(Prices[..14])));
        Assert.Contains("14 earlier prices", Message(() => Seasonal.Undo(Prices, Prices[..3])));
        Assert.Contains("14 earlier prices", Message(() => Seasonal.NextPrice(Prices[..3], 0)));
        Assert.Contains("positive", Message(() => Seasonal.Apply(Prices.Map(price => price - 120))));
        Assert.Contains("season", Message(() => new Differencing(PriceScale.Log, 1, 1, 0)));
        Assert.Contains("scale must be one of", Message(() => new Differencing((PriceScale)9, 1)));
        Assert.Contains("never changes", Message(() => Made.Series([0.1, 0.1, 0.1]).Autocorrelations(1)));
        Assert.Contains("lag 60", Message(() => Prices.Autocorrelations(60)));
    }

    internal sealed record Weighted(params IReadOnlyList<double> Weights) : IDifferencing
    {
        public PriceScale Scale => PriceScale.Log;
    }
}
