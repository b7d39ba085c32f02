using Hindcast.Series;

namespace Hindcast.Baselines;

/// <summary>
/// Where a fit's recursion begins: on its first training day, as it did when the coefficients were chosen.
/// Run through earlier years, coefficients from a short window can drift to shocks and variances that the window never had.
/// </summary>
/// <param name="FirstDay">The date of the first training return.</param>
/// <param name="Lags">How many returns the equations need. A past that has fewer since that day is read from its own start.</param>
internal readonly record struct RecursionStart(DateOnly FirstDay, int Lags)
{
    /// <summary>The position in some returns at which the recursion begins.</summary>
    public int In(TimeSeries returns)
    {
        int position = returns.CountBefore(FirstDay);
        return returns.Count - position > Lags ? position : 0;
    }
}
