using Hindcast.Baselines;
using Hindcast.Display;
using Hindcast.Evaluation;
using static Hindcast.Papers.Outcomes;

namespace Hindcast.Papers.YourData;

/// <summary>The tables and figures of a <see cref="Tournament"/>.</summary>
public static class TournamentExhibits
{
    /// <summary>Each model's scores, its verdicts against no change and the drift, and whether it is among the best.</summary>
    public static Table Verdicts(this Tournament tournament) => Table.Of(
        $"{string.Join(" with ", [tournament.History.Name, .. tournament.History.OtherNames])}: each model against no change",
        tournament.Standings,
        ("Model", each => each.Name),
        ("RMSE", each => each.Scores is { } scores ? Number(scores.Rmse, 4) : null),
        ("Skill (%)", each => each.Scores is { } scores ? Number(scores.AgainstNoChange.Skill, 2) : null),
        ("Hit rate (%)", each => each.Competes ? Number(100 * each.Scores!.HitRate, 1) : null),
        ("p (Holm)", each => each.Competes ? PValue(each.AdjustedPValue) : null),
        ("Verdict", each => each.LatestFit is NoChange ? new Cell("the benchmark") { Tone = Tone.Muted } : each.Outcome.ToCell()),
        ("Against drift", each => Briefly(each.BeyondDrift)),
        ("In the set", each => InSet(each.InConfidenceSet))) with
    {
        Caption = string.Join(' ', [tournament.Conclusion, .. tournament.Remarks(tournament.Standings.Select(each => each.Name))]),
        Cautions = tournament.Cautions,
    };

    /// <summary>The CRPS of each model that gives distributions, and the tests of its 1% and 5% quantiles.</summary>
    public static Table Distributions(this Tournament tournament)
    {
        var rows =
            from each in tournament.Standings
            where each.Distributions is not null
            let scores = each.Distributions!
            select (object?[])[each.Name, Number(scores.MeanCrps, 4), .. Tail(scores.Breaches(0.01)), .. Tail(scores.Breaches(0.05))];
        string[] columns = ["Model", "CRPS", "Below 1%", "Kupiec", "Christoffersen", "Below 5%", "Kupiec", "Christoffersen"];
        return new($"{tournament.History.Name}: the forecast distributions", columns, rows)
        {
            Caption = "A lower CRPS is better. Below is the per cent of returns under the forecast quantile. "
                + "A small p-value speaks against their number (Kupiec), or their number and spacing (Christoffersen).",
        };
    }

    /// <summary>The three tests of each model that ran, uncorrected for their number.</summary>
    public static Table Tests(this Tournament tournament) => Table.Of(
        $"{tournament.History.Name}: p-values before correction",
        tournament.Standings.Where(each => each.Competes),
        ("Model", each => each.Name),
        ("Accuracy (Diebold–Mariano)", each => PValue(each.Accuracy!.PValue)),
        ("Signal (Clark–West)", each => PValue(each.Signal!.PValue)),
        ("Direction (Pesaran–Timmermann)", each => PValue(each.Direction!.PValue))) with
    {
        Caption = "Accuracy is two-sided: a small p means better or worse. The others are one-sided. "
            + "Clark–West holds only for a model that becomes no change when its coefficients are zero, as AR does.",
    };

    /// <summary>Each model's forecast for the step after the last price, with its band and how often such bands have held.</summary>
    /// <param name="tournament">The tournament.</param>
    /// <param name="rebased">Whether to call the last price 100, so that the table can be published without quoting a vendor's figure.</param>
    public static Table NextForecasts(this Tournament tournament, bool rebased)
    {
        var prices = tournament.History.Prices;
        double scale = rebased ? 100 / prices[^1] : 1;
        Cell? Price(double? price) => price is null ? null : Number(scale * price, Math.Clamp(4 - (int)Math.Log10(scale * prices[^1]), 2, 15));
        return Table.Of(
            $"{tournament.History.Name}: the next step after {prices.Dates[^1]:O}",
            tournament.Standings.Where(each => each.Next is not null),
            ("Model", each => each.Name),
            ("Return (%)", each => Number(each.Next!.Return, 3)),
            ("Price", each => Price(each.NextPrice)),
            ("Band from", each => Price(each.Next!.Band?.Lower)),
            ("Band to", each => Price(each.Next!.Band?.Upper)),
            ("Held (%)", each => each.Bands is { } bands ? Number(100 * bands.Coverage, 1) : null),
            ("Level (%)", each => LevelOf(each.Next!)),
            ("Warning", each => each.NextWarning is null ? null : new Cell("did badly") { Tone = Tone.Bad })) with
        {
            Caption = $"The last price is {(rebased ? "taken as " : "")}{Price(prices[^1])!.Text}. "
                + "Held is the share of the test period's bands that held the price, and Level the share that they aim for. "
                + "A fuzzy band has no level.",
            Notes = [.. tournament.Standings.SelectMany(NextNotes)],
        };
    }

    /// <summary>The skill of each model with its 95% interval.</summary>
    public static Figure Skills(this Tournament tournament, StationaryBootstrap bootstrap)
    {
        var figure = new Figure($"{tournament.History.Name}: skill against no change", "Squared error saved (%), with 95% interval", "") { MinWidth = 600 };
        if (tournament.Days < bootstrap.FewestObservations)
        {
            return figure with { Caption = Invariant($"No intervals: this block length needs {bootstrap.FewestObservations} forecasts.") };
        }

        // One hopeless model would squeeze all the others onto the zero line.
        Comparison[] all = [.. tournament.Standings.Where(each => each.Competes).Select(each => each.Scores!.AgainstNoChange)];
        var drawn = all.Zip(bootstrap.Skills(all, 0.95), (each, estimate) => (each.Gains.Name, Estimate: estimate))
            .ToLookup(each => each.Estimate?.Skill > -100);
        string hopeless = string.Join("; ", drawn[false].Select(each => each.Name));
        string leftOut = hopeless.Length > 0 ? $" Not drawn, having twice no change's squared error or more: {hopeless}." : "";
        var rows = drawn[true].Select(each => (each.Name, each.Estimate!.Skill, each.Estimate.Lower, each.Estimate.Upper));
        return figure.Intervals("", rows).MarkX("", 0.0) with
        {
            Caption = "Right of zero is better than no change. The intervals are not corrected for their number." + leftOut,
        };
    }

    /// <summary>How the models nearest to no change, or ahead of it, gained and lost over time.</summary>
    /// <param name="tournament">The tournament.</param>
    /// <param name="best">How many models to draw, by lowest RMSE.</param>
    public static Figure CumulativeLoss(this Tournament tournament, int best) =>
        new Figure($"{tournament.History.Name}: the best models over time", "Date", "Excess squared error, summed (%²)")
        {
            Caption = "Each model's squared error less that of no change. A line falls while its model is winning.",
        }.Lines(tournament.Standings.Where(each => each.Competes)
            .OrderBy(each => each.Scores!.Rmse).Take(Require.AtLeast(best, 1)).Select(each => each.Scores!.AgainstNoChange.CumulativeExcessLoss));

    /// <summary>Each model across the markets.</summary>
    internal static Table Verdicts(this LeagueTable league) => Table.Of(
        Invariant($"{league.Markets} files pooled by date: each model against no change"),
        league.Standings,
        ("Model", each => each.Model),
        ("Better in", each => Invariant($"{each.Count(Outcome.Better)}/{each.ByMarket.Count}")),
        ("Skill (%)", each => each.AgainstNoChange is { } judged ? Percent(judged.Comparison.Skill) : null),
        ("Interval", each => each.AgainstNoChange?.Estimate is { } estimate ? new Cell(Span(estimate.Lower, estimate.Upper)) : null),
        ("Verdict", each => each.Outcome.ToCell()),
        ("Against drift", each => Briefly(each.BeyondDrift)),
        ("In the set", each => InSet(each.InConfidenceSet)));

    // Two columns of verdicts in full are too wide for a page.
    private static Cell Briefly(Outcome outcome) => outcome == Outcome.Unclear ? new("unclear") : outcome.ToCell();

    private static string? InSet(bool? member) => member switch { true => "yes", false => "no", null => null };

    private static Cell[] Tail(QuantileBreaches breaches) =>
        [Number(100 * breaches.Rate, 1), PValue(breaches.Kupiec.PValue), PValue(breaches.Christoffersen.PValue)];

    private static Cell? LevelOf(Forecast forecast) => forecast switch
    {
        { Band: null } => null,
        { BandLevel: { } level } => new(Invariant($"{100 * level:0.##}")) { Value = 100 * level },
        _ => new("none") { Tone = Tone.Muted },
    };

    private static IEnumerable<string> NextNotes(Standing standing) => standing.NextWarning is { } warning
        ? standing.OfBands(standing.Name).Prepend($"{standing.Name}: {warning}")
        : standing.OfBands(standing.Name);
}
