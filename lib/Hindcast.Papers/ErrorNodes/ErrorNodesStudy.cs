using Hindcast.Data;
using Hindcast.Display;
using Hindcast.Networks;
using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.ErrorNodes;

/// <summary>The Bayesian network with error nodes, for both papers that describe it. Results are computed on first use.</summary>
public sealed class ErrorNodesStudy : IStudy
{
    private readonly Dictionary<string, Once<ErrorNodesExample>> examples;
    private readonly ErrorNodeNetwork method;
    private readonly Once<(Ledger English, Ledger Japanese, Gallery Gallery)> results;

    /// <summary>Loads the series.</summary>
    public ErrorNodesStudy(MarketData data, ErrorNodesSettings settings) : this(settings, settings.Method, row => Load(data, settings, row))
    {
    }

    private ErrorNodesStudy(ErrorNodesSettings settings, ErrorNodeNetwork method, Func<string, ErrorNodesExample> example)
    {
        Settings = settings;
        this.method = method;
        examples = NetworkSettings.Rows.ToDictionary(row => row, row => new Once<ErrorNodesExample>(() => example(row)));
        Examples = [.. NetworkSettings.Rows.Where(settings.Runs).Select(row => examples[row].Value)];
        results = new(Assemble);
    }

    /// <summary>The settings in use.</summary>
    public ErrorNodesSettings Settings { get; }

    /// <summary>The example of both papers.</summary>
    public ErrorNodesExample Nikkei => examples["Nikkei"].Value;

    /// <summary>The Japanese paper's second example.</summary>
    public ErrorNodesExample Toyota => examples["Toyota"].Value;

    /// <summary>The examples in the ledgers: both, unless just one is a series of your own.</summary>
    public IReadOnlyList<ErrorNodesExample> Examples { get; }

    /// <summary>The four printed networks.</summary>
    public IReadOnlyList<PrintedNetwork> Printed => [Nikkei.PrintedFirst, Nikkei.PrintedSecond, Toyota.PrintedFirst, Toyota.PrintedSecond];

    /// <summary>The English paper's results beside ours.</summary>
    public Ledger English => results.Value.English;

    /// <summary>The Japanese paper's results beside ours.</summary>
    public Ledger Japanese => results.Value.Japanese;

    /// <inheritdoc/>
    public IReadOnlyList<Ledger> Ledgers => [English, Japanese];

    /// <summary>The study with a method that you have built, and further models. The baselines are shared, and not fitted again.</summary>
    /// <param name="method">Both stages, for both series.</param>
    /// <param name="yours">Models that join the score tables under their names.</param>
    public ErrorNodesStudy With(ErrorNodeNetwork method, params IEnumerable<IForecaster> yours)
    {
        var papers = Settings.Method;
        var named = method with { Name = papers.Name, FirstStage = method.FirstStage with { Name = papers.FirstStage.Name } };
        IForecaster[] models = [.. yours];
        return new(Settings, named, row => examples[row].Value.With(named, models));
    }

    /// <summary>
    /// The tables and figures with some names, such as the Japanese paper's "Table 5".
    /// With a series of your own, those on the papers' are left out.
    /// </summary>
    public IReadOnlyList<IExhibit> Exhibits(params IEnumerable<string> names) => results.Value.Gallery.Named(names);

    /// <summary>The search on the test month, run on the Nikkei with random signs. Like other such exhibits, none beside your own series.</summary>
    public IReadOnlyList<IExhibit> Placebo(int trials) => Settings.HasOwnSeries
        ? []
        : [new Placebo(Nikkei.PrintedFirst, trials, Settings.Seed).Histogram().WithDepartures(English.Departures)];

    private static ErrorNodesExample Load(MarketData data, ErrorNodesSettings settings, string row)
    {
        ErrorNodesSettings paper = new();
        var source = data.Load(settings.SeriesOf(row));
        var dates = settings.KeepsPapersDates(row) ? paper : settings;
        var prices = settings.RoundToyota && source.Key == paper.Toyota ? source.Prices.Map(Math.Floor) : source.Prices;
        return new(new Stock(row, settings.IsOwn(row), source, prices, dates), dates.LaterTest, settings);
    }

    private (Ledger, Ledger, Gallery) Assemble()
    {
        var papers = Settings.Method;
        string[] changes =
        [
            .. Departure.OfSettings(Settings, new()),
            .. Departure.OfSettings(method.FirstStage, papers.FirstStage),
            .. Departure.OfSettings(method with { FirstStage = papers.FirstStage }, papers),
        ];
        Ledger Of(Paper paper, IEnumerable<LedgerPart> parts, IEnumerable<ErrorNodesExample> covered) =>
            new(paper, parts, [.. changes, .. Settings.SeriesDepartures(covered.Select(example => example.Stock))])
            {
                HidesPrinted = Settings.HasOwnSeries,
            };

        ErrorNodesCauses[] causes = [.. Examples.Select(example => new ErrorNodesCauses(example))];
        LedgerPart[][] parts = [.. Examples.Zip(causes, ErrorNodesEvidence.Of)];
        bool hasNikkei = Settings.Runs("Nikkei");
        var english = hasNikkei ? Of(Paper.ErrorNodesEn, EnglishTwin.Of(parts[0], Nikkei), [Nikkei]) : Of(Paper.ErrorNodesEn, [], Examples);
        LedgerPart[] all = [.. parts.SelectMany(each => each).Select(EnglishTwin.WithTwinInTitle)];
        var japanese = Of(Paper.ErrorNodesJa, all, Examples);
        Gallery gallery = new(japanese, all);
        ErrorNodesExhibits.AddTo(gallery, this, causes);
        return (english, japanese, gallery);
    }
}
