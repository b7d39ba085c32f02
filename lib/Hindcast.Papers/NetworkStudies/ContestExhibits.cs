using Hindcast.Display;
using Hindcast.Evaluation;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>What is shown beside a score table.</summary>
internal static class ContestExhibits
{
    /// <summary>The gain of each network, and of the user's models, over no change and over the best baseline.</summary>
    public static Table Gains(Contest contest)
    {
        var pairs = Pairs(contest, "described", contest.Described);
        if (!contest.Stock.IsOwn)
        {
            pairs = [.. Pairs(contest, "given", contest.Given), .. pairs];
        }

        var judged = contest.Scoreboard.Referee.Judge(pairs.Select(pair => Comparison.OfSquaredErrors(pair.Model, pair.Rival)));
        var table = Table.Of(
            $"Gains in RMSE for {contest.Stock.Name}, {contest.Period}",
            pairs.Zip(judged, (pair, judgement) => (pair.Source, pair.Model, pair.Rival, Judged: judgement)),
            ("Model", row => row.Model.Name),
            ("", row => new Cell(row.Source) { Tone = Tone.Muted }),
            ("Against", row => row.Rival.Name),
            ("Gain, %", row => Outcomes.Percent(Losses.RmseGain(row.Judged.Comparison.Skill ?? double.NaN))),
            ("95% interval", row => Interval(row.Judged.Estimate)),
            ("p-value", row => Outcomes.PValue(row.Judged.Estimate?.PValue)),
            ("After Holm", row => Outcomes.PValue(row.Judged.AdjustedPValue)),
            ("Outcome", row => row.Judged.Outcome.ToCell()));
        return table with
        {
            Caption = "Each model stands against no change and against the best baseline. The tests are two-sided, on squared errors, "
                + "and Holm's correction covers this table. They do not allow for choices made on the test days.",
            Cautions = [.. NetworkCautions.Of(contest)],
        };
    }

    public static Table Simulations(Contest contest)
    {
        List<object?[]> rows = [];
        foreach (var (family, baseline) in contest.Lineup.Families.Zip(contest.Baselines))
        {
            void Add(string how, Func<Score, double> read) => rows.Add([family.Label, how, .. Score.All.Select(read)]);
            var run = family.Simulate(baseline.Given)[0];
            Add("exact", score => score.Of(baseline.Given));
            Add("one run", score => score.Of(run));
            Add(Invariant($"s.d. of {BaselineFamily.Repeats} runs"), score => family.NoiseOf(baseline.Given, score));
        }

        int draws = contest.Lineup.Families[0].Draws;
        string title = Invariant($"{contest.Stock.Name}: the average of {draws:N0} draws a day, beside the exact expectation");
        return new(title, ["", "", .. Score.All.Select(score => score.Column)], rows);
    }

    public static Figure Prices(Contest contest, string title)
    {
        var lineup = contest.Lineup;
        ModelRun Shown(string row) => (contest.Stock.IsOwn ? null : contest.Given(row)) ?? contest.Described(row);
        IEnumerable<Series.TimeSeries> Forecasts(params IEnumerable<string> rows) =>
            rows.Select(row => Shown(row).Backtest).OfType<Backtest>().Select(result => result.ForecastPrices);
        return new Figure(title, "Date", "Close")
            .Line(contest.NoChange.ActualPrices, Stroke.Reference)
            .Lines(Forecasts(lineup.Families[0].Label), Stroke.Dashed)
            .Lines(Forecasts(lineup.Printed.Select(network => network.Label)), Stroke.Marked)
            .Lines(Forecasts(lineup.Yours.Select(model => model.Row)));
    }

    private static string? Interval(SkillEstimate? estimate) =>
        estimate is null ? null : Outcomes.Span(Losses.RmseGain(estimate.Lower), Losses.RmseGain(estimate.Upper));

    private static (string Source, Backtest Model, Backtest Rival)[] Pairs(Contest contest, string source, Func<string, ModelRun?> run)
    {
        var lineup = contest.Lineup;
        Backtest? Of(string? row) => row is null ? null : run(row)?.Backtest;
        var best = lineup.Families.Select(family => Of(family.Label)).OfType<Backtest>().MinBy(baseline => baseline.Rmse);
        IEnumerable<(string, Backtest, Backtest)> Against(string how, string row, string? firstStage) =>
            Of(row) is { } model
                ? new[] { contest.NoChange, best, Of(firstStage) }.OfType<Backtest>().Select(rival => (how, model, rival))
                : [];
        return
        [
            .. lineup.Printed.SelectMany(network => Against(source, network.Label, network.FirstStage?.Label)),
            .. lineup.Yours.SelectMany(model => Against("yours", model.Row, null)),
        ];
    }
}
