using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Series;
using MathNet.Numerics.Distributions;
using MathNet.Numerics.Statistics;

namespace Hindcast.Tests.Baselines;

public class AveragedDrawsTests
{
    private static readonly History History = Simulated.Reference[..300];
    private static readonly Period Test = Period.Since(Made.Day(280));
    private static readonly VolatilityFit Fit = new VolatilityModel(Arma.Ar(2), Volatility.Arch(2)).Fit(History);

    [Fact]
    public void One_draw_scores_as_really_averaging_many_does()
    {
        const int Draws = 50, Repeats = 2000;
        var exact = Fit.Replay(History, Test);
        var random = Seeds.Generator(1);
        double Averaged(Forecast forecast) => Normal.Samples(random, forecast.Return, Math.Sqrt(forecast.Variance.Value)).Take(Draws).Average();
        double[] really = [.. Enumerable.Range(0, Repeats).Select(_ => exact.Days.Select(day => Averaged(day.Forecast) - day.ActualReturn).RootMeanSquare())];

        double[] repeated = [.. AveragedDraws.Repeat(exact, Draws, Repeats, seed: 2).Select(run => run.Rmse)];
        double[] wrapped = [.. Enumerable.Range(0, Repeats).Select(seed => new AveragedDraws(Fit, Draws, seed).Replay(History, Test).Rmse)];

        // Each tolerance is about four standard errors.
        Assert.All([repeated, wrapped], scores =>
        {
            Assert.Equal(really.Mean(), scores.Mean(), 0.13 * really.StandardDeviation());
            Assert.Equal(1, scores.StandardDeviation() / really.StandardDeviation(), 0.09);
        });
    }

    [Fact]
    public void A_days_draw_depends_on_the_seed_and_the_date_alone()
    {
        double Last(int seed, int firstDay) => new AveragedDraws(Fit, 1000, seed).Replay(History, Period.Since(Made.Day(firstDay))).ForecastReturns[^1];
        Assert.Equal(Last(seed: 1, firstDay: 10), Last(seed: 1, firstDay: 299));
        Assert.NotEqual(Last(seed: 1, firstDay: 299), Last(seed: 2, firstDay: 299));
    }

    [Fact]
    public void A_model_without_a_variance_is_refused_by_name() =>
        Assert.Contains("No change", Assert.Throws<HindcastException>(() => new AveragedDraws(new NoChange(), 1000, seed: 1).Forecast(History)).Message);
}
