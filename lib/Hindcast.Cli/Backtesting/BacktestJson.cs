using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Hindcast.Evaluation;
using Hindcast.Papers.YourData;

namespace Hindcast.Cli.Backtesting;

/// <summary>One JSON object for each file and model, always with the same fields. What is undefined or does not apply is null.</summary>
internal sealed class BacktestJson
{
    private static readonly JsonSerializerOptions Layout = new() { WriteIndented = true, Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    private readonly List<JsonObject> entries = [];

    public void Add(FileBacktest result) =>
        entries.AddRange(result.Models.AsParallel().AsOrdered().Select(each => Entry(result, each.Key, each.Standing)));

    /// <summary>The array, in which each object also holds its model's result across the files.</summary>
    public string Write(LeagueTable? league)
    {
        foreach (var entry in entries)
        {
            entry["pooled"] = league is null ? null : Pooled(league.Standings.Single(each => each.Model == (string?)entry["model"]));
        }

        return new JsonArray([.. entries]).ToJsonString(Layout);
    }

    private static JsonObject Entry(FileBacktest result, string key, Standing standing)
    {
        // The signs and tests of forecasts that are no change but for rounding would be those of the rounding.
        var tested = standing.Competes ? standing : null;
        var bands = standing.Bands;
        return new()
        {
            ["file"] = result.Path,
            ["model"] = key,
            ["name"] = standing.Name,
            ["days"] = standing.Backtest?.Days.Count ?? 0,
            ["from"] = Invariant($"{result.Tournament.Period.From:O}"),
            ["to"] = Invariant($"{result.Tournament.Period.To:O}"),
            ["rmse"] = Finite(standing.Scores?.Rmse),
            ["mae"] = Finite(standing.Scores?.Mae),
            ["skill"] = Finite(standing.AgainstNoChange?.Comparison.Skill),
            ["skillInterval"] = Interval(standing.AgainstNoChange),
            ["hitRate"] = Finite(tested?.Scores!.HitRate),
            ["coverage"] = Finite(bands?.Coverage),
            ["bandLevel"] = bands?.Level,
            ["crps"] = Finite(standing.Distributions?.MeanCrps),
            ["quantiles"] = standing.Distributions is { } scores ? new JsonArray(Tail(scores.Breaches(0.01)), Tail(scores.Breaches(0.05))) : null,
            ["dieboldMariano"] = Test(tested?.Accuracy),
            ["clarkWest"] = SingleSeriesModels.NestsNoChange(key) ? Test(tested?.Signal) : null,
            ["pesaranTimmermann"] = Test(tested?.Direction),
            ["pHolm"] = Finite(standing.AdjustedPValue),
            ["verdict"] = Word(standing.Outcome),
            ["beyondDrift"] = Word(standing.BeyondDrift),
            ["inConfidenceSet"] = standing.InConfidenceSet,
            ["cautions"] = Sentences(result.Tournament.Cautions),
            ["converged"] = standing.Converged,
            ["failedFits"] = Sentences(standing.Backtest is null ? [] : standing.Mishaps()),
            ["next"] = Next(standing),
            ["note"] = standing.Failure,
        };
    }

    private static JsonObject? Next(Standing standing) => standing.Next is not { } next ? null : new()
    {
        ["return"] = Finite(next.Return),
        ["price"] = Finite(standing.NextPrice),
        ["lower"] = Finite(next.Band?.Lower),
        ["upper"] = Finite(next.Band?.Upper),
        ["level"] = next.BandLevel,
        ["whyNoBand"] = next.WhyNoBand,
        ["warning"] = standing.NextWarning,
    };

    private static JsonObject Pooled(PooledStanding standing) => new()
    {
        ["files"] = standing.ByMarket.Count,
        ["better"] = standing.Count(Outcome.Better),
        ["worse"] = standing.Count(Outcome.Worse),
        ["skill"] = Finite(standing.AgainstNoChange?.Comparison.Skill),
        ["skillInterval"] = Interval(standing.AgainstNoChange),
        ["pHolm"] = Finite(standing.AgainstNoChange?.AdjustedPValue),
        ["verdict"] = Word(standing.Outcome),
        ["beyondDrift"] = Word(standing.BeyondDrift),
        ["inConfidenceSet"] = standing.InConfidenceSet,
    };

    private static JsonObject Tail(QuantileBreaches breaches) => new()
    {
        ["probability"] = breaches.Probability,
        ["breaches"] = breaches.Count,
        ["rate"] = breaches.Rate,
        ["kupiec"] = Test(breaches.Kupiec),
        ["christoffersen"] = Test(breaches.Christoffersen),
    };

    private static JsonObject? Interval(Judgement? judged) =>
        judged?.Estimate is { } estimate ? new() { ["lower"] = Finite(estimate.Lower), ["upper"] = Finite(estimate.Upper) } : null;

    private static JsonObject? Test(TestResult? result) =>
        result?.Statistic is null ? null : new() { ["statistic"] = Finite(result.Statistic), ["p"] = Finite(result.PValue) };

    private static JsonArray Sentences(IEnumerable<string> sentences) => [.. sentences.Select(sentence => JsonValue.Create(sentence))];

    private static string Word(Outcome outcome) => JsonNamingPolicy.KebabCaseLower.ConvertName(outcome.ToString());

    private static double? Finite(double? value) => value is { } number && double.IsFinite(number) ? number : null;
}
