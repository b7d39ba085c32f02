using System.Globalization;
using System.Reflection;
using System.Runtime.Loader;
using Hindcast.Display;
using Microsoft.DotNet.Interactive;
using Microsoft.DotNet.Interactive.CSharp;

namespace Hindcast.Interactive;

/// <summary>Prepares a kernel for Hindcast. Notebooks reach it through <c>#load "setup.csx"</c>.</summary>
public static class NotebookSession
{
    private static bool started;

    /// <summary>
    /// The time after which a cell's long loops stop, from this cell on; null, as at first, for no limit.
    /// Jupyter's kernel cannot be interrupted, so without one a mistake may cost a restart.
    /// </summary>
    public static TimeSpan? TimeLimit
    {
        get;
        set
        {
            if (value <= TimeSpan.Zero)
            {
                throw new HindcastException(Invariant($"TimeLimit must be positive, or null for none, but is {value.Value.TotalSeconds} s."));
            }

            CellPipeline.Limit?.Allowed = value;
            field = value;
        }
    }

    /// <summary>Set by the runner, whose pages load the styles and plotly.js themselves.</summary>
    internal static bool IsHeadless { get; set; }

    /// <summary>Where a cell's progress goes in the runner, as for <see cref="Job.Watch"/>.</summary>
    internal static Action<Job?>? ShowProgress { get; set; }

    /// <summary>Makes results show themselves as tables and figures that need no network. It may be called again.</summary>
    public static void Start()
    {
        var cell = KernelInvocationContext.Current;
        if (!started)
        {
            started = true;
            AssemblyLoadContext.Default.Resolving += KernelsOwnFSharp;
            CultureInfo.CurrentCulture = CultureInfo.DefaultThreadCurrentCulture = CultureInfo.InvariantCulture;
            Formatters.Register();
            cell?.HandlingKernel.RootKernel.VisitSubkernelsAndSelf(Prepare);
        }

        // Each time, since running the cell again clears its output and the page may have been reloaded.
        if (!IsHeadless && cell is not null)
        {
            SendPageAssets();
            Formatters.WarnAgain();
            CellPipeline.Banner = new(cell);
        }
    }

    private static void Prepare(Kernel kernel)
    {
        if (kernel is CSharpKernel csharp)
        {
            Imports.AddTo(csharp);
            CellPipeline.Supervise(csharp);
            if (!IsHeadless)
            {
                CellPipeline.ExplainFailures(csharp);
            }
        }
        else if (kernel.Name == "fsharp")
        {
            FSharpCells.Prepare(kernel);
            CellPipeline.Supervise(kernel);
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
