using Hindcast.Series;

namespace Hindcast.Evaluation;

/// <summary>How well the distributions of a backtest foretold the returns, as a whole and in the lower tail.</summary>
public sealed class DistributionScores : ISummarised
{
    // Where prices move by whole ticks a return often equals the quantile, and must not breach it by rounding.
    private const double Rounding = 1e-9;

    private readonly Backtest backtest;

    /// <summary>Scores a backtest in which every forecast has a distribution, bar the days that no fit served.</summary>
    public DistributionScores(Backtest backtest)
    {
        this.backtest = backtest.FittedDays;
        if (this.backtest.Days.FirstOrDefault(day => day.Forecast.Distribution is null) is { } without)
        {
            throw new HindcastException($"{backtest.Name} gives no distribution for {without.Date:O}.");
        }
    }

    /// <summary>Each day's <see cref="ReturnDistribution.Crps"/>. Lower is better.</summary>
    public TimeSeries Crps => field ??= backtest.Select(day => day.Forecast.Distribution!.Crps(day.ActualReturn));

    /// <summary>The mean of <see cref="Crps"/>.</summary>
    public double MeanCrps => Crps.Values.Average();

    /// <summary>The scores of a backtest, or null if its model gives no distributions.</summary>
    public static DistributionScores? Of(Backtest backtest) =>
        backtest.FittedDays.Days.All(day => day.Forecast.Distribution is not null) ? new(backtest) : null;

    /// <summary>The CRPS beside a rival's, on the days that both have.</summary>
    public Comparison Against(DistributionScores rival)
    {
        DateOnly[] shared = [.. Crps.Dates.Intersect(rival.Crps.Dates)];
        TimeSeries OnShared(TimeSeries all) => new(all.Name, shared, shared.Select(date => all[all.CountBefore(date)]));
        return new(OnShared(Crps), OnShared(rival.Crps));
    }

    /// <summary>The days on which the return fell below the forecast quantile of a probability such as 0.01, with their tests.</summary>
    public QuantileBreaches Breaches(double probability) =>
        new(backtest.Days.Select(day => day.Forecast.Distribution!.Cdf(day.ActualReturn + Rounding) < probability), probability);

    /// <inheritdoc/>
    public Summary Summarise() =>
        new($"Distributions of {backtest.Name}", [("Days", Crps.Count), ("CRPS", MeanCrps), .. TailFacts(1), .. TailFacts(5)]);

    private (string, object?)[] TailFacts(int percent)
    {
        var breaches = Breaches(percent / 100.0);
        return
        [
            (Invariant($"Days below the {percent}% quantile (%)"), 100 * breaches.Rate),
            (Invariant($"Kupiec p-value at {percent}%"), breaches.Kupiec.PValue),
            (Invariant($"Christoffersen p-value at {percent}%"), breaches.Christoffersen.PValue),
        ];
    }
}
