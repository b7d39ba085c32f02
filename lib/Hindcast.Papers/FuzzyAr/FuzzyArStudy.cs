using Hindcast.Data;
using Hindcast.Fuzzy;
using Hindcast.Series;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>Yabuuchi, Watada and Toyoura's comparison of fuzzy AR with the fuzzy autocorrelation model. Results are computed on first use.</summary>
public sealed class FuzzyArStudy : IStudy
{
    private readonly Once<Readings> readings;
    private readonly Once<string?> whyNoSolver = new(TrySolver);

    /// <summary>The study of a series at some settings.</summary>
    public FuzzyArStudy(MarketData data, FuzzyArSettings settings) : this(data.Load(settings.Series), settings, null)
    {
    }

    private FuzzyArStudy(SourcedSeries source, FuzzyArSettings settings, History? monthly)
    {
        Require.That(settings.Test.From > settings.Training.To,
            $"The test period ({settings.Test}) must begin after the training period ({settings.Training}). Change testFrom or trainTo.");
        Require.That(source.Prices.Dates.Any(settings.Training.Contains),
            $"The training period {settings.Training} is empty: {source.Prices.Name} runs from {source.Prices.Period}. "
            + "Change trainFrom and trainTo, and put testFrom and testTo after them.");
        Source = source;
        Settings = settings;
        History = monthly ?? new History(Monthly(source.Prices, settings.DayOfMonth).During(Period.Since(settings.Training.From)));
        Training = History.During(settings.Training);
        RequireEveryMonth(History.During(new(settings.Training.From, settings.Test.To)).Prices);
        readings = new(() => new(this));
        Rivals = new(this);
    }

    /// <summary>The settings.</summary>
    public FuzzyArSettings Settings { get; }

    /// <summary>Models of your own, with or without a band. Each is fitted to the training months and joins the tables under its name.</summary>
    public IReadOnlyList<IForecaster> Yours { get; init => field = [.. value]; } = [];

    /// <summary>The series before it is sampled, and where it came from.</summary>
    public SourcedSeries Source { get; }

    /// <summary>One price a month, from the start of training to the end of the series.</summary>
    public History History { get; }

    /// <summary>The training months.</summary>
    public History Training { get; }

    /// <summary>Fuzzy AR, to fit to any monthly history.</summary>
    public FuzzyAutoregression ArMethod => new(Settings.Order, Settings.ArDifferencing);

    /// <summary>The fuzzy autocorrelation model, to fit to any monthly history.</summary>
    public FuzzyAutocorrelationModel AutocorrelationMethod => new(Settings.Order, Settings.AutocorrelationDifferencing) { Bounds = Settings.Bounds };

    /// <summary>Fuzzy AR fitted to the training months.</summary>
    public FuzzyAutoregressionFit ArFit => field ??= ArMethod.Fit(Training);

    /// <summary>The fuzzy autocorrelation model fitted to the training months.</summary>
    public FuzzyAutocorrelationFit AutocorrelationFit => field ??= AutocorrelationMethod.Fit(Training);

    /// <summary>Fuzzy AR with the printed coefficients.</summary>
    public FuzzyAutoregressionFit PrintedAr => field ??= Printed.ArFit(Settings);

    /// <summary>The fuzzy autocorrelation model with the printed coefficients and α-cut.</summary>
    public FuzzyAutocorrelationFit PrintedAutocorrelation => field ??= Printed.AutocorrelationFit(Settings);

    /// <summary>The same study with fuzzy numbers that span only earlier months.</summary>
    public FuzzyArStudy PastOnly => field ??= With(Settings with { Neighbours = Neighbours.PastOnly });

    /// <summary>Both models under every combination of the choices that the text leaves open.</summary>
    public Readings Readings => readings.Value;

    /// <summary>Both models with the month's price taken on each of its days.</summary>
    public SamplingDays SamplingDays => field ??= new(this);

    /// <summary>Every printed result beside ours.</summary>
    public Ledger Ledger => field ??= new(Paper.FuzzyAr, new FuzzyEvidence(this).Parts(), Departures) { HidesPrinted = HidesPrinted };

    /// <inheritdoc/>
    public IReadOnlyList<Ledger> Ledgers => [Ledger];

    /// <summary>Whether the series is a user's own, beside which the paper's numbers would mean nothing.</summary>
    internal bool HidesPrinted => Source.Origin == Origin.UsersOwn;

    /// <summary>How this run differs from the paper.</summary>
    internal IReadOnlyList<string> Departures => field ??= [.. Departure.OfSettings(Settings, new()), .. Departure.OfSeries(Source)];

    /// <summary>The cause and the cure if no programme can be solved on this machine; otherwise null.</summary>
    internal string? WhyNoSolver => whyNoSolver.Value;

    /// <summary>The readings of both models together, scored on the test months.</summary>
    internal ReadingSweep ReadingSweep => field ??= new(this);

    /// <summary>The models that stand beside the paper's.</summary>
    internal Rivals Rivals { get; }

    /// <summary>How near the printed Φ come to being an optimum. It needs no data.</summary>
    internal PrintedOptimum PrintedOptimum { get; } = new();

    /// <summary>The same series and months under other choices.</summary>
    internal FuzzyArStudy With(FuzzyArSettings settings) =>
        new(Source, settings, settings.DayOfMonth == Settings.DayOfMonth ? History : null) { Yours = Yours };

    private static string? TrySolver()
    {
        try
        {
            FuzzyYuleWalker.Solve([TriangularNumber.Crisp(1), TriangularNumber.Crisp(0.5)], CoefficientBounds.None);
            return null;
        }
        catch (SolverMissingException missing)
        {
            return missing.Message;
        }
    }

    // Lags count observations, so a gap would shift the season.
    private static void RequireEveryMonth(TimeSeries monthly)
    {
        foreach (var (earlier, later) in monthly.Dates.Zip(monthly.Dates.Skip(1)))
        {
            var next = earlier.AddMonths(1);
            if ((next.Year, next.Month) != (later.Year, later.Month))
            {
                throw new HindcastException(
                    Invariant($"{monthly.Name} has no price in {next:yyyy-MM}. Choose training and test periods on one side of the gap."));
            }
        }
    }

    private static TimeSeries Monthly(TimeSeries prices, int dayOfMonth)
    {
        Require.Between(dayOfMonth, 1, 31);
        List<int> chosen = [];
        for (int t = 0; t < prices.Count; t++)
        {
            var date = prices.Dates[t];
            if (t == 0 || (date.Year, date.Month) != (prices.Dates[t - 1].Year, prices.Dates[t - 1].Month))
            {
                chosen.Add(t);
            }
            else if (date.Day <= dayOfMonth)
            {
                chosen[^1] = t;
            }
        }

        return new(prices.Name, chosen.Select(t => prices.Dates[t]), chosen.Select(t => prices[t]));
    }
}
