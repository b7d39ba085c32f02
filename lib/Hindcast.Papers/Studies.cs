using Hindcast.Data;

namespace Hindcast.Papers;

/// <summary>Every study that has a ledger, at its paper's settings.</summary>
public static class Studies
{
    private static readonly (Paper[] Papers, Func<MarketData, IStudy> Create)[] Listed =
    [
        // One line for each study, in the order of the notebooks.
        ([Paper.NikkeiBn], data => new NikkeiBn.NikkeiBnStudy(data, new())),
        ([Paper.ErrorNodesEn, Paper.ErrorNodesJa], data => new ErrorNodes.ErrorNodesStudy(data, new())),
        ([Paper.SetEs], data => new SetEs.SetEsStudy(data, new())),
        ([Paper.FuzzyAr], data => new FuzzyAr.FuzzyArStudy(data, new())),
    ];

    /// <summary>The papers, in the order of the notebooks.</summary>
    public static IReadOnlyList<Paper> Papers => [.. Listed.SelectMany(study => study.Papers)];

    /// <summary>The paper with a key, such as <c>nikkei-bn</c>.</summary>
    public static Paper Find(string key) =>
        Papers.FirstOrDefault(paper => paper.Key.Equals(key, StringComparison.OrdinalIgnoreCase))
        ?? throw new HindcastException($"There is no paper \"{key}\". The papers are {string.Join(", ", Papers.Select(paper => paper.Key))}.");

    /// <summary>Computes the ledgers of some papers.</summary>
    public static IReadOnlyList<Ledger> Ledgers(MarketData data, IReadOnlyCollection<Paper> papers) =>
    [
        .. InParallel.Map(Listed.Where(study => study.Papers.Any(papers.Contains)), study => Computed(study.Create(data), papers))
            .SelectMany(ledgers => ledgers),
    ];

    /// <summary>The studies, of which nothing has yet been computed.</summary>
    internal static IEnumerable<IStudy> All(MarketData data) => Listed.Select(study => study.Create(data));

    private static Ledger[] Computed(IStudy study, IReadOnlyCollection<Paper> papers)
    {
        Ledger[] wanted = [.. study.Ledgers.Where(ledger => papers.Contains(ledger.Paper))];
        InParallel.Map(wanted, ledger => ledger.Entries);
        return wanted;
    }
}
