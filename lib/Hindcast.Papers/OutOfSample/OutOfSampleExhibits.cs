using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Networks;
using static Hindcast.Papers.Outcomes;

namespace Hindcast.Papers.OutOfSample;

/// <summary>The tables and figures of the <see cref="OutOfSampleStudy"/> that are not plain <see cref="Findings"/>.</summary>
public static class OutOfSampleExhibits
{
    /// <summary>The days that each paper is scored on.</summary>
    public static Table Windows(this OutOfSampleStudy study) => Table.Of(
        "The days after each paper", study.Trials,
        ("Trial", trial => trial.Name), ("From", trial => trial.Period.From), ("To", trial => trial.Period.To), ("Forecasts", trial => trial.Days))
        .WithCautions(study.Cautions);

    /// <summary>Walks some trials, and counts their models.</summary>
    public static Table Walked(this IEnumerable<Trial> trials) => Table.Of(
        "Models walked", trials, ("Trial", trial => trial.Name), ("Models", trial => trial.Entrants.Count), ("Not run", trial => trial.Failures.Count));

    /// <summary>The summary's skills against no change. They span several orders of size, so they are drawn as ratios on a log scale.</summary>
    public static Figure SkillFigure(this OutOfSampleStudy study)
    {
        static double Ratio(double skill) => 1 - (skill / 100);
        static (string, double, double, double) Row(string label, SkillEstimate each) => (label, Ratio(each.Skill), Ratio(each.Upper), Ratio(each.Lower));
        Finding[] drawn = [.. study.Summary.Where(each => each.Column == OutOfSampleStudy.NoChange && each.Estimate is not null)];
        var figure = new Figure("Every model against no change on the later years", "Squared error as a multiple of no change's (log scale)", "")
        {
            LogX = true,
            Height = 160 + (22 * drawn.Length),
            MinWidth = 700,
            Cautions = study.Cautions,
            Caption = "Skill is 100 × (1 − this multiple), so a model with skill lies left of 1. The bars are the summary's intervals.",
        };
        return drawn.GroupBy(each => each.Trial.Paper).Aggregate(figure, (layered, paper) => layered.Intervals(paper.Key,
            [.. paper.Select(each => Row($"{each.Trial}: {each.Entrant.Name}", each.Estimate!))])).MarkX("No change", 1.0);
    }

    /// <summary>How a paper's models, and its first baseline, gained and lost against no change over time.</summary>
    public static Figure CumulativeLoss(this Trial trial) => new Figure($"{trial}: loss against no change", "Date", "Excess squared error, summed (%²)")
    {
        Caption = "Each model's squared error less that of no change. A line rises while its model is losing.",
    }
        .Lines(trial.As(Role.Frozen).Select(each => each.AgainstNoChange.CumulativeExcessLoss))
        .Lines(trial.As(Role.Refitted).Select(each => each.AgainstNoChange.CumulativeExcessLoss), Stroke.Dashed)
        .Lines(trial.As(Role.Yours).Select(each => each.AgainstNoChange.CumulativeExcessLoss))
        .Lines(trial.As(Role.Baseline).Take(1).Select(each => each.AgainstNoChange.CumulativeExcessLoss), Stroke.Faint);

    /// <summary>For each paper's models and baselines: the error, the hit rate, and the three classical tests against no change.</summary>
    public static Table Tests(this OutOfSampleStudy study) => Table.Of(
        "Scores, and p-values before correction",
        study.Trials.SelectMany(trial => trial.Models.Concat(trial.As(Role.Baseline).Take(1))
            .Select(model => (Trial: trial, model.Backtest, Scores: new PointScores(model.Backtest)))),
        ("Trial", row => row.Trial.Name),
        ("Model", row => row.Backtest.Name),
        ("RMSE", row => Number(row.Scores.Rmse, 3)),
        ("No change", row => Number(row.Scores.NoChange.Rmse, 3)),
        ("Hit rate (%)", row => Number(100 * row.Scores.HitRate, 1)),
        ("Accuracy", row => PValue(DieboldMariano.Test(row.Scores.AgainstNoChange).PValue)),
        ("Direction", row => PValue(PesaranTimmermann.Test(row.Backtest).PValue)),
        ("Signal", row => row.Backtest.Name == "AR" ? PValue(ClarkWest.Test(row.Backtest, row.Scores.NoChange).PValue) : null)) with
    {
        Caption = "Accuracy is Diebold–Mariano, two-sided. Direction is Pesaran–Timmermann, undefined for forecasts of one sign. "
            + "Signal is Clark–West, for the estimated model that nests no change.",
        Cautions = study.Cautions,
        Folded = true,
    };

    /// <summary>Hansen's test that nothing in a trial beats no change: no model, variant or baseline, however it is read.</summary>
    public static TestResult? BestOfMany(this Trial trial) => trial.Days < trial.Bootstrap.FewestObservations || trial.Entrants.Count == 0
        ? null
        : SuperiorPredictiveAbility.Test(Candidates(trial), trial.Bootstrap);

    /// <summary>For each trial, the best of everything that was tried, and Hansen's test.</summary>
    public static Table BestOfMany(this OutOfSampleStudy study) => Table.Of(
        "Does the best of them all beat no change?",
        InParallel.Map(study.Trials, trial => (Trial: trial, All: Candidates(trial), Test: trial.BestOfMany())),
        ("Trial", row => row.Trial.Name),
        ("Tried", row => row.All.Length),
        ("Best", row => row.All.MaxBy(each => each.Skill)?.Gains.Name),
        ("Its skill (%)", row => Number(row.All.Max(each => each.Skill), 2)),
        ("p (Hansen)", row => PValue(row.Test?.PValue))).WithCautions(study.Cautions);

    /// <summary>How often each band held, how wide it was, and its interval score beside that of the plain band.</summary>
    public static Table BandTable(this OutOfSampleStudy study) => Table.Of(
        Invariant($"{study.FuzzyTrial}: the bands, judged at {100 * study.Settings.Protocol.BandLevel:0.#}%"),
        study.Bands.Select(finding => (finding.Entrant.Backtest, Finding: (Finding?)finding)).Append((Backtest: study.PlainBands, Finding: null))
            .Select(row => (row.Backtest.Name, Scores: new BandScores(row.Backtest.FittedDays), row.Finding)),
        ("Model", row => row.Name),
        ("Held (%)", row => Number(100 * row.Scores.Coverage, 1)),
        ("Width", row => Number(row.Scores.MeanRelativeWidth, 1)),
        ("Interval score", row => Number(row.Scores.RelativeIntervalScores(study.Settings.Protocol.BandLevel).Values.Average(), 1)),
        ("Verdict", row => row.Finding?.Outcome.ToCell() ?? new("the rival") { Tone = Tone.Muted })) with
    {
        Caption = "Width and score are means, in per cent of the previous price. A lower score is better.",
        Cautions = study.Cautions,
    };

    /// <summary>How often the return fell below the 1% and 5% quantiles of each refitted network, of yours, and of GARCH-t.</summary>
    public static Table Tails(this OutOfSampleStudy study)
    {
        var rows =
            from trial in study.DailyNetworkTrials
            from model in trial.Models.Where(model => model.Role != Role.Frozen).Concat(study.GarchTrialOf(trial).Entrants)
            let scores = DistributionScores.Of(model.Backtest)
            where scores is not null
            select (object?[])[trial.Name, model.Name, .. TailCells(scores.Breaches(0.01)), .. TailCells(scores.Breaches(0.05))];
        string[] tests = ["Kupiec", "Christoffersen"];
        return new("The lower tails", ["Trial", "Model", "Below 1%", .. tests, "Below 5%", .. tests], rows)
        {
            Caption = "The share of days below each quantile, in per cent, and p-values before correction. "
                + "Kupiec tests that share; Christoffersen tests it together with whether such days come in runs.",
            Cautions = study.Cautions,
        };
    }

    /// <summary>The parents that K2 took for each refitted network of some trials, and in how many of its fits.</summary>
    public static Table Parents(this IEnumerable<Trial> trials) => Table.Of(
        "The parents that K2 takes",
        trials.SelectMany(trial => trial.Entrants.Where(each => each.Parents.Count > 0 && each.Role is Role.Refitted or Role.Control or Role.Yours)
            .Select(each => (Trial: trial, Entrant: each))),
        ("Trial", row => row.Trial.Name),
        ("Model", row => row.Entrant.Name),
        ("Fits", row => row.Entrant.Parents.Count),
        ("Parents, with the number of fits that took each", row => Taken(row.Entrant.Parents)));

    /// <summary>The look-ahead checks.</summary>
    public static Table LookAheadTable(this OutOfSampleStudy study) => Table.Of(
        "Alter the future: does a past forecast move?",
        study.LookAheadChecks,
        ("Procedure", check => check.Name),
        ("Result", check => check.Passed ? new Cell("passes") { Tone = Tone.Good } : new Cell("looks ahead") { Tone = Tone.Bad }),
        ("Futures tried", check => check.Trials),
        ("Data altered from", check => check.Leak?.AlteredFrom),
        ("Forecast that moved", check => check.Leak?.Moved));

    private static Cell[] TailCells(QuantileBreaches breaches) =>
        [Number(100 * breaches.Rate, 2), PValue(breaches.Kupiec.PValue), PValue(breaches.Christoffersen.PValue)];

    private static Comparison[] Candidates(Trial trial) =>
        [.. trial.Entrants.SelectMany(each => each.Readings).Select(result => new PointScores(result).AgainstNoChange)];

    private static string Taken(IEnumerable<IReadOnlyList<Lag>> fits) => string.Join(", ", fits
        .SelectMany(parents => parents.Select(parent => parent.ToString()).DefaultIfEmpty("none"))
        .CountBy(parent => parent).OrderByDescending(each => each.Value).Select(each => Invariant($"{each.Key}: {each.Value}")));
}
