namespace Hindcast.Baselines;

/// <summary>The form of the variance in a <see cref="VolatilityModel"/>, before it has coefficients.</summary>
public sealed class Volatility
{
    // Each start is ω, a total α and a total β. The first is the usual market. The others lie near the peaks that an outlier makes:
    // a variance that ignores shocks and only drifts, down or up, and one that leaps at a shock and soon forgets it.
    private static readonly (double Omega, double Alpha, double Beta)[] ArchStarts = [(0.4, 0.6, 0), (0.95, 0.05, 0), (0.1, 5, 0)];
    private static readonly (double Omega, double Alpha, double Beta)[] GarchStarts =
        [(0.05, 0.1, 0.85), (0.001, 0.001, 0.998), (1e-5, 0, 1), (0.001, 0.03, 0.969), (0.65, 0.05, 0.3), (0.1, 1, 0.6), (0.1, 5, 0.05)];

    private static readonly (double Alpha, double Beta)[] EgarchStarts = [(0.15, 0.9), (0.005, 0.995), (0.5, 0.3), (0.1, 0)];

    private readonly Func<IEnumerable<VarianceEquation>> firstGuesses;

    private Volatility(string name, long order, Func<IEnumerable<VarianceEquation>> firstGuesses)
    {
        Name = name;
        Order = order;
        this.firstGuesses = firstGuesses;
    }

    /// <summary>The name, such as GARCH(1,1). The number of past shocks comes first.</summary>
    public string Name { get; }

    internal long Order { get; }

    /// <summary>Engle's ARCH(q): the variance follows the last q squared shocks. With none it is constant.</summary>
    public static Volatility Arch(int q)
    {
        Require.AtLeast(q, 0, "The ARCH order q");
        return new(GarchEquation.NameOf(q, 0), q, () => q == 0 ? [new GarchEquation(1, [], [])] : GarchGuesses(ArchStarts, q, 0));
    }

    /// <summary>Bollerslev's GARCH: see <see cref="GarchEquation"/>.</summary>
    public static Volatility Garch(int shockLags, int varianceLags) =>
        Require.AtLeast(varianceLags, 0) == 0
            ? Arch(Require.AtLeast(shockLags, 0))
            : new(GarchEquation.NameOf(Require.AtLeast(shockLags, 1), varianceLags), (long)shockLags + varianceLags,
                () => GarchGuesses(GarchStarts, shockLags, varianceLags));

    /// <summary>Nelson's EGARCH: see <see cref="EgarchEquation"/>.</summary>
    public static Volatility Egarch(int shockLags, int varianceLags) =>
        new(EgarchEquation.NameOf(Require.AtLeast(shockLags, 1), Require.AtLeast(varianceLags, 0)), (long)shockLags + varianceLags,
            () => EgarchStarts.Select(start =>
                new EgarchEquation(0, Shared(start.Alpha, shockLags), Shared(0, shockLags), Shared(start.Beta, varianceLags))));

    /// <inheritdoc/>
    public override string ToString() => Name;

    /// <summary>Where the search starts, the likeliest first, for shocks whose variance is 1.</summary>
    internal IEnumerable<VarianceEquation> FirstGuesses() => firstGuesses();

    private static IEnumerable<VarianceEquation> GarchGuesses((double Omega, double Alpha, double Beta)[] starts, int shockLags, int varianceLags) =>
        starts.Select(start => new GarchEquation(start.Omega, Shared(start.Alpha, shockLags), Shared(start.Beta, varianceLags)));

    private static IEnumerable<double> Shared(double total, int lags) => Enumerable.Repeat(total / lags, lags);
}
