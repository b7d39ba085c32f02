namespace Hindcast.Papers;

/// <summary>What a study computed for one cell of an exhibit. The first three fields find the claim; a cell without one is shown but not judged.</summary>
internal sealed record Evidence(string Exhibit, string Row, string Column)
{
    /// <summary>By the method as the text states it, from prices alone.</summary>
    public Computed? Described { get; init; }

    /// <summary>By the same step, from the paper's printed inputs. An input is never its own evidence.</summary>
    public Computed? Given { get; init; }

    /// <summary>The model that was fitted for the described value, if the paper's label for the row would misname it.</summary>
    public string? DescribedAs { get; init; }

    /// <summary>Why nothing could be computed, such as a missing solver or series. The claim then has no verdict.</summary>
    public string? NotRun { get; init; }

    /// <summary>Asked only if the described value misses. The first that shows its cause is taken; if none does, the note lists them all.</summary>
    public Func<IEnumerable<Explanation>> Explanations { get; init; } = () => [];

    /// <summary>Shown whatever the verdict.</summary>
    public string? Note { get; init; }

    /// <summary>Why no computation could confirm the claim. Setting it decides the verdict.</summary>
    public string? NotCheckable { get; init; }
}
