using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Fuzzy;
using Hindcast.Series;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>The paper's figures, and the kinds of figure that they are made of.</summary>
public static class FuzzyFigures
{
    /// <summary>One of the paper's seven figures, drawn from the study. If it needs a solver that is missing, a table says so.</summary>
    /// <param name="study">What is drawn.</param>
    /// <param name="number">From 1 to 7.</param>
    /// <param name="maxLag">The last lag in Figures 2 and 5.</param>
    public static IExhibit PapersFigure(this FuzzyArStudy study, int number, int maxLag = 24)
    {
        var training = study.Training;
        string Title(string subject) => Invariant($"Figure {number}. {subject}");
        IExhibit Unfitted(Figure figure) => figure.WithDepartures(study.Departures).WithCautions(study.CautionsOnMonths());
        IExhibit Fitted(string subject, Func<FuzzyFit> fit, Period period) => study.WhyNoSolver is null
            ? study.Remark(Bands(Title(subject), fit().ReplayLookingAhead(study.History, period)))
            : study.Remark(new Table(Title(subject), [""], [["Not run."]]));

        switch (number)
        {
            case 1:
                return Unfitted(new Figure(Title(training.InWords()), "Month", "Price (yen for the Nikkei)").Line(training.Prices, Stroke.Reference));
            case 2:
                var differences = study.Settings.Differencing.Apply(training.Prices).Named("The differences");
                return Unfitted(Correlogram(Title("Autocorrelation"), maxLag, differences, training.Returns.Named("Monthly returns (not in the paper)")));
            case 3:
                return Fitted("Estimates by fuzzy AR", () => study.ArFit, study.Settings.Training);
            case 4:
                return Fitted("Predictions by fuzzy AR, a month at a time", () => study.ArFit, study.Settings.Test);
            case 5:
                var fuzzy = study.Settings.AutocorrelationDifferencing.Apply(training.Prices);
                return Unfitted(FuzzyCorrelogram(Title("Fuzzy autocorrelation"), fuzzy.Autocorrelations(maxLag, fuzzy.LowestAlphaCut(study.Settings.Order))));
            case 6:
                return Fitted("Estimates by the fuzzy autocorrelation model", () => study.AutocorrelationFit, study.Settings.Training);
            case 7:
                return Fitted("Predictions by the fuzzy autocorrelation model", () => study.AutocorrelationFit, study.Settings.Test);
            default:
                throw new HindcastException(Invariant($"The paper has Figures 1 to 7, but no Figure {number}."));
        }
    }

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
