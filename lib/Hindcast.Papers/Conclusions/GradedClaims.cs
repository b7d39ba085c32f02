using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Serialization;
using Hindcast.Data;
using Hindcast.Papers.OutOfSample;
using Hindcast.Papers.Robustness;

namespace Hindcast.Papers.Conclusions;

/// <summary>Every paper's headline claims with their grades, and the data of the one figure beside them.</summary>
internal sealed record GradedClaims(Conclusion[] Conclusions, MarketGains[] Markets)
{
    public const string RecordName = "conclusions.json";

    public const string Questions = "A claim reproduces if the paper's data and method give it, and partly if its printed inputs are needed. "
        + "It is robust if other choices and test windows give it too, and it replicates if later years and other markets do.";

    public const string Terms = "A gain is the share of a rival's error that a model saves; below zero it is a loss. "
        + "RMSE is the root mean square error, and AR an autoregression. Brackets hold a 95% interval and a p-value; on later years and other markets only the p-value has Holm's correction. "
        + "A frozen model is the printed one; a refitted one learns anew each year.";

    public static JsonSerializerOptions Format { get; } = new()
    {
        PropertyNamingPolicy = JsonNamingPolicy.CamelCase,
        Converters = { new JsonStringEnumConverter(JsonNamingPolicy.CamelCase) },
        Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping,
        WriteIndented = true,
        NewLine = "\n",
    };

    /// <summary>Set if these are the record in <c>data</c>: why they were not computed again.</summary>
    [JsonIgnore]
    public string? WhyRecorded { get; private init; }

    /// <summary>What a reader is told of a record; null if these were just computed.</summary>
    [JsonIgnore]
    public string? Label => WhyRecorded is null ? null : $"These conclusions are recorded, not recomputed: {WhyRecorded.TrimEnd('.')}.";

    public static GradedClaims Recorded(string why)
    {
        using var stream = typeof(GradedClaims).Assembly.GetManifestResourceStream(RecordName)!;
        return JsonSerializer.Deserialize<GradedClaims>(stream, Format)! with { WhyRecorded = why };
    }

    /// <summary>Runs every study. Without all the pinned series, or with a model that cannot run, it gives the record.</summary>
    public static GradedClaims Compute(MarketData data)
    {
        if (WhyNotPinned(data) is { } why)
        {
            return Recorded(why);
        }

        Func<IEnumerable<Contribution>>[] studies =
        [
            () => [Contribution.Of(new RobustnessStudy(data, new()))],
            () => [Contribution.Of(new OutOfSampleStudy(data, new()))],
            () => Studies.All(data).SelectMany(study => study.Ledgers).Select(Contribution.Of),
        ];
        return Of(InParallel.Map(studies, study => study().ToArray()).SelectMany(found => found));
    }

    /// <summary>Grades the claims. Answers from a part of the evidence would mislead, so if any is missing it gives the record.</summary>
    public static GradedClaims Of(IEnumerable<Contribution> contributions)
    {
        var byKey = contributions.DistinctBy(each => each.Key).ToDictionary(each => each.Key);
        if (byKey.Values.SelectMany(each => each.Gaps).FirstOrDefault() is { } gap)
        {
            return Recorded(gap);
        }

        if (!Contribution.Keys.All(byKey.ContainsKey))
        {
            return Recorded("they need notebooks 01 to 05 and 07, unchanged and on the real series");
        }

        IEnumerable<Check> ChecksOf(Headline headline) => Contribution.Keys.SelectMany(key => byKey[key].Checks[headline.Id]);
        return new([.. Headline.All.Select(headline => Conclusion.Of(headline, ChecksOf(headline)))], byKey[Contribution.RobustnessKey].Markets);
    }

    /// <summary>The text of the record.</summary>
    public string ToJson() => JsonSerializer.Serialize(this, Format) + "\n";

    private static string? WhyNotPinned(MarketData data)
    {
        var batch = data.LoadMany([.. MarketData.Keys, .. MarketData.Markets]);
        string[] lacking = [.. batch.LeftOut.Select(absent => absent.Key), .. batch.Series.Where(IsNotWhole).Select(series => series.Key)];
        return lacking.Length switch
        {
            0 => null,
            <= 3 => $"the real series are not all here ({string.Join(", ", lacking)})",
            _ => Invariant($"{lacking.Length} of the real series are not here"),
        };
    }

    private static bool IsNotWhole(SourcedSeries series) => series.Origin != Origin.Pinned || series.IsPartial;
}
