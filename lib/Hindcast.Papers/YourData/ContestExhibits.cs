using Hindcast.Baselines;
using Hindcast.Display;
using Hindcast.Evaluation;
using static Hindcast.Papers.OutOfSample.Outcomes;

namespace Hindcast.Papers.YourData;

/// <summary>The tables and figures of a <see cref="Contest"/>.</summary>
public static class ContestExhibits
{
    /// <summary>Each model's scores, its test against no change and its verdict.</summary>
    public static Table Verdicts(this Contest contest) => Table.Of(
        $"{string.Join(" with ", [contest.History.Name, .. contest.History.OtherNames])}: each model against no change",
        contest.Standings,
        ("Model", each => each.Name),
        ("RMSE", each => each.Scores is { } scores ? Number(scores.Rmse, 4) : null),
        ("Skill (%)", each => each.Scores is { } scores ? Number(scores.AgainstNoChange.Skill, 2) : null),
        ("Hit rate (%)", each => each.Competes ? Number(100 * each.Scores!.HitRate, 1) : null),
        ("p (Holm)", each => each.Competes ? PValue(each.AdjustedPValue) : null),
        ("Verdict", each => each.LatestFit is NoChange ? new Cell("the benchmark") { Tone = Tone.Muted } : each.Outcome.ToCell())) with
    {
        Caption = string.Join(' ', [contest.Conclusion, .. contest.Remarks()]),
    };

    /// <summary>The three tests of each model that ran, uncorrected for their number.</summary>
    public static Table Tests(this Contest contest) => Table.Of(
        $"{contest.History.Name}: p-values before correction",
        contest.Standings.Where(each => each.Competes),
        ("Model", each => each.Name),
        ("Accuracy (Diebold–Mariano)", each => PValue(each.Accuracy!.PValue)),
        ("Signal (Clark–West)", each => PValue(each.Signal!.PValue)),
        ("Direction (Pesaran–Timmermann)", each => PValue(each.Direction!.PValue))) with
    {
        Caption = "Accuracy is two-sided: a small p means better or worse. The others are one-sided. "
            + "Clark–West holds only for a model that becomes no change when its coefficients are zero, as AR does.",
    };

    /// <summary>Each model's forecast for the step after the last price, with its band and how often such bands have held.</summary>
    /// <param name="contest">The contest.</param>
    /// <param name="rebased">Whether to call the last price 100, so that the table can be published without quoting a vendor's figure.</param>
    public static Table NextForecasts(this Contest contest, bool rebased)
    {
        var prices = contest.History.Prices;
        double scale = rebased ? 100 / prices[^1] : 1;
        Cell? Price(double? price) => price is null ? null : Number(scale * price, Math.Clamp(4 - (int)Math.Log10(scale * prices[^1]), 2, 15));
        return Table.Of(
            $"{contest.History.Name}: the next step after {prices.Dates[^1]:O}",
            contest.Standings.Where(each => each.Next is not null),
            ("Model", each => each.Name),
            ("Return (%)", each => Number(each.Next!.Return, 3)),
            ("Price", each => Price(each.NextPrice)),
            ("Band from", each => Price(each.Next!.Band?.Lower)),
            ("Band to", each => Price(each.Next!.Band?.Upper)),
            ("Held (%)", each => each.Bands is { } bands ? Number(100 * bands.Coverage, 1) : null)) with
        {
            Caption = $"The last price is {(rebased ? "taken as " : "")}{Price(prices[^1])!.Text}. Held is the share of the test period's bands that held the price.",
        };
    }

    /// <summary>What a reader of the verdicts must also know: each model that was not run, and each whose search stopped short.</summary>
    public static IEnumerable<string> Remarks(this Contest contest) =>
    [
        .. contest.Standings.Where(each => each.Failure is not null).Select(each => $"Not run: {each.Failure}"),
        .. contest.Standings.Where(each => each.Backtest?.UnconvergedFits > 0 || each.LatestFit?.Converged == false)
            .Select(each => $"{each.Name}: a fit stopped short of an optimum, and was used as it stood."),
    ];

    /// <summary>The skill of each model with its 95% interval.</summary>
    public static Figure Skills(this Contest contest, StationaryBootstrap bootstrap)
    {
        var figure = new Figure($"{contest.History.Name}: skill against no change", "Squared error saved (%), with 95% interval", "");
        if (contest.Days < bootstrap.FewestObservations)
        {
            return figure with { Caption = Invariant($"There are no intervals: this block length needs {bootstrap.FewestObservations} forecasts, and there are {contest.Days}.") };
        }

        // One hopeless model would squeeze all the others onto the zero line.
        Comparison[] all = [.. contest.Standings.Where(each => each.Competes).Select(each => each.Scores!.AgainstNoChange)];
        var drawn = all.Zip(bootstrap.Skills(all, 0.95), (each, estimate) => (each.Gains.Name, Estimate: estimate)).ToLookup(each => each.Estimate?.Skill > -100);
        string leftOut = drawn[false].Any() ? $" Not drawn, having twice no change's squared error or more: {string.Join("; ", drawn[false].Select(each => each.Name))}." : "";
        return figure.Intervals("", [.. drawn[true].Select(each => (each.Name, each.Estimate!.Skill, each.Estimate.Lower, each.Estimate.Upper))]).MarkX("", 0.0) with
        {
            Caption = "Right of zero is better than no change. The intervals are not corrected for their number." + leftOut,
        };
    }

    /// <summary>How the models nearest to no change, or ahead of it, gained and lost over time.</summary>
    /// <param name="contest">The contest.</param>
    /// <param name="best">How many models to draw, by lowest RMSE.</param>
    public static Figure CumulativeLoss(this Contest contest, int best) =>
        new Figure($"{contest.History.Name}: the best models over time", "Date", "Excess squared error, summed (%²)")
        {
            Caption = "Each model's squared error less that of no change. A line falls while its model is winning.",
        }.Lines(contest.Standings.Where(each => each.Competes)
            .OrderBy(each => each.Scores!.Rmse).Take(Require.AtLeast(best, 1)).Select(each => each.Scores!.AgainstNoChange.CumulativeExcessLoss));
}
