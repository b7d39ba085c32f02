using Hindcast.Data;
using Hindcast.Papers.OutOfSample;
using Hindcast.Series;

namespace Hindcast.Papers.Robustness;

/// <summary>The choices of the robustness study. The defaults were fixed before it was first run; see docs/robustness.md.</summary>
public sealed record RobustnessSettings
{
    /// <summary>The refits, tests and seed, as in the later years. Its dates apply to the new years alone.</summary>
    public Protocol Protocol { get; init; } = new();

    /// <summary>The last training day of the hold-out, and of the readings that do not see the test days.</summary>
    public DateOnly HoldOutEnd { get; init; } = new(2008, 11, 28);

    /// <summary>The other markets: keys of the catalogue, or paths of price files.</summary>
    public IReadOnlyList<string> Markets { get; init => field = [.. value]; } = MarketData.Markets;

    /// <summary>Their training days. Parents are picked on its last month, and the walks begin after it.</summary>
    public Period MarketTraining
    {
        get;
        init
        {
            // Any day of the last week may be a month's last trading day.
            Require.That(value.To.AddDays(7).Month != value.To.Month, $"trainTo is {value.To:O}, but parents are picked on a whole month: give a month's end.");
            field = value;
        }
    } = new(new(1985, 2, 22), new(2008, 12, 31));

    /// <summary>The number of Ward clusters where parents are picked, and where a signal is planted.</summary>
    public int Clusters { get; init => field = (int)Require.Between(value, 2, 50, nameof(Clusters)); } = 6;

    /// <summary>The largest lag of those networks. Every set of lags is tried, so each further one doubles the work.</summary>
    public int MaxLag { get; init => field = (int)Require.Between(value, 1, 16, nameof(MaxLag)); } = 10;

    /// <summary>The largest order of their rival, AR.</summary>
    public int MaxOrder { get; init => field = Require.AtLeast(value, 0, nameof(MaxOrder)); } = 10;

    /// <summary>The weights of an earlier return that are planted, one at a time.</summary>
    public IReadOnlyList<double> PlantedSlopes
    {
        get;
        init => field = [.. value.Select(slope => Require.Between(slope, -0.9, 0.9, "A planted slope")).Distinct()];
    } = [0, 0.025, 0.05, 0.1, 0.2];

    internal Period PickedOn => new(new(MarketTraining.To.Year, MarketTraining.To.Month, 1), MarketTraining.To);

    internal Period NextQuarter => new(Walked.From, PickedOn.From.AddMonths(4).AddDays(-1));

    internal Period Walked => Period.Since(MarketTraining.To.AddDays(1));

    internal IEnumerable<string> Departures
    {
        get
        {
            RobustnessSettings committed = new();
            var others = this with { Protocol = committed.Protocol, Markets = committed.Markets };
            string[] markets = Markets.SequenceEqual(committed.Markets) ? [] : ["the list of markets is changed"];
            return [.. Departure.OfSettings(Protocol, committed.Protocol), .. Departure.OfSettings(others, committed), .. markets];
        }
    }

    internal RobustnessSettings YearsLater(int years) =>
        this with { MarketTraining = new(MarketTraining.From, PickedOn.From.AddYears(years).AddMonths(1).AddDays(-1)) };
}
