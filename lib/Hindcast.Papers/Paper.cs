namespace Hindcast.Papers;

/// <summary>A paper whose printed results are in the ledger.</summary>
/// <param name="Key">Its name on the command line and in <c>data/claims</c>.</param>
/// <param name="Citation">Its authors and title.</param>
public sealed record Paper(string Key, string Citation)
{
    /// <summary>The Bayesian network for the Nikkei and Toyota.</summary>
    public static Paper NikkeiBn { get; } = new("nikkei-bn", "Zuo and Kita, Stock price forecast using Bayesian network");

    /// <summary>The network with error nodes, in English.</summary>
    public static Paper ErrorNodesEn { get; } = new("error-nodes-en", "Zuo, Mizuno, Harada and Kita, Application of Bayesian network for Nikkei stock return prediction");

    /// <summary>The network with error nodes, in Japanese.</summary>
    public static Paper ErrorNodesJa { get; } = new("error-nodes-ja", "Zuo, Harada and Kita, Improvement of stock price forecast using Bayesian network (in Japanese)");

    /// <summary>The evolution strategy for Thailand's SET index.</summary>
    public static Paper SetEs { get; } = new("set-es", "Sutheebanjard and Premchaiswadi, Forecasting the Thailand stock market using evolution strategies");

    /// <summary>Fuzzy AR against fuzzy autocorrelation.</summary>
    public static Paper FuzzyAr { get; } = new("fuzzy-ar", "Yabuuchi, Watada and Toyoura, Fuzzy AR model of stock price");
}
