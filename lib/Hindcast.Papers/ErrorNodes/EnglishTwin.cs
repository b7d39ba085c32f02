using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>The English paper prints the Japanese paper's Nikkei results, less December 2008, under other names.</summary>
internal static class EnglishTwin
{
    private const string Quarter = "Nikkei, January to March";

    public static IEnumerable<Evidence> Of(IEnumerable<Evidence> japanese, ErrorNodesExample nikkei)
    {
        foreach (var item in japanese)
        {
            if (Twin(item) is { } exhibit)
            {
                yield return item with
                {
                    Exhibit = exhibit,
                    Row = Renamed(item.Row),
                    Described = Renamed(item.Described),
                    Given = Renamed(item.Given),
                    WhyDiffers = () => item.WhyDiffers!().Replace("Table 6", "Tables V and VI", StringComparison.Ordinal)
                        .Replace("equation 23", "the Japanese paper's equation 23", StringComparison.Ordinal),
                };
            }
        }

        for (int stage = 0; stage < 2; stage++)
        {
            double december = Contest.Gain(Score.Rmse, nikkei.Contest.Networks[stage].Given, nikkei.Contest.Baselines.Select(baseline => baseline.Given));
            string column = Invariant($"RMSE gain of algorithm {stage + 1} over the baselines, %");
            yield return Contest.Gain(Quarter, column, "Table V", Score.Rmse, nikkei.LaterContest.Networks[stage], nikkei.LaterContest.Baselines) with
            {
                WhyDiffers = () => Invariant($"The paper's own Table V does not show this gain either. On December 2008, which only the Japanese paper reports, the given gain is {december:F1}%."),
            };
        }
    }

    private static string? Twin(Evidence item) => item.Exhibit switch
    {
        "Table 1" => "Table I",
        "Table 2" => "Table II",
        "Table 3" => "Table III",
        "Table 4" => "Table IV",
        "Table 6" => item.Column == Score.Correlation.Column ? "Table VI" : "Table V",
        "Figure 5" => "Figure 4",
        "Figure 6" => "Figure 5",
        "Orders" => "Orders",
        "Text" when item.Row == Quarter && item.Column.StartsWith("model", StringComparison.Ordinal) => "Text",
        _ => null,
    };

    private static string Renamed(string name) => name switch
    {
        "BN(Previous)" => "Prediction Algorithm 1",
        "BN(Present)" => "Prediction Algorithm 2",
        _ => name,
    };

    private static Computed? Renamed(Computed? value) => value is { Number: null } ? Renamed(value.Text) : value;
}
