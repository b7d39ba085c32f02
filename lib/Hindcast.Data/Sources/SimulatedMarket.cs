using Hindcast.Series;
using MathNet.Numerics.Distributions;

namespace Hindcast.Data.Sources;

/// <summary>
/// Stand-ins for the catalogue's series: GARCH(1,1) returns with Student-t shocks, part of which all markets share.
/// Each series depends on the seed alone, not on which others are simulated.
/// </summary>
internal sealed class SimulatedMarket(Catalogue catalogue, int seed)
{
    public const int DefaultSeed = 1;

    private const double Reaction = 0.08, Persistence = 0.90, Freedom = 6, HolidayShare = 0.05;
    private const double WorldWeight = 0.5, MarketWeight = 0.65;
    private const int WorldStream = 0, MarketStreams = 10, HolidayStreams = 20, ShareStreams = 30, RateStream = 40;
    private const int StreamsPerShare = 100;

    private static readonly DateOnly Epoch = new(1970, 1, 1);
    private static readonly DateOnly LastSaturdayInTokyo = new(1989, 1, 31);

    public SourcedSeries StandIn(SeriesEntry entry, IEnumerable<string> reasons) =>
        new(entry.Key, Simulate(entry), Origin.Simulated, Invariant($"random numbers from seed {seed}"))
        {
            Warnings = [.. reasons, $"These values are simulated and say nothing about the real {entry.Name}."],
        };

    private TimeSeries Simulate(SeriesEntry entry) =>
        entry.MonthlyRate ? Rate(entry)
        : entry.StandIn.Adjusts is { } key ? Adjusted(Prices(catalogue.Series.First(series => series.Key == key)))
        : Prices(entry);

    private TimeSeries Prices(SeriesEntry entry)
    {
        var standIn = entry.StandIn;
        var calendar = new Period(new(standIn.Levels!.Keys.Min(), 1, 1), new(standIn.Levels.Keys.Max(), 1, 1));
        int first = calendar.From.DayNumber - Epoch.DayNumber, end = calendar.To.DayNumber - Epoch.DayNumber + 1;
        double[] shocks = Shocks(standIn, end);
        double[] holidayDraws = [.. ContinuousUniform.Samples(Seeds.Generator(seed, HolidayStreams + (int)standIn.Market), 0, 1).Take(end)];

        List<DateOnly> dates = [];
        List<double> walk = [];
        double variance = 1, position = 0;
        for (int day = first; day < end; day++)
        {
            var date = Epoch.AddDays(day);
            if (date == entry.Span.From || date == entry.Span.To || (IsWorkingDay(date, standIn.Market) && holidayDraws[day] >= HolidayShare))
            {
                double move = Math.Sqrt(variance) * shocks[day];
                variance = 1 - Reaction - Persistence + (Reaction * move * move) + (Persistence * variance);
                position += move * standIn.Volatility / 100;
                dates.Add(date);
                walk.Add(position);
            }
        }

        double tick = Math.Pow(10, -standIn.Decimals);
        var prices = ThroughLevels(new(entry.Name, dates, walk), standIn.Levels);
        return prices.During(entry.Span).Map(price => Math.Round(Math.Max(1, Math.Round(price / tick)) * tick, 2));
    }

    // One shock of unit variance for each calendar day. Asia closes before New York opens, so it hears the world's news a day later.
    private double[] Shocks(StandIn standIn, int days)
    {
        double[] world = Noise(WorldStream, days + 1);
        double[] market = Mix(WorldWeight, standIn.Market == Market.NewYork ? world[1..] : world, Noise(MarketStreams + (int)standIn.Market, days));
        int ownStream = ShareStreams + (int)standIn.Market + (StreamsPerShare * standIn.Stream);
        return standIn.Share ? Mix(MarketWeight, market, Noise(ownStream, days)) : market;
    }

    private double[] Noise(int stream, int count) =>
        [.. StudentT.Samples(Seeds.Generator(seed, stream), 0, Math.Sqrt((Freedom - 2) / Freedom), Freedom).Take(count)];

    private static double[] Mix(double weight, double[] common, double[] own) =>
        [.. own.Select((shock, day) => (weight * common[day]) + (Math.Sqrt(1 - (weight * weight)) * shock))];

    private static bool IsWorkingDay(DateOnly date, Market market) => date.DayOfYear > 1 && date.DayOfWeek switch
    {
        DayOfWeek.Sunday => false,
        DayOfWeek.Saturday => market == Market.Tokyo && date <= LastSaturdayInTokyo && (date.Day - 1) / 7 != 2,
        _ => true,
    };

    // Adds a constant drift between each two levels, so that decades of random walk still end at a plausible price.
    private static TimeSeries ThroughLevels(TimeSeries walk, Dictionary<int, double> levels)
    {
        var knots = levels.OrderBy(level => level.Key).Select(level =>
        {
            int t = Math.Min(walk.CountBefore(new(level.Key, 1, 1)), walk.Count - 1);
            return (Position: (double)t, Gap: Math.Log(level.Value) - walk[t]);
        }).ToList();
        var gap = MathNet.Numerics.Interpolate.Linear(knots.Select(knot => knot.Position), knots.Select(knot => knot.Gap));
        return new(walk.Name, walk.Dates, walk.Values.Select((value, t) => Math.Exp(value + gap.Interpolate(t))));
    }

    // As if one new share had been given for every ten, a tenth and a fifth of the way through.
    private static TimeSeries Adjusted(TimeSeries prices) => new(prices.Name, prices.Dates, prices.Values.Select((price, t) =>
        Math.Round(price / (t < prices.Count / 10 ? 1.21 : t < prices.Count / 5 ? 1.1 : 1), 1)));

    // Moves by a quarter point in about one month of three, more often towards 6.5 than away.
    private TimeSeries Rate(SeriesEntry entry)
    {
        const double Usual = 6.5;
        var random = Seeds.Generator(seed, RateStream);
        DateOnly[] months = [.. LoanRate.Months(entry.Span.From, entry.Span.To)];
        List<double> rates = [Usual];
        while (rates.Count < months.Length)
        {
            double step = random.NextDouble() < 0.5 + ((Usual - rates[^1]) / 4) ? 0.25 : -0.25;
            rates.Add(rates[^1] + (random.NextDouble() < 1.0 / 3 ? step : 0));
        }

        return LoanRate.ThroughLastMonth(new(entry.Name, months, rates));
    }
}
