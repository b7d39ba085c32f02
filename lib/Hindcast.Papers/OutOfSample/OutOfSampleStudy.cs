using Hindcast.Data;
using Hindcast.Evaluation;
using Hindcast.Papers.ErrorNodes;
using Hindcast.Papers.FuzzyAr;
using Hindcast.Papers.NikkeiBn;
using Hindcast.Papers.SetEs;
using Hindcast.Series;
using MathNet.Numerics.Statistics;

namespace Hindcast.Papers.OutOfSample;

/// <summary>Every paper's models on the days after its last test day. Results are computed on first use.</summary>
public sealed class OutOfSampleStudy
{
    internal const string NoChange = "Against no change";

    private readonly Lazy<IReadOnlyList<LookAheadResult>> lookAheads;

    /// <summary>Loads the series, and finds the days to score.</summary>
    public OutOfSampleStudy(MarketData data, OutOfSampleSettings settings)
    {
        Settings = settings;
        var (networks, errorNodes) = (new NikkeiBnStudy(data, settings.NikkeiBn), new ErrorNodesStudy(data, settings.ErrorNodes));
        var (set, fuzzy) = (new SetEsStudy(data, settings.SetEs), new FuzzyArStudy(data, settings.FuzzyAr));
        NetworkTrials = [PaperTrials.Of(networks.Nikkei, Protocol), PaperTrials.Of(networks.Toyota, Protocol)];
        ErrorNodeTrials = [PaperTrials.Of(errorNodes.Nikkei, Protocol), PaperTrials.Of(errorNodes.Toyota, Protocol)];
        SetTrial = PaperTrials.Of(set, settings.SetTestedUntil, Protocol);
        FuzzyTrial = PaperTrials.Of(fuzzy, Protocol);
        SimulatedTrials = [Controls.Simulated("planted", Protocol.PlantedSlope, Protocol), Controls.Simulated("pure noise", 0, Protocol)];
        LeaderTrials = [.. new[] { NetworkTrials[0], SetTrial }.Select(trial => Controls.WithLeader(trial, data.Load(settings.Leader).Prices, Protocol))];
        lookAheads = new(() => LookAheads.Check(fuzzy, errorNodes.Nikkei.Stock, set, settings.SetTestedUntil, Protocol.Seed));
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
    public Findings Summary => field ??= Judge("Skill on the later years", Trials, trial => trial.Models.SelectMany(model =>
        trial.As(Role.Baseline).Take(1).Select(rival => Against(trial, model, "Against baseline", rival)).Prepend(AgainstNoChange(trial, model))));

    /// <summary>Each baseline against no change, and each of a paper's models against each of its baselines.</summary>
    public Findings Baselines => field ??= Judge("Against each of the papers' baselines", Trials, trial =>
    [
        .. trial.As(Role.Baseline).Select(baseline => AgainstNoChange(trial, baseline) with { Column = "No change" }),
        .. from model in trial.Models from rival in trial.As(Role.Baseline) select Against(trial, model, rival.Name, rival),
    ]);

    /// <summary>The SET models against no change, by the absolute percentage error that their paper uses.</summary>
    public Findings Mape => field ??= Judge("Skill against no change by MAPE", [SetTrial], trial => trial.Entrants.Select(entrant =>
    {
        static TimeSeries Errors(Backtest result) => result.Select(day => 100 * Math.Abs((day.ForecastPrice / day.ActualPrice) - 1));
        return new Finding(trial, entrant, "MAPE saved", new(Errors(entrant.Backtest), Errors(new PointScores(entrant.Backtest).NoChange)));
    }));

    /// <summary>The networks' smoothed probabilities against the unconditional frequencies of the same clusters.</summary>
    public Findings Probabilities => field ??= Judge("Probabilities against unconditional frequencies", [.. NetworkTrials, .. ErrorNodeTrials], trial =>
        trial.Entrants.Where(entrant => entrant.ByMean is not null).SelectMany(IEnumerable<Finding> (entrant) =>
        {
            var scores = new ProbabilityScores(entrant.Backtest);
            return [new(trial, entrant, "Log score", scores.LogScore), new(trial, entrant, "Ranked score", scores.RankedProbabilityScore)];
        }));

    /// <summary>Against no change: every network read by its mean, and every variant.</summary>
    public Findings Variants => field ??= Judge("Variants against no change", Trials, trial => trial.Entrants.SelectMany(entrant =>
        Readings(trial, entrant).Skip(entrant.Role == Role.Variant ? 0 : 1)));

    /// <summary>The fuzzy bands against <see cref="PlainBands"/>, by the interval score.</summary>
    public Findings Bands => field ??= Judge("Bands against the quantiles of earlier returns", [FuzzyTrial], trial => trial.Entrants.Select(entrant =>
    {
        TimeSeries Scores(Backtest result) => new BandScores(result).RelativeIntervalScores(Protocol.BandLevel);
        return new Finding(trial, entrant, "Interval score", new(Scores(entrant.Backtest), Scores(PlainBands)));
    }));

    /// <summary>The simplest band for the fuzzy paper's months: no change, and two quantiles of the earlier returns.</summary>
    public Backtest PlainBands => field ??= Protocol.Expanding.Run(Forecaster.FromFit("Quantiles of earlier returns", training =>
    {
        double tail = (1 - Protocol.BandLevel) / 2;
        var (low, high) = (training.Returns.Values.Quantile(tail), training.Returns.Values.Quantile(1 - tail));
        return past => new Forecast(0) { Band = new(LogReturn.Apply(past.Prices[^1], low), LogReturn.Apply(past.Prices[^1], high)) };
    }), FuzzyTrial.History, FuzzyTrial.Period);

    /// <summary>The controls against no change.</summary>
    public Findings ControlFindings => field ??= Judge(
        "Controls against no change", [.. SimulatedTrials, .. LeaderTrials], trial => trial.Entrants.SelectMany(entrant => Readings(trial, entrant)));

    /// <summary>The look-ahead check of procedures that look ahead, and of their honest forms.</summary>
    public IReadOnlyList<LookAheadResult> LookAheadChecks => lookAheads.Value;

    private Protocol Protocol => Settings.Protocol;

    private static Finding AgainstNoChange(Trial trial, Entrant entrant) => new(trial, entrant, NoChange, entrant.AgainstNoChange);

    private static Finding Against(Trial trial, Entrant entrant, string column, Entrant rival) =>
        new(trial, entrant, column, Comparison.OfSquaredErrors(entrant.Backtest, rival.Backtest));

    private static IEnumerable<Finding> Readings(Trial trial, Entrant entrant) =>
        entrant.Readings.Zip(["Own forecast", "By mean"], (result, column) =>
            new Finding(trial, entrant, column, new PointScores(result).AgainstNoChange));

    private Findings Judge(string title, IEnumerable<Trial> trials, Func<Trial, IEnumerable<Finding>> findings) =>
        new(title, Protocol, [.. trials], trials.SelectMany(findings));
}
