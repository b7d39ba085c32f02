using Hindcast.Baselines;
using Hindcast.Networks;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>A model of a score table.</summary>
/// <param name="Row">Its key in the ledger.</param>
/// <param name="Fit">Gives the fitted model, and does the work only once.</param>
/// <param name="Name">Names the model that was fitted.</param>
internal sealed record TableModel(string Row, Func<IFittedForecaster> Fit, Func<string> Name)
{
    public TableModel(string row, Func<IFittedForecaster> fit) : this(row, fit, () => row)
    {
    }
}

/// <summary>The models that a paper compares on one stock, and the user's own.</summary>
internal sealed class Lineup
{
    public const string NoChangeRow = "No change";

    public Lineup(
        IReadOnlyList<BaselineFamily> families,
        IReadOnlyList<(PrintedNetwork Printed, Func<BayesianNetworkFit> Fit, Func<string> Name)> networks,
        IEnumerable<IForecaster> yours)
    {
        Families = families;
        Printed = [.. networks.Select(network => network.Printed)];
        Given =
        [
            .. families.Select(family => new TableModel(family.Label, () => family.Printed)),
            .. Printed.Select(network => new TableModel(network.Label, () => network.Fit)),
        ];
        HashSet<string> taken = [NoChangeRow, .. Given.Select(model => model.Row)];
        Yours = [.. yours.Select(model => Enter(model, taken))];
        Described =
        [
            .. families.Select(family => new TableModel(family.Label, () => family.Chosen, () => family.ChosenLabel)),
            .. networks.Select(network => new TableModel(network.Printed.Label, network.Fit, network.Name)),
            new(NoChangeRow, () => new NoChange()),
            .. Yours,
        ];
    }

    public Stock Stock => Printed[0].Stock;

    public IReadOnlyList<BaselineFamily> Families { get; }

    public IReadOnlyList<PrintedNetwork> Printed { get; }

    /// <summary>Every model that is fitted to prices alone.</summary>
    public IReadOnlyList<TableModel> Described { get; }

    /// <summary>The baselines and networks from their printed inputs.</summary>
    public IReadOnlyList<TableModel> Given { get; }

    public IReadOnlyList<TableModel> Yours { get; }

    private TableModel Enter(IForecaster model, HashSet<string> taken)
    {
        Require.That(model is not null, "yours holds a null. Each item must be a model.");
        string row = model.Name;
        for (int copy = 1; !taken.Add(row); copy++)
        {
            row = copy == 1 ? $"{model.Name} (yours)" : Invariant($"{model.Name} (yours, {copy})");
        }

        Once<IFittedForecaster> fit = new(() => model.Fit(Stock.Training));
        return new(row, () => fit.Value);
    }
}
