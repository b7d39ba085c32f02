namespace Hindcast.Baselines;

/// <summary>The distribution of a volatility model's shocks, once each is divided by its σₜ.</summary>
public enum ShockDistribution
{
    /// <summary>Standard normal.</summary>
    Normal,

    /// <summary>Student's t with a variance of 1, which has fat tails. Its degrees of freedom are fitted, between 2.1 and 500.</summary>
    StudentT,
}
