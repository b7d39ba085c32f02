using Hindcast.Data;
using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.NikkeiBn;

/// <summary>Zuo and Kita's Bayesian network for the Nikkei and Toyota. Results are computed on first use.</summary>
public sealed class NikkeiBnStudy : IStudy
{
    private readonly Lazy<Ledger> ledger;

    /// <summary>Loads the two series.</summary>
    public NikkeiBnStudy(MarketData data, NikkeiBnSettings settings)
    {
        NikkeiBnSettings paper = new();
        Stock Load(string series) => new(data.Load(series), data.Load(series).Prices, settings.KeepsPapersDates(data, series) ? paper : settings);
        Settings = settings;
        Nikkei = new(Load(settings.Nikkei), settings, settings.NikkeiClusters, "Nikkei", firstTable: 1, firstFigure: 7);
        Toyota = new(Load(settings.Toyota), settings, settings.ToyotaClusters, "Toyota", firstTable: 5, firstFigure: 11);
        ledger = new(() => new(
            Paper.NikkeiBn,
            InParallel.Map([Nikkei, Toyota], example => NikkeiBnEvidence.Of(example, settings).ToArray()).SelectMany(evidence => evidence),
            judged: settings == paper && Nikkei.Stock.IsPinned && Toyota.Stock.IsPinned));
    }

    /// <summary>The settings in use.</summary>
    public NikkeiBnSettings Settings { get; }

    /// <summary>The paper's first example.</summary>
    public NikkeiBnExample Nikkei { get; }

    /// <summary>The paper's second example.</summary>
    public NikkeiBnExample Toyota { get; }

    /// <summary>The four printed networks.</summary>
    public IReadOnlyList<PrintedNetwork> Printed => [Nikkei.PrintedUniform, Nikkei.PrintedWard, Toyota.PrintedUniform, Toyota.PrintedWard];

    /// <summary>Every printed result beside ours.</summary>
    public Ledger Ledger => ledger.Value;

    /// <inheritdoc/>
    public IReadOnlyList<Ledger> Ledgers => [Ledger];
}
