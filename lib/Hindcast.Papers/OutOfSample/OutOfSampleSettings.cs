using Hindcast.Papers.ErrorNodes;
using Hindcast.Papers.FuzzyAr;
using Hindcast.Papers.NikkeiBn;
using Hindcast.Papers.SetEs;
using Hindcast.Series;

namespace Hindcast.Papers.OutOfSample;

/// <summary>The series (keys of the catalogue, or paths of price files), the days that each paper used, and the protocol for the days after.</summary>
public sealed record OutOfSampleSettings
{
    /// <summary>How the later days are scored.</summary>
    public Protocol Protocol { get; init; } = new();

    /// <summary>The first series of the network papers.</summary>
    public string Nikkei { get; init; } = new NikkeiBnSettings().Nikkei;

    /// <summary>The second series of the first network paper.</summary>
    public string Toyota { get; init; } = new NikkeiBnSettings().Toyota;

    /// <summary>The second series of the error-node paper.</summary>
    public string ToyotaAdjusted { get; init; } = new ErrorNodesSettings().Toyota;

    /// <summary>The network papers' training days. They test on its last month, and the error-node papers also on the next three.</summary>
    public Period NetworkTraining { get; init; } = new NikkeiBnSettings().Training;

    /// <summary>The series of the SET paper.</summary>
    public string Set { get; init; } = new SetEsSettings().Series;

    /// <summary>The SET paper's last test day.</summary>
    public DateOnly SetTestedUntil { get; init; } = new SetEsSettings().TestWindows[^1].To;

    /// <summary>The series of the fuzzy paper, which takes one price a month.</summary>
    public string Monthly { get; init; } = new FuzzyArSettings().Series;

    /// <summary>The year that the fuzzy paper tests on. It trains on the years before.</summary>
    public int MonthlyTestYear { get; init => field = (int)Require.Between(value, 1971, 9998, nameof(MonthlyTestYear)); }
        = new FuzzyArSettings().Test.From.Year;

    /// <summary>For the controls, a market that closes after the Nikkei and the SET do.</summary>
    public string Leader { get; init; } = "djia";

    internal IEnumerable<string> Series => [Nikkei, Toyota, ToyotaAdjusted, Set, Monthly, Leader, .. SetEs.Indices, SetEs.Rate];

    internal IEnumerable<string> Departures =>
        [.. Departure.OfSettings(Protocol, new()), .. Departure.OfSettings(this with { Protocol = new() }, new())];

    internal NikkeiBnSettings NikkeiBn => new() { Nikkei = Nikkei, Toyota = Toyota, Training = NetworkTraining, Test = new(LastMonth, NetworkTraining.To) };

    internal ErrorNodesSettings ErrorNodes => new()
    {
        Nikkei = Nikkei,
        Toyota = ToyotaAdjusted,
        Training = NetworkTraining,
        Test = NikkeiBn.Test,
        LaterTest = new(LastMonth.AddMonths(1), LastMonth.AddMonths(4).AddDays(-1)),
    };

    internal SetEsSettings SetEs => new() { Series = Set, Seed = Protocol.Seed };

    internal FuzzyArSettings FuzzyAr => new()
    {
        Series = Monthly,
        Training = Period.Years(new FuzzyArSettings().Training.From.Year, MonthlyTestYear - 1),
        Test = Period.Years(MonthlyTestYear, MonthlyTestYear),
    };

    private DateOnly LastMonth => new(NetworkTraining.To.Year, NetworkTraining.To.Month, 1);
}
