using Hindcast.Baselines;
using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Networks;
using Hindcast.Series;
using MathNet.Numerics.Statistics;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>A row of a paper's score table.</summary>
/// <param name="Label">The paper's name for the model.</param>
/// <param name="Described">Its forecasts by the method as described.</param>
/// <param name="Given">Its forecasts from the printed inputs.</param>
public sealed record Contender(string Label, Backtest Described, Backtest Given);

/// <summary>The baselines and the networks on one stock and one test window: one of the papers' score tables.</summary>
public sealed class Contest
{
    // Enough to know a standard deviation to about 4%.
    private const int Repeats = 400;
    private readonly NetworkSettings settings;
    private readonly BaselineFamily[] families;
    private readonly PrintedNetwork[] printed;

    internal Contest(Period period, IEnumerable<BaselineFamily> baselines, (BayesianNetworkFit Described, PrintedNetwork Printed)[] networks, NetworkSettings settings)
    {
        (Period, this.settings, families, printed) = (period, settings, [.. baselines], [.. networks.Select(network => network.Printed)]);
        Backtest Replay(IFittedForecaster model) => model.Replay(Stock.History, period);
        Baselines = [.. families.Select(family => new Contender(family.Label, Replay(family.Chosen), Replay(family.Printed)))];
        Networks = [.. networks.Select(network => new Contender(network.Printed.Label, Replay(network.Described), Replay(network.Printed.Fit)))];
        NoChange = Replay(new NoChange());
    }

    /// <summary>The days that are forecast.</summary>
    public Period Period { get; }

    /// <summary>AR, MA, ARMA and ARCH, by their exact expectations.</summary>
    public IReadOnlyList<Contender> Baselines { get; }

    /// <summary>The paper's two networks.</summary>
    public IReadOnlyList<Contender> Networks { get; }

    /// <summary>The forecast that the papers leave out.</summary>
    public Backtest NoChange { get; }

    internal Stock Stock => printed[0].Stock;

    /// <summary>For each baseline at its printed order: the exact expectation, one run of averaged draws, and the spread of such runs.</summary>
    public Table Simulations() => new(
        Invariant($"{Stock.Name}: the average of {settings.Draws:N0} draws a day, beside the exact expectation"),
        ["", "", .. Score.All.Select(score => score.Column)],
        Baselines.SelectMany(IEnumerable<IEnumerable<object?>> (baseline) =>
        {
            var runs = Simulate(baseline, baseline.Given);
            return
            [
                [baseline.Label, "exact", .. Score.All.Select(score => score.Of(baseline.Given))],
                [baseline.Label, "one run", .. Score.All.Select(score => score.Of(runs[0]))],
                [baseline.Label, Invariant($"s.d. of {Repeats} runs"), .. Score.All.Select(score => runs.Select(score.Of).StandardDeviation())],
            ];
        }));

    /// <summary>The actual prices beside the forecasts of AR and of the two printed networks.</summary>
    public Figure Prices(string title) => new Figure(title, "Date", "Close")
        .Line(NoChange.ActualPrices, Stroke.Reference)
        .Line(Baselines[0].Given.ForecastPrices, Stroke.Dashed)
        .Lines(Networks.Select(network => network.Given.ForecastPrices), Stroke.Marked);

    /// <param name="exhibit">The table.</param>
    /// <param name="alsoTried">The note for a baseline's score that differs, if other attempts were made than another estimator.</param>
    internal IEnumerable<Evidence> Scores(string exhibit, string? alsoTried = null)
    {
        foreach (var (baseline, family) in Baselines.Zip(families))
        {
            var (described, given) = (Simulate(baseline, baseline.Described), Simulate(baseline, baseline.Given));
            foreach (var score in Score.All)
            {
                double noise = given.Select(score.Of).StandardDeviation();
                yield return new(exhibit, baseline.Label, score.Column)
                {
                    Described = Computed.Simulated(score.Of(baseline.Described), described.Select(score.Of).StandardDeviation()),
                    Given = Computed.Simulated(score.Of(baseline.Given), noise),
                    WhyDiffers = () => alsoTried ?? Explain(family, score, noise, ClaimFile.Find(printed[0].Paper, exhibit, baseline.Label, score.Column)),
                };
            }
        }

        foreach (var (network, inputs) in Networks.Zip(printed))
        {
            var nudged = new Lazy<EdgeNudges>(() => new(inputs, Period, EdgeNudges.NoteWidth, trials: 60, settings.Seed));
            foreach (var score in Score.All)
            {
                yield return new(exhibit, network.Label, score.Column)
                {
                    Described = score.Of(network.Described),
                    Given = score.Of(network.Given),
                    WhyDiffers = () => Explain(network, nudged, score, ClaimFile.Find(inputs.Paper, exhibit, network.Label, score.Column)),
                };
            }
        }

        foreach (var score in Score.All)
        {
            yield return new(exhibit, NoChange.Name, score.Column) { Described = score.Of(NoChange) };
        }
    }

    /// <summary>Which model has the best score. As in the papers, a tie goes to the second network, unless that only repeats the first.</summary>
    internal Evidence Winner(string row, string exhibit, Score score)
    {
        int sign = score == Score.Correlation ? -1 : 1;
        string Best(Func<Contender, Backtest> source)
        {
            bool twins = source(Networks[0]).ForecastReturns.Values.SequenceEqual(source(Networks[1]).ForecastReturns.Values);
            string label = Baselines.Concat(Networks.SkipLast(twins ? 1 : 0)).Reverse().MinBy(contender => sign * score.Of(source(contender)))!.Label;

            // A baseline goes by its family, since its described order need not be the printed one.
            return Array.Find(families, family => family.Label == label)?.Name ?? label;
        }

        return new("Text", row, $"model with the {(sign < 0 ? "highest" : "lowest")} {score.Column}")
        {
            Described = Best(contender => contender.Described),
            Given = Best(contender => contender.Given),
            WhyDiffers = () => FollowsFrom(exhibit),
        };
    }

    /// <summary>By what percentage a network's score is better than that of the best of its rivals.</summary>
    internal static Evidence Gain(string row, string column, string exhibit, Score score, Contender network, IEnumerable<Contender> rivals) => new("Text", row, column)
    {
        Described = Gain(score, network.Described, rivals.Select(rival => rival.Described)),
        Given = Gain(score, network.Given, rivals.Select(rival => rival.Given)),
        WhyDiffers = () => FollowsFrom(exhibit),
    };

    internal static double Gain(Score score, Backtest network, IEnumerable<Backtest> rivals) =>
        100 * (score == Score.Correlation ? score.Of(network) / rivals.Max(score.Of) - 1 : 1 - score.Of(network) / rivals.Min(score.Of));

    internal static string FollowsFrom(string exhibit) => $"It rests on a network's scores in {exhibit}, which differ; see their notes.";

    private static string Explain(Contender network, Lazy<EdgeNudges> nudged, Score score, Claim claim)
    {
        double runnerUp = network.Given.Days.Select(day => Math.Abs(day.Error)).OrderDescending().ElementAtOrDefault(1);
        return score == Score.MaxError && claim.IsMetBy(runnerUp) && !nudged.Value.Reach(score, claim)
            ? Invariant($"The printed value is the given network's second largest error, {runnerUp:F4}.")
            : nudged.Value.Explain(score, claim);
    }

    private string Explain(BaselineFamily family, Score score, double noise, Claim claim)
    {
        const string Unknown = "Cause unknown. The gap is more than three standard deviations of the simulation.";
        if (family.Alternative is not var (how, fit))
        {
            return Unknown;
        }

        double value = score.Of(fit.Replay(Stock.History, Period));
        return claim.IsMetBy(Computed.Simulated(value, noise))
            ? Invariant($"It depends on the estimator, which the paper does not state. {how}, it is {value:F4}, within tolerance.")
            : Invariant($"{Unknown} {how}, it is {value:F4}, also outside the tolerance.");
    }

    private IReadOnlyList<Backtest> Simulate(Contender baseline, Backtest exact) =>
        AveragedDraws.Repeat(exact, settings.Draws, Repeats, Seeds.Derive(settings.Seed, Baselines.TakeWhile(other => other != baseline).Count()));
}
