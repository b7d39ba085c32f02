namespace Hindcast.Papers;

/// <summary>What sort of result a claim is. The tolerance belongs to the kind, never to a claim.</summary>
public enum ClaimKind
{
    /// <summary>A model's order. Must be equal.</summary>
    Order,

    /// <summary>A set of parents. Must be equal.</summary>
    Parents,

    /// <summary>A setting that the method picks, such as L or a0, or the winner of a comparison. Must be equal.</summary>
    Choice,

    /// <summary>A count of days or months. Must be equal.</summary>
    Days,

    /// <summary>A count of samples: 1%, or 2.</summary>
    Samples,

    /// <summary>A cluster's edge or centre: 0.02.</summary>
    Cluster,

    /// <summary>A largest or smallest error: 0.01.</summary>
    Error,

    /// <summary>A coefficient or an α-cut: 0.01.</summary>
    Coefficient,

    /// <summary>A root mean square error: 0.5%.</summary>
    Rmse,

    /// <summary>A mean square error: 0.5%.</summary>
    Mse,

    /// <summary>A correlation: 0.005.</summary>
    Correlation,

    /// <summary>A mean absolute percentage error: 0.002.</summary>
    Mape,

    /// <summary>An information criterion: 0.01.</summary>
    Aic,

    /// <summary>A width in yen: 5%.</summary>
    Width,

    /// <summary>A stated improvement, in per cent: 1 percentage point.</summary>
    Improvement,

    /// <summary>A time on the authors' machine, or a ratio of two. Never checkable.</summary>
    Timing,
}
