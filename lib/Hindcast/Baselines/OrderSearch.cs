using Hindcast.Series;

namespace Hindcast.Baselines;

/// <summary>The papers' four families, each as a model that chooses its own order by AIC. The papers try orders 0 to 10.</summary>
public static class OrderSearch
{
    /// <summary>AR(p) for every p from 0 to <paramref name="maxOrder"/>.</summary>
    public static OrderSearch<ArmaFit> Ar(int maxOrder) => OfMeans("AR", maxOrder, 1, () => Orders(maxOrder).Select(Baselines.Arma.Ar));

    /// <summary>MA(q) for every q from 0 to <paramref name="maxOrder"/>.</summary>
    public static OrderSearch<ArmaFit> Ma(int maxOrder) => OfMeans("MA", maxOrder, 1, () => Orders(maxOrder).Select(Baselines.Arma.Ma));

    /// <summary>ARMA(p, q), without an intercept, for every p and q from 0 to <paramref name="maxOrder"/>.</summary>
    public static OrderSearch<ArmaFit> Arma(int maxOrder) =>
        OfMeans("ARMA", maxOrder, 2, () => Orders(maxOrder).SelectMany(p => Orders(maxOrder).Select(q => new Arma(p, q))));

    /// <summary>AR(p)-ARCH(q) with the p that <see cref="Ar"/> chooses, for every q from 0 to <paramref name="maxOrder"/>.</summary>
    public static OrderSearch<VolatilityFit> Arch(int maxOrder) => new("ARCH", maxOrder, 2, (search, training) =>
    {
        int p = (Ar(maxOrder) with { SameDays = search.SameDays }).Fit(training).Best.Mean.Ar.Count;
        var mean = Baselines.Arma.Ar(p) with { BandLevel = search.BandLevel };
        int firstScored = search.SameDays ? p + maxOrder : 0;
        return InParallel.Map(Orders(maxOrder), q => new VolatilityModel(mean, Volatility.Arch(q)).Fit(training, firstScored));
    });

    private static OrderSearch<ArmaFit> OfMeans(string name, int maxOrder, int parts, Func<IEnumerable<Arma>> models) =>
        new(name, maxOrder, parts, (search, training) =>
        {
            int firstScored = search.SameDays ? parts * maxOrder : 0;
            return InParallel.Map(models(), model => (model with { BandLevel = search.BandLevel }).Fit(training, firstScored));
        });

    private static IEnumerable<int> Orders(int maxOrder) => Enumerable.Range(0, maxOrder + 1);
}

/// <summary>A model that fits every order of a family on its training days and keeps the best. <see cref="OrderSearch"/> makes them.</summary>
/// <typeparam name="TFit">The fit of one order.</typeparam>
public sealed record OrderSearch<TFit> : IForecaster<OrderSelection<TFit>>
    where TFit : class, IAicFit
{
    private readonly int maxOrder;
    private readonly int parts;
    private readonly Func<OrderSearch<TFit>, History, TFit[]> fitAll;

    internal OrderSearch(string name, int maxOrder, int parts, Func<OrderSearch<TFit>, History, TFit[]> fitAll)
    {
        Name = name;
        this.maxOrder = Require.AtLeast(maxOrder, 0);
        this.parts = parts;
        this.fitAll = fitAll;
    }

    /// <inheritdoc/>
    public string Name { get; init; }

    /// <inheritdoc cref="Arma.BandLevel"/>
    public double BandLevel { get; init => field = Require.Level(value, nameof(BandLevel)); } = ShockForecast.UsualLevel;

    /// <summary>
    /// Whether every order's AIC is measured on the same days: those that the highest order can explain. If false, each order skips
    /// only its own first p + q days, as in the papers, and a high order can win merely by skipping a wild early day.
    /// </summary>
    public bool SameDays { get; init; } = true;

    /// <inheritdoc/>
    public OrderSelection<TFit> Fit(History training)
    {
        Arma.RequireEnough(training, Invariant($"{Name} with a maxOrder of {maxOrder}"), (long)parts * maxOrder);
        return new(fitAll(this, training));
    }
}
