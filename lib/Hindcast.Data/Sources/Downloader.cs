using System.Collections.Concurrent;
using System.Diagnostics.CodeAnalysis;
using System.Net;
using Hindcast.Data.Reading;

namespace Hindcast.Data.Sources;

/// <summary>Fetches a file into memory, with a time-out and a few retries. Threads take turns, a few at a time.</summary>
[SuppressMessage("Design", "CA1001", Justification = "A semaphore whose wait handle is never asked for holds nothing to dispose of.")]
internal sealed record Downloader
{
    // With no network, only the first file pays for finding that out.
    private readonly ConcurrentDictionary<string, string> unreachable = new();

    // Enough to hide the latency, and few enough not to be turned away by the server.
    public const int AtOnce = 4;

    private readonly SemaphoreSlim turns = new(AtOnce);

    public IProgress<DownloadProgress>? Progress { get; init; }

    public Func<FileEntry, Uri> AddressOf { get; init; } = file => file.Address();

    public int Attempts { get; init; } = 3;

    /// <summary>How long the server may send nothing.</summary>
    public TimeSpan Silence { get; init; } = TimeSpan.FromSeconds(15);

    /// <summary>How long one attempt may take in all.</summary>
    public TimeSpan Deadline { get; init; } = TimeSpan.FromMinutes(5);

    /// <summary>The wait before the second attempt; it doubles each time.</summary>
    public TimeSpan Pause { get; init; } = TimeSpan.FromSeconds(1);

    /// <summary>The longest Retry-After that is worth waiting for.</summary>
    public TimeSpan LongestPause { get; init; } = TimeSpan.FromSeconds(20);

    /// <summary>The whole file, or a <see cref="HindcastException"/> whose message is a clause that says why not.</summary>
    public byte[] Fetch(FileEntry file)
    {
        byte[] content = [];
        turns.Wait();
        try
        {
            return content = Task.Run(() => FetchAsync(file)).GetAwaiter().GetResult();
        }
        finally
        {
            turns.Release();
            Progress?.Report(new(file.Name, content.Length, null) { Ended = true });
        }
    }

    private async Task<byte[]> FetchAsync(FileEntry file)
    {
        var address = AddressOf(file);
        if (unreachable.TryGetValue(address.Authority, out string? known))
        {
            throw new HindcastException(known);
        }

        using var client = new HttpClient(new SocketsHttpHandler { UseProxy = !address.IsLoopback }) { Timeout = Silence };
        client.DefaultRequestHeaders.UserAgent.ParseAdd("Hindcast");
        for (int attempt = 1; ; attempt++)
        {
            string cause;
            bool answered = false;
            var pause = Pause * (1 << (attempt - 1));
            using var deadline = new CancellationTokenSource(Deadline);
            Progress?.Report(new(file.Name, 0, null));
            try
            {
                using var response = await client.GetAsync(address, HttpCompletionOption.ResponseHeadersRead, deadline.Token);
                answered = true;
                if (response.StatusCode == HttpStatusCode.OK)
                {
                    return await ReadBodyAsync(response.Content, file.Name, deadline.Token);
                }

                cause = Invariant($"{address.Host} answered with status {(int)response.StatusCode}");
                var retryAfter = response.Headers.RetryAfter;
                var asked = retryAfter?.Delta ?? retryAfter?.Date - DateTimeOffset.UtcNow;
                pause = asked > pause ? asked.Value : pause;
                if ((int)response.StatusCode is not (408 or 429 or >= 500) || pause > LongestPause)
                {
                    throw new HindcastException(pause > LongestPause ? Invariant($"{cause} and asks to wait {pause.TotalSeconds:0} seconds") : cause);
                }
            }
            catch (OperationCanceledException)
            {
                cause = $"{address.Host} took too long";
            }
            catch (Exception failure) when (failure is HttpRequestException or IOException)
            {
                cause = answered ? $"the connection to {address.Host} was cut" : $"{address.Host} could not be reached";
            }

            if (attempt == Attempts)
            {
                cause = Invariant($"{cause} ({Attempts} attempts)");
                throw new HindcastException(answered ? cause : unreachable.GetOrAdd(address.Authority, cause));
            }

            await Task.Delay(pause);
        }
    }

    private async Task<byte[]> ReadBodyAsync(HttpContent body, string name, CancellationToken deadline)
    {
        long? total = body.Headers.ContentLength;
        using var silence = CancellationTokenSource.CreateLinkedTokenSource(deadline);
        using var stream = await body.ReadAsStreamAsync(deadline);
        using var content = new MemoryStream();
        var buffer = new byte[1 << 16];
        while (Math.Max(content.Length, total ?? 0) <= Limits.FileBytes)
        {
            silence.CancelAfter(Silence);
            int read = await stream.ReadAsync(buffer, silence.Token);
            if (read == 0)
            {
                return content.ToArray();
            }

            content.Write(buffer, 0, read);
            Progress?.Report(new(name, content.Length, total));
        }

        throw new HindcastException(Invariant($"the server offers more than {Limits.FileBytes >> 20} MB"));
    }
}
