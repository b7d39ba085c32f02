namespace Hindcast.Baselines;

/// <summary>The form of the variance in a <see cref="VolatilityModel"/>, before it has coefficients.</summary>
public sealed class Volatility
{
    private readonly Func<VarianceEquation> firstGuess;

    private Volatility(string name, long order, Func<VarianceEquation> firstGuess)
    {
        Name = name;
        Order = order;
        this.firstGuess = firstGuess;
    }

    /// <summary>The name, such as GARCH(1,1). The number of past shocks comes first.</summary>
    public string Name { get; }

    internal long Order { get; }

    /// <summary>Engle's ARCH(q): the variance follows the last q squared shocks. With none it is constant.</summary>
    public static Volatility Arch(int q)
    {
        Require.AtLeast(q, 0, "The ARCH order q");
        return new(GarchEquation.NameOf(q, 0), q, () => new GarchEquation(q > 0 ? 0.4 : 1, Shared(0.6, q), []));
    }

    /// <summary>Bollerslev's GARCH: see <see cref="GarchEquation"/>.</summary>
    public static Volatility Garch(int shockLags, int varianceLags) =>
        Require.AtLeast(varianceLags, 0) == 0
            ? Arch(Require.AtLeast(shockLags, 0))
            : new(GarchEquation.NameOf(Require.AtLeast(shockLags, 1), varianceLags), (long)shockLags + varianceLags,
                () => new GarchEquation(0.05, Shared(0.1, shockLags), Shared(0.85, varianceLags)));

    /// <summary>Nelson's EGARCH: see <see cref="EgarchEquation"/>.</summary>
    public static Volatility Egarch(int shockLags, int varianceLags) =>
        new(EgarchEquation.NameOf(Require.AtLeast(shockLags, 1), Require.AtLeast(varianceLags, 0)), (long)shockLags + varianceLags,
            () => new EgarchEquation(0, Shared(0.15, shockLags), Shared(0, shockLags), Shared(0.9, varianceLags)));

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>Where the search starts, for shocks whose variance is 1.</summary>
    internal VarianceEquation FirstGuess() => firstGuess();

    private static IEnumerable<double> Shared(double total, int lags) => Enumerable.Repeat(total / lags, lags);
}
