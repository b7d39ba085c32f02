namespace Hindcast.Evolution;

/// <summary>Rechenberg's rule: widen the step when more than one mutation in five succeeds, and narrow it when fewer do.</summary>
public sealed record OneFifthRule
{
    /// <summary>What a narrowed step is multiplied by, and a widened one divided by. At 1 the step never changes.</summary>
    public double Factor { get; init => field = Require.Between(value, 0.01, 1, "The 1/5 rule's factor"); } = 0.817;

    /// <summary>The number of generations over which successes are counted before each change.</summary>
    public int Interval { get; init => field = Require.AtLeast(value, 1, "The 1/5 rule's interval"); } = 10;

    /// <summary>The step size after an interval with so many successes.</summary>
    public double Adapt(double stepSize, int successes) => (5L * successes).CompareTo(Interval) switch
    {
        > 0 => stepSize / Factor,
        < 0 => stepSize * Factor,
        _ => stepSize,
    };
}
