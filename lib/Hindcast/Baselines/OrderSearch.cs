using Hindcast.Series;

namespace Hindcast.Baselines;

/// <summary>The papers' four families, each as a model that chooses its own order by AIC. The papers try orders 0 to 10.</summary>
public static class OrderSearch
{
    /// <summary>AR(p) for every p from 0 to <paramref name="maxOrder"/>.</summary>
    public static OrderSearch<ArmaFit> Ar(int maxOrder) =>
        new("AR", maxOrder, 1, (_, level) => Orders(maxOrder).Select(p => Baselines.Arma.Ar(p) with { BandLevel = level }));

    /// <summary>MA(q) for every q from 0 to <paramref name="maxOrder"/>.</summary>
    public static OrderSearch<ArmaFit> Ma(int maxOrder) =>
        new("MA", maxOrder, 1, (_, level) => Orders(maxOrder).Select(q => Baselines.Arma.Ma(q) with { BandLevel = level }));

    /// <summary>ARMA(p, q), without an intercept, for every p and q from 0 to <paramref name="maxOrder"/>.</summary>
    public static OrderSearch<ArmaFit> Arma(int maxOrder) =>
        new("ARMA", maxOrder, 2, (_, level) => Orders(maxOrder).SelectMany(p => Orders(maxOrder).Select(q => new Arma(p, q) { BandLevel = level })));

    /// <summary>AR(p)-ARCH(q) with the p that <see cref="Ar"/> chooses, for every q from 0 to <paramref name="maxOrder"/>.</summary>
    public static OrderSearch<VolatilityFit> Arch(int maxOrder) => new("ARCH", maxOrder, 2, (training, level) =>
    {
        var mean = Baselines.Arma.Ar(Ar(maxOrder).Fit(training).Best.Mean.Ar.Count) with { BandLevel = level };
        return Orders(maxOrder).Select(q => new VolatilityModel(mean, Volatility.Arch(q)));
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
    private readonly Func<History, double, IEnumerable<IForecaster<TFit>>> candidates;

    internal OrderSearch(string name, int maxOrder, int parts, Func<History, double, IEnumerable<IForecaster<TFit>>> candidates)
    {
        Name = name;
        this.maxOrder = Require.AtLeast(maxOrder, 0);
        this.parts = parts;
        this.candidates = candidates;
    }

    /// <inheritdoc/>
    public string Name { get; init; }

    /// <inheritdoc cref="Arma.BandLevel"/>
    public double BandLevel { get; init => field = Require.Level(value, nameof(BandLevel)); } = NormalForecast.UsualLevel;

    /// <inheritdoc/>
    public OrderSelection<TFit> Fit(History training)
    {
        Arma.RequireEnough(training, Invariant($"{Name} with a maxOrder of {maxOrder}"), (long)parts * maxOrder);
        return new(InParallel.Map(candidates(training, BandLevel), model => model.Fit(training)));
    }
}
