using Hindcast.Evolution;
using Hindcast.Series;
using MathNet.Numerics.Statistics;

namespace Hindcast.Papers.SetEs;

/// <summary>The four errors in a row of Tables 2 to 7.</summary>
/// <param name="TrainMse">The mean square error in training.</param>
/// <param name="TrainMape">The mean absolute percentage error in training.</param>
/// <param name="TestMse">The mean square error on the test window.</param>
/// <param name="TestMape">The mean absolute percentage error on the test window.</param>
public sealed record RowScores(double TrainMse, double TrainMape, double TestMse, double TestMape)
{
    internal double this[Score score] =>
        score switch { Score.TrainMse => TrainMse, Score.TrainMape => TrainMape, Score.TestMse => TestMse, _ => TestMape };
}

internal enum Score
{
    TrainMse,
    TrainMape,
    TestMse,
    TestMape,
}

/// <summary>One training period on one test window: a row of Tables 2 to 7.</summary>
public sealed class SetEsRow
{
    internal const string MarkMeaning = "★ marks a forecast: its training ends before its test begins.";

    internal SetEsRow(TrainingRuns training, TestWindow window)
    {
        Runs = training;
        Window = window;
        Repeats = [.. training.Kept.Select(ScoresOf)];
        Described = new(Median(Score.TrainMse), Median(Score.TrainMape), Median(Score.TestMse), Median(Score.TestMape));
        Printed = PrintedTables.Function(training.Scorer.Factors, Table, Label);
        Given = Printed is null ? null : ScoresOf(Printed);
        LeastSquares = ScoresOf(training.Scorer.LeastSquares());
    }

    /// <summary>The number of the paper's table.</summary>
    public int Table => 1 + 2 * Window.Index + Runs.Years;

    /// <summary>The training years, as the table names them.</summary>
    public string Label => Runs.Label;

    /// <summary>The training period.</summary>
    public Period Training => Runs.Period;

    /// <summary>The days that are scored in the test.</summary>
    public Period Test => Window.Scored;

    /// <summary>Whether training ends before the test begins. Otherwise the function has seen the test days, or later ones.</summary>
    public bool IsForecast => Runs.Days.Prices.Dates[^1] < Test.From;

    /// <summary>The function that the method ends with in each repeat.</summary>
    public IReadOnlyList<PredictionFunction> Kept => Runs.Kept;

    /// <summary>The errors of each of those functions.</summary>
    public IReadOnlyList<RowScores> Repeats { get; }

    /// <summary>The median of each error over the repeats.</summary>
    public RowScores Described { get; }

    /// <summary>The median of a0 over the repeats; of two middle values, the lower.</summary>
    public double A0 => Kept.Select(function => function.A0).Order().ElementAt((Kept.Count - 1) / 2);

    /// <summary>The printed function, if the paper has this row and the study has three indices.</summary>
    public PredictionFunction? Printed { get; }

    /// <summary>The errors of the printed function.</summary>
    public RowScores? Given { get; }

    /// <summary>The errors of the exact optimum of the training MSE.</summary>
    public RowScores LeastSquares { get; }

    /// <summary>The random walk's MAPE on the test window.</summary>
    public double RandomWalkMape => Window.RandomWalk.PriceMape;

    internal string MarkedLabel => IsForecast ? $"{Label} ★" : Label;

    /// <summary>Whether exhibits show the printed function, which means nothing for another series than the SET.</summary>
    internal bool ShowsPrinted => Printed is not null && !Window.Study.HidesPrinted;

    internal TrainingRuns Runs { get; }

    internal TestWindow Window { get; }

    /// <summary>The errors of any function on this row's days.</summary>
    public RowScores ScoresOf(PredictionFunction function) =>
        new(Runs.Scorer.Mse(function), Runs.Scorer.Mape(function), Window.Scorer.Mse(function), Window.Scorer.Mape(function));

    /// <inheritdoc/>
    public override string ToString() => Invariant($"Table {Table}, {Label}");

    private double Median(Score score) => Repeats.Select(scores => scores[score]).Median();
}
