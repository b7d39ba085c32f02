namespace Hindcast.Baselines;

/// <summary>A coefficient with its uncertainty. One that lies on a bound, such as an α of zero, has no standard error.</summary>
/// <param name="Name">The name that it has in the fit's summary.</param>
/// <param name="Value">The estimate.</param>
/// <param name="StandardError">From the curvature of the likelihood, which holds if the model's distribution is right.</param>
/// <param name="RobustStandardError">The sandwich of White, and of Bollerslev and Wooldridge, which does not need that.</param>
public sealed record CoefficientEstimate(string Name, double Value, double? StandardError, double? RobustStandardError)
{
    /// <inheritdoc/>
    public override string ToString() => StandardError is null
        ? Invariant($"{Value:G4}")
        : Invariant($"{Value:G4} ± {StandardError:G3} (robust {RobustStandardError:G3})");
}

/// <summary>The coefficients of a fit with their standard errors, or the reason why it has none.</summary>
public sealed class StandardErrors : ISummarised
{
    private readonly string model;

    internal StandardErrors(string model, IEnumerable<CoefficientEstimate> coefficients, string? whyUndefined)
    {
        this.model = model;
        Coefficients = [.. coefficients];
        WhyUndefined = whyUndefined;
    }

    /// <summary>The mean's coefficients, then the variance's.</summary>
    public IReadOnlyList<CoefficientEstimate> Coefficients { get; }

    /// <summary>Why no coefficient has a standard error; null if they have.</summary>
    public string? WhyUndefined { get; }

    /// <inheritdoc/>
    public Summary Summarise()
    {
        var facts = Coefficients.Select(each => (each.Name, (object?)each.ToString()));
        return new($"Standard errors of {model}", [.. WhyUndefined is null ? facts : facts.Append(("Undefined", WhyUndefined))]);
    }
}
