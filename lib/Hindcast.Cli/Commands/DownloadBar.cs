using Hindcast.Data;

namespace Hindcast.Cli.Commands;

/// <summary>Shows all downloads as one bar on a terminal, or as one line for each attempt in a log. Thread-safe.</summary>
internal sealed class DownloadBar(TextWriter messages, bool isTerminal) : IProgress<DownloadProgress>
{
    private const int BarWidth = 24, LineWidth = 72;

    private readonly Dictionary<string, DownloadProgress> files = [];

    public static DownloadBar OnStandardError => new(Console.Error, !Console.IsErrorRedirected);

    /// <summary>About how many files will come, so that the bar does not fall back as each begins.</summary>
    public int Expected { get; set; }

    public void Report(DownloadProgress value)
    {
        lock (files)
        {
            files[value.File] = value;
            if (isTerminal)
            {
                messages.Write($"{Bar(value.File),-LineWidth}\r");
            }
            else if (value is { Received: 0, Ended: false })
            {
                messages.WriteLine($"Downloading {value.File}…");
            }
        }
    }

    private static double Share(DownloadProgress file) => file.Ended ? 1 : file.Total > 0 ? (double)file.Received / file.Total.Value : 0;

    private string Bar(string latest)
    {
        int ended = files.Values.Count(file => file.Ended);
        if (ended == files.Count)
        {
            return "";
        }

        int count = Math.Max(Expected, files.Count);
        int filled = (int)(BarWidth * files.Values.Sum(Share) / count);
        string label = count == 1 ? latest : Invariant($"{ended} of {count} files");
        return Invariant($"{label,-24} [{new string('#', filled),-BarWidth}] {files.Values.Sum(file => file.Received) / 1000:N0} kB");
    }
}
