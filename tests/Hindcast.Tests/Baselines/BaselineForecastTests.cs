using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Tests.Baselines;

/// <summary>What every baseline promises.</summary>
public class BaselineForecastTests
{
    private static readonly Dictionary<string, IForecaster> Models = new IForecaster[]
    {
        Arma.Ar(3), Arma.Ma(2), new Arma(2, 1), new VolatilityModel(Arma.Ar(2), Volatility.Arch(3)), new VolatilityModel(Arma.Ma(1), Volatility.Garch(1, 2)),
        new VolatilityModel(new Arma(1, 1), Volatility.Egarch(1, 1)) { InMean = InMean.StandardDeviation },
        new VolatilityModel(Arma.Ar(0), Volatility.Garch(1, 1)) { InMean = InMean.Variance },
        OrderSearch.Ar(3), OrderSearch.Ma(3), OrderSearch.Arma(2), OrderSearch.Arch(2),
    }.ToDictionary(model => model.Name);

    public static TheoryData<string> Names => [.. Models.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void A_walk_gives_the_same_forecasts_as_starting_afresh_each_day(string name)
    {
        var fit = Models[name].Fit(Simulated.Reference[..200]);
        var walk = fit.StartWalk();
        Assert.All([1, 2, 3, 4, 5, 9, 9, 10, 150, 151, 700],
            days => Assert.Equal(fit.Forecast(Simulated.Reference[..days]), walk(Simulated.Reference[..days])));
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void A_later_price_never_changes_an_earlier_forecast(string name)
    {
        Backtest Procedure(History history) => Models[name].Fit(history[..200]).Replay(history, Period.Since(Made.Day(200)));
        Assert.True(LookAhead.Check(Simulated.Reference[..260], Procedure, cuts: 4, seed: 1).Passed);
    }

    [Theory]
    [MemberData(nameof(Names))]
    public void Short_stale_and_wild_series_are_fitted_without_an_exception(string name)
    {
        Func<double, int, double>[] shapes =
        [
            (z, _) => z, (z, _) => z > 1.2 ? z : 0, (z, t) => t == 7 ? 230 : z, (z, t) => t < 15 ? z : 0,
            (_, _) => 1, (_, t) => t % 2 == 0 ? 1 : -1, (z, _) => Math.Pow(z, 5) / 3,
        ];
        for (int seed = 0; seed < 28; seed++)
        {
            var history = Made.FromReturns(Made.Noise(30 + (3 * seed), seed).Select(shapes[seed % shapes.Length]));
            var result = Models[name].Fit(history[..^10]).Replay(history, Period.Since(Made.Day(0)));
            Assert.All(result.Days, day => Assert.InRange(day.Forecast.Variance.Value, 0, double.MaxValue));
        }
    }

    [Fact]
    public void A_band_is_the_normal_interval_of_the_return_as_prices()
    {
        var history = Made.FromReturns([3, -1, 3, -1]);
        var forecast = (Arma.Ar(0) with { BandLevel = 0.9 }).Fit(history).Forecast(history);
        Assert.Equal(4, forecast.Variance.Value, 1e-9);
        Assert.Equal(1 - (2 * 1.6448536), LogReturn.Between(history.Prices[^1], forecast.Band.Value.Lower), 1e-6);
        Assert.Equal(1 + (2 * 1.6448536), LogReturn.Between(history.Prices[^1], forecast.Band.Value.Upper), 1e-6);
    }

    [Fact]
    public void Bands_hold_their_level_on_unseen_days()
    {
        var history = Simulated.ArmaGarch(Made.Noise(12_000, seed: 1));
        IForecaster[] models =
        [
            new VolatilityModel(new Arma(2, 1) { HasIntercept = true, BandLevel = 0.8 }, Volatility.Garch(1, 1)),
            OrderSearch.Arch(5) with { BandLevel = 0.8 },
            OrderSearch.Arma(2) with { BandLevel = 0.8 },
        ];
        Assert.All(models, model =>
        {
            var days = model.Fit(history[..6000]).Replay(history, Period.Since(Made.Day(6000))).Days;
            Assert.Equal(0.8, days.Average(day => day.Forecast.Band.Value.Contains(day.ActualPrice) ? 1 : 0), 0.03);
        });
    }

    [Fact]
    public void Given_coefficients_forecast_by_the_equation()
    {
        // The first two shocks are zero; then 3 − (1 + 0.5 × 2) = 1 and 0 − (1 + 0.5 × 3 + 0.2 × 1) = −2.7.
        var fit = new ArmaFit(new MeanEquation(1, [0.5], [0.2]), Simulated.Reference);
        Assert.Equal(1 + (0.2 * -2.7), fit.Forecast(Made.FromReturns([1, 2, 3, 0])).Return, 1e-10);
        Assert.Contains(("MA lag 1", 0.2), fit.Summarise().Facts);
    }

    [Fact]
    public void Bad_settings_are_named()
    {
        var brief = Made.RandomWalk(20, seed: 1);
        var mean = new MeanEquation(0, [], []);
        (string Words, Func<object> Attempt)[] cases =
        [
            ("order p", () => Arma.Ar(-1)), ("order q", () => Volatility.Arch(-1)), ("shockLags", () => Volatility.Garch(0, 1)),
            ("varianceLags", () => Volatility.Egarch(1, -1)), ("maxOrder", () => OrderSearch.Ma(-1)), ("BandLevel", () => Arma.Ar(1) with { BandLevel = 95 }),
            ("AR(10) needs at least 22 returns, but Made has 20", () => Arma.Ar(10).Fit(brief)),
            ("maxOrder of 10 needs at least 42", () => OrderSearch.Arma(10).Fit(brief)),
            ("needs at least", () => new VolatilityModel(new Arma(int.MaxValue, 1), Volatility.Arch(int.MaxValue)).Fit(brief)),
            ("not invertible", () => new MeanEquation(0, [], [1.5])), ("ar must be finite", () => new MeanEquation(0, [double.NaN], [])),
            ("constant", () => new GarchEquation(0, [0.1], [])), ("negative", () => new GarchEquation(1, [-0.1], [])),
            ("asymmetries", () => new EgarchEquation(0, [0.1], [], [0.9])),
            ("riskPremium", () => new VolatilityFit(mean, new GarchEquation(1, [], []), InMean.None, 0.1, brief)),
            ("InMean", () => new VolatilityModel(Arma.Ar(1), Volatility.Arch(1)) { InMean = (InMean)7 }),
            ("draws", () => new AveragedDraws(new NoChange(), 0, seed: 1)), ("candidates", () => new OrderSelection<ArmaFit>([])),
        ];
        Assert.All(cases, each => Assert.Contains(each.Words, Assert.Throws<HindcastException>(each.Attempt).Message));
    }
}
