using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Papers.YourData;

/// <summary>A <see cref="Evaluation.Scoreboard"/> for the last rows of one series, with each model's next forecast.</summary>
public sealed class Tournament : ISummarised
{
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

        Standing[] unjudged = [.. earlier, .. RunAll(models, progress)];
        Require.That(unjudged.Length > 0, "A tournament needs at least one model.");
        Scoreboard = new(unjudged.Select(standing => standing.Run), new Referee { Significance = rules.Significance });
        Standings = Judged(unjudged);
        Cautions = PriceCautions.Of(history, Days, anyGain: Standings.Any(each => each.BeyondDrift == Outcome.Better));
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

    /// <summary>The forecasts and their referee, for any further comparison.</summary>
    public Scoreboard Scoreboard { get; }

    /// <summary>Every model, in the order given.</summary>
    public IReadOnlyList<Standing> Standings { get; }

    /// <summary>Sentences on what in the prices could pass for skill: coarse ticks, a bounce or stale quotes.</summary>
    public IReadOnlyList<string> Cautions { get; }

    /// <summary>The result in a few sentences.</summary>
    public string Conclusion => ConclusionFor(Standings.Select(each => each.Name));

    /// <summary>The tournament with further models. Only they are run, but all are judged anew: each is one more chance to win by luck.</summary>
    public Tournament With(params IEnumerable<IForecaster> models) => new(History, Standings, [.. models], Rules, progress: null);

    /// <inheritdoc/>
    public Summary Summarise() => new($"Backtest of {History.Name}",
    [
        ("Models", Standings.Count), ("Forecasts", Days), ("Period", Period), ("Fitting", Walk),
        .. Cautions.Select(caution => ("Caution", (object?)caution)), ("Conclusion", Conclusion),
    ]);

    /// <summary>The conclusion with other names for the models.</summary>
    internal string ConclusionFor(IEnumerable<string> names) =>
        Upshot.Of([.. names.Zip(Standings, (name, each) => new Upshot.Row(name, each.Outcome, each.BeyondDrift))], Days, Cautions.Count > 0);

    private Standing[] RunAll(IForecaster[] models, Action<string>? progress)
    {
        int finished = 0;
        Lock gate = new();
        return InParallel.Map("Models", models, model =>
        {
            var standing = Run(model);
            lock (gate)
            {
                finished++;
                progress?.Invoke(Invariant($"{finished} of {models.Length} models run"));
            }

            return standing;
        });
    }

    private Standing Run(IForecaster model)
    {
        Standing standing = new(ModelRun.Attempt(model.Name, () => Walk.Run(model, History, Period))) { IsDrift = model is Drift };
        if (standing.Backtest is null)
        {
            return standing;
        }

        var latest = WithNext(standing, () => Walk.FitLatest(model, History));
        return latest.Next is null
            ? WithNext(standing, () => standing.Backtest.LastFit!) with { LatestFailure = latest.LatestFailure }
            : latest;
    }

    private Standing WithNext(Standing standing, Func<IFittedForecaster> fit)
    {
        try
        {
            var latest = fit();
            var next = latest.Forecast(History);
            double price = Require.Positive(LogReturn.Apply(History.Prices[^1], next.Return), "The next price");
            return standing with { LatestFit = latest, Next = next, NextPrice = price };
        }
        catch (HindcastException failure)
        {
            return standing with { LatestFit = standing.Backtest!.LastFit, LatestFailure = ModelRun.InNameOf(standing.Name, failure) };
        }
    }

    private Standing[] Judged(Standing[] unjudged)
    {
        var againstNoChange = Scoreboard.AgainstNoChange;
        var listed = Array.Find(unjudged, standing => standing.IsDrift)?.Backtest;
        var againstDrift = Scoreboard.Against(listed ?? Walk.Run(new Drift(), History, Period));
        return
        [
            .. unjudged.Select((standing, i) => standing with
            {
                AgainstNoChange = againstNoChange[i],
                AgainstDrift = againstDrift[i],
                InConfidenceSet = Scoreboard.InConfidenceSet[i],
            }),
        ];
    }
}
