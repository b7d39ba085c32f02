using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Hindcast.Evaluation;
using Hindcast.Papers.YourData;

namespace Hindcast.Cli.Commands;

/// <summary>A tournament as JSON: one object for each model, always with the same fields. What is undefined or does not apply is null.</summary>
internal static class BacktestJson
{
    private static readonly JsonSerializerOptions Layout = new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    public static string Write(Tournament tournament, IReadOnlyList<string> keys) =>
        new JsonArray([.. keys.Zip(tournament.Standings, (key, standing) => Entry(tournament, key, standing))]).ToJsonString(Layout);

    private static JsonObject Entry(Tournament tournament, string key, Standing standing) => new()
    {
        ["model"] = key,
        ["name"] = standing.Name,
        ["days"] = standing.Backtest?.Days.Count ?? 0,
        ["from"] = Invariant($"{tournament.Period.From:O}"),
        ["to"] = Invariant($"{tournament.Period.To:O}"),
        ["rmse"] = Finite(standing.Scores?.Rmse),
        ["mae"] = Finite(standing.Scores?.Mae),
        ["skill"] = Finite(standing.Scores?.AgainstNoChange.Skill),
        ["hitRate"] = Finite(standing.Scores?.HitRate),
        ["coverage"] = Finite(standing.Bands?.Coverage),
        ["dieboldMariano"] = Test(standing.Accuracy),
        ["clarkWest"] = SingleSeriesModels.NestsNoChange(key) ? Test(standing.Signal) : null,
        ["pesaranTimmermann"] = Test(standing.Direction),
        ["pHolm"] = Finite(standing.AdjustedPValue),
        ["verdict"] = JsonNamingPolicy.KebabCaseLower.ConvertName(standing.Outcome.ToString()),
        ["converged"] = standing.Backtest is { } backtest ? backtest.UnconvergedFits == 0 && standing.LatestFit!.Converged : null,
        ["next"] = standing.Next is not { } next ? null : new JsonObject
        {
            ["return"] = Finite(next.Return),
            ["price"] = Finite(standing.NextPrice),
            ["lower"] = Finite(next.Band?.Lower),
            ["upper"] = Finite(next.Band?.Upper),
        },
        ["note"] = standing.Failure,
    };

    private static JsonObject? Test(TestResult? result) =>
        result?.Statistic is null ? null : new() { ["statistic"] = Finite(result.Statistic), ["p"] = Finite(result.PValue) };

    private static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;
}
