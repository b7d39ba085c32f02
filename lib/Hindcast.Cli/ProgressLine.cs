namespace Hindcast.Cli;

/// <summary>Shows the library's long jobs on standard error: in a terminal as one line that rewrites itself, in a log as a line for each job.</summary>
internal static class ProgressLine
{
    private const int Width = 79;

    /// <summary>Watches until it is disposed of.</summary>
    public static IDisposable Start()
    {
        HashSet<Job> announced = [];
        return Job.Watch(job =>
        {
            if (!Console.IsErrorRedirected)
            {
                string text = job?.ToString() ?? "";
                Console.Error.Write($"\r{text.PadRight(Width)[..Width]}\r");
            }
            else if (job is not null && announced.Add(job))
            {
                Console.Error.WriteLine(job);
            }
        });
    }
}
