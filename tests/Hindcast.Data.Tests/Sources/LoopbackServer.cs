using System.Net;
using System.Net.Sockets;
using System.Text;
using Hindcast.Data.Sources;

namespace Hindcast.Data.Tests;

/// <summary>A web server on this machine that gives its answers in turn, repeating the last, and closes the connection after each.</summary>
internal sealed class LoopbackServer : IDisposable
{
    private readonly TcpListener listener = new(IPAddress.Loopback, 0);
    private readonly CancellationTokenSource stop = new();
    private readonly Answer[] answers;
    private int requests;

    public LoopbackServer(params Answer[] answers)
    {
        this.answers = answers;
        listener.Start();
        _ = Task.Run(async () =>
        {
            while (true)
            {
                _ = ServeAsync(await listener.AcceptTcpClientAsync(stop.Token));
            }
        });
    }

    public delegate Task Answer(Stream connection, CancellationToken stop);

    public int Port => ((IPEndPoint)listener.LocalEndpoint).Port;

    public int Requests => requests;

    public static Downloader DownloaderFor(int port) =>
        new() { AddressOf = file => new($"http://127.0.0.1:{port}/{file.Name}"), Pause = TimeSpan.FromMilliseconds(1) };

    /// <summary>By default the headers state the body's true length.</summary>
    public static Answer Send(byte[] body, int status = 200, string headers = null) => async (connection, stop) =>
    {
        string head = $"HTTP/1.1 {status} X\r\nConnection: close\r\n{headers ?? $"Content-Length: {body.Length}"}\r\n\r\n";
        await connection.WriteAsync(Encoding.ASCII.GetBytes(head), stop);
        await connection.WriteAsync(body, stop);
    };

    public void Dispose()
    {
        stop.Cancel();
        listener.Dispose();
    }

    private async Task ServeAsync(TcpClient client)
    {
        using (client)
        {
            var request = new StreamReader(client.GetStream());
            while (await request.ReadLineAsync(stop.Token) is { Length: > 0 })
            {
            }

            await answers[Math.Min(Interlocked.Increment(ref requests), answers.Length) - 1](client.GetStream(), stop.Token);
        }
    }
}
