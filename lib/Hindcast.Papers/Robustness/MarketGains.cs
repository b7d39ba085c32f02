using Hindcast.Display;

namespace Hindcast.Papers.Robustness;

/// <summary>One market's four gains in RMSE over AR, in per cent: plain numbers, so that the record of conclusions can hold its figure.</summary>
internal sealed record MarketGains(string Market, double K2Month, double K2Quarter, double PickedMonth, double PickedQuarter)
{
    public static MarketGains[] Of(RobustnessStudy study) => [.. study.Picked.Select(Of)];

    public static Figure Draw(IReadOnlyList<MarketGains> markets, RobustnessSettings settings)
    {
        string Won(Func<MarketGains, double> gain) => Invariant($"{markets.Count(market => gain(market) > 0)}");
        string title = Invariant($"A network chosen on the test month, {settings.PickedOn.From:MMMM yyyy}, on {markets.Count} other markets");
        Figure figure = new(title, "Gain on the test month (%)", "Gain on the next quarter (%)")
        {
            Height = 440,
            Caption = "A point is a market, and a gain is the share of a plain autoregression's error (RMSE) that the network saves. "
                + $"With its inputs picked on the test month, it wins that month on {Won(market => market.PickedMonth)} markets "
                + $"and the next quarter on {Won(market => market.PickedQuarter)}. With inputs from the papers' own search, "
                + $"it wins on {Won(market => market.K2Month)} and {Won(market => market.K2Quarter)}.",
        };
        return figure
            .Points("Inputs by the papers' own search", markets.Select(market => market.K2Month), markets.Select(market => market.K2Quarter))
            .Points("Inputs picked on the test month", markets.Select(market => market.PickedMonth), markets.Select(market => market.PickedQuarter))
            .MarkX("", 0.0)
            .MarkY("", 0);
    }

    private static MarketGains Of(PickedParents market)
    {
        double Gain(Pairing pairing) => Math.Round(market.GainOf(pairing), 3);
        return new(
            market.Market, Gain(PickedParents.K2Month), Gain(PickedParents.K2Quarter), Gain(PickedParents.PickedMonth), Gain(PickedParents.PickedQuarter));
    }
}
