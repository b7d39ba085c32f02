using Hindcast.Data;
using Hindcast.Papers.ErrorNodes;
using Hindcast.Papers.FuzzyAr;
using Hindcast.Papers.NikkeiBn;
using Hindcast.Papers.OutOfSample;
using Hindcast.Papers.SetEs;
using Hindcast.Series;

namespace Hindcast.Papers.Robustness;

/// <summary>The papers' results under other readings, in other months and on other markets. Results are computed on first use.</summary>
public sealed class RobustnessStudy : ISummarised
{
    private readonly MarketData data;
    private readonly NikkeiBnStudy networks;
    private readonly ErrorNodesStudy errorNodes;
    private readonly FuzzyArStudy fuzzy;
    private readonly PaperNetwork[] trainedAsPrinted;
    private readonly PaperNetwork[] trainedBeforeTest;
    private readonly Walker[] yours;

    /// <summary>Loads the papers' series and the other markets.</summary>
    /// <param name="data">Where the series come from.</param>
    /// <param name="settings">The study's choices.</param>
    /// <param name="yours">Models of your own. They are walked through the other markets and the new years, and judged with the rest.</param>
    public RobustnessStudy(MarketData data, RobustnessSettings settings, params IEnumerable<IForecaster> yours)
    {
        this.data = data;
        this.yours = Walker.Yours(yours, settings.Protocol);
        Settings = settings;
        networks = new(data, new());
        errorNodes = new(data, new());
        fuzzy = new(data, new());
        Set = new(data, new());
        trainedAsPrinted = PaperNetwork.Of(networks, errorNodes);
        trainedBeforeTest = TrainedUntil(settings.HoldOutEnd);
        Markets = new(data, settings);
        var papersSeries = new OutOfSampleSettings().Series.Select(data.Load);
        Departures = [.. settings.Departures, .. Departure.OfSeries(papersSeries), .. Markets.Departures];
    }

    /// <summary>The settings in use.</summary>
    public RobustnessSettings Settings { get; }

    /// <summary>The networks of notebook 05, and yours, on the days after the pinned series end.</summary>
    public Findings NewYears => field ??= JudgeNewYears();

    internal SetEsStudy Set { get; }

    internal OtherMarkets Markets { get; }

    /// <summary>How this run differs from the committed protocol on the pinned series.</summary>
    internal IReadOnlyList<string> Departures { get; }

    /// <summary>Further models change the corrections, so such a run does not stand for the committed one.</summary>
    internal bool HasYours => yours.Length > 0;

    internal IReadOnlyList<string> Cautions => Protocol.Cautions(Departures);

    internal PaperReadings Readings => field ??= new(networks, errorNodes, trainedAsPrinted.Zip(trainedBeforeTest), Set, fuzzy);

    internal IReadOnlyList<HoldOut> HoldOuts => field ??= HoldOut.Of(trainedAsPrinted, trainedBeforeTest, Protocol.Referee);

    internal IReadOnlyList<WindowRanking> Windows =>
        field ??= [.. PrintedWindows.Of(trainedAsPrinted), .. PrintedWindows.Of(Set), .. PrintedWindows.Of(fuzzy, Protocol)];

    internal IReadOnlyList<PickedParents> Picked =>
        field ??= InParallel.Map("Picking parents", Markets.Histories, market => PickedParents.Of(market, Settings));

    internal IReadOnlyList<PooledGain> PickedPooled => field ??= PooledGain.Judge(Picked.SelectMany(market => market.Paired), Protocol.Referee);

    internal IReadOnlyList<LaterPicking> PickedLater => field ??= LaterPicking.InLaterYears(Markets.Histories, Settings);

    internal MarketWalks Walks => field ??= new(Markets.Histories, Settings, networks.Nikkei.WardMethod, errorNodes.Nikkei.Method, fuzzy, yours);

    internal IReadOnlyList<PlantedSignal> Planted => field ??= PlantedSignal.Of(Markets.Histories, Settings);

    internal NormalitySamples Normality => field ??= new([networks.Nikkei.Stock, networks.Toyota.Stock], Markets.Histories);

    private Protocol Protocol => Settings.Protocol;

    /// <inheritdoc/>
    public Summary Summarise() => new("The other markets",
    [
        ("Markets", Markets.Histories.Count),
        ("Last days", new Period(Markets.Histories.Min(market => market.Prices.Dates[^1]), Markets.Histories.Max(market => market.Prices.Dates[^1]))),
        .. Markets.Departures.Select(departure => ("Note", (object?)departure)),
        .. Markets.Own.SelectMany(series => series.Summarise().Facts.Select(fact => ($"{series.Key}: {fact.Name}", fact.Value))),
        .. Markets.LeftOut.Select(sentence => ("Left out", (object?)sentence)),
    ]);

    private PaperNetwork[] TrainedUntil(DateOnly holdOutEnd)
    {
        var paper = networks.Settings;
        Require.That(holdOutEnd < paper.Test.From, $"holdOutEnd is {holdOutEnd:O}, but a hold-out must end before the test days, {paper.Test}.");
        Require.That(holdOutEnd >= paper.Training.From.AddYears(1), $"holdOutEnd is {holdOutEnd:O}, which leaves under a year from {paper.Training.From:O}.");
        Period training = new(paper.Training.From, holdOutEnd);
        return PaperNetwork.Of(new(data, paper with { Training = training }), new(data, errorNodes.Settings with { Training = training }));
    }

    private Findings JudgeNewYears()
    {
        PaperTrials papers = new(Protocol with { From = null, To = null });
        NewYears later = new(data, Protocol, yours);
        later.Add(papers.Of(networks.Nikkei), networks.Settings.Nikkei, "nikkei-2026");
        later.Add(papers.Of(networks.Toyota), networks.Settings.Toyota, "toyota-2026");
        later.Add(papers.Of(errorNodes.Nikkei), errorNodes.Settings.Nikkei, "nikkei-2026");
        later.Add(papers.Of(errorNodes.Toyota), errorNodes.Settings.Toyota, "toyota-2026");
        var spans = later.Trials.Select(trial => $"{trial.History.Name}, {trial.Period}").Distinct();
        return new("Skill on the new years", Protocol, [.. later.Trials], later.Trials.SelectMany(OutOfSampleStudy.AgainstBothRivals))
        {
            Cautions = [.. Protocol.Cautions([.. Departures.Union(later.Departures)]), .. later.LeftOut],
            Remark = later.Trials.Count > 0 ? $"Scored: {string.Join("; ", spans)}." : null,
        };
    }
}
