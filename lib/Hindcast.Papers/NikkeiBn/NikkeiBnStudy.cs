using Hindcast.Data;
using Hindcast.Display;
using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.NikkeiBn;

/// <summary>Zuo and Kita's Bayesian network for the Nikkei and Toyota. Results are computed on first use.</summary>
public sealed class NikkeiBnStudy : IStudy
{
    private readonly Dictionary<string, Once<NikkeiBnExample>> examples;
    private readonly BayesianNetwork method;
    private readonly OlderNikkei older;
    private readonly Once<(Ledger Ledger, Gallery Gallery)> results;

    /// <summary>Loads the series.</summary>
    public NikkeiBnStudy(MarketData data, NikkeiBnSettings settings)
        : this(settings, settings.Method, new OlderNikkei(data), row => new(Load(data, settings, row), settings))
    {
    }

    private NikkeiBnStudy(NikkeiBnSettings settings, BayesianNetwork method, OlderNikkei older, Func<string, NikkeiBnExample> example)
    {
        Settings = settings;
        this.method = method;
        this.older = older;
        examples = NetworkSettings.Rows.ToDictionary(row => row, row => new Once<NikkeiBnExample>(() => example(row)));
        Examples = [.. NetworkSettings.Rows.Where(settings.Runs).Select(row => examples[row].Value)];
        results = new(Assemble);
    }

    /// <summary>The settings in use.</summary>
    public NikkeiBnSettings Settings { get; }

    /// <summary>The paper's first example.</summary>
    public NikkeiBnExample Nikkei => examples["Nikkei"].Value;

    /// <summary>The paper's second example.</summary>
    public NikkeiBnExample Toyota => examples["Toyota"].Value;

    /// <summary>The examples in the ledger: both, unless just one is a series of your own.</summary>
    public IReadOnlyList<NikkeiBnExample> Examples { get; }

    /// <summary>The four printed networks.</summary>
    public IReadOnlyList<PrintedNetwork> Printed => [Nikkei.PrintedUniform, Nikkei.PrintedWard, Toyota.PrintedUniform, Toyota.PrintedWard];

    /// <summary>Every printed result beside ours.</summary>
    public Ledger Ledger => results.Value.Ledger;

    /// <inheritdoc/>
    public IReadOnlyList<Ledger> Ledgers => [Ledger];

    /// <summary>The study with a method that you have built, and further models. The baselines are shared, and not fitted again.</summary>
    /// <param name="method">BN2. BN is the same on uniform clusters, and the second series keeps its own number of clusters.</param>
    /// <param name="yours">Models that join the score tables under their names.</param>
    public NikkeiBnStudy With(BayesianNetwork method, params IEnumerable<IForecaster> yours)
    {
        var named = method with { Name = Settings.Method.Name };
        IForecaster[] models = [.. yours];
        return new(Settings, named, older, row => examples[row].Value.With(named, models));
    }

    /// <summary>The tables and figures with some names, such as "Table 4". With a series of your own, those on the paper's are left out.</summary>
    public IReadOnlyList<IExhibit> Exhibits(params IEnumerable<string> names) => results.Value.Gallery.Named(names);

    private static Stock Load(MarketData data, NikkeiBnSettings settings, string row)
    {
        var source = data.Load(settings.SeriesOf(row));
        return new(row, settings.IsOwn(row), source, source.Prices, settings.KeepsPapersDates(row) ? new NikkeiBnSettings() : settings);
    }

    private (Ledger, Gallery) Assemble()
    {
        string[] departures =
        [
            .. Departure.OfSettings(Settings, new()),
            .. Departure.OfSettings(method, Settings.Method),
            .. Settings.SeriesDepartures(Examples.Select(example => example.Stock)),
        ];
        NikkeiBnCauses[] causes = [.. Examples.Select(example => new NikkeiBnCauses(example, older, isJudged: departures.Length == 0))];
        LedgerPart[] parts = [.. Examples.Zip(causes, NikkeiBnEvidence.Of).SelectMany(each => each)];
        Ledger ledger = new(Paper.NikkeiBn, parts, departures) { HidesPrinted = Settings.HasOwnSeries };
        Gallery gallery = new(ledger, parts);
        NikkeiBnExhibits.AddTo(gallery, this, causes, older);
        return (ledger, gallery);
    }
}
