namespace Hindcast.Cli.Report;

/// <summary>The ids of one page. The first to ask for a name gets it, and later ones get a number, as on GitHub.</summary>
internal sealed class Anchors(params string[] reserved)
{
    private readonly HashSet<string> taken = [.. reserved];

    public bool Has(string id) => taken.Contains(id);

    public string Take(string wanted) =>
        Enumerable.Range(0, int.MaxValue).Select(repeat => repeat == 0 ? wanted : Invariant($"{wanted}-{repeat}")).First(taken.Add);
}
