using Hindcast.Evaluation;
using Hindcast.Series;
using MathNet.Numerics.Distributions;

namespace Hindcast.Baselines;

/// <summary>
/// Forecasts by the average of simulated returns, as the papers do, in place of the exact expectation.
/// The average of n normal draws is itself normal, with 1/n of the variance, so it is drawn in one go.
/// </summary>
public sealed class AveragedDraws : IFittedForecaster, ISummarised
{
    private readonly IFittedForecaster model;
    private readonly int draws;
    private readonly int seed;

    /// <summary>
    /// Wraps a model whose forecasts have a variance. A day's noise depends only on the seed and the last date of the past,
    /// so give models different seeds if their noise should be independent.
    /// </summary>
    public AveragedDraws(IFittedForecaster model, int draws, int seed)
    {
        this.model = model;
        this.draws = Require.AtLeast(draws, 1);
        this.seed = seed;
    }

    /// <inheritdoc/>
    public string Name => NameOf(model.Name, draws);

    /// <inheritdoc/>
    public bool Converged => model.Converged;

    /// <summary>
    /// Runs the whole procedure many times over the days of a backtest of exact expectations, without running the model again.
    /// The spread of a score over the results shows how much of it is the noise of simulation.
    /// </summary>
    public static IReadOnlyList<Backtest> Repeat(Backtest exact, int draws, int repeats, int seed)
    {
        string name = NameOf(exact.Name, Require.AtLeast(draws, 1));
        return [.. Enumerable.Range(0, Require.AtLeast(repeats, 1)).Select(repeat =>
        {
            var random = Seeds.Generator(seed, repeat);
            var days = exact.Days.Select(day => day with { Forecast = Average(day.Forecast, draws, random, exact.Name) });
            return exact.With(name, days);
        })];
    }

    /// <summary>The model's forecast with the average in place of its return. The variance, distribution and band stay the model's.</summary>
    public Forecast Forecast(History past) => Average(model.Forecast(past), past);

    /// <inheritdoc/>
    public Func<History, Forecast> StartWalk()
    {
        var forecastFrom = model.StartWalk();
        return past => Average(forecastFrom(past), past);
    }

    /// <inheritdoc/>
    public Summary Summarise() => new(Name, [("Model", model.Name), ("Draws a day", draws), ("Seed", seed), ("Converged", Converged)]);

    private static string NameOf(string model, int draws) => Invariant($"{model}, mean of {draws:N0} draws");

    private static Forecast Average(Forecast exact, int draws, Random random, string model) =>
        exact.Variance is >= 0 and double variance
            ? exact with { Return = Normal.Sample(random, exact.Return, Math.Sqrt(variance / draws)) }
            : throw new HindcastException($"Returns cannot be drawn from {model}: its forecasts have no variance.");

    private Forecast Average(Forecast exact, History past) => Average(exact, draws, Seeds.Generator(seed, past.Prices.Dates[^1].DayNumber), model.Name);
}
