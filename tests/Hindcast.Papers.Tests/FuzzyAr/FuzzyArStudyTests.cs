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
        foreach (var ways in FuzzyExperiments.LookAheadRuns(study, Short.Test).Chunk(3))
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
            study.ScalesTable(), study.LookAheadTable(Short.Training),
        ];
        Assert.All(exhibits, exhibit => Assert.NotEmpty(exhibit.ToHtml()));
        Assert.Equal(32, study.Readings.ToTable().Rows.Count);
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
        Assert.Contains("is empty", Message(Short with { Test = Period.Years(2090, 2090) }));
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
}
