using System.Reflection;
using Hindcast.Data;
using Hindcast.Display;
using Hindcast.Papers;
using Microsoft.DotNet.Interactive;

namespace Hindcast.Interactive;

/// <summary>
/// Lets the cells after the loading one name Hindcast's types without <c>using</c> lines. The namespaces become the compiler's
/// default imports, which it searches last: a cell's own type or <c>using</c> wins, so no name becomes ambiguous.
/// </summary>
internal static class Imports
{
    private static readonly Type[] OneOfEachLibrary = [typeof(Summary), typeof(MarketData), typeof(Table), typeof(Ledger), typeof(Imports)];

    public static IEnumerable<string> Namespaces =>
        OneOfEachLibrary.SelectMany(type => type.Assembly.GetExportedTypes()).Select(type => type.Namespace!).Distinct();

    /// <summary>Does nothing to a kernel that is not C#'s.</summary>
    public static void AddTo(Kernel kernel)
    {
        // The kernel has no public way to its options, and Jupyter's has its own version of the compiler.
        var field = kernel.GetType().GetField("_scriptOptions", BindingFlags.Instance | BindingFlags.NonPublic);
        if (field?.GetValue(kernel) is not { } options)
        {
            return;
        }

        var present = (IEnumerable<string>)field.FieldType.GetProperty("Imports")!.GetValue(options)!;
        var withImports = field.FieldType.GetMethod("WithImports", [typeof(IEnumerable<string>)])!;
        field.SetValue(kernel, withImports.Invoke(options, [present.Union(Namespaces)]));
    }
}
