using System.ComponentModel;
using Hindcast.Evolution;
using Hindcast.Series;

namespace Hindcast.Papers.SetEs;

/// <summary>Everything that can be changed in the SET study, at the paper's values.</summary>
public sealed record SetEsSettings
{
    internal static readonly SetEsSettings AsPublished = new();

    /// <summary>The series that is forecast: a key of the catalogue, or the path of a price file. Its trading days are the calendar.</summary>
    public string Series { get; init; } = "set";

    /// <summary>The indices of equation 5, as keys or paths. The printed coefficients can be applied only if there are three.</summary>
    public IReadOnlyList<string> Indices { get; init => field = [.. value]; } = ["djia", "nikkei", "hsi"];

    /// <summary>The interest rate that divides them, as a key or a path.</summary>
    public string Rate { get; init; } = "mlr";

    /// <summary>The first training year.</summary>
    public int FirstYear { get; init => field = (int)Require.Between(value, 1, 9998, nameof(FirstYear)); } = 2003;

    /// <summary>The last training year, which must be later than the first.</summary>
    public int LastYear { get; init => field = (int)Require.Between(value, 1, 9998, nameof(LastYear)); } = 2008;

    /// <summary>The three test windows. Each is a data set of its own, so its first trading day has no past and is not scored.</summary>
    public IReadOnlyList<Period> TestWindows { get; init => field = [.. value]; } =
        [Period.Years(2004, 2004), new(new(2005, 8, 8), new(2005, 12, 31)), new(new(2005, 1, 1), new(2009, 3, 31))];

    /// <summary>The first grid of values for a0.</summary>
    public A0Grid CoarseA0 { get; init; } = new(0.01, 1.06, 0.05);

    /// <summary>The second grid of values for a0.</summary>
    public A0Grid FineA0 { get; init; } = new(0.90, 1.04, 0.01);

    /// <summary>The number of searches for each a0.</summary>
    public int Runs { get; init => field = Require.AtLeast(value, 1, nameof(Runs)); } = 1;

    /// <summary>The strategy of each run. Runs call it from several threads at once.</summary>
    public IEvolutionStrategy Search { get; init; } = new OnePlusOne();

    /// <summary><see cref="Search"/> if that is (1+1), and otherwise the paper's (1+1).</summary>
    [EditorBrowsable(EditorBrowsableState.Never)]
    public OnePlusOne Strategy { get => Search as OnePlusOne ?? new(); init => Search = value; }

    /// <summary>How often the whole method is repeated with a new seed. A described value is the median over the repeats.</summary>
    public int Repeats { get; init => field = Require.AtLeast(value, 1, nameof(Repeats)); } = 25;

    /// <summary>The seed of the first repeat, from which the others' are derived.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The weights of equation 11, for the latest price first.</summary>
    public IReadOnlyList<double> MovingAverageWeights { get; init => field = [.. value]; } = [0.5, 0.3, 0.2];

    /// <summary>Each training year, and then each pair of neighbouring years.</summary>
    public IReadOnlyList<Period> TrainingPeriods => LastYear > FirstYear
        ? [.. Years(1), .. Years(2)]
        : throw new HindcastException(Invariant($"LastYear ({LastYear}) must be later than FirstYear ({FirstYear}), so that there is a two-year period."));

    /// <summary>The values of both grids, each once, in rising order.</summary>
    public IReadOnlyList<double> A0Values => [.. CoarseA0.Values.Union(FineA0.Values).Order()];

    internal IEnumerable<string> Departures => Search is OnePlusOne own
        ? [
            .. Departure.OfSettings(this with { Search = AsPublished.Search }, AsPublished),
            .. Departure.OfSettings(own with { Rule = AsPublished.Strategy.Rule }, AsPublished.Strategy),
            .. Departure.OfSettings(own.Rule, AsPublished.Strategy.Rule).Select(phrase => $"the 1/5 rule's {phrase}"),
        ]
        : [.. (this with { Search = AsPublished.Search }).Departures, .. Departure.Of("strategy", Search, AsPublished.Search)];

    internal IEnumerable<int> RepeatSeeds =>
        Enumerable.Range(0, Repeats).Select(repeat => repeat == 0 ? Seed : Seeds.Derive(Seed, repeat));

    /// <summary>Test windows from their first and last days.</summary>
    public static IReadOnlyList<Period> Windows(IReadOnlyList<DateOnly> from, IReadOnlyList<DateOnly> to) => from.Count == to.Count
        ? [.. from.Zip(to, (first, last) => new Period(first, last))]
        : throw new HindcastException(Invariant($"The test windows have {from.Count} first days but {to.Count} last days."));

    private IEnumerable<Period> Years(int length) =>
        Enumerable.Range(FirstYear, LastYear - FirstYear + 2 - length).Select(year => Period.Years(year, year + length - 1));
}
