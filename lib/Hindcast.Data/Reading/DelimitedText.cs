using CsvHelper;

namespace Hindcast.Data.Reading;

/// <summary>Splits text into rows and cells, at the separator that best brings out dates with numbers beside them.</summary>
internal static class DelimitedText
{
    private const int SampledLength = 2000;

    // The first wins a tie: a comma or a space may also stand inside a date or a number.
    private static readonly char[] Separators = ['\t', ';', ',', '|', ' '];

    public static Sheet Read(string text, string name)
    {
        // DOS ends a file with Ctrl-Z, and some programs pad one with zeros.
        text = text.TrimStart('\uFEFF').TrimEnd('\u001A', '\0').ReplaceLineEndings("\n");
        if (FileKinds.Objection(text) is { } objection)
        {
            throw new HindcastException($"{name} {objection}");
        }

        var lines = Sheet.Sample(Lines(text, name)).ConvertAll(line => text[line]).ConvertAll(line => line[..Math.Min(line.Length, SampledLength)]);
        string sample = string.Join('\n', lines);
        char? declared = Declared(lines[0]);
        char separator = declared ?? Likeliest(sample);
        if (separator != ' ' && text.AsSpan().Count(separator) > Limits.Cells)
        {
            throw Limits.TooManyCells(name);
        }

        var sheet = new Sheet(name, $"text separated by {Name(separator)}", Split(text, separator, name))
        {
            Separator = separator,
            EndsMidLine = !text.EndsWith('\n'),
            QuotesText = lines[0].StartsWith('"'),
            QuotesNumbers = lines.Exists(QuotesANumber),
        };
        if (text.Contains('"'))
        {
            RefuseSwallowedRows(sheet);
        }

        return sheet;
    }

    /// <summary>A spreadsheet that expects another separator puts each whole line in one cell. Null unless that has happened.</summary>
    public static Sheet? Unwrap(Sheet sheet)
    {
        if (sheet.Rows.Count == 0 || !sheet.Rows.TrueForAll(row => row.Width == 1 && !row[0].Contains('\n')))
        {
            return null;
        }

        var lines = new string[sheet.Rows[^1].Line];
        sheet.Rows.ForEach(row => lines[row.Line - 1] = row[0]);
        return Read(string.Join('\n', lines), sheet.Name);
    }

    private static List<Range> Lines(string text, string name)
    {
        List<Range> lines = [];
        int number = 0;
        foreach (var line in text.AsSpan().Split('\n'))
        {
            number++;
            if (text.AsSpan(line).Length > Limits.LineLength)
            {
                throw Limits.Exceeded(name, Invariant($"has more than {Limits.LineLength:N0} characters on line {number}"));
            }

            if (!text.AsSpan(line).IsWhiteSpace())
            {
                lines.Add(lines.Count < Limits.Rows ? line : throw Limits.TooManyRows(name));
            }
        }

        return lines;
    }

    // Spaces also split names and notes, and so find a number in rows that have none. They must win by far.
    private static char Likeliest(string sample) =>
        Separators.Where(sample.Contains).DefaultIfEmpty(',').MaxBy(candidate => Score(sample, candidate) * (candidate == ' ' ? 0.55 : 1));

    private static int Score(string sample, char separator) => Split(sample, separator, "", linesAlone: true).Where(row => row.Count > 1).Sum(row =>
    {
        if (separator != ' ' && Layout.HasDatesAlong(row))
        {
            return row.Count;
        }

        string[] cells = row.Cells;
        int day = Array.FindIndex(cells, cell => DateText.Parse(cell) is { MonthAlone: false });
        int date = day >= 0 ? day : Array.FindIndex(cells, Layout.CouldBeDate);
        return date < 0 ? 0 : (day >= 0 ? 2 : 1) * (cells.Where((_, column) => column != date).Any(NumberText.IsNumber) ? 3 : 1);
    });

    private static List<Row> Split(string text, char separator, string name, bool linesAlone = false)
    {
        if (separator == ' ')
        {
            return SpacedText.Split(text, name);
        }

        using var reader = CsvReader.FromText(text, new()
        {
            HasHeader = false,
            Separator = separator,
            TrimWhitespace = true,
            TrackLineNumbers = true,
            AllowLineBreaksInQuotes = !linesAlone,
        });
        int lines = Math.Min(text.AsSpan().Count('\n') + 1, Limits.Rows);
        List<Row> rows = new(lines);
        CellStore store = new(text.Length, text.AsSpan().Count(separator) + lines);
        while (reader.Read())
        {
            if (store.Add((int)reader.LineNumber, Array.ConvertAll(reader.Current.ToArray(), Words.Clean)) is { Width: > 0 } row)
            {
                rows.Add(row);
            }
        }

        return rows;
    }

    // A quoted cell may span lines, as a heading or a note does. One that spans a dated line comes of a stray quote.
    private static void RefuseSwallowedRows(Sheet sheet)
    {
        foreach (var row in sheet.Rows)
        {
            foreach (string cell in row.Cells)
            {
                if (cell.Contains('\n') && cell[cell.IndexOf('\n')..].Split('\n', sheet.Separator!.Value, '"').Select(Words.Clean).Any(Layout.CouldBeDate))
                {
                    throw sheet.Error(row, "a quotation mark is not closed, so the lines after it would be lost. Close or remove it.");
                }
            }
        }
    }

    // Excel's "sep=;" line.
    private static char? Declared(string line) =>
        line.Trim('"', ' ').ToLowerInvariant() is ['s', 'e', 'p', '=', var mark, ..] && (Separators.Contains(mark) || mark is ':' or '~') ? mark : null;

    private static bool QuotesANumber(string line) =>
        line.Split('"').Where((_, i) => i % 2 == 1).Any(quoted => quoted.AsSpan().ContainsAny(',', '.') && NumberText.IsNumber(quoted));

    private static string Name(char separator) =>
        separator switch { ',' => "commas", ';' => "semicolons", '\t' => "tabs", ' ' => "spaces", _ => $"\"{separator}\"" };
}
