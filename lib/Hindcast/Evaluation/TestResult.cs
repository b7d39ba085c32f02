namespace Hindcast.Evaluation;

/// <summary>The outcome of a statistical test, or the reason why these data leave it undefined.</summary>
public sealed class TestResult : ISummarised
{
    internal TestResult(string name, double statistic, double pValue) => (Name, Statistic, PValue) = (name, statistic, pValue);

    internal TestResult(string name, string whyUndefined) => (Name, WhyUndefined) = (name, whyUndefined);

    /// <summary>The name of the test.</summary>
    public string Name { get; }

    /// <summary>The statistic, which is positive when it favours the model; null if undefined.</summary>
    public double? Statistic { get; }

    /// <summary>The p-value; null if undefined.</summary>
    public double? PValue { get; }

    /// <summary>Why there is no statistic; null if there is one.</summary>
    public string? WhyUndefined { get; }

    /// <inheritdoc/>
    public Summary Summarise() => new(Name, WhyUndefined is null ? [("Statistic", Statistic), ("p-value", PValue)] : [("Undefined", WhyUndefined)]);

    /// <inheritdoc/>
    public override string ToString() => WhyUndefined is null ? Invariant($"{Name}: {Statistic:F3}, p = {PValue:G3}") : $"{Name}: undefined, as {WhyUndefined}";
}
