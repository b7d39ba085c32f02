using Hindcast.Display;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>A study's exhibits by name. Each is made when asked for, and says how the run departs from the paper.</summary>
internal sealed class Gallery(Ledger ledger, IEnumerable<LedgerPart> parts)
{
    private readonly List<(string Name, Func<IExhibit> Make)> items = [];

    public void Add(string name, Func<IExhibit> make) => items.Add((name, make));

    /// <summary>Those with each name in turn, the ledger's table last. None for a name that a user's own series leaves out.</summary>
    public IReadOnlyList<IExhibit> Named(IEnumerable<string> names) => [.. names.SelectMany(Named)];

    private IEnumerable<IExhibit> Named(string name)
    {
        var found = items.Where(item => item.Name == name).Select(item => item.Make().WithDepartures(ledger.Departures)).ToList();
        if (parts.Any(part => part.Exhibit == name))
        {
            found.Add(ledger.Exhibit(name));
        }

        var known = parts.Select(part => part.Exhibit).Union(items.Select(item => item.Name));
        Require.That(found.Count > 0 || ledger.HidesPrinted, $"There is no exhibit named {name}. There are: {string.Join(", ", known)}.");
        return found;
    }
}
