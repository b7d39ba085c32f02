using System.Security.Cryptography;
using System.Text;
using System.Text.Json;
using Microsoft.CodeAnalysis.CSharp;

namespace Hindcast.Cli.Notebooks;

/// <summary>
/// The run that a notebook's text describes: that of its last snapshot.
/// It is kept in the notebook's metadata, so it stays with a copy and outlasts an edit in place.
/// </summary>
/// <param name="Parameters">Each parameter's value, as C#.</param>
/// <param name="Cells">The code cells.</param>
/// <param name="Series">The keys of the series that were loaded.</param>
internal sealed record Baseline(Dictionary<string, string> Parameters, CellMark[] Cells, string[] Series)
{
    private const string Key = "hindcast";

    private static readonly JsonSerializerOptions Format = new(JsonSerializerDefaults.Web)
    {
        RespectNullableAnnotations = true,
        RespectRequiredConstructorParameters = true,
    };

    /// <summary>Null for a notebook with no snapshot, or whose metadata hold something else under this key.</summary>
    public static Baseline? Of(Notebook notebook)
    {
        try
        {
            return notebook.Metadata[Key].Deserialize<Baseline>(Format);
        }
        catch (JsonException)
        {
            return null;
        }
    }

    public static void Record(Notebook notebook, IEnumerable<string> series)
    {
        var parameters = Notebooks.Parameters.Of(notebook).ToDictionary(parameter => parameter.Name, parameter => parameter.Value);
        var baseline = new Baseline(parameters, [.. CellMark.Of(notebook).Select(marked => marked.Mark)], [.. series.Distinct()]);
        notebook.Metadata[Key] = JsonSerializer.SerializeToNode(baseline, Format);
    }
}

/// <param name="Tag">The cell's first tag, which for a step is its variable's name; empty if it has none.</param>
/// <param name="Code">A hash of its code, which ignores comments and layout.</param>
internal sealed record CellMark(string Tag, string Code)
{
    /// <summary>The cells that hold any code of the notebook's own.</summary>
    public static IEnumerable<(Cell Cell, CellMark Mark)> Of(Notebook notebook) =>
        from cell in notebook.Cells
        where cell.IsCode && !cell.Tags.Contains(Parameters.InjectedTag)
        let tokens = string.Join(' ', SyntaxFactory.ParseTokens(cell.Source.ReplaceLineEndings("\n")).Select(token => token.Text))
        where !string.IsNullOrWhiteSpace(tokens)
        let hash = SHA256.HashData(Encoding.UTF8.GetBytes(tokens))
        select (cell, new CellMark(cell.Tags is [{ } tag, ..] ? tag : "", Convert.ToHexStringLower(hash)[..12]));
}
