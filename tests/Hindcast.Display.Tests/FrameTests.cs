using Deedle;
using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Series;
using Hindcast.Sweeps;
using Microsoft.Data.Analysis;

namespace Hindcast.Display.Tests;

public class FrameTests
{
    private static readonly History Walk = Made.RandomWalk(300, seed: 1);
    private static readonly Backtest Scores = Arma.Ar(1).Fit(Walk).Replay(Walk, Period.Since(Made.Day(280)));

    [Fact]
    public void A_tables_dates_stay_dates_and_its_numbers_unrounded()
    {
        var table = new Table("T", ["Day", "Value", "Note"], [[Made.Day(0), 1 / 3.0, "a"], [null, null, null], [Made.Day(2), 2, 5]]);
        var frame = table.ToDataFrame();
        Assert.Equal([typeof(DateTime), typeof(double), typeof(string)], frame.Columns.Select(column => column.DataType));
        Assert.Equal([new DateTime(2000, 1, 1), 1 / 3.0, "a"], frame.Rows[0]);

        var deedle = table.ToDeedle();
        Assert.Equal([new(2000, 1, 1), new(2000, 1, 3)], deedle.GetColumn<DateTime>("Day").Values);
        Assert.Equal([1 / 3.0, 2], deedle["Value"].Values);
        Assert.Equal(3, deedle.RowCount);
    }

    [Fact]
    public void A_backtest_converts_to_both_kinds_of_frame_and_a_column_converts_back()
    {
        var frame = Scores.ToDataFrame();
        Assert.Equal(Scores.ActualReturns.Dates, frame["Date"].Cast<DateTime>().Select(DateOnly.FromDateTime));
        Assert.Equal(Scores.Rmse, Math.Sqrt(frame["Error"].Cast<double>().Average(error => error * error)), 12);

        var forecasts = Scores.ToDeedle()["Forecast return"].ToTimeSeries("Forecasts");
        Assert.Equal(Scores.ForecastReturns.Dates, forecasts.Dates);
        Assert.Equal(Scores.ForecastReturns.Values, forecasts.Values);
    }

    [Fact]
    public void A_sweep_converts_to_both_kinds_of_frame_with_a_failed_score_missing()
    {
        var day = Choice.Of("Day", Made.Day(0), Made.Day(1));
        var result = Sweep.Over(day, Choice.Of("Lag", 7)).Run("Score", pick => pick.Number == 0 ? throw new HindcastException("No.") : 0.25);

        Assert.Equal([new DateTime(2000, 1, 1), 7.0, null, "No."], result.ToDataFrame().Rows[0]);
        Assert.Equal([KeyValuePair.Create(1, 0.25)], result.ToDeedle()["Score"].Observations);
        Assert.Equal([KeyValuePair.Create(0, "No.")], result.ToDeedle().GetColumn<string>("Failure").Observations);
    }

    [Fact]
    public void A_Deedle_series_comes_back_in_order_and_without_its_missing_days()
    {
        DateTime[] closes = [new(2000, 1, 3, 16, 0, 0), new(2000, 1, 2, 16, 0, 0), new(2000, 1, 1, 16, 0, 0)];
        var series = new Series<DateTime, double>(closes, [3, double.NaN, 1]).ToTimeSeries("Mine");
        Assert.Equal([(Made.Day(0), 1), (Made.Day(2), 3)], series.Dates.Zip(series.Values));

        var intraday = new Series<DateTime, double>([closes[0], closes[0].AddHours(1)], [1, 2]);
        Assert.Contains("2000-01-03", Assert.Throws<HindcastException>(() => intraday.ToTimeSeries("Mine")).Message);
    }

    [Fact]
    public void A_long_series_shows_its_head_its_tail_and_its_size()
    {
        var table = FrameTables.Of(Made.Series(Enumerable.Range(0, 6000).Select(day => (double)day)).ToDeedle());
        Assert.Equal("Deedle series: 6,000 rows", table.Title);
        Assert.Equal(["0", "1", "2", "3", "4", "…", "5995", "5996", "5997", "5998", "5999"], table.Rows.Select(row => table.CellsOf(row)[1].Text));
        Assert.Equal("2000-01-01", table.CellsOf(table.Rows[0])[0].Text);
    }

    [Fact]
    public void A_wide_frame_shows_its_first_and_last_columns()
    {
        var table = FrameTables.Of(new DataFrame(Enumerable.Range(0, 100).Select(column => new Int32DataFrameColumn($"c{column}", [column]))));
        Assert.Equal("DataFrame: 1 row × 100 columns", table.Title);
        Assert.EndsWith("c5 | … | c94 | c95 | c96 | c97 | c98 | c99\n0 | 0 | 1 | 2 | 3 | 4 | 5 | … | 94 | 95 | 96 | 97 | 98 | 99", table.ToString());
    }

    [Fact]
    public void A_frame_shows_missing_values_small_numbers_and_text_as_they_are()
    {
        var frame = new Table("T", ["x", "<b>"], [[null, "<img>"], [1e-9, null]]).ToDeedle();
        Assert.EndsWith("0 | missing | <img>\n1 | 1E-09 | missing", FrameTables.Of(frame).ToString());
        Assert.DoesNotContain("<img", FrameTables.Of(frame).ToHtml());
    }

    [Fact]
    public void Empty_frames_show()
    {
        Assert.Contains("0 rows", FrameTables.Of(new DataFrame()).ToHtml());
        Assert.Contains("0 rows", FrameTables.Of(Frame.CreateEmpty<int, string>()).ToHtml());
    }
}
