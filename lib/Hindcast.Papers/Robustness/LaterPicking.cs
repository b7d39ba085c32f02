using Hindcast.Series;

namespace Hindcast.Papers.Robustness;

/// <summary>Each market's gain when parents are picked on a later month than the papers'.</summary>
internal sealed record LaterPicking(Period Month, IReadOnlyList<double> MonthGains, IReadOnlyList<double> QuarterGains)
{
    /// <summary>The test month of each later year, for as long as every market has its next quarter.</summary>
    public static LaterPicking[] InLaterYears(IReadOnlyList<History> markets, RobustnessSettings settings)
    {
        var end = markets.Min(market => market.Prices.Dates[^1]);
        var years = Enumerable.InfiniteSequence(1, 1).Select(settings.YearsLater).TakeWhile(later => later.NextQuarter.To <= end);
        return InParallel.Map("Picking in later years", years, later => Of(markets, later));
    }

    private static LaterPicking Of(IEnumerable<History> markets, RobustnessSettings settings)
    {
        bool Covers(History market) => market.Prices.Dates.Any(settings.PickedOn.Contains) && market.Prices.Dates.Any(settings.NextQuarter.Contains);
        PickedParents[] picked = [.. markets.Where(Covers).Select(market => PickedParents.Of(market, settings))];
        double[] Gains(Pairing pairing) => [.. picked.Select(market => market.GainOf(pairing))];
        return new(settings.PickedOn, Gains(PickedParents.PickedMonth), Gains(PickedParents.PickedQuarter));
    }
}
