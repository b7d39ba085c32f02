using Hindcast.Baselines;
using Hindcast.Data;
using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Fuzzy;
using Hindcast.Papers.FuzzyAr;
using Hindcast.Series;

namespace Hindcast.Papers.Tests.FuzzyAr;

public class FuzzyArStudyTests
{
    private static readonly MarketData Simulated = MarketData.Simulated();
    private static readonly FuzzyArSettings Short = new() { Training = Period.Years(1990, 1998) };

    [Fact]
    public void Only_the_papers_procedure_looks_ahead_and_only_in_its_bands()
    {
        var study = new FuzzyArStudy(Simulated, Short);
        foreach (var ways in study.Rivals.LookAheadRuns(Short.Test).Chunk(3))
        {
            Assert.Equal([false, true, true], ways.Select(way => LookAhead.Check(study.History, way.Procedure, 3, 1).Passed));
            Assert.Equal(ways[0].Procedure(study.History).ForecastReturns.Values, ways[1].Procedure(study.History).ForecastReturns.Values);
        }
    }

    [Fact]
    public void With_past_only_numbers_the_papers_procedure_is_an_ordinary_replay()
    {
        var study = new FuzzyArStudy(Simulated, Short).PastOnly;
        Assert.All(new FuzzyFit[] { study.ArFit, study.AutocorrelationFit }, fit =>
            Assert.Equal(fit.Replay(study.History, Short.Test).Days, fit.ReplayLookingAhead(study.History, Short.Test).Days));
    }

    [Theory]
    [InlineData(PriceScale.Log)]
    [InlineData(PriceScale.Log10)]
    public void AR_on_first_differences_of_logs_is_AR_on_returns(PriceScale scale)
    {
        var history = Made.RandomWalk(200, seed: 2);
        var expected = (Arma.Ar(3) with { BandLevel = 0.8 }).Fit(history).Forecast(history);
        var actual = DifferencedAr.Of(3, new(scale, 1), 0.8).Fit(history).Forecast(history);
        Assert.Equal(
            [expected.Return, expected.Band.Value.Lower, expected.Band.Value.Upper], [actual.Return, actual.Band.Value.Lower, actual.Band.Value.Upper],
            (a, b) => Math.Abs(a - b) < 1e-7);
    }

    [Fact]
    public void A_month_is_its_last_close_up_to_the_day_or_else_its_first()
    {
        var study = new FuzzyArStudy(Simulated, Short with { DayOfMonth = 2 });
        var months = study.Source.Prices.During(Short.Training).Dates.GroupBy(date => (date.Year, date.Month));
        Assert.Equal(months.Select(days => days.LastOrDefault(date => date.Day <= 2, days.First())), study.Training.Prices.Dates);
        Assert.Contains(study.Training.Prices.Dates, date => date.Day > 2);
    }

    [Fact]
    public void Every_setting_changes_the_results_and_every_exhibit_is_still_made()
    {
        FuzzyArSettings[] variants =
        [
            Short, Short with { Series = "djia" }, Short with { Test = Period.Years(2001, 2002) }, Short with { DayOfMonth = 15 },
            Short with { Differencing = new(PriceScale.Log, 1) }, Short with { Order = 1 }, Short with { Order = 5 },
            Short with { Neighbours = Neighbours.PastOnly },
            Short with { ArSubtraction = Subtraction.Crisp }, Short with { ArAddBack = AddBack.Prices },
            Short with { AutocorrelationSubtraction = Subtraction.Sorted }, Short with { AutocorrelationAddBack = AddBack.FuzzyNumbers },
            Short with { AlphaCutMeaning = AlphaCutMeaning.ShareKept }, Short with { BandLevel = 0.5 }, Short with { Differencing = new(PriceScale.Log, 0) },
        ];
        string[] results =
            [.. variants.Select(settings => new FuzzyArStudy(Simulated, settings)).Select(s => $"{s.Ledger.ToTable()}{s.RivalsTable(s.Settings.Test)}")];
        Assert.Distinct(results);

        var study = new FuzzyArStudy(Simulated, Short with { Order = 1 });
        IExhibit[] exhibits =
        [
            study.Readings.ToTable(), study.Readings.ToFigure(), study.SamplingDays.ArFigure(), study.SamplingDays.CentresFigure(),
            study.ScalesTable(), study.LookAheadTable(Short.Training), study.ArPathTable(), study.AutocorrelationPathTable(), study.TrapezoidTable(0.5),
            .. Enumerable.Range(1, 7).Select(number => study.PapersFigure(number)),
        ];
        Assert.All(exhibits, exhibit => Assert.Contains("order is 1, not 2", exhibit.Departures));
        Assert.Equal(90, study.Readings.ToTable().Rows.Count);
    }

    [Fact]
    public void A_differencing_of_ones_own_reaches_the_tables_and_is_named()
    {
        FuzzyArStudy With(Differencing differencing) => new(Simulated, Short with { Differencing = differencing });
        static string Numbers(FuzzyArStudy study) =>
            string.Join(' ', study.Ledger.Entries.Select(entry => SideBySide.Value(entry.Described, entry.Claim)?.Text));

        var own = With(Differencing.Of(new FirstDifference()));
        Assert.Equal(Numbers(With(new(PriceScale.Log, 1))), Numbers(own));
        Assert.NotEqual(Numbers(new(Simulated, Short)), Numbers(own));
        Assert.Contains(
            own.Ledger.Exhibit("Section 3.1").Departures, phrase => phrase.StartsWith("differencing is FirstDifference (Log), not", StringComparison.Ordinal));
    }

    [Fact]
    public void Your_models_join_the_tables_with_a_band_or_without_or_with_their_failure()
    {
        var banded = Forecaster.FromRule("Mine", past => new Forecast(0) { Band = new(past.Prices[^1] - 50, past.Prices[^1] + 50) });
        var plain = Forecaster.FromRule("Mine", _ => 0.0);
        var farBack = Forecaster.FromRule("Far back", past => past.Returns[^60]);
        var study = new FuzzyArStudy(Simulated, Short) { Yours = [banded, plain, farBack] };

        var table = study.Ledger.Exhibit("Section 4");
        Cell At(string name, string measure) => (Cell)table.Rows.Single(row => name.Equals(row[0]) && measure.Equals(row[1]))[3];
        var test = study.History.Prices.Values.Skip(study.Training.Count - 1).Take(13).ToArray();
        double[] changes = [.. test.Zip(test.Skip(1), (earlier, later) => later - earlier)];
        Assert.Equal(100, (double)At("Mine", "mean width of the predictions").Value, 1e-9);
        Assert.Equal(changes.Count(change => Math.Abs(change) > 50), (double)At("Mine", "months that it misses").Value);
        Assert.Equal("no band", At("Mine (2)", "months that it misses").Text);
        Assert.Equal(Math.Sqrt(changes.Average(change => change * change)), (double)At("Mine (2)", "RMSE of the predictions").Value, 1e-6);
        Assert.Equal("not run", At("Far back", "RMSE of the estimates").Text);
        Assert.IsType<double>(At("Far back", "RMSE of the predictions").Value);
        Assert.Contains(table.Cautions, caution => caution.StartsWith("Far back", StringComparison.Ordinal));
        Assert.All(
            [study.Ledger.Exhibit("Section 3.1"), study.Ledger.Exhibit("Section 3.2"), study.RivalsTable(Short.Test), study.RivalsTable(Short.Training)],
            each => Assert.Superset(new HashSet<object> { "Mine", "Mine (2)", "Far back" }, each.Rows.Select(row => row[0]).ToHashSet()));
    }

    [Fact]
    public void Few_months_are_cautioned_by_the_name_of_their_setting()
    {
        static string Cautions(FuzzyArSettings settings) => string.Concat(new FuzzyArStudy(Simulated, settings).Ledger.Exhibit("Section 4").Cautions);
        Assert.Empty(Cautions(Short));
        Assert.Contains("trainFrom", Cautions(Short with { Training = Period.Years(1996, 1998) }));
        Assert.Contains("testTo", Cautions(Short with { Test = new(new(1999, 1, 1), new(1999, 2, 28)) }));
        Assert.Contains("were fitted to 1970", Cautions(new() { Training = Period.Years(1980, 1989), Test = Period.Years(1990, 1990) }));
    }

    [Fact]
    public void The_sweep_scores_each_pair_of_readings_and_knows_which_look_ahead()
    {
        var study = new FuzzyArStudy(Simulated, Short);
        var sweep = study.ReadingSweep;
        var described = Assert.Single(sweep.Result.Rows, sweep.IsDescribed);
        var ar = study.ArFit.ReplayLookingAhead(study.History, Short.Test);
        var narrow = study.AutocorrelationFit.ReplayLookingAhead(study.History, Short.Test);

        Assert.Equal(narrow.BandWidths().Against(ar.BandWidths()).Skill.Value, described[ReadingSweep.WidthGain], 1e-9);
        Assert.Equal(narrow.IntervalScores(0.95).Against(ar.IntervalScores(0.95)).Skill.Value, described[ReadingSweep.IntervalScoreGain], 1e-9);
        Assert.Equal(100 * new BandScores(narrow).Coverage, described["Autocorrelation: coverage, %"]);
        Assert.True(sweep.LooksAtTestDays(described));
        Assert.Equal((2700, 1350), (sweep.Result.Rows.Count, sweep.Result.Rows.Count(sweep.LooksAtTestDays)));
        Assert.Equal(80, ReadingSweep.PrintedGain, 1e-9);
    }

    [RealDataFact]
    public void Bounds_change_the_fit_and_another_reading_earns_no_verdict()
    {
        var study = new FuzzyArStudy(RealData.Market, new() { Bounds = CoefficientBounds.SameSignWithinOne });
        Assert.False(study.Ledger.HasVerdicts);
        Assert.InRange(study.AutocorrelationFit.Coefficients[0].Lower, -1, 0);
        Assert.True(study.With(new()).AutocorrelationFit.Coefficients[0].Lower < -1);
    }

    [Fact]
    public void Bad_settings_are_named()
    {
        static string Message(FuzzyArSettings settings) => Assert.Throws<HindcastException>(() => new FuzzyArStudy(Simulated, settings).Ledger).Message;
        Assert.Contains("must begin after", Message(Short with { Test = Period.Years(1998, 1999) }));
        Assert.Contains("dayOfMonth", Message(Short with { DayOfMonth = 32 }));
        Assert.Contains("order", Message(Short with { Order = 0 }));
        Assert.Contains("at least 22 prices", Message(Short with { Training = Period.Years(1998, 1998) }));
        Assert.Contains("Change testFrom and testTo", Message(Short with { Test = Period.Years(2090, 2090) }));
        Assert.Contains("Change trainFrom and trainTo", Message(Short with { Training = Period.Years(1900, 1910) }));
    }

    [Fact]
    public void A_month_without_a_price_is_named()
    {
        string path = Path.Combine(Path.GetTempPath(), $"{Guid.NewGuid()}.csv");
        var months = Enumerable.Range(0, 120).Where(month => month != 40).Select(month => $"{new DateOnly(1990, 1, 20).AddMonths(month):O},{100 + month % 7}");
        File.WriteAllLines(path, ["Date,Close", .. months]);
        try
        {
            Assert.Contains("no price in 1993-05", Assert.Throws<HindcastException>(() => new FuzzyArStudy(Simulated, Short with { Series = path })).Message);
        }
        finally
        {
            File.Delete(path);
        }
    }

    private sealed class FirstDifference : IDifferencing
    {
        public PriceScale Scale => PriceScale.Log;

        public IReadOnlyList<double> Weights => [1, -1];
    }
}
