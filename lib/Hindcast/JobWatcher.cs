namespace Hindcast;

/// <summary>Looks at the running jobs from a thread of its own, since the jobs keep the pool's threads busy.</summary>
internal sealed class JobWatcher : IDisposable
{
    private static readonly AsyncLocal<JobWatcher?> Innermost = new();

    private readonly JobWatcher? outer = Innermost.Value;
    private readonly TaskCompletionSource ended = new();
    private readonly List<Job> running = [];
    private readonly Action<Job?> show;
    private readonly TimeSpan quietTime;
    private Task? looking;
    private Job? shown;

    /// <summary>A job is shown only after the quiet time.</summary>
    public JobWatcher(Action<Job?> show, TimeSpan quietTime)
    {
        this.show = show;
        this.quietTime = quietTime;
        Innermost.Value = this;
    }

    public static JobWatcher? Current => Innermost.Value;

    public void Add(Job job)
    {
        lock (running)
        {
            running.Add(job);
            looking ??= Task.Factory.StartNew(Look, CancellationToken.None, TaskCreationOptions.LongRunning, TaskScheduler.Default);
        }
    }

    public void Remove(Job job)
    {
        lock (running)
        {
            running.Remove(job);

            // At once, since a kernel drops what a cell displays after it has failed.
            if (job == shown)
            {
                ShowOldestLongJob();
            }
        }
    }

    public void Dispose()
    {
        if (Innermost.Value == this)
        {
            Innermost.Value = outer;
        }

        lock (running)
        {
            ended.TrySetResult();
            ShowOldestLongJob();
        }
    }

    private void Look()
    {
        while (!ended.Task.Wait(quietTime / 4))
        {
            lock (running)
            {
                ShowOldestLongJob();
            }
        }
    }

    private void ShowOldestLongJob()
    {
        var job = ended.Task.IsCompleted ? null : running.Find(job => job.Elapsed >= quietTime);
        if (job is not null || shown is not null)
        {
            shown = job;
            show(job);
        }
    }
}
