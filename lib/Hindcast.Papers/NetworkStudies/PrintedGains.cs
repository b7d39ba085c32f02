namespace Hindcast.Papers.NetworkStudies;

/// <summary>The gains in RMSE over the baselines that the network papers state in their text.</summary>
internal static class PrintedGains
{
    public static Claim OfFirstPaper(string stock) => ClaimFile.Find(Paper.NikkeiBn, "Text", stock, "RMSE gain of BN2 over the baselines, %");

    public static Claim InEnglish(int algorithm) => ClaimFile.Find(
        Paper.ErrorNodesEn, "Text", "Nikkei, January to March", Invariant($"RMSE gain of algorithm {algorithm} over the baselines, %"));

    public static Claim InJapanese(string stockAndDays) => ClaimFile.Find(Paper.ErrorNodesJa, "Text", stockAndDays, "RMSE gain over the baselines, %");
}
