using Hindcast.Data;

namespace Hindcast.Cli.Commands;

/// <summary>Shows downloads as a bar on a terminal, or as one line for each attempt in a log.</summary>
internal sealed class DownloadBar(TextWriter messages, bool isTerminal) : IProgress<DownloadProgress>
{
    private const int BarWidth = 24, LineWidth = 72;

    public static DownloadBar OnStandardError => new(Console.Error, !Console.IsErrorRedirected);

    public void Report(DownloadProgress value)
    {
        if (isTerminal)
        {
            int filled = value.Total > 0 ? (int)(BarWidth * value.Received / value.Total) : 0;
            string bar = Invariant($"{value.File,-24} [{new string('#', filled),-BarWidth}] {value.Received / 1000:N0} kB");
            messages.Write($"{(value.Ended ? "" : bar),-LineWidth}\r");
        }
        else if (value is { Received: 0, Ended: false })
        {
            messages.WriteLine($"Downloading {value.File}…");
        }
    }
}
