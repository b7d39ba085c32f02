using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static Hindcast.Cli.Report.Layout;

namespace Hindcast.Cli.Report;

/// <summary>Colours C# by the compiler's own tokens.</summary>
internal static class Highlighter
{
    public static string ToHtml(string code)
    {
        var html = new StringBuilder();
        foreach (var token in SyntaxFactory.ParseTokens(code))
        {
            Append(html, token.LeadingTrivia);
            Append(html, token.Text, token.Kind() switch
            {
                var kind when SyntaxFacts.IsKeywordKind(kind) || token.Text is "var" or "with" or "record" or "await" => "keyword",
                SyntaxKind.NumericLiteralToken => "number",
                _ when token.Text.AsSpan().ContainsAny('"', '\'') => "string",
                SyntaxKind.IdentifierToken when token.Span.End < code.Length && code[token.Span.End] == '(' => "call",
                _ => null,
            });
            Append(html, token.TrailingTrivia);
        }

        return html.ToString();
    }

    private static void Append(StringBuilder html, SyntaxTriviaList trivia)
    {
        foreach (var piece in trivia)
        {
            string text = piece.ToFullString();
            Append(html, text, string.IsNullOrWhiteSpace(text) ? null : piece.IsDirective ? "keyword" : "comment");
        }
    }

    private static void Append(StringBuilder html, string text, string? style) =>
        html.Append(style is null ? Escape(text) : $"<span class=\"{style}\">{Escape(text)}</span>");
}
