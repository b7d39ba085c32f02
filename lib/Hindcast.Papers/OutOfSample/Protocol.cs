using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Papers.OutOfSample;

/// <summary>How the later years are scored. The defaults were fixed before the study was first run; docs/out-of-sample.md gives the reasons.</summary>
public sealed record Protocol
{
    /// <summary>The first day to score, if later than the day after a paper's last test day.</summary>
    public DateOnly? From { get; init; }

    /// <summary>The last day to score. If null, the last of the data.</summary>
    public DateOnly? To { get; init; }

    /// <summary>The months between refits.</summary>
    public int RefitMonths { get; init => field = Require.AtLeast(value, 1, nameof(RefitMonths)); } = 12;

    /// <summary>The months that the SET method learns from. Every other method learns from all days since its paper's first.</summary>
    public int SetTrainingMonths { get; init => field = Require.AtLeast(value, 1, nameof(SetTrainingMonths)); } = 12;

    /// <summary>The bootstrap's mean block length on daily series, in trading days.</summary>
    public int DailyBlock { get; init => field = Require.AtLeast(value, 1, nameof(DailyBlock)); } = 20;

    /// <summary>The bootstrap's mean block length on monthly series, in months.</summary>
    public int MonthlyBlock { get; init => field = Require.AtLeast(value, 1, nameof(MonthlyBlock)); } = 6;

    /// <summary>The bootstrap's resamples. The least p-value is 2 / (resamples + 1), before Holm's correction multiplies it.</summary>
    public int Resamples { get; init => field = Require.AtLeast(value, 99, nameof(Resamples)); } = 9999;

    /// <summary>The accepted chance of any wrong verdict in one table. Intervals have a level of one less this.</summary>
    public double Significance { get; init => field = Require.Between(value, 0.0001, 0.5, nameof(Significance)); } = 0.05;

    /// <summary>What is added to every count behind a probability that is scored, or averaged into a mean.</summary>
    public double Smoothing { get; init => field = Require.Positive(value, nameof(Smoothing)); } = 1;

    /// <summary>The coverage that a band is judged as aiming for. The fuzzy paper states none.</summary>
    public double BandLevel { get; init => field = Require.Between(value, 0.01, 0.999, nameof(BandLevel)); } = 0.9;

    /// <summary>In the simulated control, the weight of an earlier return in today's.</summary>
    public double PlantedSlope { get; init => field = Require.Between(value, -0.9, 0.9, nameof(PlantedSlope)); } = 0.3;

    /// <summary>How many days earlier that return is.</summary>
    public int PlantedLag { get; init => field = (int)Require.Between(value, 1, 10, nameof(PlantedLag)); } = 3;

    /// <summary>The seed of the bootstrap, the evolution strategy, the simulated controls and the look-ahead check.</summary>
    public int Seed { get; init; } = 1;

    /// <summary>The walk of every refitted method but the SET's.</summary>
    public WalkForward Expanding => WalkForward.Expanding(Interval.Months(RefitMonths));

    /// <summary>The walk of the SET method.</summary>
    public WalkForward Rolling => WalkForward.Rolling(Interval.Months(SetTrainingMonths), Interval.Months(RefitMonths));

    /// <summary>What decides better and worse.</summary>
    public Referee Referee =>
        new() { Significance = Significance, DailyBlock = DailyBlock, MonthlyBlock = MonthlyBlock, Resamples = Resamples, Seed = Seed };

    /// <summary>The bootstrap of daily series.</summary>
    public StationaryBootstrap DailyBootstrap => new(DailyBlock, Resamples, Seed);

    /// <summary>The bootstrap of monthly series.</summary>
    public StationaryBootstrap MonthlyBootstrap => new(MonthlyBlock, Resamples, Seed);

    /// <summary>What the two fuzzy models are compared by.</summary>
    internal Measure[] BandMeasures => [Measure.Width, Measure.Rmse, Measure.IntervalScore(BandLevel)];

    /// <summary>What each exhibit says of a run that departs from the committed one.</summary>
    internal static string[] Cautions(IReadOnlyList<string> departures) =>
        departures.Count == 0 ? [] : [$"Not the committed protocol, so this says nothing of the papers' claims: {string.Join("; ", departures)}."];

    /// <summary>Says so if no p-value could survive the correction for so many comparisons.</summary>
    internal string? TooFewResamples(int comparisons) =>
        2.0 * comparisons / (Resamples + 1) < Significance ? null : "With so few resamples, the bootstrap can decide none: raise their number.";

    /// <summary>The days of a history that are scored, given the last day that its paper used.</summary>
    public Period After(DateOnly lastDayUsed, History history)
    {
        DateOnly[] days = [.. history.Prices.Dates.Where(day => day > lastDayUsed && !(day < From) && !(day > To))];
        Require.That(days.Length > 0, $"{history.Name} ({history.Prices.Period}) has no day to score: "
            + $"none is both after {lastDayUsed:O}, the last that its paper uses, and within the dates asked for.");
        return new(days[0], days[^1]);
    }
}
