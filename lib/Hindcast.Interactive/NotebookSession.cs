using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Hindcast.Display;
using Microsoft.DotNet.Interactive;

namespace Hindcast.Interactive;

/// <summary>Prepares a kernel for Hindcast. Notebooks reach it through <c>#load "setup.csx"</c>.</summary>
public static class NotebookSession
{
    private static bool started;

    /// <summary>Set by the runner, whose pages load the styles and plotly.js themselves.</summary>
    internal static bool IsHeadless { get; set; }

    /// <summary>Makes results show themselves as tables and figures that need no network. It may be called again.</summary>
    public static void Start()
    {
        if (!started)
        {
            started = true;
            AssemblyLoadContext.Default.Resolving += KernelsOwnFSharp;
            CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
            Formatters.Register();
        }

        if (KernelInvocationContext.Current?.HandlingKernel is { } kernel)
        {
            Imports.AddTo(kernel);
        }

        // Each time, since running the cell again clears its output and the page may have been reloaded.
        if (!IsHeadless)
        {
            SendPageAssets();
        }
    }

    // Jupyter's kernel holds an older FSharp.Core than Plotly.NET and Deedle ask for, and a process can use only one.
    private static Assembly? KernelsOwnFSharp(AssemblyLoadContext context, AssemblyName wanted) =>
        wanted is { Name: "FSharp.Core", Version: not null } ? context.LoadFromAssemblyName(new AssemblyName(wanted.Name)) : null;

    // The classic notebook has a module loader, with which plotly.js would register instead of defining Plotly; so it is hidden.
    private static void SendPageAssets() =>
        $"<style>{Page.Stylesheet}</style><script>if (!window.Plotly) (function (define) {{\n{Page.PlotlyScript}\n}}).call(window);</script>"
            .DisplayAs("text/html");
}
