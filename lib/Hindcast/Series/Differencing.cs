namespace Hindcast.Series;

/// <summary>Box and Jenkins's operator ∇ᵈ∇ₛᴰ on prices or their logarithms, with its inverse.</summary>
public sealed record Differencing : IDifferencing
{
    /// <summary>∇ᵈ, with no seasonal part.</summary>
    public Differencing(PriceScale scale, int differences) : this(scale, differences, 0, 1)
    {
    }

    /// <summary>∇ᵈ, then ∇ₛᴰ.</summary>
    public Differencing(PriceScale scale, int differences, int seasonalDifferences, int season)
    {
        Scale = Require.Defined(scale);
        Differences = (int)Require.Between(differences, 0, 10);
        SeasonalDifferences = (int)Require.Between(seasonalDifferences, 0, 10);
        Season = (int)Require.Between(season, 1, 100_000);
    }

    /// <inheritdoc/>
    public PriceScale Scale { get; }

    /// <summary>d, the number of ordinary differences.</summary>
    public int Differences { get; }

    /// <summary>D, the number of seasonal differences.</summary>
    public int SeasonalDifferences { get; }

    /// <summary>s, the observations in a season.</summary>
    public int Season { get; }

    /// <summary>How many observations at the start have no difference.</summary>
    public int Lost => Own is null ? Differences + SeasonalDifferences * Season : Own.Weights.Length - 1;

    /// <inheritdoc/>
    IReadOnlyList<double> IDifferencing.Weights => Weights();

    /// <summary>The lag of each subtraction, in the order they are made.</summary>
    internal IEnumerable<int> Lags => Enumerable.Repeat(1, Differences).Concat(Enumerable.Repeat(Season, SeasonalDifferences));

    private OwnOperator? Own { get; init; }

    /// <summary>Any operator, with everything that this type can do. The orders d and D of one of your own are zero.</summary>
    public static Differencing Of(IDifferencing differencing)
    {
        if (differencing is Differencing known)
        {
            return known;
        }

        string name = differencing.GetType().Name;
        double[] weights = Require.Finite(differencing.Weights, $"The weights of {name}");
        Require.That(weights is [1, ..], $"The weights of {name} must begin with 1, the weight of the latest price.");
        return new(differencing.Scale, 0) { Own = new(name, weights) };
    }

    /// <summary>The differences, each under the date of its latest price.</summary>
    public TimeSeries Apply(TimeSeries prices)
    {
        Require.That(prices.Count > Lost, Invariant($"{this} needs more than {Lost} prices, but {prices.Name} has {prices.Count}."));
        return new(prices.Name, prices.Dates.Skip(Lost), Subtract(ToScale(prices)));
    }

    /// <summary>The inverse of <see cref="Apply"/>: the prices on the dates of the differences, from at least <see cref="Lost"/> prices before them.</summary>
    public TimeSeries Undo(TimeSeries differences, TimeSeries before)
    {
        Require.That(before.Count >= Lost, Invariant($"Undoing {this} needs {Lost} earlier prices, but {before.Name} has {before.Count}."));
        double[] levels = [.. ToScale(before[^Lost..]), .. differences.Values];
        double[] weights = Weights();
        for (int t = Lost; t < levels.Length; t++)
        {
            levels[t] += Carried(weights, lag => levels[t - lag]);
        }

        return new(differences.Name, differences.Dates, levels.Skip(Lost).Select(ToPrice));
    }

    /// <summary>The price after the last of <paramref name="past"/>, if the next difference is the one given.</summary>
    public double NextPrice(TimeSeries past, double difference)
    {
        Require.That(past.Count >= Lost, Invariant($"Undoing {this} needs {Lost} earlier prices, but {past.Name} has {past.Count}."));
        double[] levels = ToScale(past[^Lost..]);
        return ToPrice(difference + Carried(Weights(), lag => levels[^lag]));
    }

    /// <inheritdoc/>
    public override string ToString() => Own is null
        ? Invariant($"Differencing (d = {Differences}, D = {SeasonalDifferences}, s = {Season}, {Scale})")
        : $"{Own.Name} ({Scale})";

    /// <summary>The same operator on another scale.</summary>
    internal Differencing On(PriceScale scale) => new(scale, Differences, SeasonalDifferences, Season) { Own = Own };

    /// <summary>The part of a level that earlier levels fix: the level less its difference.</summary>
    internal static double Carried(double[] weights, Func<int, double> levelAtLag)
    {
        double sum = 0;
        for (int lag = 1; lag < weights.Length; lag++)
        {
            sum -= weights[lag] * levelAtLag(lag);
        }

        return sum;
    }

    /// <summary>The operator multiplied out: a difference is Σ weights[k] × the level k steps back.</summary>
    internal double[] Weights()
    {
        if (Own is not null)
        {
            return [.. Own.Weights];
        }

        var weights = new double[Lost + 1];
        weights[0] = 1;
        foreach (int lag in Lags)
        {
            for (int k = Lost; k >= lag; k--)
            {
                weights[k] -= weights[k - lag];
            }
        }

        return weights;
    }

    /// <summary>Differences any kind of number. The result is shorter by <see cref="Lost"/>.</summary>
    /// <param name="levels">What is differenced.</param>
    /// <param name="minus">One subtraction.</param>
    /// <param name="carried">The part of the level at a position that earlier ones fix. An operator of one's own takes it away in one step.</param>
    internal T[] Subtract<T>(T[] levels, Func<T, T, T> minus, Func<int, T> carried) => Own is null
        ? Lags.Aggregate(levels, (values, lag) => [.. values.Skip(lag).Zip(values, minus)])
        : [.. Enumerable.Range(0, levels.Length).Skip(Lost).Select(t => minus(levels[t], carried(t)))];

    internal double[] Subtract(double[] levels) =>
        Subtract(levels, (later, earlier) => later - earlier, t => Carried(Own!.Weights, lag => levels[t - lag]));

    internal double[] ToScale(TimeSeries prices) => [.. prices.Values.Select(price => Scale switch
    {
        PriceScale.Linear => price,
        _ when price <= 0 => throw new HindcastException(Invariant($"A log scale needs positive prices, but {prices.Name} holds {price}.")),
        PriceScale.Log => Math.Log(price),
        _ => Math.Log10(price),
    })];

    internal double ToPrice(double level) => Scale switch
    {
        PriceScale.Linear => level,
        PriceScale.Log => Math.Exp(level),
        _ => Math.Pow(10, level),
    };

    private sealed record OwnOperator(string Name, double[] Weights);
}
