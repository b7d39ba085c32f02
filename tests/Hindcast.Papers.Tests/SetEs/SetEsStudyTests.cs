using Hindcast.Baselines;
using Hindcast.Data;
using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Papers.SetEs;
using Hindcast.Series;

namespace Hindcast.Papers.Tests.SetEs;

/// <summary>The study's machinery, on the simulated market.</summary>
public class SetEsStudyTests
{
    private static readonly MarketData Data = MarketData.Simulated();
    private static readonly SetEsSettings Quick = new() { Repeats = 3, Strategy = new() { Generations = 200 } };
    private static readonly SetEsStudy Study = new(Data, Quick);

    public static TheoryData<string> Variants => ["paper", "later years", "one index", "four indices, one of them the target"];

    [Theory, MemberData(nameof(Variants))]
    public void Every_exhibit_can_be_made_and_keeps_the_printed_values(string variant)
    {
        var study = new SetEsStudy(Data, variant switch
        {
            "later years" =>
                Quick with { FirstYear = 2012, LastYear = 2013, TestWindows = [.. Enumerable.Range(2013, 3).Select(year => Period.Years(year, year))] },
            "one index" => Quick with { Indices = ["djia"] },
            "paper" => Quick,
            _ => Quick with { Series = "nikkei", Indices = ["djia", "nikkei", "hsi", "set"] },
        });
        var year = study.Settings.TrainingPeriods[0];
        IExhibit[] exhibits =
        [
            .. Enumerable.Range(1, 10).Select(study.PaperTable), .. Enumerable.Range(1, 6).Select(study.PaperFigure),
            study.ErrorAgainstA0(year), study.SpreadOverSeeds(2), study.SearchAgainstLeastSquares(),
            study.LookAhead(2).OnWindow(1), study.LookAhead(2).Tally(),
        ];
        Assert.All(exhibits, exhibit => Assert.DoesNotContain("undefined</td>", exhibit.ToHtml()));
        Assert.Contains("47.4644", study.PaperTable(2).ToString());
        Assert.Equal(variant == "paper", study.Rows.All(row => row.Given is not null));
        Assert.False(study.Ledger.HasVerdicts);
    }

    [Fact]
    public void The_first_repeat_is_the_studys_own_method_and_its_scores_are_a_replays() => Assert.All(Study.RowsOf(2), row =>
    {
        var fit = Study.Method.Fit(Study.History.During(row.Training));
        Assert.Equal(fit.Coefficients, row.Kept[0].Coefficients);
        Assert.Equal(fit.Replay(Study.History, row.Test).PriceMape, row.Repeats[0].TestMape, 9);
    });

    [Fact]
    public void Other_test_windows_change_the_choice_that_looks_ahead_but_not_the_method()
    {
        var other = new SetEsStudy(Data, Quick with { TestWindows = [.. Enumerable.Repeat(Period.Years(2015, 2015), 3)] });
        var (here, there) = (Study.LookAhead(5)[0], other.LookAhead(5)[0]);
        Assert.Equal(here.Row.Kept[0].Coefficients, there.Row.Kept[0].Coefficients);
        Assert.Equal(here.ByTraining.Coefficients, there.ByTraining.Coefficients);
        Assert.NotEqual(here.ByTest.Coefficients, there.ByTest.Coefficients);
        var alone = LookAheadChoice.KeepByTestError(Study.Method with { Runs = 5 }, Study.History.During(here.Row.Training), Study.TestDays(1));
        Assert.Equal(here.ByTest.Coefficients, alone.Coefficients);
    }

    [Fact]
    public void A_rival_is_trained_on_the_years_before_each_window_and_a_refusal_is_reported()
    {
        List<Period> seen = [];
        var table = Study.CompareRivals([new Spy(seen)], trainingYears: 1);
        Assert.All(Study.Windows, window => Assert.Contains(seen, period =>
            period.To == window.Days.Prices.Dates[0] && period.From.DayNumber - window.Scored.From.AddYears(-1).DayNumber is >= 0 and < 7));
        Assert.Contains("August will not do", Assert.Single(table.Notes));
    }

    [Fact]
    public void Equations_2_and_3_are_the_printed_ones()
    {
        double[] n =
            [0, .. ClaimFile.Of(Paper.SetEs).Where(claim => claim.Exhibit.StartsWith("Equation", StringComparison.Ordinal)).Select(claim => claim.Number.Value)];
        var past = Study.History[..100];
        double set = past.Prices[^1], hangSeng = past.PricesOf("Hang Seng")[^1], rate = past.PricesOf("MLR")[^1];
        double Sin(int k, int power) => Math.Pow(Math.Sin(n[k] * set), power);
        double Cos(int k, int power) => Math.Pow(Math.Cos(n[k] * set), power);
        double second = n[1] + n[2] * Sin(3, 3) + n[4] * hangSeng / (n[5] * rate) + n[6] * Cos(7, 2) * n[8] * Sin(9, 1)
            + n[10] * Cos(11, 3) + n[12] * Cos(13, 3) + n[14] * Sin(15, 3) + n[16] * Cos(17, 1) * n[18] * rate;
        Assert.Equal(second, LogReturn.Apply(set, Rimcharoen.Equation2(Study.Factors).Forecast(past).Return), 8);
        Assert.Equal(n[19] * hangSeng / (n[20] * rate), LogReturn.Apply(set, Rimcharoen.Equation3(Study.Factors).Forecast(past).Return), 8);
    }

    [Fact]
    public void The_printed_functions_are_named_for_their_rows()
    {
        var last = Study.PrintedFunctions(7)[^1];
        Assert.Equal("Table 7, 2007-2008", last.Name);
        Assert.Equal([0.98, 0.006242, 0.557172, 0.341211, 0.030448, 0.772023], last.Coefficients);
    }

    [Fact]
    public void Any_changed_setting_is_no_longer_the_papers()
    {
        SetEsSettings paper = new();
        SetEsSettings[] changed =
        [
            paper with { Series = "hsi" }, paper with { Indices = ["djia"] }, paper with { Rate = "hsi" }, paper with { FirstYear = 2004 },
            paper with { LastYear = 2007 }, paper with { TestWindows = [.. paper.TestWindows.Reverse()] }, paper with { CoarseA0 = new(0, 1, 1) },
            paper with { FineA0 = new(0, 1, 1) }, paper with { Runs = 2 }, paper with { Strategy = new() { Rule = new() { Interval = 5 } } },
            paper with { Repeats = 1 }, paper with { Seed = 2 }, paper with { MovingAverageWeights = [1] },
        ];
        Assert.True((paper with { Indices = [.. paper.Indices], FineA0 = new(0.9, 1.04, 0.01), Strategy = new() }).ArePapers);
        Assert.DoesNotContain(changed, settings => settings.ArePapers);
        Assert.Equal(typeof(SetEsSettings).GetProperties().Count(property => property.CanWrite), changed.Length);
    }

    [Fact]
    public void Bad_settings_are_named()
    {
        static string Refusal(Func<SetEsSettings> settings) => Assert.Throws<HindcastException>(() => new SetEsStudy(Data, settings()).Ledger).Message;
        Assert.Contains("together cover only", Refusal(() => Quick with { FirstYear = 1990 }));
        Assert.Contains("later than FirstYear", Refusal(() => Quick with { LastYear = 2003 }));
        Assert.Contains("three test windows", Refusal(() => Quick with { TestWindows = [] }));
        Assert.Contains("at least one index", Refusal(() => Quick with { Indices = [] }));
        Assert.Contains("step", Refusal(() => Quick with { FineA0 = new(0, 1, 0) }));
        Assert.Contains("is empty", Refusal(() => Quick with { FineA0 = new(1, 0, 0.1) }));
        Assert.Contains("test window", Assert.Throws<HindcastException>(() => Study.TestDays(4)).Message);
    }

    private sealed class Spy(List<Period> seen) : IForecaster
    {
        public string Name => "Spy";

        public IFittedForecaster Fit(History training)
        {
            lock (seen)
            {
                seen.Add(training.Prices.Period);
            }

            return training.Prices.Dates[^1].Month == 8 ? throw new HindcastException("August will not do.") : new NoChange();
        }
    }
}
