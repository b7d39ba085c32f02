using Deedle;
using Hindcast.Evaluation;
using Hindcast.Sweeps;
using Microsoft.Data.Analysis;

namespace Hindcast.Display;

/// <summary>Results as frames of Microsoft.Data.Analysis and of Deedle.</summary>
public static class Frames
{
    /// <summary>A row for each day: returns, error and prices, and the variance and the band if the model has them.</summary>
    public static DataFrame ToDataFrame(this Backtest backtest)
    {
        var dates = new DateTimeDataFrameColumn("Date", backtest.Days.Select(day => day.Date.ToDateTime(TimeOnly.MinValue)));
        var columns = QuantitiesOf(backtest).Select(quantity => new DoubleDataFrameColumn(quantity.Name, quantity.Values));
        return new([dates, .. columns]);
    }

    /// <summary>The columns of <see cref="ToDataFrame(Backtest)"/>, keyed by date like <see cref="Series.Calendars.ToDeedle"/>.</summary>
    public static Frame<DateOnly, string> ToDeedle(this Backtest backtest)
    {
        DateOnly[] dates = [.. backtest.Days.Select(day => day.Date)];
        var quantities = QuantitiesOf(backtest);
        return new(quantities.Select(quantity => quantity.Name), quantities.Select(quantity => Numbers(dates, quantity.Values)));
    }

    /// <summary>A row for each combination: its choices, its scores and, if any failed, the reason.</summary>
    public static DataFrame ToDataFrame(this SweepResult result) => result.ToTable().ToDataFrame();

    /// <inheritdoc cref="ToDataFrame(SweepResult)"/>
    public static Frame<int, string> ToDeedle(this SweepResult result) => result.ToTable().ToDeedle();

    /// <summary>The columns of <see cref="Table.ToDataFrame"/>, keyed by the row's position.</summary>
    public static Frame<int, string> ToDeedle(this Table table)
    {
        int[] keys = [.. Enumerable.Range(0, table.Rows.Count)];
        var columns = table.ToDataFrame().Columns;
        return new(columns.Select(column => column.Name), columns.Select(ISeries<int> (column) => column switch
        {
            DoubleDataFrameColumn numbers => Numbers(keys, numbers),
            DateTimeDataFrameColumn dates => Dates(keys, dates),
            _ => new Series<int, string?>(keys, [.. column.Cast<string>().Select(text => text is "" ? null : text)]),
        }));
    }

    // Deedle takes NaN for a missing value.
    private static Series<TKey, double> Numbers<TKey>(TKey[] keys, IEnumerable<double?> values) =>
        new(keys, [.. values.Select(value => value ?? double.NaN)]);

    private static Series<int, DateTime> Dates(int[] keys, DateTimeDataFrameColumn dates)
    {
        int[] filled = [.. keys.Where(row => dates[row] is not null)];
        return new(filled, [.. filled.Select(row => dates[row]!.Value)]);
    }

    private static (string Name, double?[] Values)[] QuantitiesOf(Backtest backtest)
    {
        (string Name, Func<BacktestDay, double?> Of)[] quantities =
        [
            ("Actual return", day => day.ActualReturn),
            ("Forecast return", day => day.Forecast.Return),
            ("Error", day => day.Error),
            ("Previous price", day => day.PreviousPrice),
            ("Actual price", day => day.ActualPrice),
            ("Forecast price", day => day.ForecastPrice),
            ("Variance", day => day.Forecast.Variance),
            ("Lower", day => day.Forecast.Band?.Lower),
            ("Upper", day => day.Forecast.Band?.Upper),
        ];
        var columns = quantities.Select(quantity => (quantity.Name, Values: backtest.Days.Select(quantity.Of).ToArray()));
        return [.. columns.Where(column => column.Values.Any(value => value is not null))];
    }
}
