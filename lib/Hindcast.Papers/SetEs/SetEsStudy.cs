using System.Collections.Concurrent;
using Hindcast.Baselines;
using Hindcast.Data;
using Hindcast.Evolution;
using Hindcast.Series;

namespace Hindcast.Papers.SetEs;

/// <summary>Sutheebanjard and Premchaiswadi's forecast of Thailand's SET index. Results are computed on first use.</summary>
public sealed class SetEsStudy : IStudy
{
    private readonly MarketData data;
    private readonly SourcedSeries[] sources;
    private readonly Once<TestWindow[]> windows;
    private readonly Once<SetEsRow[]> rows;
    private readonly Once<Ledger> ledger;
    private readonly ConcurrentDictionary<int, Once<IReadOnlyList<LookAheadRow>>> lookAheads = new();

    /// <summary>Loads the series and puts them on the target's calendar.</summary>
    public SetEsStudy(MarketData data, SetEsSettings settings)
    {
        Require.That(settings.TestWindows.Count == 3, Invariant($"The tables need three test windows, but there are {settings.TestWindows.Count}."));
        this.data = data;
        Settings = settings;
        sources = [.. settings.Indices.Prepend(settings.Series).Append(settings.Rate).Select(data.Load)];
        History = Joined(sources[0].Prices, sources.Skip(1).Select(source => source.Prices));
        Factors = new(History.OtherNames.SkipLast(1), History.OtherNames[^1]);
        Method = new(Factors, settings.A0Values) { Runs = settings.Runs, Search = settings.Search, Seed = settings.Seed };
        MovingAverage = new(settings.MovingAverageWeights);
        windows = new(() => [.. settings.TestWindows.Select((period, index) => new TestWindow(this, index, During(period)))]);
        rows = new(ComputeRows);
        Departures = [.. settings.Departures, .. Departure.OfSeries(sources)];
        ledger = new(() => new(Paper.SetEs, [.. new TableEvidence(this).Parts(), .. new TextEvidence(this).Parts()], Departures)
        {
            HidesPrinted = HidesPrinted,
        });
    }

    /// <summary>The study's settings.</summary>
    public SetEsSettings Settings { get; }

    /// <summary>Further models for Tables 8 to 10. Each is trained once for each test window, on all the days before it.</summary>
    public IReadOnlyList<IForecaster> Yours { get; init => field = [.. value]; } = [];

    /// <summary>The target with the indices and the rate, their holidays carried forward, on every day that they all cover.</summary>
    public History History { get; }

    /// <summary>The names of the indices and the rate in <see cref="History"/>.</summary>
    public MarketFactors Factors { get; }

    /// <summary>The paper's whole method, with a0 and the run chosen on the training days alone.</summary>
    public EvolvedFunction Method { get; }

    /// <summary>The exact optimum of the fitness that the method searches.</summary>
    public LeastSquaresFunction LeastSquares => new(Factors);

    /// <summary>Equation 11. The paper's other baseline, equation 12, is <see cref="NoChange"/>.</summary>
    public WeightedMovingAverage MovingAverage { get; }

    /// <summary>Each training period on each test window, in the order of Tables 2 to 7.</summary>
    public IReadOnlyList<SetEsRow> Rows => rows.Value;

    /// <summary>Every printed result beside what was computed.</summary>
    public Ledger Ledger => ledger.Value;

    /// <inheritdoc/>
    public IReadOnlyList<Ledger> Ledgers => [Ledger];

    internal IReadOnlyList<TestWindow> Windows => windows.Value;

    internal IReadOnlyList<string> Departures { get; }

    internal bool HidesPrinted => sources[0].Origin == Origin.UsersOwn || sources[0].Key != SetEsSettings.AsPublished.Series;

    /// <summary>The days on which the rate is a reconstruction, if any.</summary>
    internal Period? Reconstructed => sources[^1].Reconstructed;

    /// <summary>The indices on their own calendars, under their names in <see cref="History"/>.</summary>
    internal IEnumerable<TimeSeries> OwnCalendars => sources.Skip(1).Zip(Factors.Indices, (source, name) => source.Prices.Named(name));

    /// <summary>The days of a test window, numbered from 1 to 3.</summary>
    public History TestDays(int window) => Window(window).Days;

    /// <summary>The rows of a test window, numbered from 1 to 3.</summary>
    public IReadOnlyList<SetEsRow> RowsOf(int window) => [.. Rows.Where(row => row.Window == Window(window))];

    /// <summary>The functions that one of Tables 2 to 7 prints, each named for its table and training period.</summary>
    public IReadOnlyList<PredictionFunction> PrintedFunctions(int table)
    {
        Require.Between(table, 2, 7);
        Require.That(Factors.Indices.Count == 3, Invariant($"The printed functions read three indices, but the study has {Factors.Indices.Count}."));
        return [.. PrintedTables.Labels(table).Select(label => PrintedTables.Function(Factors, table, label)!)];
    }

    /// <summary>For each row, the same runs kept by training error and, looking ahead, by test error.</summary>
    /// <param name="runs">The number of searches for each a0.</param>
    public IReadOnlyList<LookAheadRow> LookAhead(int runs) =>
        lookAheads.GetOrAdd(runs, _ => new(() => LookAheadChoice.Compare(Method with { Runs = runs }, Rows))).Value;

    internal static History Joined(TimeSeries prices, IEnumerable<TimeSeries> others) =>
        others.Aggregate(new History(prices), (history, other) => history.With(UniquelyNamed(other, history)));

    /// <summary>A series that only rivals read. It is simulated only beside a simulated target.</summary>
    internal (SourcedSeries? Series, string? WhyAbsent) Further(string key) => sources[0].Origin == Origin.Simulated
        ? (data.Load(key), null)
        : data.TryLoad(key, out var series, out string? whyAbsent) ? (series, null) : (null, whyAbsent);

    /// <summary>The days of a period, of which there must be enough to fit and score equation 5.</summary>
    internal History During(Period period)
    {
        int days = History.Prices.Dates.Count(period.Contains);
        int least = Math.Max(Factors.Indices.Count + 1, MovingAverage.Weights.Count) + 1;
        Require.That(days >= least, Invariant($"The period {period} needs at least {least} days but has {days}: ")
            + $"{string.Join(", ", [History.Name, .. History.OtherNames])} together cover only {History.Prices.Period}. "
            + "Change firstYear and lastYear, or testFrom and testTo.");
        return History.During(period);
    }

    // A series may be its own factor, or share its name with another.
    private static TimeSeries UniquelyNamed(TimeSeries series, History history) =>
        series.Name == history.Name || history.OtherNames.Contains(series.Name) ? UniquelyNamed(series.Named(series.Name + "′"), history) : series;

    private TestWindow Window(int number) => Windows[(int)Require.Between(number, 1, 3, "The number of a test window") - 1];

    private SetEsRow[] ComputeRows()
    {
        var trainings = InParallel.Map("Training periods", Settings.TrainingPeriods, period => new TrainingRuns(this, period));
        return [.. Windows.SelectMany(window => trainings.Select(training => new SetEsRow(training, window)))];
    }
}
