using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.DotNet.Interactive.CSharp;

namespace Hindcast.Interactive;

/// <summary>
/// Under Jupyter, "run all" goes on after a cell fails, and what that cell was to define is null or unknown.
/// This remembers those names, so that a cell that needs one can point to the cause instead of failing in its own way.
/// </summary>
internal sealed class FailedCells(CSharpKernel kernel)
{
    private const int LongestQuote = 200;

    private readonly Dictionary<string, Cause> causes = [];

    /// <summary>Why the code cannot run, in which case its own names are lost to the same cause; null if it can run.</summary>
    public string? Obstacle(string code)
    {
        if (causes.Count == 0)
        {
            return null;
        }

        var cell = Parse(code);
        string? lacking = NamesRead(cell).FirstOrDefault(IsLost);
        if (lacking is null)
        {
            return null;
        }

        string cause = causes[lacking].Text;
        Blame(cell, cause);
        return $"Not run: this cell needs `{lacking}`, but an earlier cell failed. Mend that one, and run again from there.\n{cause}";
    }

    public void Failed(string code, string message) => Blame(Parse(code), $"It begins: {Quote(code)}\nIt said: {Quote(message)}");

    public void Succeeded(string code)
    {
        if (causes.Count > 0)
        {
            var cell = Parse(code);
            foreach (string name in NamesDefined(cell).Concat(NamesAssigned(cell)))
            {
                causes.Remove(name);
            }
        }
    }

    private static SyntaxNode Parse(string code) =>
        CSharpSyntaxTree.ParseText(code, new CSharpParseOptions(kind: SourceCodeKind.Script)).GetRoot();

    private static string Quote(string text)
    {
        string line = text.Trim().Split('\n')[0].TrimEnd();
        return line.Length <= LongestQuote ? line : line[..LongestQuote] + "…";
    }

    private static IEnumerable<string> NamesDeclared(IEnumerable<SyntaxNode> nodes) => nodes.Select(node => node switch
    {
        VariableDeclaratorSyntax variable => variable.Identifier.Text,
        SingleVariableDesignationSyntax variable => variable.Identifier.Text,
        ForEachStatementSyntax loop => loop.Identifier.Text,
        ParameterSyntax parameter => parameter.Identifier.Text,
        MethodDeclarationSyntax method => method.Identifier.Text,
        BaseTypeDeclarationSyntax type => type.Identifier.Text,
        _ => null,
    }).OfType<string>();

    /// <summary>What later cells can see.</summary>
    private static IEnumerable<string> NamesDefined(SyntaxNode cell)
    {
        static bool IsOpen(SyntaxNode node) =>
            node is not (BaseTypeDeclarationSyntax or MethodDeclarationSyntax or AnonymousFunctionExpressionSyntax or StatementSyntax)
            || node is ExpressionStatementSyntax;
        return NamesDeclared(cell.DescendantNodes(IsOpen).Where(node => node is not ForEachStatementSyntax));
    }

    private static IEnumerable<string> NamesAssigned(SyntaxNode cell) => cell.DescendantNodes()
        .OfType<AssignmentExpressionSyntax>()
        .Where(assignment => assignment.Parent is not InitializerExpressionSyntax)
        .Select(assignment => (assignment.Left as IdentifierNameSyntax)?.Identifier.Text)
        .OfType<string>();

    /// <summary>What the cell takes from earlier ones. In doubt a name is left out, and the cell runs.</summary>
    private static IEnumerable<string> NamesRead(SyntaxNode cell)
    {
        static bool StandsAlone(SimpleNameSyntax name) => name.Parent switch
        {
            MemberAccessExpressionSyntax access => access.Name != name,
            AssignmentExpressionSyntax assignment => assignment.Left != name,
            var parent => parent is not (MemberBindingExpressionSyntax or NameColonSyntax or NameEqualsSyntax or QualifiedNameSyntax),
        };

        var names = cell.DescendantNodes().OfType<SimpleNameSyntax>().Where(StandsAlone).Select(name => name.Identifier.Text);
        return names.Except(NamesDeclared(cell.DescendantNodes())).Except(NamesAssigned(cell));
    }

    private void Blame(SyntaxNode cell, string text)
    {
        var cause = new Cause(text, [.. NamesDefined(cell)]);
        foreach (string name in cause.Names)
        {
            causes[name] = cause;
        }
    }

    private bool IsLost(string name)
    {
        if (!causes.TryGetValue(name, out var cause))
        {
            return false;
        }

        // A method or a type of the failed cell may use any of that cell's variables.
        bool isVariable = kernel.ScriptState.GetVariable(name) is not null;
        return isVariable ? IsNull(name) : !HasCompiled(name) || cause.Names.Any(IsNull);
    }

    private bool IsNull(string name) => kernel.ScriptState.GetVariable(name) is { Value: null };

    private bool HasCompiled(string name)
    {
        for (var script = kernel.ScriptState.Script; script is not null; script = script.Previous)
        {
            if (script.GetCompilation().ScriptClass?.GetMembers(name) is [_, ..])
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>Which cell failed and why, with the names that one cell could not define because of it.</summary>
    private sealed record Cause(string Text, string[] Names);
}
