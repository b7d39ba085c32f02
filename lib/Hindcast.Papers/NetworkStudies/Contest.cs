using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>A row of a paper's score table.</summary>
/// <param name="Label">The paper's name for the model.</param>
/// <param name="Described">Its forecasts by the method as described.</param>
/// <param name="Given">Its forecasts from the printed inputs.</param>
public sealed record Contender(string Label, Backtest Described, Backtest Given);

/// <summary>One of the papers' score tables, as a view of two scoreboards: the described models and the given ones.</summary>
public sealed class Contest
{
    private readonly Once<Scoreboard> described;
    private readonly Once<Scoreboard> given;

    internal Contest(Lineup lineup, Period period)
    {
        Lineup = lineup;
        Period = period;
        described = new(() => Run(lineup.Described));
        given = new(() => Run(lineup.Given));
    }

    /// <summary>The days that are forecast.</summary>
    public Period Period { get; }

    /// <summary>The described baselines and networks, no change, and then your own models.</summary>
    public Scoreboard Scoreboard => described.Value;

    /// <summary>AR, MA, ARMA and ARCH, by their exact expectations.</summary>
    public IReadOnlyList<Contender> Baselines => [.. Lineup.Families.Select(family => ContenderOf(family.Label))];

    /// <summary>The paper's two networks.</summary>
    public IReadOnlyList<Contender> Networks => [.. Lineup.Printed.Select(network => ContenderOf(network.Label))];

    /// <summary>The forecast that the papers leave out.</summary>
    public Backtest NoChange => Forecasts(Described(Lineup.NoChangeRow));

    internal Lineup Lineup { get; }

    internal Stock Stock => Lineup.Stock;

    /// <summary>For each baseline at its printed order: the exact expectation, one run of averaged draws, and the spread of such runs.</summary>
    public Table Simulations() => ContestExhibits.Simulations(this);

    /// <summary>The actual prices beside the forecasts of AR, of the two printed networks and of your own models.</summary>
    public Figure Prices(string title) => ContestExhibits.Prices(this, title);

    internal ModelRun Described(string row) => Scoreboard.Runs[Position(Lineup.Described, row)];

    /// <summary>Null for a model with no printed inputs.</summary>
    internal ModelRun? Given(string row) => Position(Lineup.Given, row) is >= 0 and var i ? given.Value.Runs[i] : null;

    private static int Position(IEnumerable<TableModel> models, string row) => models.ToList().FindIndex(model => model.Row == row);

    private static Backtest Forecasts(ModelRun run) => run.Backtest ?? throw new HindcastException(run.Failure!);

    private Contender ContenderOf(string row) => new(row, Forecasts(Described(row)), Forecasts(Given(row)!));

    private Scoreboard Run(IEnumerable<TableModel> models) => new(InParallel.Map("Models", models, Replay), new Referee());

    private ModelRun Replay(TableModel model)
    {
        var run = ModelRun.Attempt(model.Row, () => model.Fit().Replay(Stock.History, Period));
        return run.Backtest is { } forecasts ? new(forecasts.Named(model.Name())) : run;
    }
}
