using Hindcast.Cli.Notebooks;

namespace Hindcast.Cli.Running;

/// <summary>Gathers a cell's outputs as Jupyter does: printed text runs together, and a display can be replaced.</summary>
internal sealed class CellOutputs
{
    /// <summary>The most characters that a cell may print, so that a runaway loop cannot fill the memory or the page.</summary>
    public const int MostPrinted = 200_000;

    private readonly List<(string? DisplayId, Output Output)> outputs = [];
    private long printed;

    public IEnumerable<Output> All
    {
        get
        {
            for (int position = 0; position < outputs.Count;)
            {
                var first = outputs[position].Output;
                Output[] run = [.. outputs.Skip(position).Select(next => next.Output).TakeWhile(next => next.Stream is not null && next.Stream == first.Stream)];
                yield return first.Stream is { } stream ? Output.Printed(stream, string.Concat(run.Select(piece => piece.Text))) : first;
                position += Math.Max(1, run.Length);
            }
        }
    }

    public void Add(Output output, string? displayId)
    {
        if (output.Stream is { } stream)
        {
            Print(stream, output.Text);
        }
        else
        {
            outputs.Add((displayId, output));
        }
    }

    public bool TryReplace(Output output, string? displayId)
    {
        int position = displayId is null ? -1 : outputs.FindIndex(earlier => earlier.DisplayId == displayId);
        if (position >= 0)
        {
            outputs[position] = (displayId, output);
        }

        return position >= 0;
    }

    private void Print(string stream, string text)
    {
        long room = MostPrinted - printed;
        printed += text.Length;
        if (room >= 0)
        {
            outputs.Add((null, Output.Printed(stream, text.Length <= room ? text : text[..(int)room] + "\n[The rest of the printed text was left out.]\n")));
        }
    }
}
