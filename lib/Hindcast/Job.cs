using System.Diagnostics;

namespace Hindcast;

/// <summary>
/// A long loop that reports its progress to whoever watches:
/// <c>using var job = Job.Start("Markets", 40);</c>, then <c>job.Advance()</c> after each step.
/// </summary>
public sealed class Job : IDisposable
{
    private readonly JobWatcher? watcher = JobWatcher.Current;
    private readonly long started = Stopwatch.GetTimestamp();
    private int done;

    private Job(string label, int total)
    {
        Label = label;
        Total = total;
        watcher?.Add(this);
    }

    /// <summary>What is being done.</summary>
    public string Label { get; }

    /// <summary>The number of steps in all.</summary>
    public int Total { get; }

    /// <summary>The number of steps finished.</summary>
    public int Done => Volatile.Read(ref done);

    /// <summary>The time since the start.</summary>
    public TimeSpan Elapsed => Stopwatch.GetElapsedTime(started);

    /// <summary>Starts a job, which lasts until it is disposed of.</summary>
    public static Job Start(string label, int total) => new(label, Require.AtLeast(total, 0));

    /// <summary>
    /// Watches the jobs started inside the returned scope. A few times a second, <paramref name="show"/> gets the oldest job that has
    /// run for a second or more, and then null once there is none. Its calls never overlap, and none follows the scope's end.
    /// </summary>
    public static IDisposable Watch(Action<Job?> show) => new JobWatcher(show, TimeSpan.FromSeconds(1));

    /// <summary>Counts one step, from any thread, and checks the <see cref="TimeLimit"/>.</summary>
    public void Advance()
    {
        Interlocked.Increment(ref done);
        TimeLimit.Check();
    }

    /// <summary>Ends the job.</summary>
    public void Dispose() => watcher?.Remove(this);

    /// <summary>One line, such as "Markets: 12 of 40, 3 s".</summary>
    public override string ToString() => Invariant($"{Label}: {Done:N0} of {Total:N0}, {Elapsed.TotalSeconds:0} s");
}
