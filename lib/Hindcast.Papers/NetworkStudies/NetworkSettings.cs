using Hindcast.Data;
using Hindcast.Networks;
using Hindcast.Series;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>The settings that the three network papers share, at their values.</summary>
public abstract record NetworkSettings
{
    private protected NetworkSettings(string toyota, int maxLag, Inference inference) => (Toyota, MaxLag, Inference) = (toyota, maxLag, inference);

    /// <summary>The first series: a key of the catalogue, or the path of a price file.</summary>
    public string Nikkei { get; init; } = "nikkei";

    /// <summary>The second series, likewise.</summary>
    public string Toyota { get; init; }

    /// <summary>The training prices. If just one series is a user's file, the dates are that file's, and the other series keeps the paper's.</summary>
    public Period Training { get; init; } = new(new(1985, 2, 22), new(2008, 12, 30));

    /// <summary>The days that are forecast. The papers' lie inside <see cref="Training"/>.</summary>
    public Period Test { get; init; } = new(new(2008, 12, 1), new(2008, 12, 30));

    /// <summary>The largest lag that may be a parent.</summary>
    public int MaxLag { get; init; }

    /// <summary>How parents are searched for.</summary>
    public K2Variant Search { get; init; } = K2Variant.OnePass;

    /// <summary>How the described networks forecast. The given ones always use naive Bayes.</summary>
    public Inference Inference { get; init; }

    /// <summary>The largest order that AIC may choose for a baseline.</summary>
    public int MaxOrder { get; init; } = 10;

    /// <summary>How many simulated returns the baselines average each day.</summary>
    public int Draws { get; init; } = 1000;

    /// <summary>The seed of every simulation.</summary>
    public int Seed { get; init; } = 1;

    internal bool KeepsPapersDates(MarketData data, string series) =>
        MarketData.Keys.Contains(data.Load(series).Key) && new[] { Nikkei, Toyota }.Any(other => !MarketData.Keys.Contains(data.Load(other).Key));
}
