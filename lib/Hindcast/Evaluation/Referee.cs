using Hindcast.Series;

namespace Hindcast.Evaluation;

/// <summary>
/// The one way in which Hindcast calls a model better or worse than a rival: a two-sided test of each comparison,
/// and Holm's correction across those that are judged together.
/// </summary>
public sealed record Referee
{
    /// <summary>With fewer forecasts than this, no model is called better or worse.</summary>
    internal const int FewestDays = 20;

    // With fewer blocks the bootstrap understates the variance, so the small-sample t-test is used.
    private const int FewestBlocks = 25;

    /// <summary>The accepted chance of any wrong verdict among those judged together. Intervals have a level of one less this.</summary>
    public double Significance { get; init => field = Require.Between(value, 0, 1, nameof(Significance)); } = 0.05;

    /// <summary>The bootstrap's mean block length on daily series, in trading days.</summary>
    public int DailyBlock { get; init => field = Require.AtLeast(value, 1, nameof(DailyBlock)); } = 20;

    /// <summary>The bootstrap's mean block length on weekly, monthly or slower series, in observations.</summary>
    public int MonthlyBlock { get; init => field = Require.AtLeast(value, 1, nameof(MonthlyBlock)); } = 6;

    /// <summary>The bootstrap's resamples. The least p-value is 2 / (resamples + 1), before Holm's correction multiplies it.</summary>
    public int Resamples { get; init => field = Require.AtLeast(value, 99, nameof(Resamples)); } = 9999;

    /// <summary>Fixes the resamples.</summary>
    public int Seed { get; init; } = 1;

    private StationaryBootstrap? Shared { get; init; }

    // Keeps the interval defined at a significance of 0 or 1.
    private double Level => Math.Clamp(1 - Significance, 1e-9, 1 - 1e-9);

    /// <summary>Judges one comparison alone.</summary>
    public Judgement Judge(Comparison comparison) => Judge([comparison])[0];

    /// <summary>Judges comparisons together, and returns them in the order given. They may be of different days.</summary>
    public IReadOnlyList<Judgement> Judge(IEnumerable<Comparison> comparisons)
    {
        Comparison[] all = [.. comparisons];
        var estimates = Estimates(all);
        var adjusted = Holm.Adjust(estimates.Select(estimate => estimate?.PValue));
        return [.. all.Select((each, i) => new Judgement(each, estimates[i], adjusted[i], OutcomeOf(each, adjusted[i])))];
    }

    /// <summary>The bootstrap that suits the spacing of some dates.</summary>
    public StationaryBootstrap BootstrapFor(IReadOnlyList<DateOnly> dates) => Bootstrap(BlockFor(dates));

    /// <summary>The model confidence set of some losses on the same days, with shorter blocks if the days are few; null if too few.</summary>
    public ModelConfidenceSet? ConfidenceSet(IReadOnlyList<TimeSeries> losses, double level = 0.9)
    {
        if (losses.Count == 0 || losses[0].Count < FewestDays)
        {
            return null;
        }

        int block = Math.Clamp(losses[0].Count / FewestBlocks, 1, BlockFor(losses[0].Dates));
        return new(losses, Bootstrap(block), level);
    }

    /// <summary>The same referee, which resamples each series of losses on some dates only once, however often it is judged.</summary>
    internal Referee Remembering(IReadOnlyList<DateOnly> dates) => this with { Shared = new(BlockFor(dates), Resamples, Seed) { Kept = [] } };

    private StationaryBootstrap Bootstrap(int block) => block == Shared?.MeanBlockLength ? Shared : new(block, Resamples, Seed);

    private int BlockFor(IReadOnlyList<DateOnly> dates)
    {
        int longGaps = 0;
        for (int t = 1; t < dates.Count; t++)
        {
            longGaps += dates[t].DayNumber - dates[t - 1].DayNumber > 4 ? 1 : 0;
        }

        return 2 * longGaps < dates.Count ? DailyBlock : MonthlyBlock;
    }

    private Outcome OutcomeOf(Comparison comparison, double? adjustedPValue)
    {
        if (comparison.IsTie)
        {
            return Outcome.Same;
        }

        if (comparison.Gains.Count < FewestDays)
        {
            return Outcome.TooFewDays;
        }

        // A rival that never erred leaves no skill to test.
        var winner = comparison.Skill > 0 ? Outcome.Better : Outcome.Worse;
        return adjustedPValue < Significance || comparison.Skill is null ? winner : Outcome.Unclear;
    }

    private SkillEstimate?[] Estimates(Comparison[] all)
    {
        var estimates = new SkillEstimate?[all.Length];
        var testable = Enumerable.Range(0, all.Length).Where(i => all[i].Gains.Count >= FewestDays && !all[i].IsTie);
        int[][] alike = [.. testable.GroupBy(i => (all[i].Gains.Count, BlockFor(all[i].Gains.Dates))).Select(group => group.ToArray())];
        var found = InParallel.Map(alike, positions => EstimateAlike([.. positions.Select(i => all[i])]));
        foreach (var (position, estimate) in alike.SelectMany(positions => positions).Zip(found.SelectMany(group => group)))
        {
            estimates[position] = estimate;
        }

        return estimates;
    }

    // Comparisons of one length and spacing share their resamples.
    private SkillEstimate?[] EstimateAlike(Comparison[] alike)
    {
        var bootstrap = BootstrapFor(alike[0].Gains.Dates);
        if (alike[0].Gains.Count < (long)FewestBlocks * bootstrap.MeanBlockLength)
        {
            return [.. alike.Select(ByTTest)];
        }

        // The bootstrap gives none if a resample misses every day on which the rival erred.
        return [.. bootstrap.Skills(alike, Level).Select((estimate, i) => estimate ?? ByTTest(alike[i]))];
    }

    private SkillEstimate? ByTTest(Comparison comparison)
    {
        if (comparison.Skill is not { } skill)
        {
            return null;
        }

        if (DieboldMariano.Test(comparison).PValue is not { } pValue)
        {
            // The same gain on every day leaves no doubt.
            return new(skill, skill, skill, 0);
        }

        var (lower, upper) = SkillInterval.Of(comparison, Level);
        return new(skill, lower, upper, pValue);
    }
}
