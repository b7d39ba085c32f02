using Hindcast.Series;

namespace Hindcast.Evaluation;

/// <summary>How well the price bands of a backtest held the prices that followed.</summary>
public sealed class BandScores : ISummarised
{
    private readonly Backtest backtest;

    /// <summary>
    /// Scores a backtest in which every forecast has a finite band whose ends are in order, or says why it has none.
    /// Those that say why are not scored, unless all do, which is an error.
    /// </summary>
    public BandScores(Backtest backtest)
    {
        BacktestDay[] offered = [.. backtest.Days.Where(day => !IsWithheld(day))];
        Require.That(offered.Length > 0, $"{backtest.Name} gives no band on any day. {backtest.Days[^1].Forecast.WhyNoBand}");
        Withheld = backtest.Days.Count - offered.Length;
        this.backtest = Withheld > 0 ? backtest.With(backtest.Name, offered) : backtest;
        foreach (var day in offered)
        {
            if (day.Forecast.Band is not { Width: >= 0 and < double.PositiveInfinity })
            {
                throw new HindcastException($"{backtest.Name} gives no band for {day.Date:O}, or one whose ends are not finite and in order.");
            }
        }
    }

    /// <summary>The coverage that the bands claim; null if they claim none, as fuzzy bands do, or not all the same.</summary>
    public double? Level => backtest.Days.Select(day => day.Forecast.BandLevel).Distinct().ToArray() is [var only] ? only : null;

    /// <summary>The number of days that are not scored because the model gave a reason in place of a band.</summary>
    public int Withheld { get; }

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

    /// <summary>The scores of a backtest, or null if its model gives no bands.</summary>
    public static BandScores? Of(Backtest backtest)
    {
        var offered = backtest.Days.Where(day => !IsWithheld(day)).ToList();
        return offered.Count > 0 && offered.TrueForAll(day => day.Forecast.Band is not null) ? new(backtest) : null;
    }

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
    [
        ("Bands", backtest.Days.Count), ("Misses", Misses), ("Coverage", Coverage), ("Mean width", MeanWidth),
        ("Interval score at 90%", IntervalScore(0.9)), ("Level", (object?)Level ?? "none stated"), ("Days without a band", Withheld),
    ]);

    private static bool IsWithheld(BacktestDay day) => day.Forecast is { Band: null, WhyNoBand: not null };

    private static Band BandOf(BacktestDay day) => day.Forecast.Band.GetValueOrDefault();

    private static double Winkler(BacktestDay day, double level)
    {
        var band = BandOf(day);
        double miss = Math.Max(band.Lower - day.ActualPrice, 0) + Math.Max(day.ActualPrice - band.Upper, 0);
        return band.Width + (2 / (1 - Require.Level(level)) * miss);
    }
}
