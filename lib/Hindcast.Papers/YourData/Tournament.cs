using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Papers.YourData;

/// <summary>Walks several models through the same days of one series, and judges each against the forecast of no change.</summary>
public sealed class Tournament : ISummarised
{
    /// <summary>With fewer forecasts than this, no model is called better or worse.</summary>
    internal const int FewestDaysToJudge = 20;

    /// <summary>Runs the models, side by side on the machine's cores. One that cannot be run stays in the standings, with its reason.</summary>
    /// <param name="history">The series.</param>
    /// <param name="models">The models.</param>
    /// <param name="rules">Which days are forecast, and how the models are refitted.</param>
    /// <param name="progress">Told in words, one call at a time, each time that a model has finished.</param>
    public Tournament(History history, IEnumerable<IForecaster> models, TournamentRules rules, Action<string>? progress = null)
        : this(history, [], [.. models], rules, progress)
    {
    }

    private Tournament(History history, IEnumerable<Standing> earlier, IForecaster[] models, TournamentRules rules, Action<string>? progress)
    {
        int first = rules.FirstPosition(history.Prices);
        History = history;
        Rules = rules;
        Period = history.Prices[first..].Period;
        Days = history.Count - first;
        Walk = rules.Walk(Days);

        int finished = 0;
        Lock gate = new();
        Standing RunAndReport(IForecaster model)
        {
            var standing = Run(model);
            lock (gate)
            {
                finished++;
                progress?.Invoke(Invariant($"{finished} of {models.Length} models run"));
            }

            return standing;
        }

        Standing[] unjudged = [.. earlier, .. InParallel.Map(models, RunAndReport)];
        Require.That(unjudged.Length > 0, "A tournament needs at least one model.");
        Standings = [.. unjudged.Zip(Holm.Adjust(unjudged.Select(standing => standing.Accuracy?.PValue)), Judged)];
    }

    /// <summary>The series.</summary>
    public History History { get; }

    /// <summary>The rules that were given.</summary>
    public TournamentRules Rules { get; }

    /// <summary>The days that were forecast.</summary>
    public Period Period { get; }

    /// <summary>How many they are.</summary>
    public int Days { get; }

    /// <summary>How the models were fitted.</summary>
    public WalkForward Walk { get; }

    /// <summary>Every model, in the order given.</summary>
    public IReadOnlyList<Standing> Standings { get; }

    /// <summary>The result in a sentence or two.</summary>
    public string Conclusion
    {
        get
        {
            string[] better = [.. Standings.Where(each => each.Outcome == Outcome.Better).Select(each => each.Name)];
            string lead = Days < FewestDaysToJudge ? Invariant($"There are too few forecasts to judge any model: {Days}, where {FewestDaysToJudge} are needed.")
                : better.Length == 0 ? "No model is shown to beat the forecast of no change."
                : $"Better than no change, by more than chance would explain: {string.Join("; ", better)}.";
            string Counted(Outcome outcome, string words) =>
                Standings.Count(each => each.Outcome == outcome) is > 0 and var count ? Invariant($" {words}: {count}.") : "";
            return lead + Counted(Outcome.Worse, "Clearly worse") + Counted(Outcome.NotRun, "Could not be run");
        }
    }

    /// <summary>The tournament with further models. Only they are run, but all are judged anew: each is one more chance to win by luck.</summary>
    public Tournament With(params IEnumerable<IForecaster> models) => new(History, Standings, [.. models], Rules, progress: null);

    /// <inheritdoc/>
    public Summary Summarise() => new($"Backtest of {History.Name}",
        [("Models", Standings.Count), ("Forecasts", Days), ("Period", Period), ("Fitting", Walk), ("Conclusion", Conclusion)]);

    private Standing Run(IForecaster model)
    {
        try
        {
            var backtest = Walk.Run(model, History, Period);
            var latest = Walk.FitLatest(model, History);
            var next = latest.Forecast(History);
            double price = Require.Positive(LogReturn.Apply(History.Prices[^1], next.Return), $"The next price of {model.Name}");
            var scores = new PointScores(backtest);
            return new(model.Name)
            {
                Backtest = backtest,
                Scores = scores,
                Accuracy = DieboldMariano.Test(scores.AgainstNoChange),
                LatestFit = latest,
                Next = next,
                NextPrice = price,
            };
        }
        catch (HindcastException failure)
        {
            bool named = failure.Message.StartsWith(model.Name, StringComparison.Ordinal);
            return new(model.Name) { Failure = named ? failure.Message : $"{model.Name}: {failure.Message}" };
        }
    }

    private Standing Judged(Standing standing, double? adjustedPValue) => standing with
    {
        AdjustedPValue = adjustedPValue,
        Outcome = standing.Backtest is null ? Outcome.NotRun
            : standing.Backtest.Days.All(day => day.Forecast.Return == 0) ? Outcome.Same
            : Days < FewestDaysToJudge ? Outcome.TooFewDays
            : Outcomes.Judge(standing.Accuracy!.Statistic, adjustedPValue, Rules.Significance),
    };
}
