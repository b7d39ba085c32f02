using System.Text.Json.Nodes;

namespace Hindcast.Papers.Tests;

/// <summary>The words of a notebook or a page, so that a test can tie a sentence to the computation behind it.</summary>
internal sealed class Prose(string text)
{
    public static Prose OfNotebook(string name) => new(string.Concat(
        JsonNode.Parse(File.ReadAllText(Checkout.PathOf("notebooks", $"{name}.ipynb")))["cells"].AsArray()
            .Where(cell => (string)cell["cell_type"] == "markdown").SelectMany(cell => cell["source"].AsArray().GetValues<string>())));

    public static Prose OfPage(params string[] path) => new(File.ReadAllText(Checkout.PathOf(path)));

    public void Says(FormattableString phrase) => Assert.Contains(FormattableString.Invariant(phrase), text.ReplaceLineEndings(" "), StringComparison.Ordinal);

    public void Counts(Ledger ledger)
    {
        Says($"Of {ledger.Entries.Count} printed results, **{ledger.Count(Verdict.Matches)} match**, ");
        if (ledger.Count(Verdict.MatchesGiven) is > 0 and var given)
        {
            Says($"**{given} match from the printed inputs**");
        }

        Says($"**{ledger.Count(Verdict.Differs)} differ** and **{ledger.Count(Verdict.NotCheckable)} cannot be checked**");
    }

    /// <summary>Fails if the phrase is gone, or if it is no longer true.</summary>
    public void Says(string phrase, bool holds)
    {
        Says($"{phrase}");
        Assert.True(holds, $"No longer true: \"{phrase}\"");
    }
}
