namespace Hindcast.Baselines;

/// <summary>The measure of risk, if any, that the expected return depends on: the "M" of GARCH-M.</summary>
public enum InMean
{
    /// <summary>The expected return does not depend on the variance.</summary>
    None,

    /// <summary>λσₜ is added to the expected return.</summary>
    StandardDeviation,

    /// <summary>λσₜ² is added to the expected return. After a crash the shock and the variance can feed each other, and forecasts run away.</summary>
    Variance,
}
