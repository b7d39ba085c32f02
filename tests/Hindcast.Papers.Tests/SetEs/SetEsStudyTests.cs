using Hindcast.Baselines;
using Hindcast.Data;
using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Evolution;
using Hindcast.Neural;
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
    public void Every_exhibit_can_be_made_and_says_how_it_departs(string variant)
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
            .. Enumerable.Range(2, 9).Select(study.PaperTable), .. Enumerable.Range(1, 6).Select(study.PaperFigure),
            study.ErrorAgainstA0(year), study.SpreadOverSeeds(2), study.SearchAgainstLeastSquares(),
            study.LookAhead(2).OnWindow(1), study.PathToPrinted(2), study.Gains(), study.Ledger.Exhibit("Text"),
        ];
        Assert.All(exhibits, exhibit => Assert.DoesNotContain("undefined</td>", exhibit.ToHtml()));
        Assert.All(exhibits, exhibit => Assert.Contains("generations is 200, not 1000", exhibit.Departures));
        bool isOfSet = study.Settings.Series == "set";
        Assert.Equal(isOfSet, study.PaperTable(2).ToString().Contains("47.4644", StringComparison.Ordinal));
        Assert.Equal(isOfSet, study.PaperTable(8).ToString().Contains("Chaigusin", StringComparison.Ordinal));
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
    public void A_strategy_of_ones_own_makes_every_row()
    {
        var study = new SetEsStudy(Data, Quick with { Search = new Answering([0, 1, 1, 1, 1]) });
        Assert.All(study.Rows, row => Assert.Equal(row.RandomWalkMape, row.Described.TestMape, 9));
        Assert.All(study.LookAhead(2), choice => Assert.Equal([0, 0, 0], choice.ByTest.IndexWeights));
        Assert.Contains("strategy is Answering, not (1+1)", study.PaperTable(10).Departures);
        Assert.Equal("Answering", study.CompareStrategies(Period.Years(2004, 2004), 1, [study.Settings.Search]).Rows[0][0]);

        // It records no generations.
        var run = study.Settings.Search.Minimise(_ => 0, [], 1);
        Assert.Equal("Best fitness", Assert.Single(run.Summarise().Facts).Name);
        Assert.Contains("nothing to draw", Assert.Single(run.Convergence(0).Cautions));
    }

    [Fact]
    public void A_strategy_that_gives_no_price_is_warned_of_and_one_that_gives_no_function_is_named()
    {
        var poor = new SetEsStudy(Data, Quick with { Search = new Answering([-1, 1, 1, 1, 1]) });
        Assert.Contains(poor.Gains().Cautions, caution => caution.Contains("Change strategy", StringComparison.Ordinal));
        Assert.All<double[]>([[1, 1], [1, 1, 1, 1, double.NaN]], answer => Assert.Contains(
            "Answering", Assert.Throws<HindcastException>(() => new SetEsStudy(Data, Quick with { Search = new Answering(answer) }).Rows).Message));
    }

    [Fact]
    public void Your_models_join_the_comparisons_under_names_of_their_own_and_learn_from_earlier_days_only()
    {
        List<Period> seen = [];
        var study = new SetEsStudy(Data, Quick) { Yours = [Forecaster.FromRule("Previous day", _ => 1.0), new Spy(seen)] };
        var prices = study.TestDays(3).Prices.Values;
        double expected = prices.Zip(prices.Skip(1), (before, price) => 100 * Math.Abs((before * Math.Exp(0.01) / price) - 1)).Average();
        var row = study.PaperTable(10).Rows.Single(row => "Previous day′".Equals(row[0]));
        Assert.Equal(expected, (double)row.OfType<Cell>().Single().Value, 9);
        Assert.Contains("not run", study.PaperTable(9).ToString());
        Assert.Contains(study.PaperTable(9).Cautions, caution => caution.Contains("August will not do", StringComparison.Ordinal));
        Assert.Equal(2, study.Gains().Rows.Count(line => "Spy".Equals(line[1])));
        Assert.Equal(study.Windows.Select(window => window.Days.Prices.Dates[0]).Order(), seen.Select(period => period.To).Order());
    }

    [Fact]
    public void A_result_that_is_empty_of_meaning_names_the_setting()
    {
        Period[] windows = [new(new(2003, 1, 1), new(2003, 1, 14)), Period.Years(2002, 2002), Period.Years(2005, 2005)];
        var study = new SetEsStudy(Data, Quick with { FirstYear = 2002, LastYear = 2003, TestWindows = windows });
        string CautionsOf(int table) => string.Join(' ', study.PaperTable(table).Cautions);
        Assert.Contains("too few to rank methods. Change testFrom", CautionsOf(2));
        Assert.Contains("no row is a forecast. Change firstYear", CautionsOf(9));
        Assert.Contains("Training on 2002 has only", CautionsOf(10));
        Assert.DoesNotContain("testFrom", CautionsOf(10));
    }

    [Fact]
    public void A_rival_whose_input_is_missing_says_so_and_the_others_run()
    {
        // The baht ends in July 2017, and gold in 2020.
        Period[] windows = [.. Enumerable.Range(2016, 3).Select(year => Period.Years(year, year))];
        IForecaster Reading(string name) => new NeuralNetwork(NeuralInputs.Returns(1, name)) { Epochs = 2 };
        var table = new SetEsStudy(Data, Quick with { TestWindows = windows }).CompareRivals([Reading("Gold"), Reading("Baht")], 1);
        Assert.All(table.Rows[1].Skip(1).Append(table.Rows[2][1]), cell => Assert.IsType<double>(((Cell)cell).Value));
        Assert.Equal(["Baht is missing", "Baht is missing"], table.Rows[2].Skip(2).Select(cell => ((Cell)cell).Text));
        Assert.Contains("covers only", Assert.Single(table.Cautions));
    }

    [Fact]
    public void Each_reading_is_the_method_with_those_choices()
    {
        var study = new SetEsStudy(Data, Quick with { CoarseA0 = new(0.9, 1, 0.1), FineA0 = new(0.98, 1, 0.02) });
        var readings = SetEsReadings.Run(study);
        double MapeOf(params string[] labels) =>
            readings.Rows.Single(row => readings.Choices.Select(row.Label).SequenceEqual(labels))[SetEsReadings.Mape];
        Assert.Empty(readings.Failures);

        var described = readings.Rows.Single(SetEsReadings.IsDescribed);
        var row = study.RowsOf(3).Single(row => row.Label == "2003-2004");
        Assert.Equal(row.Repeats[0].TestMape, described[SetEsReadings.Mape]);
        Assert.Equal(100 * (1 - (row.Repeats[0].TestMape / row.RandomWalkMape)), described[SetEsReadings.Gain], 9);
        Assert.Equal(study.LookAhead(10).Single(choice => choice.Row == row).ByTestMape, MapeOf("1", "10", "2003-2004", "this month's", "10", "test MAPE"));

        var rate = Data.Load("mlr").Prices;
        TimeSeries late = new(rate.Name, rate.Dates.Select(day => day.AddMonths(1)), rate.Values);
        var history = SetEsStudy.Joined(study.History.Prices, study.Factors.Indices.Select(study.History.PricesOf).Append(late));
        var method = study.Method with { Seed = 2, Search = Quick.Strategy with { Rule = new() { Interval = 50 } } };
        double expected = method.Fit(history.During(Period.Years(2008, 2008))).Replay(history, row.Test).PriceMape;
        Assert.Equal(expected, MapeOf("2", "50", "2008", "last month's", "1", "training MAPE"), 9);

        var blind = readings.Rows.Where(one => !SetEsReadings.LooksAtTestDays(one)).ToArray();
        Assert.Equal(["2003-2004", "2003", "2004"], blind.Select(one => one.Label("Training years")).Distinct());
        Assert.Equal(["training MAPE", "training MSE"], blind.Select(one => one.Label("Run picked by")).Distinct());
    }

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
            paper with { Search = new Answering([]) }, paper with { Repeats = 1 }, paper with { Seed = 2 }, paper with { MovingAverageWeights = [1] },
        ];
        Assert.Empty((paper with { Indices = [.. paper.Indices], FineA0 = new(0.9, 1.04, 0.01), Strategy = new() }).Departures);
        Assert.All(changed, settings => Assert.Single(settings.Departures));
        Assert.Equal(typeof(SetEsSettings).GetProperties().Count(property => property.CanWrite), changed.Length);
    }

    [Fact]
    public void Bad_settings_are_named()
    {
        static string Refusal(Func<SetEsSettings> settings) => Assert.Throws<HindcastException>(() => new SetEsStudy(Data, settings()).Rows).Message;
        Assert.Contains("together cover only", Refusal(() => Quick with { FirstYear = 1990 }));
        Assert.Contains("later than FirstYear", Refusal(() => Quick with { LastYear = 2003 }));
        Assert.Contains("three test windows", Refusal(() => Quick with { TestWindows = [] }));
        Assert.Contains("at least one index", Refusal(() => Quick with { Indices = [] }));
        Assert.Contains("step", Refusal(() => Quick with { FineA0 = new(0, 1, 0) }));
        Assert.Contains("is empty", Refusal(() => Quick with { FineA0 = new(1, 0, 0.1) }));
        Assert.Contains("test window", Assert.Throws<HindcastException>(() => Study.TestDays(4)).Message);
    }

    private sealed class Answering(double[] answer) : IEvolutionStrategy
    {
        public string Name => "Answering";

        public SearchResult Minimise(Func<IReadOnlyList<double>, double> objective, IEnumerable<double> start, int seed) => new(Name, answer, 0, []);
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
