using System.Collections.Concurrent;
using System.Globalization;
using Hindcast.Baselines;
using Hindcast.Evaluation;
using MathNet.Numerics.Statistics;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>One of the four families of baseline, at the order that AIC chooses and at the printed one. Each is fitted once.</summary>
public sealed class BaselineFamily
{
    /// <summary>Runs of the papers' simulation: enough to know a standard deviation to about 4%.</summary>
    internal const int Repeats = 400;

    private readonly ConcurrentDictionary<(string Model, DateOnly From, DateOnly To), Once<Dictionary<Score, double>>> noise = new();
    private readonly Once<OrderSelection<IAicFit>> selection;
    private readonly Once<IAicFit> printed;
    private readonly int seed;

    private BaselineFamily(string name, string order, Stock stock, NetworkSettings settings)
    {
        Name = name;
        Label = $"{name}({order})";
        Draws = settings.Draws;
        seed = Seeds.Derive(settings.Seed, Array.IndexOf(Names, name));
        selection = new(() => new(FitEachOrder(name, stock, settings.MaxOrder)));
        printed = new(() => AtOrder(name, order).Fit(stock.Training));
    }

    /// <summary>AR, MA, ARMA or ARCH.</summary>
    public string Name { get; }

    /// <summary>The paper's name for its model, such as ARCH(2,9).</summary>
    public string Label { get; }

    /// <summary>The fit at the order that AIC chooses.</summary>
    public IAicFit Chosen => selection.Value.Best;

    /// <summary>The fit at the printed order.</summary>
    public IAicFit Printed => printed.Value;

    internal IReadOnlyList<IAicFit> Candidates => selection.Value.Candidates;

    internal string ChosenLabel => $"{Name}({OrderOf(Chosen)})";

    internal int Draws { get; }

    private static string[] Names { get; } = ["AR", "MA", "ARMA", "ARCH"];

    internal static BaselineFamily[] Of(Paper paper, Stock stock, NetworkSettings settings) =>
    [
        .. from name in Names
           let order = ClaimFile.Find(paper, "Orders", stock.Row, name).Printed.Trim('(', ')')
           select new BaselineFamily(name, order, stock, settings),
    ];

    /// <summary>A fit's order, such as "2" or "2,9".</summary>
    internal string OrderOf(IAicFit fit) => fit switch
    {
        VolatilityFit arch => Invariant($"{arch.Mean.Ar.Count},{arch.Variance.Shocks.Count}"),
        ArmaFit arma when Name == "ARMA" => Invariant($"{arma.Mean.Ar.Count},{arma.Mean.Ma.Count}"),
        _ => Invariant($"{((ArmaFit)fit).Mean.Ar.Count + ((ArmaFit)fit).Mean.Ma.Count}"),
    };

    /// <summary>Runs of the papers' procedure, which averages simulated returns in place of the exact expectation.</summary>
    internal IReadOnlyList<Backtest> Simulate(Backtest exact) => AveragedDraws.Repeat(exact, Draws, Repeats, seed);

    /// <summary>The standard deviation of a score over those runs.</summary>
    internal double NoiseOf(Backtest exact, Score score)
    {
        Dictionary<Score, double> Measure()
        {
            var runs = Simulate(exact);
            return Score.All.ToDictionary(each => each, each => runs.Select(each.Of).StandardDeviation());
        }

        return noise.GetOrAdd((exact.Name, exact.Days[0].Date, exact.Days[^1].Date), _ => new(Measure)).Value[score];
    }

    private static IEnumerable<IAicFit> FitEachOrder(string name, Stock stock, int maxOrder)
    {
        // In the papers each order skips only its own first days.
        IEnumerable<IAicFit> Fit<TFit>(OrderSearch<TFit> search)
            where TFit : class, IAicFit => (search with { SameDays = false }).Fit(stock.Training).Candidates;
        return name switch
        {
            "AR" => Fit(OrderSearch.Ar(maxOrder)),
            "MA" => Fit(OrderSearch.Ma(maxOrder)),
            "ARMA" => Fit(OrderSearch.Arma(maxOrder)),
            _ => Fit(OrderSearch.Arch(maxOrder)),
        };
    }

    private static IForecaster<IAicFit> AtOrder(string name, string text)
    {
        int[] order = [.. text.Split(',').Select(digits => int.Parse(digits, CultureInfo.InvariantCulture))];
        return name switch
        {
            "AR" => Arma.Ar(order[0]),
            "MA" => Arma.Ma(order[0]),
            "ARMA" => new Arma(order[0], order[1]),
            _ => new VolatilityModel(Arma.Ar(order[0]), Volatility.Arch(order[1])),
        };
    }
}
