namespace Hindcast;

/// <summary>A result that a notebook shows as a short list of facts.</summary>
public interface ISummarised
{
    /// <summary>The facts worth showing. They never include the values of a price series.</summary>
    Summary Summarise();
}

/// <summary>A titled list of named facts.</summary>
/// <param name="Title">What is summarised.</param>
/// <param name="Facts">Numbers, dates, flags or text, in the order to show them.</param>
public sealed record Summary(string Title, IReadOnlyList<(string Name, object? Value)> Facts);
