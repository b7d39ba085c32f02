using System.Runtime.ExceptionServices;

namespace Hindcast;

/// <summary>Independent work spread over the cores. The <see cref="TimeLimit"/> is checked before each item.</summary>
internal static class InParallel
{
    /// <summary>The results in the order of the items. If any fail, the first one's own exception is thrown, unwrapped.</summary>
    /// <remarks>Work that mostly waits may ask for more threads than there are cores.</remarks>
    public static TResult[] Map<T, TResult>(IEnumerable<T> items, Func<T, TResult> work, int? threads = null)
    {
        T[] inputs = [.. items];
        var results = new TResult[inputs.Length];
        var failures = new ExceptionDispatchInfo?[inputs.Length];
        Parallel.For(0, inputs.Length, new ParallelOptions { MaxDegreeOfParallelism = threads ?? Environment.ProcessorCount }, (i, loop) =>
        {
            try
            {
                TimeLimit.Check();
                results[i] = work(inputs[i]);
            }
            catch (Exception failure)
            {
                failures[i] = ExceptionDispatchInfo.Capture(failure);
                loop.Break();
            }
        });
        Array.Find(failures, failure => failure is not null)?.Throw();
        return results;
    }

    /// <summary>The same, as a <see cref="Job"/> whose progress can be watched.</summary>
    public static TResult[] Map<T, TResult>(string label, IEnumerable<T> items, Func<T, TResult> work, int? threads = null)
    {
        T[] inputs = [.. items];
        using var job = Job.Start(label, inputs.Length);
        return Map(inputs, Counted, threads);

        TResult Counted(T item)
        {
            var result = work(item);
            job.Advance();
            return result;
        }
    }
}
