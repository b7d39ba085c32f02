using Hindcast.Baselines;
using Hindcast.Evolution;
using Hindcast.Networks;
using Hindcast.Papers.FuzzyAr;
using Hindcast.Papers.OutOfSample;
using Hindcast.Series;

namespace Hindcast.Papers.Robustness;

/// <summary>Each paper's single-series method, refitted through the later years of every market, and pooled.</summary>
internal sealed class MarketWalks
{
    public const string NoChange = "No change";
    public const string Drift = "Drift";
    public const string Ar = "AR";

    private const string Evolved = "Evolved formula";

    private static readonly string[] Networks = [PaperTrials.Ward, PaperTrials.ReturnsOnly, PaperTrials.WithErrors];
    private static readonly string[] FuzzyModels = [PaperTrials.FuzzyAr, PaperTrials.Autocorrelation];

    private readonly RobustnessSettings settings;
    private readonly BayesianNetwork network;
    private readonly ErrorNodeNetwork errorNodes;
    private readonly FuzzyArStudy fuzzy;
    private readonly Walker[] yours;
    private readonly Pairing[] dailyPairs;
    private readonly Pairing[] monthlyPairs;

    public MarketWalks(
        IReadOnlyList<History> markets, RobustnessSettings settings, BayesianNetwork network, ErrorNodeNetwork errorNodes, FuzzyArStudy fuzzy,
        IEnumerable<Walker> yours)
    {
        this.settings = settings;
        this.network = PaperTrials.WithCountByAic(network);
        this.errorNodes = errorNodes;
        this.fuzzy = fuzzy.PastOnly;
        this.yours = [.. yours.Select(walker => IsTaken(walker.Name) ? walker with { Name = $"{walker.Name} (yours)" } : walker)];
        dailyPairs = [.. DailyPairs()];
        monthlyPairs = [.. MonthlyPairs()];

        MarketWalk[] walks = [.. InParallel.Map("Markets", markets, Walk).SelectMany(both => both)];
        Failures = [.. MarketWalk.InWords("Not run on", walks.SelectMany(walk => walk.Failures))];
        Lapses = [.. MarketWalk.InWords("On", walks.SelectMany(walk => walk.Lapses))];
        var results = walks.SelectMany(walk => walk.Results).ToLookup(each => each.Pairing.Rival is NoChange or Drift);
        AgainstNaive = PooledGain.Judge(results[true], Protocol.Referee);
        HeadToHead = PooledGain.Judge(results[false], Protocol.Referee);
    }

    /// <summary>Every model against no change and against drift, by squared error.</summary>
    public IReadOnlyList<PooledGain> AgainstNaive { get; }

    /// <summary>The comparisons that the papers make themselves, and the fuzzy bands against a plain one.</summary>
    public IReadOnlyList<PooledGain> HeadToHead { get; }

    public IReadOnlyList<string> Failures { get; }

    public IReadOnlyList<string> Lapses { get; }

    private Protocol Protocol => settings.Protocol;

    /// <summary>Null if one of the two models could be run on no market.</summary>
    public PooledGain? Find(string model, string rival, Measure measure) =>
        HeadToHead.FirstOrDefault(each => (each.Pairing.Model, each.Pairing.Rival, each.Pairing.Measure.Name) == (model, rival, measure.Name));

    private static bool IsTaken(string name) =>
        name is NoChange or Drift or Ar or Evolved || Networks.Concat(Networks.Select(Walker.ByMean)).Concat(FuzzyModels).Contains(name);

    private static IEnumerable<Pairing> Naive(IEnumerable<string> models) =>
        from model in models
        from rival in new[] { NoChange, Drift }
        select new Pairing(model, rival, Measure.SquaredError);

    // The calendar's month-ends are the same for all markets, so their months pool. The last month may be partial.
    private static History Monthly(History market)
    {
        var closes = market.Prices.MonthEnds()[..^1];
        var monthEnds = closes.Dates.Select(day => new DateOnly(day.Year, day.Month, DateTime.DaysInMonth(day.Year, day.Month)));
        return new(new(market.Name, monthEnds, closes.Values));
    }

    private IEnumerable<Pairing> DailyPairs() =>
    [
        .. Naive([.. Networks, .. Networks.Select(Walker.ByMean), Ar, Evolved, .. yours.SelectMany(walker => walker.ReadingNames)]),
        .. Networks.Select(model => new Pairing(model, Ar, Measure.Rmse)),
        new(PaperTrials.WithErrors, PaperTrials.ReturnsOnly, Measure.Rmse),
        new(Walker.ByMean(PaperTrials.WithErrors), Walker.ByMean(PaperTrials.ReturnsOnly), Measure.Rmse),
    ];

    private IEnumerable<Pairing> MonthlyPairs()
    {
        var intervalScore = Measure.IntervalScore(Protocol.BandLevel);
        return
        [
            .. Naive(FuzzyModels),
            .. Protocol.BandMeasures.Select(measure => new Pairing(PaperTrials.Autocorrelation, PaperTrials.FuzzyAr, measure)),
            .. FuzzyModels.Select(model => new Pairing(model, QuantileBand.Name, intervalScore)),
        ];
    }

    private MarketWalk[] Walk(History market)
    {
        Walker[] naive = [Yearly(NoChange, new NoChange()), Yearly(Drift, new Drift())];
        var (firstStage, secondStage) = PaperTrials.BothStages(errorNodes);
        Walker[] daily =
        [
            .. naive,
            Yearly(PaperTrials.Ward, network).AsNetwork(Protocol),
            new Walker(Role.Refitted, PaperTrials.ReturnsOnly, Protocol.Expanding, firstStage).AsNetwork(Protocol),
            new Walker(Role.Refitted, PaperTrials.WithErrors, Protocol.Expanding, secondStage).AsNetwork(Protocol),
            Yearly(Ar, OrderSearch.Ar(settings.MaxOrder)),
            Yearly(Evolved, new AdaptiveStrategy { Seed = Protocol.Seed }) with { Walk = Protocol.Rolling },
            .. yours,
        ];
        Walker[] monthly =
        [
            .. naive,
            Yearly(PaperTrials.FuzzyAr, fuzzy.ArMethod),
            Yearly(PaperTrials.Autocorrelation, fuzzy.AutocorrelationMethod),
            Yearly(QuantileBand.Name, QuantileBand.At(Protocol.BandLevel)),
        ];
        return [MarketWalk.Of(market, settings.Walked, daily, dailyPairs), MarketWalk.Of(Monthly(market), settings.Walked, monthly, monthlyPairs)];
    }

    private Walker Yearly(string name, IForecaster model) => new(Role.Refitted, name, Protocol.Expanding, model.Fit);
}
