using Hindcast.Data;
using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>The Bayesian network with error nodes, for both papers that describe it. Results are computed on first use.</summary>
public sealed class ErrorNodesStudy : IStudy
{
    private readonly Lazy<Ledger[]> ledgers;

    /// <summary>Loads the two series.</summary>
    public ErrorNodesStudy(MarketData data, ErrorNodesSettings settings)
    {
        ErrorNodesSettings paper = new();
        ErrorNodesExample Example(string series, ErrorNodesExample.Exhibits exhibits)
        {
            var (source, dates) = (data.Load(series), settings.KeepsPapersDates(data, series) ? paper : settings);
            var prices = settings.RoundToyota && source.Key == paper.Toyota ? source.Prices.Map(price => Math.Round(price, MidpointRounding.AwayFromZero)) : source.Prices;
            return new(new Stock(source, prices, dates), dates.LaterTest, settings, exhibits);
        }

        Settings = settings;
        Nikkei = Example(settings.Nikkei, new("Nikkei", FirstTable: 1, FirstFigure: 5, ErrorSign.ForecastMinusActual));
        Toyota = Example(settings.Toyota, new("Toyota", FirstTable: 8, FirstFigure: 10, ErrorSign.ActualMinusForecast));
        ledgers = new(() =>
        {
            var evidence = InParallel.Map([Nikkei, Toyota], example => ErrorNodesEvidence.Of(example, settings).ToArray());
            bool judged = settings == paper && Nikkei.Stock.IsPinned;
            return
            [
                new(Paper.ErrorNodesEn, EnglishTwin.Of(evidence[0], Nikkei), judged),
                new(Paper.ErrorNodesJa, evidence.SelectMany(items => items), judged && Toyota.Stock.IsPinned),
            ];
        });
    }

    /// <summary>The settings in use.</summary>
    public ErrorNodesSettings Settings { get; }

    /// <summary>The example of both papers.</summary>
    public ErrorNodesExample Nikkei { get; }

    /// <summary>The Japanese paper's second example.</summary>
    public ErrorNodesExample Toyota { get; }

    /// <summary>The four printed networks.</summary>
    public IReadOnlyList<PrintedNetwork> Printed => [Nikkei.PrintedFirst, Nikkei.PrintedSecond, Toyota.PrintedFirst, Toyota.PrintedSecond];

    /// <summary>The English paper's results beside ours.</summary>
    public Ledger English => ledgers.Value[0];

    /// <summary>The Japanese paper's results beside ours.</summary>
    public Ledger Japanese => ledgers.Value[1];

    /// <inheritdoc/>
    public IReadOnlyList<Ledger> Ledgers => [English, Japanese];
}
