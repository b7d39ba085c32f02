using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Fuzzy;
using Hindcast.Series;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>The kinds of figure that the paper uses.</summary>
public static class FuzzyFigures
{
    /// <summary>A model's bands and centres around the prices, with each miss marked.</summary>
    public static Figure Bands(string title, Backtest backtest)
    {
        var scores = new BandScores(backtest);
        var (dates, bands) = (backtest.ActualPrices.Dates, backtest.Days.Select(day => day.Forecast.Band.GetValueOrDefault()));
        BacktestDay[] missed = [.. backtest.Days.Where(day => !day.Forecast.Band.GetValueOrDefault().Contains(day.ActualPrice))];
        return new Figure(title, "Month", "Price (yen for the Nikkei)")
            .Band("Band and centre", dates, bands.Select(band => band.Lower), bands.Select(band => band.Upper))
            .Line(backtest.ForecastPrices.Named("Band and centre"), Stroke.Dashed)
            .Line(backtest.ActualPrices, Stroke.Reference)
            .Points(Invariant($"Outside the band: {scores.Misses} of {dates.Count}"), missed.Select(day => day.Date), missed.Select(day => day.ActualPrice));
    }

    /// <summary>The sample autocorrelations from lag 1, with the limits that white noise keeps within 95% of the time.</summary>
    public static Figure Correlogram(string title, int maxLag, params TimeSeries[] series)
    {
        int[] lags = [.. Enumerable.Range(1, Require.AtLeast(maxLag, 1))];
        var figure = series.Aggregate(new Figure(title, "Lag, months", "Autocorrelation"),
            (bars, one) => bars.Bars(one.Name, lags, one.Autocorrelations(maxLag).Skip(1)));
        double limit = 1.96 / Math.Sqrt(series.Min(one => one.Count));
        return figure.Line("95% limits of white noise",
            [0.5, maxLag + 0.5, double.NaN, 0.5, maxLag + 0.5], [limit, limit, double.NaN, -limit, -limit], Stroke.Faint);
    }

    /// <summary>Fuzzy autocorrelations, indexed by lag from 0, as a band around their centres.</summary>
    public static Figure FuzzyCorrelogram(string title, IReadOnlyList<TriangularNumber> autocorrelations)
    {
        int[] lags = [.. Enumerable.Range(0, autocorrelations.Count)];
        return new Figure(title, "Lag, months", "Fuzzy autocorrelation")
            .Band("Lower to upper end", lags, autocorrelations.Select(r => r.Lower), autocorrelations.Select(r => r.Upper))
            .Line("Centre", lags, autocorrelations.Select(r => r.Centre), Stroke.Marked);
    }
}
