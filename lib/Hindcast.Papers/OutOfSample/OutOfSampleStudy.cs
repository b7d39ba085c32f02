using Hindcast.Baselines;
using Hindcast.Data;
using Hindcast.Evaluation;
using Hindcast.Papers.ErrorNodes;
using Hindcast.Papers.FuzzyAr;
using Hindcast.Papers.NikkeiBn;
using Hindcast.Papers.SetEs;

namespace Hindcast.Papers.OutOfSample;

/// <summary>Every paper's models on the days after its last test day. Results are computed on first use.</summary>
public sealed class OutOfSampleStudy
{
    internal const string NoChange = "Against no change";
    internal const string Baseline = "Against baseline";
    internal const string MapeSaved = "MAPE saved";

    private readonly Once<IReadOnlyList<LookAheadResult>> lookAheads;

    /// <summary>Loads the series, and finds the days to score.</summary>
    public OutOfSampleStudy(MarketData data, OutOfSampleSettings settings) : this(data, settings, [])
    {
    }

    /// <summary>The same with models of your own, which join every paper's trial and are judged with the rest.</summary>
    public OutOfSampleStudy(MarketData data, OutOfSampleSettings settings, IEnumerable<IForecaster> yours)
    {
        Settings = settings;
        NikkeiBnStudy networks = new(data, settings.NikkeiBn);
        ErrorNodesStudy errorNodes = new(data, settings.ErrorNodes);
        SetEsStudy set = new(data, settings.SetEs);
        FuzzyArStudy fuzzy = new(data, settings.FuzzyAr);
        PaperTrials papers = new(Protocol);
        var own = Walker.Yours(yours, Protocol);
        NetworkTrials = [papers.Of(networks.Nikkei).With(own), papers.Of(networks.Toyota).With(own)];
        ErrorNodeTrials = [papers.Of(errorNodes.Nikkei).With(own), papers.Of(errorNodes.Toyota).With(own)];
        SetTrial = papers.Of(set, settings.SetTestedUntil).With(own);
        FuzzyTrial = papers.Of(fuzzy).With(own);
        SimulatedTrials = [Controls.Simulated("planted", Protocol.PlantedSlope, Protocol), Controls.Simulated("pure noise", 0, Protocol)];
        var leader = data.Load(settings.Leader).Prices;
        LeaderTrials = [Controls.WithLeader(NetworkTrials[0], leader, Protocol), Controls.WithLeader(SetTrial, leader, Protocol)];
        lookAheads = new(() => LookAheads.Check(fuzzy, errorNodes.Nikkei.Stock, set, settings.SetTestedUntil, Protocol.Seed));
        Departures = [.. settings.Departures, .. Departure.OfSeries(settings.Series.Select(data.Load))];
        HasYours = own.Length > 0;
    }

    /// <summary>The settings in use.</summary>
    public OutOfSampleSettings Settings { get; }

    /// <summary>The first network paper, on the Nikkei and on Toyota.</summary>
    public IReadOnlyList<Trial> NetworkTrials { get; }

    /// <summary>The error-node papers, on the Nikkei, which they share, and on Toyota.</summary>
    public IReadOnlyList<Trial> ErrorNodeTrials { get; }

    /// <summary>The evolution strategy on the SET.</summary>
    public Trial SetTrial { get; }

    /// <summary>The fuzzy models on the monthly Nikkei.</summary>
    public Trial FuzzyTrial { get; }

    /// <summary>The trials of all the papers.</summary>
    public IReadOnlyList<Trial> Trials => [.. NetworkTrials, .. ErrorNodeTrials, SetTrial, FuzzyTrial];

    /// <summary>A simulated series with a planted dependence, and the same without.</summary>
    public IReadOnlyList<Trial> SimulatedTrials { get; }

    /// <summary>The Nikkei and the SET, each with the leading market's last return as an input.</summary>
    public IReadOnlyList<Trial> LeaderTrials { get; }

    /// <summary>Each paper's models, frozen and refitted, against no change and against its first baseline.</summary>
    public Findings Summary => field ??= Judge("Skill on the later years", Trials, AgainstBothRivals);

    /// <summary>The comparisons within a paper: error nodes against none, and the fuzzy autocorrelation model against fuzzy AR.</summary>
    public Findings HeadToHead => field ??= Judge("Each paper's new model against its old one", [.. ErrorNodeTrials, FuzzyTrial], trial =>
        trial == FuzzyTrial
            ? Duels(trial, PaperTrials.Autocorrelation, PaperTrials.FuzzyAr, [Measure.SquaredError, Measure.Width, Measure.IntervalScore(Protocol.BandLevel)])
            : Duels(trial, PaperTrials.WithErrors, PaperTrials.ReturnsOnly, [Measure.SquaredError]));

    /// <summary>Each baseline against no change, and each of a paper's models against each of its baselines.</summary>
    public Findings Baselines => field ??= Judge("Against each of the papers' baselines", Trials, trial =>
    [
        .. trial.As(Role.Baseline).Select(baseline => AgainstNoChange(trial, baseline) with { Column = "No change" }),
        .. from model in trial.Models from rival in trial.As(Role.Baseline) select Against(trial, model, rival.Name, rival),
    ]);

    /// <summary>The SET models against no change, by the absolute percentage error that their paper uses.</summary>
    public Findings Mape => field ??= Judge("Skill against no change by MAPE", [SetTrial], trial =>
        from entrant in trial.Entrants
        let noChange = new PointScores(entrant.Backtest).NoChange
        select new Finding(trial, entrant, MapeSaved, new(entrant.Backtest.PercentageErrors(), noChange.PercentageErrors())));

    /// <summary>The networks' smoothed probabilities against the unconditional frequencies of the same clusters.</summary>
    public Findings Probabilities => field ??= Judge("Probabilities against unconditional frequencies", DailyNetworkTrials, trial =>
        trial.Entrants.Where(entrant => entrant.ByMean is not null).SelectMany(IEnumerable<Finding> (entrant) =>
        {
            var scores = new ProbabilityScores(entrant.Backtest.FittedDays);
            return [new(trial, entrant, "Log score", scores.LogScore), new(trial, entrant, "Ranked score", scores.RankedProbabilityScore)];
        }));

    /// <summary>The networks' distributions, and any of yours, by CRPS against GARCH with Student-t errors.</summary>
    public Findings Distributions => field ??= Judge("Distributions against GARCH-t", DailyNetworkTrials, trial =>
        from rival in GarchTrialOf(trial).Entrants
        from model in trial.Models
        let scores = DistributionScores.Of(model.Backtest)
        where scores is not null
        select new Finding(trial, model, "CRPS saved", scores.Against(new DistributionScores(rival.Backtest))));

    /// <summary>Against no change: every network read by its mean, and every variant.</summary>
    public Findings Variants => field ??= Judge("Variants against no change", Trials, trial => trial.Entrants.SelectMany(entrant =>
        Readings(trial, entrant).Skip(entrant.Role == Role.Variant ? 0 : 1)));

    /// <summary>The fuzzy bands against <see cref="PlainBands"/>, by the interval score.</summary>
    public Findings Bands => field ??= Judge("Bands against the quantiles of earlier returns", [FuzzyTrial], trial =>
        from entrant in trial.Entrants
        where BandScores.Of(entrant.Backtest.FittedDays) is not null
        let scores = entrant.Backtest.IntervalScores(Protocol.BandLevel)
        select new Finding(trial, entrant, "Interval score", scores.Against(PlainBands.IntervalScores(Protocol.BandLevel))));

    /// <summary>The simplest band for the fuzzy paper's months: no change, and two quantiles of the earlier returns.</summary>
    public Backtest PlainBands => field ??= Protocol.Expanding.Run(QuantileBand.At(Protocol.BandLevel), FuzzyTrial.History, FuzzyTrial.Period);

    /// <summary>The controls against no change.</summary>
    public Findings ControlFindings => field ??= Judge(
        "Controls against no change", [.. SimulatedTrials, .. LeaderTrials], trial => trial.Entrants.SelectMany(entrant => Readings(trial, entrant)));

    /// <summary>The look-ahead check of procedures that look ahead, and of their honest forms.</summary>
    public IReadOnlyList<LookAheadResult> LookAheadChecks => lookAheads.Value;

    /// <summary>How this run differs from the committed protocol on the pinned series.</summary>
    internal IReadOnlyList<string> Departures { get; }

    /// <summary>Further models change every correction, so such a run does not stand for the committed one.</summary>
    internal bool HasYours { get; }

    internal IReadOnlyList<string> Cautions => Protocol.Cautions(Departures);

    internal IReadOnlyList<Trial> DailyNetworkTrials => [.. NetworkTrials, .. ErrorNodeTrials];

    private Protocol Protocol => Settings.Protocol;

    private Dictionary<Trial, Trial> GarchTrials => field ??= WalkGarch();

    /// <summary>The same days with GARCH-t alone. It is no paper's model, so it stays out of their trials and corrections.</summary>
    internal Trial GarchTrialOf(Trial trial) => GarchTrials[trial];

    /// <summary>A trial's models against no change and against its first baseline.</summary>
    internal static IEnumerable<Finding> AgainstBothRivals(Trial trial) => trial.Models.SelectMany(model =>
        trial.As(Role.Baseline).Take(1).Select(rival => Against(trial, model, Baseline, rival)).Prepend(AgainstNoChange(trial, model)));

    /// <summary>The head of a column of <see cref="HeadToHead"/>.</summary>
    internal static string ColumnOf(Measure measure) => $"By {measure.Name}";

    // The only variant named after its model is the narrow reading of a printed one, so its rival is frozen.
    private static IEnumerable<Finding> Duels(Trial trial, string model, string rival, Measure[] measures) =>
        from role in new[] { Role.Frozen, Role.Variant, Role.Refitted }
        let entrant = trial.Find(model, role)
        let other = trial.Find(rival, role == Role.Variant ? Role.Frozen : role)
        where entrant is not null && other is not null
        from measure in measures
        select new Finding(trial, entrant, ColumnOf(measure), measure.Compare(entrant.Backtest, other.Backtest));

    private Dictionary<Trial, Trial> WalkGarch()
    {
        VolatilityModel garch = new(Arma.Ar(1), Volatility.Garch(1, 1)) { Shocks = ShockDistribution.StudentT };
        Walker[] walkers = [new(Role.Baseline, "GARCH-t", Protocol.Expanding, garch.Fit)];
        var trials = DailyNetworkTrials.ToDictionary(trial => trial, trial => new Trial(trial.Paper, trial.History, trial.Period, trial.Referee, walkers));
        InParallel.Map("GARCH-t", trials.Values, trial => trial.Entrants);
        return trials;
    }

    private static Finding AgainstNoChange(Trial trial, Entrant entrant) => new(trial, entrant, NoChange, entrant.AgainstNoChange);

    private static Finding Against(Trial trial, Entrant entrant, string column, Entrant rival) =>
        new(trial, entrant, column, Comparison.OfSquaredErrors(entrant.Backtest, rival.Backtest));

    private static IEnumerable<Finding> Readings(Trial trial, Entrant entrant) =>
        entrant.Readings.Zip(["Own forecast", "By mean"], (result, column) =>
            new Finding(trial, entrant, column, new PointScores(result).AgainstNoChange));

    private Findings Judge(string title, IEnumerable<Trial> trials, Func<Trial, IEnumerable<Finding>> findings) =>
        new(title, Protocol, [.. trials], trials.SelectMany(findings)) { Cautions = Cautions };
}
