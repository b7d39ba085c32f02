using System.Text;
using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Cli.Backtesting;

/// <summary>Every forecast as a row of CSV. The rows go to a draft, which replaces the file only when all are written.</summary>
internal sealed class ForecastsCsv : IDisposable
{
    private const string Header = "file,date,model,actual,forecast,lower,upper";

    private readonly string path;
    private readonly string draft;
    private readonly StreamWriter writer;

    private ForecastsCsv(string path)
    {
        this.path = path;
        draft = $"{path}.{Environment.ProcessId}.tmp";
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        writer = new(draft) { NewLine = "\n" };
        writer.WriteLine(Header);
        Console.CancelKeyPress += DeleteDraft;
    }

    /// <summary>Opens the draft before any work is done, so that a bad path costs no time.</summary>
    public static ForecastsCsv Create(string path, IEnumerable<string> inputs)
    {
        if (string.IsNullOrWhiteSpace(path) || Directory.Exists(path) || Path.EndsInDirectorySeparator(path))
        {
            throw new HindcastException($"--forecasts needs the name of a file, but is \"{path}\".");
        }

        string target = PriceFiles.Identity(path);
        if (inputs.Any(input => PriceFiles.Identity(input) == target))
        {
            throw new HindcastException($"--forecasts would overwrite {path}, which is one of the inputs. Choose another name.");
        }

        ForecastsCsv? csv = null;
        Guarded(path, () => csv = new(target));
        return csv!;
    }

    /// <summary>Whether a file holds forecasts, so that an earlier run's are not taken for prices.</summary>
    public static bool IsOne(string path)
    {
        try
        {
            using var stream = File.OpenRead(path);
            var start = new byte[Header.Length];
            stream.ReadAtLeast(start, start.Length, throwOnEndOfStream: false);
            return Encoding.ASCII.GetString(start) == Header;
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            return false;
        }
    }

    public void Add(FileBacktest result) => Guarded(path, () =>
    {
        string file = Field(result.Path);
        foreach (var (key, standing) in result.Models)
        {
            foreach (var day in standing.Backtest?.Days ?? [])
            {
                double? lower = ReturnTo(day.Forecast.Band?.Lower, day);
                double? upper = ReturnTo(day.Forecast.Band?.Upper, day);
                writer.WriteLine(Invariant($"{file},{day.Date:O},{key},{day.ActualReturn},{day.Forecast.Return},{lower},{upper}"));
            }
        }
    });

    public void Finish() => Guarded(path, () =>
    {
        writer.Dispose();
        File.Move(draft, path, overwrite: true);
    });

    public void Dispose()
    {
        Console.CancelKeyPress -= DeleteDraft;
        try
        {
            writer.Dispose();
        }
        catch (IOException)
        {
            // The draft is thrown away, so rows that could not be flushed to it do not matter.
        }

        File.Delete(draft);
    }

    private static void Guarded(string path, Action write)
    {
        try
        {
            write();
        }
        catch (Exception error) when (error is IOException or UnauthorizedAccessException)
        {
            throw new HindcastException($"Cannot write {path}: {error.Message}", error);
        }
    }

    private static double? ReturnTo(double? price, BacktestDay day) =>
        price is > 0 and < double.PositiveInfinity ? LogReturn.Between(day.PreviousPrice, price.Value) : null;

    // A spreadsheet would run a name that starts like a formula.
    private static string Field(string text)
    {
        string inert = text.TrimStart() is ['=' or '+' or '-' or '@', ..] ? $"'{text}" : text;
        return inert.AsSpan().ContainsAny(",\"\r\n") ? $"\"{inert.Replace("\"", "\"\"", StringComparison.Ordinal)}\"" : inert;
    }

    // Windows cannot delete a file that is open.
    private void DeleteDraft(object? sender, ConsoleCancelEventArgs pressed)
    {
        if (!OperatingSystem.IsWindows())
        {
            File.Delete(draft);
        }
    }
}
