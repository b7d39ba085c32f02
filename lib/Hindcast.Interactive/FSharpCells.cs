using System.Reflection;
using System.Runtime.Loader;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.Commands;

namespace Hindcast.Interactive;

/// <summary>Gives F# cells the very library that C# cells use, so that values show themselves and pass between the two.</summary>
internal static class FSharpCells
{
    private static readonly string[] Packages =
        ["Deedle", "DynamicObj", "MathNet.Numerics", "Microsoft.Data.Analysis", "Microsoft.ML.DataView", "Plotly.NET"];

    private static readonly string Folder = Path.GetDirectoryName(typeof(FSharpCells).Assembly.Location)!;

    /// <summary>The F# compiler does not start until a cell needs it.</summary>
    public static void Prepare(Kernel fsharp)
    {
        AssemblyLoadContext.Default.Resolving += CSharpsCopy;
        var libraries = Imports.Libraries.Select(library => library.GetName().Name).Concat(Packages);
        var references = libraries.Select(name => $"#r @\"{Path.Combine(Folder, $"{name}.dll")}\"");
        var opens = Imports.Namespaces.Select(name => $"open {name}");
        fsharp.DeferCommand(new SubmitCode(string.Join('\n', references.Concat(opens))));
    }

    // Left to itself, F# would load a second copy, whose types are strangers to the first.
    private static Assembly? CSharpsCopy(AssemblyLoadContext context, AssemblyName wanted) =>
        AppDomain.CurrentDomain.GetAssemblies().FirstOrDefault(loaded =>
            !loaded.IsDynamic && loaded.GetName().Name == wanted.Name && Path.GetDirectoryName(loaded.Location) == Folder);
}
