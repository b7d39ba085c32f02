namespace Hindcast.Benchmarks;

/// <summary>One or more rows of a table.</summary>
/// <param name="Key">Its name on the command line.</param>
/// <param name="Measure">Does the work.</param>
internal sealed record Benchmark(string Key, Func<IEnumerable<Row>> Measure)
{
    public Benchmark(string key, Func<Row> measure) : this(key, () => [measure()])
    {
    }
}

/// <summary>A measurement.</summary>
/// <param name="Cells">The text under each of the section's columns.</param>
/// <param name="MeetsTarget">Whether it is fast or small enough.</param>
/// <param name="IsCorrect">Whether the answer was good; a fast wrong answer meets no target.</param>
internal sealed record Row(string[] Cells, bool MeetsTarget, bool IsCorrect = true)
{
    public string Outcome => !IsCorrect ? "**wrong answer**" : MeetsTarget ? "met" : "**missed**";
}

/// <summary>Benchmarks that share a Markdown table.</summary>
internal sealed record Section(string Key, string Title, string[] Columns, Benchmark[] Benchmarks)
{
    /// <summary>Prints each row as it is measured. False if one gave a wrong answer or could not run.</summary>
    public bool Run(IReadOnlyList<Benchmark> chosen, TextWriter output)
    {
        void Print(IEnumerable<string> cells) => output.WriteLine($"| {string.Join(" | ", cells)} |");
        output.WriteLine($"\n### {Title}\n");
        Print([.. Columns, "outcome"]);
        Print(Enumerable.Repeat("---", Columns.Length + 1));

        bool sound = true;
        foreach (var benchmark in chosen)
        {
            try
            {
                foreach (var row in benchmark.Measure())
                {
                    Print([.. row.Cells, row.Outcome]);
                    sound &= row.IsCorrect;
                }
            }
            catch (HindcastException failure)
            {
                Print([benchmark.Key, .. Enumerable.Repeat("", Columns.Length - 1), "**not run**"]);
                Console.Error.WriteLine($"{benchmark.Key}: {failure.Message}");
                sound = false;
            }
        }

        return sound;
    }
}
