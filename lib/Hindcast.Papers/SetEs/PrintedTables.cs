using Hindcast.Evolution;

namespace Hindcast.Papers.SetEs;

/// <summary>Tables 2 to 7 as the claims file holds them. Their coefficients are a0 to a5 in order, whatever the garbled column heads say.</summary>
internal static class PrintedTables
{
    public static string Exhibit(int table) => Invariant($"Table {table}");

    public static string Column(Score score) =>
        score switch { Score.TrainMse => "Train MSE", Score.TrainMape => "Train MAPE", Score.TestMse => "Test MSE", _ => "Test MAPE" };

    public static IEnumerable<string> Labels(int table) =>
        ClaimFile.Of(Paper.SetEs).Where(claim => claim.Column == "a0" && claim.Exhibit == Exhibit(table)).Select(claim => claim.Row);

    public static Claim At(int table, string row, string column) => ClaimFile.Find(Paper.SetEs, Exhibit(table), row, column);

    public static Claim At(SetEsRow row, Score score) => At(row.Table, row.Label, Column(score));

    public static IEnumerable<Claim> Coefficients(int table, string label) =>
        Enumerable.Range(0, 6).Select(k => At(table, label, Invariant($"a{k}")));

    public static PredictionFunction? Function(MarketFactors factors, int table, string label) =>
        factors.Indices.Count == 3 && Labels(table).Contains(label)
            ? new(factors, Coefficients(table, label).Select(a => a.Number!.Value)) { Name = $"{Exhibit(table)}, {label}" }
            : null;
}
