using System.Buffers;

namespace Hindcast.Data.Reading;

/// <summary>One row that is not blank, with its cells trimmed.</summary>
/// <param name="Line">Its number in the file, from 1.</param>
/// <param name="Store">Where its cells are.</param>
/// <param name="First">The place there of its first cell.</param>
/// <param name="Count">The number of its cells, empty ones included.</param>
internal readonly record struct Row(int Line, CellStore Store, int First, int Count)
{
    /// <summary>The number of cells up to the last that is not empty.</summary>
    public int Width
    {
        get
        {
            int width = Count;
            while (width > 0 && Store.Text(First + width - 1).IsEmpty)
            {
                width--;
            }

            return width;
        }
    }

    /// <summary>A copy of the cells.</summary>
    public string[] Cells
    {
        get
        {
            var cells = new string[Count];
            for (int column = 0; column < Count; column++)
            {
                cells[column] = this[column];
            }

            return cells;
        }
    }

    public string this[int column] => column < Count ? Store.Text(First + column).ToString() : "";

    /// <summary>Whether a workbook's cell holds a true number; its text then has a decimal point.</summary>
    public bool IsTyped(int column) => column < Count && Store.IsTyped(First + column);

    public Row With(string[] cells) => new CellStore().Add(Line, cells);
}

/// <summary>
/// The cells of many rows, end to end. With an object for each cell, the garbage collector's work outgrew the reader's own.
/// </summary>
internal sealed class CellStore(int characters = 1, int cells = 0)
{
    private readonly ArrayBufferWriter<char> text = new(Math.Max(characters, 1));
    private readonly List<int> bounds = new(cells + 1) { 0 };
    private readonly List<bool> typed = new(cells);

    public Row Add(int line, string[] row, bool[]? numbers = null)
    {
        int first = typed.Count;
        for (int column = 0; column < row.Length; column++)
        {
            text.Write(row[column].AsSpan());
            bounds.Add(text.WrittenCount);
            typed.Add(numbers?[column] ?? false);
        }

        return new(line, this, first, row.Length);
    }

    public ReadOnlySpan<char> Text(int cell) => text.WrittenSpan[bounds[cell]..bounds[cell + 1]];

    public bool IsTyped(int cell) => typed[cell];
}
