using System.Runtime.CompilerServices;

namespace Hindcast.Baselines.Estimation;

/// <summary>Half the mean square of an ARMA model's residuals, with its exact derivatives. A point is φ, then θ, then any intercept.</summary>
/// <remarks>
/// Let F undo the moving average. Minus the slope of the residuals in a coefficient is F of that coefficient's regressor;
/// call it a column. The Hessian is the columns' Gram matrix plus, for each θⱼ, the product of Fᵀu with a column delayed by j days.
/// A lag's column is the previous lag's a day later, plus an echo, so most of these products follow from their neighbours'.
/// </remarks>
internal sealed class ConditionalLeastSquares : ICurvedLoss
{
    private readonly double[] returns;
    private readonly int p, q, days;
    private readonly double[] residuals, filteredResiduals, adjoint, stepResponse, impulseResponse;
    private readonly Memory<double>[] columns;

    public ConditionalLeastSquares(Arma model, double[] returns)
    {
        this.returns = returns;
        (p, q) = (model.P, model.Q);
        days = returns.Length - p - q;
        (residuals, adjoint, stepResponse, impulseResponse) = (new double[days], new double[days], new double[days], new double[days]);

        // The θ columns are one series at different delays, so they share memory behind q zeros.
        filteredResiduals = new double[q + days];
        columns =
        [
            .. Enumerable.Range(1, p).Select(_ => new double[days].AsMemory()),
            .. Enumerable.Range(1, q).Select(lag => filteredResiduals.AsMemory(q - lag, days)),
            .. Enumerable.Repeat(stepResponse.AsMemory(), model.HasIntercept ? 1 : 0),
        ];
    }

    public static (MeanEquation Mean, bool Converged) Fit(Arma model, ReadOnlySpan<double> returns)
    {
        // In units of their own size the returns give the same search whatever the market.
        double size = Math.Sqrt(Vectors.Dot(returns, returns) / returns.Length);
        var scaled = new double[returns.Length];
        Vectors.AddScaled(scaled, size > 0 ? 1 / size : 0, returns, scaled);

        // Without an MA part the loss is quadratic, and one undamped step solves it.
        var loss = new ConditionalLeastSquares(model, scaled);
        var (point, converged) = LevenbergMarquardt.Minimise(loss, new double[loss.columns.Length], damping: model.Q == 0 ? 0 : 0.01);
        return (new(model.HasIntercept ? point[^1] * size : 0, point[..model.P], point[model.P..(model.P + model.Q)]), converged);
    }

    /// <summary>The shocks after the first p + q days.</summary>
    public static double[] Residuals(MeanEquation mean, ReadOnlySpan<double> returns)
    {
        var residuals = new double[returns.Length - mean.Order];
        Residuals(returns, mean.Intercept, [.. mean.Ar], [.. mean.Ma], residuals);
        return residuals;
    }

    public double Value(double[] point)
    {
        if (!MeanEquation.IsInvertible(point.AsSpan(p, q)))
        {
            return double.PositiveInfinity;
        }

        Residuals(returns, point.Length > p + q ? point[^1] : 0, point.AsSpan(0, p), point.AsSpan(p, q), residuals);
        return Vectors.Dot(residuals, residuals) / (2 * days);
    }

    public void Derivatives(double[] point, double[] gradient, double[,] hessian)
    {
        FillColumns(point.AsSpan(p, q));
        for (int a = 0; a < columns.Length; a++)
        {
            gradient[a] = -Vectors.Dot(columns[a].Span, residuals) / days;
        }

        FillGram(hessian);
        AddCurvature(hessian);
    }

    public static void Residuals(ReadOnlySpan<double> returns, double intercept, ReadOnlySpan<double> ar, ReadOnlySpan<double> ma, Span<double> residuals)
    {
        int first = ar.Length + ma.Length;
        residuals.Fill(-intercept);
        for (int lag = 0; lag <= ar.Length; lag++)
        {
            Vectors.AddScaled(residuals, lag == 0 ? 1 : -ar[lag - 1], returns[(first - lag)..], residuals);
        }

        Vectors.InvertMovingAverage(ma, residuals);
    }

    /// <summary>Whether a column is the one before it a day later, plus <see cref="Echo"/> times the impulse response.</summary>
    private bool Follows(int column) => column != 0 && column != p && column < p + q;

    private double Echo(int column) => column < p ? columns[column].Span[0] : 0;

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void FillGram(double[,] gram)
    {
        double impulseSquare = p > 1 ? Vectors.Dot(impulseResponse, impulseResponse) : 0;
        var withImpulse = new double[columns.Length];
        for (int a = 0; a < columns.Length; a++)
        {
            withImpulse[a] = p > 1 && Follows(a) ? Vectors.Dot(impulseResponse, columns[a].Span) : 0;
            for (int b = 0; b <= a; b++)
            {
                if (Follows(a) && Follows(b))
                {
                    double lastDay = columns[a - 1].Span[^1] * columns[b - 1].Span[^1];
                    double echoes = (Echo(a) * withImpulse[b]) + (Echo(b) * withImpulse[a]) - (Echo(a) * Echo(b) * impulseSquare);
                    gram[a, b] = gram[a - 1, b - 1] + ((echoes - lastDay) / days);
                }
                else
                {
                    gram[a, b] = Vectors.Dot(columns[a].Span, columns[b].Span) / days;
                }
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private void AddCurvature(double[,] hessian)
    {
        // For the lag in hand, the product of Fᵀu with each column delayed by it.
        var products = new double[columns.Length];
        for (int lag = 1; lag <= q; lag++)
        {
            int a = p + lag - 1;
            double withImpulse = lag > 1 && p > 1 ? Vectors.Dot(adjoint.AsSpan(lag - 1), impulseResponse) : 0;
            for (int b = 0; b < columns.Length; b++)
            {
                products[b] = lag > 1 && Follows(b + 1)
                    ? products[b + 1] - (Echo(b + 1) * withImpulse)
                    : Vectors.Dot(adjoint.AsSpan(lag), columns[b].Span);
                hessian[Math.Max(a, b), Math.Min(a, b)] += (a == b ? 2 : 1) * products[b] / days;
            }
        }
    }

    private void FillColumns(ReadOnlySpan<double> ma)
    {
        // Without an AR part the first lane is not needed, and works on an array that is overwritten below.
        var firstLag = p > 0 ? columns[0].Span : impulseResponse;
        returns.AsSpan(Math.Max(p + q - 1, 0), days).CopyTo(firstLag);
        residuals.CopyTo(filteredResiduals, q);
        residuals.CopyTo(adjoint, 0);
        Array.Reverse(adjoint);
        Array.Fill(stepResponse, 1);
        Vectors.InvertMovingAverage(ma, firstLag, filteredResiduals.AsSpan(q), adjoint, stepResponse);
        Array.Reverse(adjoint);

        // Filtering an impulse itself would decay into subnormal numbers, which are slow.
        impulseResponse[0] = 1;
        Vectors.AddScaled(stepResponse.AsSpan(1), -1, stepResponse, impulseResponse.AsSpan(1));

        // Each later lag is the previous lag's column a day later, plus the echo of the one return that it did not see.
        for (int lag = 2; lag <= p; lag++)
        {
            var column = columns[lag - 1].Span;
            column[0] = returns[p + q - lag];
            Vectors.AddScaled(columns[lag - 2].Span, column[0], impulseResponse.AsSpan(1), column[1..]);
        }
    }
}
