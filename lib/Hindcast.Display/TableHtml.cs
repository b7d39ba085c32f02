using System.Text;
using static Hindcast.Display.Page;

namespace Hindcast.Display;

/// <summary>Writes a table so that it still reads where styles are stripped, as on GitHub.</summary>
internal static class TableHtml
{
    private const int LongestUnwrappedText = 34;

    public static string Write(Table table, IReadOnlyList<object?>[] shown)
    {
        Cell[][] rows = [.. shown.Select(table.CellsOf)];

        // The align attribute survives where a class would not.
        string[] align = [.. table.Columns.Select((_, column) => IsNumeric(rows.Select(row => row[column])) ? " align=\"right\"" : " align=\"left\"")];
        var html = new StringBuilder($"<div class=\"hindcast-table\"{(table.IsTiming ? " data-timing" : "")} id=\"{Escape(table.Anchor)}\">");
        html.Append(table.Folded ? OpenFold(table) : Heading(table)).Append("<div class=\"hindcast-scroll\"><table>");
        if (table.Columns.Any(head => head.Length > 0))
        {
            html.Append("<thead><tr>").AppendJoin("", table.Columns.Select((head, column) => $"<th{align[column]}>{Escape(head)}</th>")).Append("</tr></thead>");
        }

        html.Append("<tbody>");
        for (int row = 0; row < rows.Length; row++)
        {
            // Neighbouring rows that start with the same text form a group, named once.
            bool continues = row > 0 && shown[row][0] is string && rows[row][0] == rows[row - 1][0];
            html.Append(row > 0 && !continues ? "</tbody>\n<tbody><tr>" : "\n<tr>");
            html.AppendJoin("", rows[row].Select((cell, column) => column == 0 && continues ? "<td></td>" : Write(cell, align[column]))).Append("</tr>");
        }

        html.Append("</tbody></table></div>").Append(Caption(table.Caption));
        if (table.Notes.Count > 0)
        {
            html.Append("<details><summary>Notes</summary><ul>").AppendJoin("\n", table.Notes.Select(note => $"<li>{Escape(note)}</li>")).Append("</ul></details>");
        }

        return html.Append(table.Folded ? "</details></div>" : "</div>").ToString();
    }

    public static string Heading(IExhibit exhibit) =>
        $"<p class=\"hindcast-title\"><b>{Escape(exhibit.Title)}</b></p>{Remarks.ToHtml(exhibit, "p")}";

    public static string Caption(string? caption) => caption is null ? "" : $"<p class=\"hindcast-caption\">{Escape(caption)}</p>";

    // The remarks stand in the summary, so that they show while the table is folded.
    private static string OpenFold(Table table)
    {
        string size = Excerpt.Counted(table.Rows.Count, "row");
        string summary = $"<b>{Escape(table.Title)}</b> <small>({size})</small> {Remarks.ToHtml(table, "span")}";
        return $"<details class=\"hindcast-fold\"><summary class=\"hindcast-title\">{summary}</summary>";
    }

    private static bool IsNumeric(IEnumerable<Cell> column) =>
        column.Any(cell => cell.Value is double) && column.All(cell => cell.Text.Length <= LongestUnwrappedText);

    private static string Write(Cell cell, string align)
    {
        string classes = $"{(cell.Tone == Tone.Plain ? "" : cell.Tone.ToString().ToLowerInvariant())} {(cell.Text.Length > LongestUnwrappedText ? "prose" : "")}".Trim();
        return $"<td{align}{(classes.Length > 0 ? $" class=\"{classes}\"" : "")}>{Escape(cell.Text)}</td>";
    }
}
