using Hindcast.Series;

namespace Hindcast.Evaluation;

/// <summary>How well the price bands of a backtest held the prices that followed.</summary>
public sealed class BandScores : ISummarised
{
    private readonly Backtest backtest;

    /// <summary>Scores a backtest in which every forecast has a finite band whose ends are in order.</summary>
    public BandScores(Backtest backtest)
    {
        this.backtest = backtest;
        foreach (var day in backtest.Days)
        {
            if (day.Forecast.Band is not { Width: >= 0 and < double.PositiveInfinity })
            {
                throw new HindcastException($"{backtest.Name} gives no band for {day.Date:O}, or one whose ends are not finite and in order.");
            }
        }
    }

    /// <summary>The number of days whose price lies outside its band.</summary>
    public int Misses => backtest.Days.Count(day => !BandOf(day).Contains(day.ActualPrice));

    /// <summary>The share of days, from 0 to 1, whose price lies in its band.</summary>
    public double Coverage => 1 - ((double)Misses / backtest.Days.Count);

    /// <summary>The width of each band, in units of price.</summary>
    public TimeSeries Widths => backtest.Select(day => BandOf(day).Width);

    /// <summary>The mean width, in units of price.</summary>
    public double MeanWidth => Widths.Values.Average();

    /// <summary>The mean width, in per cent of the previous price.</summary>
    public double MeanRelativeWidth => backtest.Days.Average(day => 100 * BandOf(day).Width / day.PreviousPrice);

    /// <summary>
    /// The mean of Winkler's interval score, in units of price: the width, plus 2 / (1 − level) times the distance of a miss.
    /// Lower is better, and a band cannot win by being wide.
    /// </summary>
    /// <param name="level">The coverage that the band is judged as aiming for, such as 0.9.</param>
    public double IntervalScore(double level) => backtest.Days.Average(day => Winkler(day, level));

    /// <summary>Each day's interval score in per cent of the previous price, so that years of different price levels weigh alike.</summary>
    /// <param name="level">The coverage that the band is judged as aiming for, such as 0.9.</param>
    public TimeSeries RelativeIntervalScores(double level) => backtest.Select(day => 100 * Winkler(day, level) / day.PreviousPrice);

    /// <inheritdoc/>
    public Summary Summarise() => new($"Bands of {backtest.Name}",
        [("Bands", backtest.Days.Count), ("Misses", Misses), ("Coverage", Coverage), ("Mean width", MeanWidth), ("Interval score at 90%", IntervalScore(0.9))]);

    private static Band BandOf(BacktestDay day) => day.Forecast.Band.GetValueOrDefault();

    private static double Winkler(BacktestDay day, double level)
    {
        var band = BandOf(day);
        double miss = Math.Max(band.Lower - day.ActualPrice, 0) + Math.Max(day.ActualPrice - band.Upper, 0);
        return band.Width + (2 / (1 - Require.Level(level)) * miss);
    }
}
