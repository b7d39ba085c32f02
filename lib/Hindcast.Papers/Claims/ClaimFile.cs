using System.Collections.Concurrent;
using Hindcast.Display;
using Microsoft.VisualBasic.FileIO;

namespace Hindcast.Papers;

/// <summary>The files of <c>data/claims</c>, which the build embeds.</summary>
internal static class ClaimFile
{
    private static readonly string[] Header = ["exhibit", "row", "column", "printed", "kind", "verdict"];
    private static readonly ConcurrentDictionary<Paper, Claim[]> Loaded = new();

    public static IReadOnlyList<Claim> Of(Paper paper) => Loaded.GetOrAdd(paper, _ =>
    {
        string name = $"claims/{paper.Key}.csv";
        using var reader = new StreamReader(typeof(ClaimFile).Assembly.GetManifestResourceStream(name) ?? throw new HindcastException($"There is no data/{name}."));
        return Read(reader, $"data/{name}");
    });

    /// <summary>A printed value, for use as a given input.</summary>
    public static Claim Find(Paper paper, string exhibit, string row, string column) =>
        Of(paper).FirstOrDefault(claim => (claim.Exhibit, claim.Row, claim.Column) == (exhibit, row, column))
        ?? throw new HindcastException($"{paper.Key} prints nothing at {exhibit}, {row}, {column}.");

    public static Claim[] Read(TextReader reader, string name)
    {
        using var parser = new TextFieldParser(reader) { Delimiters = [","] };
        Require.That(parser.ReadFields()?.SequenceEqual(Header) == true, $"{name} must start with the line {string.Join(',', Header)}.");
        List<Claim> claims = [];
        HashSet<(string, string, string)> seen = [];
        while (!parser.EndOfData)
        {
            string where = Invariant($"{name}, line {parser.LineNumber}");
            if (parser.ReadFields() is not [var exhibit, var row, var column, var printed, var kind, var verdict])
            {
                throw new HindcastException($"{where}: expected six fields.");
            }

            Require.That(seen.Add((exhibit, row, column)), $"{where}: {exhibit}, {row}, {column} stands twice.");
            claims.Add(new(exhibit, row, column, printed, Parse<ClaimKind>(kind, Word, where), verdict == "" ? null : Parse<Verdict>(verdict, VerdictText.Word, where)));
        }

        return [.. claims];
    }

    public static string Write(IEnumerable<Claim> claims) => new Table("", Header, claims.Select(claim =>
        new object?[] { claim.Exhibit, claim.Row, claim.Column, claim.Printed, Word(claim.Kind), claim.Recorded?.Word() })).ToCsv().ReplaceLineEndings("\n");

    public static string Word(ClaimKind kind) => kind.ToString().ToLowerInvariant();

    private static T Parse<T>(string text, Func<T, string> word, string where)
        where T : struct, Enum => Enum.GetValues<T>().ToDictionary(word).TryGetValue(text, out var value)
            ? value
            : throw new HindcastException($"{where}: \"{text}\" is none of {string.Join(", ", Enum.GetValues<T>().Select(word))}.");
}
