using System.Diagnostics;
using System.Globalization;
using Hindcast.Cli.Notebooks;
using Hindcast.Cli.Running;
using Hindcast.Cli.Tests.Support;

namespace Hindcast.Cli.Tests.Running;

public sealed class FailureTests : IDisposable
{
    private const string Busy = """
        System.IO.File.WriteAllText("pid.part", $"{Environment.ProcessId}");
        System.IO.File.Move("pid.part", "pid");
        while (true) System.Threading.Thread.Sleep(50);
        """;

    private readonly Desk desk = new();

    public void Dispose() => desk.Dispose();

    [Fact]
    public async Task A_failing_cell_is_named_and_the_outputs_so_far_are_kept()
    {
        desk.WriteNotebook("throws.ipynb", "# Title", "\"first\"", "Console.Write(\"second\"); throw new InvalidOperationException(\"broken\");", "\"third\"");
        desk.WriteNotebook("quits.ipynb", "Environment.Exit(7);");
        desk.WriteNotebook("sound.ipynb", "6 * 7");

        var result = (await Launched.RunAsync(desk.Folder, Launched.Hindcast("run", "throws.ipynb", "quits.ipynb", "sound.ipynb"))).Expect(1);

        Assert.Contains("throws, cell 3 (In [2]): System.InvalidOperationException: broken", result.Error);
        Assert.Contains("quits, cell 1 (In [1]): The kernel stopped with exit code 7", result.Error);
        var cells = Notebook.Read(desk.PathOf("out/throws.ipynb")).Cells;
        Assert.Equal("first", cells[1].Outputs.Single()[Output.Plain]);
        Assert.Equal("second", cells[2].Outputs[0].Text);
        Assert.Contains("broken", cells[2].Outputs[1].Traceback);
        Assert.Empty(cells[3].Outputs);
        Assert.Null(cells[3].ExecutionCount);
        Assert.Contains("42", desk.Read("out/sound.html"));
        Assert.Contains("throws did not finish", desk.Read("out/index.html"));
    }

    [Fact]
    public async Task Bad_input_in_a_cell_exits_2_with_no_stack_trace()
    {
        desk.WriteNotebook("bad.ipynb", "#load \"setup.csx\"", "Parallel.For(0, 2, _ => Hindcast.Series.Period.Years(2001, 2000));");
        desk.WriteNotebook("fsharp.ipynb", "#!fsharp\n1");

        var result = (await Launched.RunAsync(desk.Folder, Launched.Hindcast("run", "bad.ipynb", "fsharp.ipynb"))).Expect(2);

        Assert.Contains("bad, cell 2 (In [2]): The period from 2001-01-01 to 2000-12-31 is empty", result.Error);
        Assert.Contains("`#!fsharp` works only under Jupyter", result.Error);
        Assert.DoesNotContain("   at ", result.Error + desk.Read("out/bad.ipynb"));
    }

    [Fact]
    public async Task A_cell_that_runs_too_long_shows_its_progress_and_is_stopped_with_its_process()
    {
        desk.WriteNotebook("busy.ipynb", "1", $"\"Starting\".Display().Update(\"Half way\");\n{Busy}");
        var result = (await Launched.RunAsync(desk.Folder, Launched.Hindcast("run", "busy.ipynb", "--timeout", "5"))).Expect(1);
        Assert.Matches(@"busy: In \[2\], [0-9] s\. Half way", result.Error);
        Assert.Contains("busy, cell 2 (In [2]): The cell was stopped after 5 s", result.Error);
        Assert.False(KernelIsAlive());
    }

    [UnixFact]
    public async Task Ctrl_C_keeps_the_outputs_and_leaves_no_process()
    {
        using var run = await StartBusyAsync();
        await run.SignalAsync("INT");
        (await run.FinishAsync()).Expect(130);
        Assert.False(KernelIsAlive());
        Assert.Equal("kept", Notebook.Read(desk.PathOf("out/busy.ipynb")).Cells[0].Outputs.Single()[Output.Plain]);
    }

    [UnixFact]
    public async Task A_kernel_does_not_outlive_a_runner_that_is_killed()
    {
        using var run = await StartBusyAsync();
        Assert.True(KernelIsAlive());
        await run.SignalAsync("KILL");
        await Launched.WaitUntilAsync(() => !KernelIsAlive(), "the kernel has gone");
    }

    [Fact]
    public void Printed_text_runs_together_up_to_a_limit()
    {
        var outputs = new CellOutputs();
        foreach (int _ in Enumerable.Range(0, 1000))
        {
            outputs.Add(Output.Printed("stdout", new string('x', 1000)), null);
        }

        Assert.Equal(new string('x', CellOutputs.MostPrinted) + "\n[The rest of the printed text was left out.]\n", outputs.All.Single().Text);
    }

    private async Task<Launched> StartBusyAsync()
    {
        desk.WriteNotebook("busy.ipynb", "\"kept\"", Busy);

        // Tests that a script starts in the background inherit an ignored SIGINT, which a shell may not restore.
        string[] asFromATerminal = File.Exists("/usr/bin/perl") ? ["/usr/bin/perl", "-e", "$SIG{INT} = 'DEFAULT'; exec @ARGV"] : [];
        var run = new Launched(desk.Folder, [.. asFromATerminal, .. Launched.Hindcast("run", "busy.ipynb")]);
        await Launched.WaitUntilAsync(() => run.HasExited || File.Exists(desk.PathOf("pid")), "the cell has started");
        return run;
    }

    private bool KernelIsAlive()
    {
        try
        {
            // An orphan that has died may linger, without memory, until something reaps it.
            using var kernel = Process.GetProcessById(int.Parse(desk.Read("pid"), CultureInfo.InvariantCulture));
            return kernel.WorkingSet64 > 0;
        }
        catch (Exception gone) when (gone is ArgumentException or InvalidOperationException)
        {
            return false;
        }
    }
}
