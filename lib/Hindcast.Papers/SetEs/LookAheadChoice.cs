using Hindcast.Evolution;
using Hindcast.Series;

namespace Hindcast.Papers.SetEs;

/// <summary>One row of Tables 2 to 7, with two choices among the same runs.</summary>
/// <param name="Row">The training period and the test window.</param>
/// <param name="ByTraining">The run with the least training MAPE.</param>
/// <param name="ByTest">The run with the least test MAPE, which has seen the answers.</param>
public sealed record LookAheadRow(SetEsRow Row, PredictionFunction ByTraining, PredictionFunction ByTest)
{
    /// <summary>The test MAPE of the run that training chose.</summary>
    public double ByTrainingMape => Row.Window.Scorer.Mape(ByTraining);

    /// <summary>The test MAPE of the run that the test chose.</summary>
    public double ByTestMape => Row.Window.Scorer.Mape(ByTest);
}

/// <summary>Keeps a run by its error on the test window. That looks ahead, so the result is no forecast; it serves to explain printed numbers.</summary>
internal static class LookAheadChoice
{
    /// <summary>Sweeps on the training days, and keeps the run with the least MAPE on the test days.</summary>
    public static PredictionFunction KeepByTestError(EvolvedFunction method, History training, History test) =>
        Keep(method.Sweep(training), new(method.Factors, test));

    internal static IReadOnlyList<LookAheadRow> Compare(EvolvedFunction method, IReadOnlyList<SetEsRow> rows)
    {
        var found = InParallel.Map("Many runs", rows.GroupBy(row => row.Runs), sameTraining =>
        {
            var runs = method.Sweep(sameTraining.Key.Scorer);
            var byTraining = method.Keep(runs, sameTraining.Key.Scorer);
            return sameTraining.Select(row => new LookAheadRow(row, byTraining, Keep(runs, row.Window.Scorer))).ToArray();
        }).SelectMany(choices => choices).ToDictionary(choice => choice.Row);
        return [.. rows.Select(row => found[row])];
    }

    private static PredictionFunction Keep(IEnumerable<PredictionFunction> runs, FunctionScorer test) =>
        new(test.Factors, runs.MinBy(test.Mape)!.Coefficients) { Name = "Evolution strategy, kept by test error" };
}
