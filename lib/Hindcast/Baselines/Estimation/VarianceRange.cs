namespace Hindcast.Baselines.Estimation;

/// <summary>
/// The variances that the data support on the next day, moving as days are seen. σ may reach one and a half times the largest move
/// since training began. It may fall to a third of the mean size of a shock, in training or in the last 20 days, whichever is less.
/// </summary>
/// <param name="MeanReturn">What moves are measured from.</param>
/// <param name="LargestMove">The largest so far.</param>
/// <param name="TrainingShock">The mean size of a shock in training.</param>
internal record struct VarianceRange(double MeanReturn, double LargestMove, double TrainingShock)
{
    public const int RecentDays = 20;

    private const double Above = 1.5;
    private const double Below = 1.0 / 3;

    private double recentShocks;

    public readonly double Most => Square(Above * LargestMove);

    public readonly double Least => Math.Min(Square(Below * Math.Min(TrainingShock, recentShocks / RecentDays)), Most);

    /// <summary>The range at the start of some training returns, given a model's path through them.</summary>
    public static VarianceRange Of(ReadOnlySpan<double> returns, VolatilityPath path)
    {
        double mean = Vectors.Sum(returns) / returns.Length;
        double largest = Math.Sqrt(path.StartVariance);
        double sizes = 0;
        for (int t = 0; t < returns.Length; t++)
        {
            largest = Math.Max(largest, Math.Abs(returns[t] - mean));
            sizes += Math.Abs(path.Shocks[t]);
        }

        return new(mean, largest, sizes / returns.Length);
    }

    /// <summary>Takes in day t.</summary>
    public void Observe(ReadOnlySpan<double> returns, ReadOnlySpan<double> shocks, int t)
    {
        LargestMove = Math.Max(LargestMove, Math.Abs(returns[t] - MeanReturn));
        recentShocks += Math.Abs(shocks[t]) - (t >= RecentDays ? Math.Abs(shocks[t - RecentDays]) : 0);
    }

    private static double Square(double value) => value * value;
}
