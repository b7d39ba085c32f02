using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Tests.Evaluation;

/// <summary>How often each test rejects at 5%. With 500 trials a true 5% has a standard error of 1%, so sizes are held to 2% to 8%.</summary>
public class SizeAndPowerTests
{
    [Theory]
    [InlineData(20, 1.0, 0.02, 0.08)]
    [InlineData(200, 1.0, 0.02, 0.08)]
    [InlineData(200, 1.3, 0.90, 1.00)]
    public void Diebold_Mariano(int days, double rivalScale, double least, double most) => Assert.InRange(
        Rejections(seed => DieboldMariano.Test(Forecasts.Compare(Losses(days, seed, 0, 1), Losses(days, seed, 1, rivalScale))).PValue), least, most);

    // Against a standard normal the test rejects less often than its nominal 5%. Seeing that takes more trials.
    [Theory]
    [InlineData(0.0, 0.01, 0.06)]
    [InlineData(0.3, 0.90, 1.00)]
    public void Clark_West(double slope, double least, double most) => Assert.InRange(
        Rejections(seed =>
        {
            var result = EstimatedSlope(slope, seed);
            return ClarkWest.Test(result, new PointScores(result).NoChange).PValue;
        }, trials: 2000),
        least,
        most);

    [Fact]
    public void Clark_West_finds_a_weak_signal_more_often_than_Diebold_Mariano()
    {
        Backtest[] results = [.. Enumerable.Range(0, 200).Select(seed => EstimatedSlope(0.15, seed))];
        int clarkWest = results.Count(result => ClarkWest.Test(result, new PointScores(result).NoChange).PValue < 0.05);
        int dieboldMariano = results.Count(result => DieboldMariano.Test(new PointScores(result).AgainstNoChange) is { Statistic: > 0, PValue: < 0.10 });
        Assert.True(clarkWest > 1.5 * dieboldMariano, $"{clarkWest} against {dieboldMariano}");
    }

    // Both series lean upwards, so most signs agree even when the forecasts know nothing.
    [Theory]
    [InlineData(0.0, 0.02, 0.08)]
    [InlineData(0.5, 0.90, 1.00)]
    public void Pesaran_Timmermann(double signal, double least, double most) => Assert.InRange(
        Rejections(seed =>
        {
            double[] actual = Noise(200, seed, 0);
            var forecasts = Noise(200, seed, 1).Zip(actual, (noise, value) => 0.5 + noise + (signal * value));
            return PesaranTimmermann.Test(Forecasts.Of(forecasts, actual.Select(value => 0.5 + value))).PValue;
        }),
        least,
        most);

    [Theory]
    [InlineData(1.0, 0.02, 0.08)]
    [InlineData(1.3, 0.90, 1.00)]
    public void The_bootstrap_of_skill(double rivalScale, double least, double most) => Assert.InRange(
        Rejections(seed => new StationaryBootstrap(4, 199, seed)
            .Skill(Forecasts.Compare(Losses(300, seed, 0, 1), Losses(300, seed, 1, rivalScale)), 0.95).PValue),
        least,
        most);

    [Fact]
    public void Blocks_keep_the_bootstrap_near_its_size_when_losses_are_dependent()
    {
        double SizeWith(int block) => Rejections(seed => new StationaryBootstrap(block, 99, seed)
            .Skill(Forecasts.Compare(Forecasts.Autoregression(0.6, 600, seed).Select(value => 10 + value), Enumerable.Repeat(10.0, 600)), 0.95).PValue);
        Assert.InRange(SizeWith(15), 0.02, 0.10);
        Assert.InRange(SizeWith(1), 0.20, 1);
    }

    [Theory]
    [InlineData(1.0, 0.02, 0.08)]
    [InlineData(0.7, 0.90, 1.00)]
    public void Superior_predictive_ability(double firstScale, double least, double most) => Assert.InRange(
        Rejections(seed => SuperiorPredictiveAbility.Test(TenModels(seed, firstScale), new(2, 99, seed)).PValue), least, most);

    [Fact]
    public void Testing_the_best_of_ten_as_if_it_were_alone_rejects_far_too_often() => Assert.InRange(
        Rejections(seed => SuperiorPredictiveAbility.Test([TenModels(seed, 1).MaxBy(each => each.Skill)], new(2, 99, seed)).PValue), 0.15, 1);

    private static double Rejections(Func<int, double?> pValue, int trials = 500) =>
        Enumerable.Range(0, trials).Count(seed => pValue(seed) < 0.05) / (double)trials;

    private static double[] Noise(int days, int seed, int stream) => Made.Noise(days, Seeds.Derive(seed, stream + 1));

    private static IEnumerable<double> Losses(int days, int seed, int stream, double scale) =>
        Noise(days, seed, stream).Select(error => Math.Pow(scale * error, 2));

    private static Comparison[] TenModels(int seed, double firstScale)
    {
        double[] rival = [.. Losses(250, seed, 10, 1)];
        return [.. Enumerable.Range(0, 10).Select(k => Forecasts.Compare(Losses(250, seed, k, k == 0 ? firstScale : 1), rival))];
    }

    private static Backtest EstimatedSlope(double slope, int seed)
    {
        var model = Forecaster.FromFit("AR(1)", training =>
        {
            var returns = training.Returns.Values;
            double estimate = returns.Zip(returns.Skip(1), (first, second) => first * second).Sum() / returns.Sum(value => value * value);
            return past => estimate * past.Returns[^1];
        });
        return WalkForward.Expanding(Interval.Observations(20))
            .Run(model, Made.FromReturns(Forecasts.Autoregression(slope, 300, seed)), Period.Since(Made.Day(100)));
    }
}
