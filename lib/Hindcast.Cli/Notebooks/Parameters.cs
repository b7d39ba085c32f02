using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace Hindcast.Cli.Notebooks;

/// <summary>Reads the cell tagged <c>parameters</c>, and overrides it with a cell that follows it.</summary>
internal static class Parameters
{
    public const string Tag = "parameters";
    public const string InjectedTag = "injected-parameters";

    /// <summary>The parameters at the values with which the notebook will run.</summary>
    public static IReadOnlyList<Parameter> Of(Notebook notebook)
    {
        var changed = Injected(notebook);
        return
        [
            .. from declaration in Syntax(notebook, Tag).OfType<FieldDeclarationSyntax>()
               where !declaration.Modifiers.Any(SyntaxKind.ConstKeyword) && !declaration.Modifiers.Any(SyntaxKind.ReadOnlyKeyword)
               from variable in declaration.Declaration.Variables
               let name = variable.Identifier.ValueText
               let value = variable.Initializer?.Value
               let type = TypeOf(declaration.Declaration.Type, value)
               select new Parameter(name, type, value?.ToString() ?? "default", changed.GetValueOrDefault(name)),
        ];
    }

    /// <summary>Whether the parameters cell does more than declare variables.</summary>
    public static bool HasStatements(Notebook notebook) => Syntax(notebook, Tag).Any(member => member is not FieldDeclarationSyntax);

    /// <summary>The value, as one line of C#, that the cell with a tag declares for the variable of that name; null if none.</summary>
    public static string? ValueOfStep(Notebook notebook, string tag) => Syntax(notebook, tag)
        .OfType<FieldDeclarationSyntax>()
        .SelectMany(declaration => declaration.Declaration.Variables)
        .LastOrDefault(variable => variable.Identifier.ValueText == tag)?.Initializer?.Value.NormalizeWhitespace("", " ").ToString();

    /// <summary>Gives each <c>name=value</c> to every notebook that declares the name, which at least one must.</summary>
    public static void Override(IReadOnlyList<Notebook> notebooks, IReadOnlyList<string> assignments)
    {
        var values = Split(assignments);
        if (values.Count == 0)
        {
            return;
        }

        var declared = notebooks.ToDictionary(notebook => notebook, Of);
        if (values.Keys.FirstOrDefault(name => !declared.Values.Any(all => all.Any(parameter => parameter.Name == name))) is { } unknown)
        {
            string accepted = string.Concat(notebooks.Select(notebook => Accepted(notebook, declared[notebook])));
            throw new HindcastException($"There is no parameter named {unknown}.{accepted}");
        }

        foreach (var notebook in notebooks)
        {
            // An executed notebook may be run again; what it was given before then still holds.
            var lines = declared[notebook].Where(parameter => parameter.IsChanged || values.ContainsKey(parameter.Name))
                .Select(parameter => Assignment(notebook, parameter, values.GetValueOrDefault(parameter.Name))).ToList();
            if (lines.Count > 0)
            {
                notebook.RemoveAll(cell => cell.Tags.Contains(InjectedTag));
                var injected = Cell.Code(InjectedTag, string.Join('\n', ["// Set on the command line.", .. lines]));
                notebook.InsertAfter(notebook.Cells.Last(cell => cell.IsCode && cell.Tags.Contains(Tag)), injected);
            }
        }
    }

    private static string Assignment(Notebook notebook, Parameter parameter, string? text)
    {
        string name = SyntaxFacts.GetKeywordKind(parameter.Name) == SyntaxKind.None ? parameter.Name : "@" + parameter.Name;
        if (text is null)
        {
            return $"{name} = {parameter.Value};";
        }

        var type = ParameterType.Named(parameter.Type)
            ?? throw new HindcastException($"{parameter.Name} in {notebook.Name} is a {parameter.Type}, which -p cannot set. Edit the notebook instead.");
        string literal = type.ToLiteral(text) ?? throw new HindcastException($"{parameter.Name} in {notebook.Name} takes {type.Accepts}, not '{text}'.");
        return $"{name} = {literal};";
    }

    private static Dictionary<string, string> Split(IReadOnlyList<string> assignments)
    {
        Dictionary<string, string> values = [];
        foreach (string assignment in assignments)
        {
            if (assignment.Split('=', 2) is not [{ Length: > 0 } name, var value])
            {
                throw new HindcastException($"-p takes name=value, not '{assignment}'.");
            }

            if (!values.TryAdd(name.Trim(), value))
            {
                throw new HindcastException($"-p sets {name} twice. Give it once; a list is written name=a,b,c.");
            }
        }

        return values;
    }

    private static string Accepted(Notebook notebook, IReadOnlyList<Parameter> parameters) => parameters.Count == 0
        ? $"\n{notebook.Name} has no cell tagged '{Tag}' that declares any."
        : $"\n{notebook.Name} takes:{string.Concat(parameters.Select(parameter => $"\n  {parameter.Type} {parameter.Name} = {parameter.Value}"))}";

    private static Dictionary<string, string> Injected(Notebook notebook) => Syntax(notebook, InjectedTag)
        .SelectMany(member => member.DescendantNodes().OfType<AssignmentExpressionSyntax>())
        .GroupBy(assignment => assignment.Left.ToString().TrimStart('@'))
        .ToDictionary(group => group.Key, group => group.Last().Right.ToString());

    private static IEnumerable<MemberDeclarationSyntax> Syntax(Notebook notebook, string tag) => notebook.Cells
        .Where(cell => cell.IsCode && cell.Tags.Contains(tag))
        .SelectMany(cell => SyntaxFactory.ParseCompilationUnit(cell.Source, options: new CSharpParseOptions(kind: SourceCodeKind.Script)).Members);

    private static string TypeOf(TypeSyntax type, ExpressionSyntax? value) => !type.IsVar ? type.ToString() : value switch
    {
        PrefixUnaryExpressionSyntax signed => TypeOf(type, signed.Operand),
        ObjectCreationExpressionSyntax creation => creation.Type.ToString(),
        LiteralExpressionSyntax { Token.Value: int } => "int",
        LiteralExpressionSyntax { Token.Value: double } => "double",
        LiteralExpressionSyntax { Token.Value: bool } => "bool",
        LiteralExpressionSyntax { Token.Value: string } => "string",
        _ => "var",
    };
}
