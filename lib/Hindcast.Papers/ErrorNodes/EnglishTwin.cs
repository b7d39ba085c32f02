using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>The English paper prints the Japanese paper's Nikkei results, less December 2008, under other names.</summary>
internal static class EnglishTwin
{
    private static readonly (string Japanese, string English)[] Twins =
    [
        ("Table 1", "Table I"), ("Table 2", "Table II"), ("Table 3", "Table III"), ("Table 4", "Table IV"), ("Table 6", "Table V"),
        ("Table 6", "Table VI"), ("Table 7", "Table VII"), ("Figure 5", "Figure 4"), ("Figure 6", "Figure 5"), ("Orders", "Orders"),
    ];

    public static IEnumerable<LedgerPart> Of(IEnumerable<LedgerPart> japanese, ErrorNodesExample nikkei) =>
    [
        .. from part in japanese
           join twin in Twins on part.Exhibit equals twin.Japanese
           select Like(part, twin.English, part.Subject, () => Translated(part.Evidence, twin.English)),
        new("Text", "Results stated in the English paper", () => Translated(Stated(nikkei), "Text")),
    ];

    public static LedgerPart WithTwinInTitle(LedgerPart part) => Like(part, part.Exhibit, part.Subject + InBrackets(part.Exhibit), () => part.Evidence);

    /// <summary>Such as " (English Table I)"; empty for an exhibit with no twin under another name.</summary>
    public static string InBrackets(string exhibit)
    {
        string names = string.Join(" and ", Twins.Where(twin => twin.Japanese == exhibit && twin.English != exhibit).Select(twin => twin.English));
        return names.Length > 0 ? $" (English {names})" : "";
    }

    private static LedgerPart Like(LedgerPart part, string exhibit, string subject, Func<IEnumerable<Evidence>> evidence) =>
        new(exhibit, subject, evidence) { Folded = part.Folded, Cautions = part.Cautions };

    private static IEnumerable<Evidence> Stated(ErrorNodesExample nikkei)
    {
        const string December = "From the scores that the Japanese paper prints for December 2008";
        var later = ErrorNodesEvidence.OnLaterTest(nikkei);
        Evidence Gain(int network)
        {
            string column = Invariant($"RMSE gain of algorithm {network + 1} over the baselines, %");
            var stated = later.GainOverBaselines(column, Score.Rmse, network);
            Computed? InDecember() => ErrorNodesEvidence.OnTest(nikkei).GainOverBaselines(column, Score.Rmse, network).Explanations().Single().Value;
            return stated with { Explanations = () => [.. stated.Explanations(), Explanation.ByValue(Cause.OtherData, December, InDecember())] };
        }

        return [later.Winner(Score.Rmse), later.Winner(Score.Correlation), later.Winner(Score.MaxError), Gain(0), Gain(1)];
    }

    // Table VI holds the correlations, and Table V the other scores.
    private static IEnumerable<Evidence> Translated(IEnumerable<Evidence> japanese, string exhibit) =>
        from item in japanese
        where (item.Column == Score.Correlation.Column) == (exhibit == "Table VI")
        select item with
        {
            Exhibit = exhibit,
            Row = Renamed(item.Row),
            Described = Renamed(item.Described),
            DescribedAs = item.DescribedAs is { } name ? Renamed(name) : null,
            Given = Renamed(item.Given),
            Explanations = () => item.Explanations().Select(Renamed),
        };

    private static string Renamed(string text) => text
        .Replace("BN(Previous)", "Prediction Algorithm 1", StringComparison.Ordinal)
        .Replace("BN(Present)", "Prediction Algorithm 2", StringComparison.Ordinal);

    private static Computed? Renamed(Computed? value) => value is { Number: null } ? Renamed(value.Text) : value;

    private static Explanation Renamed(Explanation explanation) =>
        explanation.Value is { Number: null } text ? Explanation.ByValue(explanation.Cause, explanation.How, Renamed(text)) : explanation;
}
