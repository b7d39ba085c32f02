using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Papers.OutOfSample;

/// <summary>The models of one paper on one series, all walked through the same later days when first asked for.</summary>
public sealed class Trial : ISummarised
{
    private readonly Once<(Scoreboard Scoreboard, Entrant[] Entrants)> results;

    internal Trial(string paper, History history, Period period, Referee referee, IEnumerable<Walker> walkers)
    {
        Paper = paper;
        History = history;
        Period = period;
        Referee = referee;
        Walkers = [.. walkers];
        results = new(Walk);
    }

    /// <summary>The paper, in a word or two.</summary>
    public string Paper { get; }

    /// <summary>The paper and the series.</summary>
    public string Name => $"{Paper}, {History.Name}";

    /// <summary>The data, from the first day that the paper uses.</summary>
    public History History { get; }

    /// <summary>The days that are scored.</summary>
    public Period Period { get; }

    /// <summary>How many they are.</summary>
    public int Days => History.During(Period).Count;

    /// <summary>The bootstrap that suits the series.</summary>
    public StationaryBootstrap Bootstrap => Referee.BootstrapFor(History.Prices.Dates);

    /// <summary>Every model's forecasts, or why it made none.</summary>
    public Scoreboard Scoreboard => results.Value.Scoreboard;

    /// <summary>Every model that could be run.</summary>
    public IReadOnlyList<Entrant> Entrants => results.Value.Entrants;

    /// <summary>Why any other could not.</summary>
    public IReadOnlyList<string> Failures => [.. Scoreboard.Runs.Select(run => run.Failure).OfType<string>()];

    /// <summary>The paper's own models, frozen and then refitted, and after them yours.</summary>
    public IReadOnlyList<Entrant> Models => [.. As(Role.Frozen), .. As(Role.Refitted), .. As(Role.Yours)];

    internal Referee Referee { get; }

    internal IReadOnlyList<Walker> Walkers { get; }

    /// <summary>The entrants with a role.</summary>
    public IReadOnlyList<Entrant> As(Role role) => [.. Entrants.Where(entrant => entrant.Role == role)];

    /// <inheritdoc/>
    public Summary Summarise() => new(Name,
    [
        ("Period", Period), ("Forecasts", Days), ("Models walked", Entrants.Count),
        .. Failures.Select(failure => ("Not run", (object?)failure)),
    ]);

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>The same days with further models.</summary>
    internal Trial With(IEnumerable<Walker> walkers) => new(Paper, History, Period, Referee, [.. Walkers, .. walkers]);

    /// <summary>A paper's model, frozen or refitted; null if it could not be run.</summary>
    internal Entrant? Find(string model, Role role) => As(role).FirstOrDefault(entrant => entrant.Name.StartsWith($"{model},", StringComparison.Ordinal));

    private (Scoreboard, Entrant[]) Walk()
    {
        var walked = InParallel.Map(Name, Walkers, walker => walker.Attempt(History, Period));
        Scoreboard scoreboard = new(walked.Select(each => each.Run), Referee);
        return (scoreboard, [.. walked.Select(each => each.Entrant).OfType<Entrant>()]);
    }
}
