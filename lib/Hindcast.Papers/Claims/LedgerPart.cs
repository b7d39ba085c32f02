namespace Hindcast.Papers;

/// <summary>One exhibit of a paper: its title and its body, from one object. The body is computed once, when first asked for.</summary>
/// <param name="exhibit">Its name in the claims file, such as "Table 4".</param>
/// <param name="subject">The rest of its title, from the same settings as the body.</param>
/// <param name="compute">The evidence for its cells.</param>
internal sealed class LedgerPart(string exhibit, string subject, Func<IEnumerable<Evidence>> compute)
{
    private readonly Once<Evidence[]> evidence = new(() => [.. compute()]);

    public string Exhibit => exhibit;

    public string Subject => subject;

    public IReadOnlyList<Evidence> Evidence => evidence.Value;

    /// <summary>Whether it is long bookkeeping, which a page folds away.</summary>
    public bool Folded { get; init; }

    /// <summary>Warnings for its table, asked for after the body.</summary>
    public Func<IEnumerable<string>> Cautions { get; init; } = () => [];
}
