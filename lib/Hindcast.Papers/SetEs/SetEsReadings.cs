using System.Collections.Concurrent;
using Hindcast.Evolution;
using Hindcast.Series;
using Hindcast.Sweeps;

namespace Hindcast.Papers.SetEs;

/// <summary>The paper's headline result, the MAPE on its long test window, under each reading that the paper leaves open.</summary>
internal static class SetEsReadings
{
    public const string Mape = "Test MAPE (%)";
    public const string Gain = "Gain over the previous day (%)";

    private const string PickedOnTest = "test MAPE";

    private static readonly Choice<int> Seed = Choice.Of("Seed", 1, 2, 3);
    private static readonly Choice<int> Runs = Choice.Of("Runs for each a0", 1, 10);
    private static readonly Choice<int> RuleInterval = Choice.Of("1/5 rule's interval", 10, 5, 50);

    // The periods that end before the window, and then the two whose results Table 10 prints.
    private static readonly Choice<Period> Training = Choice.Labelled(
        "Training years",
        ("2003-2004", Period.Years(2003, 2004)),
        ("2003", Period.Years(2003, 2003)),
        ("2004", Period.Years(2004, 2004)),
        ("2005-2006", Period.Years(2005, 2006)),
        ("2008", Period.Years(2008, 2008)));

    // From a day to the day whose rate it reads.
    private static readonly Choice<Func<DateOnly, DateOnly>> Rate = Choice.Labelled<Func<DateOnly, DateOnly>>(
        "Loan rate", ("this month's", day => day), ("last month's", day => day.AddDays(-day.Day)), ("constant", _ => DateOnly.MinValue));

    private static readonly Choice<Score> PickedBy = Choice.Labelled(
        "Run picked by", ("training MAPE", Score.TrainMape), ("training MSE", Score.TrainMse), (PickedOnTest, Score.TestMape));

    /// <summary>Table 10's lowest MAPE.</summary>
    public static double PrintedMape => Printed("Proposed function (1 year)");

    public static double PrintedGain => GainOf(PrintedMape, Printed("Previous day"));

    /// <summary>Whether the run was picked on the test days, or trained on some of them.</summary>
    public static bool LooksAtTestDays(SweepRow row) =>
        row.Label(PickedBy) == PickedOnTest || row.Of(Training).To >= SetEsSettings.AsPublished.TestWindows[^1].From;

    /// <summary>Whether each choice is the declared reading, which stands first. It is one seed, trained on the two years before the window.</summary>
    public static bool IsDescribed(SweepRow row) => row.Combination.Number == 0;

    public static SweepResult Run(SetEsStudy study)
    {
        var window = study.Windows[^1];
        double previousDay = window.RandomWalk.PriceMape;
        ConcurrentDictionary<(Period, string), Once<FunctionScorer>> scorers = new();
        ConcurrentDictionary<(int, int, Period, string), Once<RowScores[][]>> searches = new();

        FunctionScorer ScorerOf(Period period, Combination pick) => scorers
            .GetOrAdd((period, pick.Label(Rate)), _ => new(() => new(study.Factors, WithRate(study, period, pick.Of(Rate))))).Value;

        // More runs add to the earlier ones, so one search serves every count of runs and every way to pick.
        RowScores[][] Search(Combination pick)
        {
            var strategy = study.Method.Strategy with { Rule = study.Method.Strategy.Rule with { Interval = pick.Of(RuleInterval) } };
            var method = study.Method with { Search = strategy, Seed = pick.Of(Seed), Runs = Runs.Values.Max() };
            var training = ScorerOf(pick.Of(Training), pick);
            var test = ScorerOf(window.Days.Prices.Period, pick);
            var scores = method.Sweep(training).Select(run => new RowScores(training.Mse(run), training.Mape(run), double.NaN, test.Mape(run)));
            return [.. scores.Chunk(method.Runs)];
        }

        return Sweep.Over(Seed, RuleInterval, Training, Rate, Runs, PickedBy).Named("Readings of the SET paper").Run([Mape, Gain], pick =>
        {
            var key = (pick.Of(Seed), pick.Of(RuleInterval), pick.Of(Training), pick.Label(Rate));
            var runs = searches.GetOrAdd(key, _ => new(() => Search(pick))).Value.SelectMany(ofOneA0 => ofOneA0.Take(pick.Of(Runs)));
            double mape = runs.MinBy(scores => scores[pick.Of(PickedBy)])!.TestMape;
            return [mape, GainOf(mape, previousDay)];
        });
    }

    private static double Printed(string row) => PrintedTables.At(10, row, "MAPE").Number!.Value;

    private static double GainOf(double mape, double previousDay) => 100 * (1 - (mape / previousDay));

    private static History WithRate(SetEsStudy study, Period period, Func<DateOnly, DateOnly> dayRead)
    {
        var rate = study.History.PricesOf(study.Factors.Rate);
        double RateOn(DateOnly day) => rate[Math.Max(0, rate.CountBefore(dayRead(day).AddDays(1)) - 1)];
        var days = study.During(period);
        TimeSeries read = new(rate.Name, days.Prices.Dates, days.Prices.Dates.Select(RateOn));
        return SetEsStudy.Joined(days.Prices, study.Factors.Indices.Select(days.PricesOf).Append(read));
    }
}
