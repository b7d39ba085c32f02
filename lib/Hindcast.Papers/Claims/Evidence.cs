namespace Hindcast.Papers;

/// <summary>What a study computed for one cell of an exhibit. The first three fields find the claim; a cell without one is shown but not judged.</summary>
internal sealed record Evidence(string Exhibit, string Row, string Column)
{
    /// <summary>By the method as the text states it, from prices alone.</summary>
    public Computed? Described { get; init; }

    /// <summary>By the same step, from the paper's printed inputs. An input is never its own evidence.</summary>
    public Computed? Given { get; init; }

    /// <summary>Shown whatever the verdict.</summary>
    public string? Note { get; init; }

    /// <summary>Asked only if the verdict is <c>differs</c>: the cause that a computation shows, or that it is unknown and what was tried.</summary>
    public Func<string>? WhyDiffers { get; init; }

    /// <summary>Why no computation could confirm the claim. Setting it decides the verdict.</summary>
    public string? NotCheckable { get; init; }
}
