using Hindcast.Display;

namespace Hindcast.Papers;

/// <summary>Lays out one exhibit with its printed, described and given values side by side.</summary>
internal sealed class SideBySide
{
    private const int LongestHead = 22;

    private readonly LedgerEntry[] entries;
    private readonly Dictionary<(string Row, string Column), LedgerEntry> printed;
    private readonly Dictionary<(string Row, string Column), Evidence> computed;
    private readonly string[] rows;
    private readonly string[] columns;
    private readonly Source[] sources;

    private SideBySide(LedgerEntry[] entries, Evidence[] evidence, bool hidePrinted)
    {
        this.entries = entries;
        printed = hidePrinted ? [] : entries.ToDictionary(entry => (entry.Claim.Row, entry.Claim.Column));
        computed = evidence.ToDictionary(item => (item.Row, item.Column));
        rows = [.. printed.Keys.Union(computed.Keys).Select(key => key.Row).Distinct()];
        columns = [.. printed.Keys.Union(computed.Keys).Select(key => key.Column).Distinct()];
        sources = hidePrinted ? [Source.Described] : Enum.GetValues<Source>();
    }

    private enum Source
    {
        Printed,
        Described,
        Given,
    }

    public static Table Table(string title, LedgerEntry[] entries, Evidence[] evidence, bool hidePrinted) =>
        new SideBySide(entries, evidence, hidePrinted).Arrange(title) with { Notes = Notes(entries) };

    /// <summary>A computed value with enough decimals to judge it against the claim.</summary>
    public static Cell? Value(Computed? value, Claim? claim) => value switch
    {
        null => null,
        { Number: { } number } => Cell.Number(number, claim?.Kind switch
        {
            null => double.IsInteger(number) ? 0 : 4,
            ClaimKind.Improvement => Math.Max(claim.Decimals, 1),
            ClaimKind.Cluster => 3,
            _ when claim.Tolerance == 0 && !double.IsInteger(number) => Math.Max(claim.Decimals, 2),
            _ => claim.Decimals,
        }),
        _ => new(value.Text),
    };

    public static Tone ToneOf(Verdict? verdict) => verdict switch
    {
        Verdict.Matches => Tone.Good,
        Verdict.MatchesGiven => Tone.Fair,
        Verdict.Differs => Tone.Bad,
        _ => Tone.Plain,
    };

    private static string Head(Source source) => source.ToString().ToLowerInvariant();

    private static Cell Printed(LedgerEntry entry) => new($"{entry.Verdict?.Symbol()} {entry.Claim.Printed}".TrimStart())
    {
        Value = (object?)entry.Claim.Number ?? entry.Claim.Printed,
        Tone = ToneOf(entry.Verdict),
    };

    // A plain match from the printed inputs needs no note: the table shows it.
    private static string[] Notes(LedgerEntry[] entries) =>
    [
        .. entries.Where(entry => entry.Note.Length > 0 && !entry.IsPlainlyGiven)
            .GroupBy(entry => entry.Cause is null or Cause.Unknown ? entry.Note : $"[{entry.Cause.Value.Word()}] {entry.Note}", entry => entry.Claim)
            .Select(note => $"{Places([.. note])}: {note.Key}"),
    ];

    private static string Places(Claim[] claims) => string.Join("; ", claims
        .GroupBy(claim => claim.Row, claim => claim.Column)
        .GroupBy(row => string.Join(", ", row), row => row.Key)
        .Select(rows => $"{string.Join(", ", rows)} ({rows.Key})"));

    // A list of unlike results, such as those stated in a text, reads better with the three values across.
    private Table Arrange(string title)
    {
        var grid = rows.SelectMany(row => columns.Select(column => (Row: row, Column: column)));
        var filled = grid.Where(key => printed.ContainsKey(key) || computed.ContainsKey(key)).ToArray();
        bool isSparse = 2 * filled.Length <= rows.Length * columns.Length;
        bool isList = columns.Length == 1 || isSparse || columns.Any(column => column.Length > LongestHead);
        return isList ? SourcesAcross(title, filled) : SourcesDown(title);
    }

    private Table SourcesAcross(string title, (string Row, string Column)[] filled)
    {
        Source[] used = [.. sources.Where(source => filled.Any(key => At(key, source) is not null))];
        var lines = filled.Select(key => (object?[])[key.Row, key.Column, .. used.Select(source => At(key, source))]);
        return new(title, ["", "", .. used.Select(Head)], lines);
    }

    private Table SourcesDown(string title)
    {
        var lines =
            from row in rows
            from source in sources
            let cells = columns.Select(column => At((row, column), source)).ToArray()
            where cells.Any(cell => cell is not null)
            select (object?[])[Label(row, source), new Cell(Head(source)) { Tone = Tone.Muted }, .. cells];
        return new(title, ["", "", .. columns], lines);
    }

    private string Label(string row, Source source)
    {
        var fitted = computed.Values.Where(item => item.Row == row).Select(item => item.DescribedAs);
        return source == Source.Described ? fitted.FirstOrDefault(name => name is not null) ?? row : row;
    }

    private Cell? At((string Row, string Column) key, Source source)
    {
        var entry = printed.GetValueOrDefault(key);
        if (source == Source.Printed)
        {
            return entry is null ? null : Printed(entry);
        }

        var item = computed.GetValueOrDefault(key);
        var value = source == Source.Described ? item?.Described : item?.Given;

        // A cell that the paper does not print takes its decimals from one that it does.
        var like = entry ?? Array.Find(entries, other => other.Claim.Column == key.Column);
        var cell = Value(value, like?.Claim);
        bool isExact = entry?.Verdict is not null && entry.Claim.IsExactly(value);
        return cell is not null && isExact ? cell with { Text = $"= {cell.Text}", Value = cell.Value ?? cell.Text } : cell;
    }
}
