using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using static Hindcast.Cli.Report.Layout;

namespace Hindcast.Cli.Report;

/// <summary>Colours C# by the compiler's own tokens.</summary>
internal static class Highlighter
{
    /// <param name="code">The source.</param>
    /// <param name="addressOf">Where a type's name should lead, if anywhere.</param>
    public static string ToHtml(string code, Func<string, string?>? addressOf = null)
    {
        var html = new StringBuilder();
        bool isMember = false;
        foreach (var token in SyntaxFactory.ParseTokens(code))
        {
            Append(html, token.LeadingTrivia);
            if (!isMember && token.IsKind(SyntaxKind.IdentifierToken) && addressOf?.Invoke(token.Text) is { } address)
            {
                html.Append(Anchor(address, token.Text));
            }
            else
            {
                Append(html, token.Text, Style(token, code));
            }

            Append(html, token.TrailingTrivia);
            isMember = token.IsKind(SyntaxKind.DotToken);
        }

        return html.ToString();
    }

    private static string? Style(SyntaxToken token, string code) => token.Kind() switch
    {
        var kind when SyntaxFacts.IsKeywordKind(kind) || token.Text is "var" or "with" or "record" or "await" => "keyword",
        SyntaxKind.NumericLiteralToken => "number",
        _ when token.Text.AsSpan().ContainsAny('"', '\'') => "string",
        SyntaxKind.IdentifierToken when token.Span.End < code.Length && code[token.Span.End] == '(' => "call",
        _ => null,
    };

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
