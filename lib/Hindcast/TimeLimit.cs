using System.Diagnostics;

namespace Hindcast;

/// <summary>
/// Stops the long loops that run inside it, on whichever thread, until it is disposed of:
/// <c>using (TimeLimit.Start(TimeSpan.FromSeconds(30))) { ... }</c>. Limits nest, and each one holds.
/// </summary>
public sealed class TimeLimit : IDisposable
{
    private static readonly AsyncLocal<TimeLimit?> Innermost = new();

    private readonly TimeLimit? outer = Innermost.Value;
    private readonly long started = Stopwatch.GetTimestamp();
    private readonly CancellationToken cancellation;
    private bool ended;

    private TimeLimit(CancellationToken cancellation)
    {
        this.cancellation = cancellation;
        Innermost.Value = this;
    }

    /// <summary>The time allowed from the start; null for no limit. It may be changed on the way.</summary>
    public TimeSpan? Allowed
    {
        get;
        set => field = value <= TimeSpan.Zero
            ? throw new HindcastException(Invariant($"A time limit must be positive, but is {value.Value.TotalSeconds} s."))
            : value;
    }

    /// <summary>A limit that runs from now; null allows any time.</summary>
    public static TimeLimit Start(TimeSpan? allowed) => new(CancellationToken.None) { Allowed = allowed };

    /// <summary>A limit that is reached when the token is cancelled.</summary>
    public static TimeLimit Until(CancellationToken cancellation) => new(cancellation);

    /// <summary>Throws if a limit has been reached. Call it in each round of a long loop; it costs some nanoseconds.</summary>
    /// <exception cref="OperationCanceledException">A token was cancelled; or, as <see cref="TimeLimitException"/>, time is up.</exception>
    public static void Check()
    {
        for (var limit = Innermost.Value; limit is not null; limit = limit.outer)
        {
            limit.ThrowIfReached();
        }
    }

    /// <summary>Lifts the limit, also for work that was started inside it and is still running.</summary>
    public void Dispose()
    {
        ended = true;
        if (Innermost.Value == this)
        {
            Innermost.Value = outer;
        }
    }

    private void ThrowIfReached()
    {
        if (ended)
        {
            return;
        }

        cancellation.ThrowIfCancellationRequested();
        if (Allowed is { } allowed && Stopwatch.GetElapsedTime(started) > allowed)
        {
            throw new TimeLimitException(allowed);
        }
    }
}

/// <summary>Time is up. It is no <see cref="HindcastException"/>, so that it is never taken for a model's failure.</summary>
public sealed class TimeLimitException : OperationCanceledException
{
    internal TimeLimitException(TimeSpan allowed)
        : base(Invariant($"Stopped at the time limit of {allowed.TotalSeconds:0.###} s."))
    {
    }
}
