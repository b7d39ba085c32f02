using System.Reflection;
using Hindcast.Data;
using Hindcast.Display;
using Hindcast.Papers;
using Microsoft.CodeAnalysis.Scripting;
using Microsoft.DotNet.Interactive.CSharp;

namespace Hindcast.Interactive;

/// <summary>
/// Lets the cells after the loading one name Hindcast's types without <c>using</c> lines. The namespaces become the compiler's
/// default imports, which it searches last: a cell's own type or <c>using</c> wins, so no name becomes ambiguous.
/// </summary>
internal static class Imports
{
    public static IEnumerable<Assembly> Libraries =>
        new[] { typeof(Summary), typeof(MarketData), typeof(Table), typeof(Ledger), typeof(Imports) }.Select(type => type.Assembly);

    public static IEnumerable<string> Namespaces =>
        Libraries.SelectMany(library => library.GetExportedTypes()).Select(type => type.Namespace!).Distinct();

    public static void AddTo(CSharpKernel kernel)
    {
        // The kernel has no public way to its options. Its version is pinned.
        var field = typeof(CSharpKernel).GetField("_scriptOptions", BindingFlags.Instance | BindingFlags.NonPublic);
        if (field?.GetValue(kernel) is ScriptOptions options)
        {
            field.SetValue(kernel, options.WithImports(options.Imports.Union(Namespaces)));
        }
    }
}
