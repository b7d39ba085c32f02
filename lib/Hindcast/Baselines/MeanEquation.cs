using System.Runtime.CompilerServices;
using Hindcast.Baselines.Estimation;

namespace Hindcast.Baselines;

/// <summary>The coefficients of rₜ = c + Σ φᵢ rₜ₋ᵢ + Σ θⱼ uₜ₋ⱼ + uₜ, where r is the return and u the shock.</summary>
public sealed class MeanEquation
{
    private readonly double[] ar;
    private readonly double[] ma;

    /// <summary>Takes c, then φ and θ from lag 1 up. The MA part must be invertible, or the shocks could not be recovered from returns.</summary>
    public MeanEquation(double intercept, IEnumerable<double> ar, IEnumerable<double> ma)
    {
        Intercept = Require.Finite([intercept], "The intercept and other coefficients")[0];
        this.ar = Require.Finite(ar);
        this.ma = Require.Finite(ma);
        Require.That(IsInvertible(this.ma), "The coefficients ma are not invertible: every root of 1 + θ₁z + θ₂z² + … must lie outside the unit circle.");
    }

    /// <summary>The constant c. It is not the mean return unless there is no AR part.</summary>
    public double Intercept { get; }

    /// <summary>φ, the weights of past returns, from lag 1 up.</summary>
    public IReadOnlyList<double> Ar => ar.AsReadOnly();

    /// <summary>θ, the weights of past shocks, from lag 1 up.</summary>
    public IReadOnlyList<double> Ma => ma.AsReadOnly();

    /// <summary>p + q: also the number of first days whose shock is taken as zero.</summary>
    internal int Order => ar.Length + ma.Length;

    internal string Name => new Arma(ar.Length, ma.Length) { HasIntercept = Intercept != 0 }.Name;

    internal IEnumerable<(string Name, object? Value)> Facts => [("Intercept", Intercept), .. Lags.Facts("AR", ar), .. Lags.Facts("MA", ma)];

    /// <summary>The Schur–Cohn test: step the polynomial down one degree at a time; each leading coefficient must lie inside (−1, 1).</summary>
    internal static bool IsInvertible(ReadOnlySpan<double> ma)
    {
        double[] a = [.. ma];
        for (int last = a.Length - 1; last >= 0; last--)
        {
            double lead = a[last];
            if (!(Math.Abs(lead) < 1))
            {
                return false;
            }

            for (int i = 0, j = last - 1; i <= j; i++, j--)
            {
                (a[i], a[j]) = ((a[i] - (lead * a[j])) / (1 - (lead * lead)), (a[j] - (lead * a[i])) / (1 - (lead * lead)));
            }
        }

        return true;
    }

    /// <summary>Any intercept, then φ and θ, for shocks of about the given size.</summary>
    internal IEnumerable<Parameter> Parameters(bool hasIntercept, double deviation)
    {
        var weights = Parameter.OfLags("AR", ar).Concat(Parameter.OfLags("MA", ma));
        return hasIntercept ? weights.Prepend(new("Intercept", Intercept) { Size = deviation }) : weights;
    }

    /// <summary>The same orders with other <see cref="Parameters"/>, or null if they are not invertible.</summary>
    internal MeanEquation? With(ReadOnlySpan<double> parameters)
    {
        var weights = parameters[^Order..];
        double intercept = parameters.Length > Order ? parameters[0] : 0;
        return IsInvertible(weights[ar.Length..]) ? new(intercept, [.. weights[..ar.Length]], [.. weights[ar.Length..]]) : null;
    }

    /// <summary>The expected return at position t, from what comes before it.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal double Expected(ReadOnlySpan<double> returns, ReadOnlySpan<double> shocks, int t) =>
        Intercept + Lags.Sum(ar, returns, t) + Lags.Sum(ma, shocks, t);
}
