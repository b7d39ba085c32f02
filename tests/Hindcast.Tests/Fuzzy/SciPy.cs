using System.Text.Json.Nodes;
using Hindcast.Fuzzy;
using Hindcast.Series;

namespace Hindcast.Tests.Fuzzy;

/// <summary>The series and results of tests/references/fuzzy.py.</summary>
internal static class SciPy
{
    private static readonly string Json = File.ReadAllText(Checkout.PathOf("tests", "references", "fuzzy.json"));

    public static History History { get; } = new(Made.Series(Numbers(JsonNode.Parse(Json)["prices"])));

    public static FuzzyDifferencing Differencing(Subtraction subtraction) =>
        new(new(PriceScale.Log10, 2, 1, 12), Neighbours.BothSides, subtraction, AddBack.Prices);

    public static JsonNode Result(string model, Subtraction subtraction, int order) => JsonNode.Parse(Json)[model][$"{subtraction} {order}"];

    public static double[] Numbers(JsonNode array) => [.. array.AsArray().Select(item => (double)item)];

    public static TheoryData<Subtraction, int> Cases(string model)
    {
        var cases = new TheoryData<Subtraction, int>();
        foreach (var (name, _) in JsonNode.Parse(Json)[model].AsObject())
        {
            cases.Add(Enum.Parse<Subtraction>(name[..^2]), name[^1] - '0');
        }

        return cases;
    }
}
