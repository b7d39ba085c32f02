using Hindcast.Display;
using Hindcast.Evolution;
using Hindcast.Series;
using MathNet.Numerics.Statistics;

namespace Hindcast.Papers.SetEs;

/// <summary>How the search behaves: within a run, over a0, over seeds, and beside least squares and other strategies.</summary>
public static class SearchExperiments
{
    /// <summary>Standard normal values for a1 and the later coefficients: the first parent of a search.</summary>
    public static IReadOnlyList<double> RandomParent(this SetEsStudy study, int seed) => study.Method.FirstParent(seed);

    /// <summary>A run's step size in each generation, and how far its error is above the least that is possible.</summary>
    public static Figure Convergence(this SearchResult run, double leastMse)
    {
        int[] generations = [.. Enumerable.Range(0, run.Generations.Count)];
        return new Figure($"One run of {run.Name}", "Generation", "Excess MSE (points²), and σ")
        {
            LogY = true,
            Caption = Invariant($"The run ends at an MSE of {run.Fitness:F2}; least squares gives {leastMse:F2}."),
            Cautions = generations.Length == 0 ? [$"{run.Name} records no generations, so there is nothing to draw."] : [],
        }
            .Line("MSE above least squares", generations, run.Generations.Select(state => state.Fitness - leastMse))
            .Line("Step size σ", generations, run.Generations.Select(state => state.StepSize));
    }

    /// <summary>The training MAPE at each a0: the median over the repeats, and that of least squares.</summary>
    public static Figure ErrorAgainstA0(this SetEsStudy study, Period training)
    {
        var runs = study.Rows.FirstOrDefault(row => row.Training == training)?.Runs ?? new(study, training);
        var byA0 = runs.BestOfEachA0.SelectMany(repeat => repeat).ToLookup(run => run.A0, runs.Scorer.Mape);
        var values = study.Method.A0Values;
        return new Figure($"Training error against a0, {runs.Days.Prices.Period}", "a0", "Training MAPE (%)") { LogY = true }
            .Line(Invariant($"Search, median of {study.Settings.Repeats} seeds"), values, values.Select(a0 => byA0[a0].Median()), Stroke.Marked)
            .Line("Least squares at each a0", values, values.Select(a0 => runs.Scorer.Mape(runs.Scorer.LeastSquares(a0))), Stroke.Dashed)
            .MarkY("Random walk", runs.RandomWalk.PriceMape)
            .WithDepartures(study.Departures);
    }

    /// <summary>The test MAPE of every repeat of the method, for each training period.</summary>
    /// <param name="study">The study.</param>
    /// <param name="window">The test window, from 1 to 3.</param>
    public static Figure SpreadOverSeeds(this SetEsStudy study, int window)
    {
        SetEsRow[] rows = [.. study.RowsOf(window)];
        var repeats = rows.SelectMany(row => row.Repeats.Select(scores => (Label: row.MarkedLabel, scores.TestMape))).ToArray();
        SetEsRow[] printed = [.. rows.Where(row => row.ShowsPrinted)];
        return new Figure(Invariant($"The method with {study.Settings.Repeats} seeds, tested on {rows[0].Test}"), "Training years", "Test MAPE (%)")
        { LogY = true, Caption = SetEsRow.MarkMeaning }
            .Points("One seed", repeats.Select(repeat => repeat.Label), repeats.Select(repeat => repeat.TestMape))
            .Points("Printed coefficients", printed.Select(row => row.MarkedLabel), printed.Select(row => row.Given!.TestMape))
            .MarkY("Random walk", rows[0].RandomWalkMape)
            .WithDepartures(study.Departures);
    }

    /// <summary>How far each training MSE lies above the exact optimum.</summary>
    public static Table SearchAgainstLeastSquares(this SetEsStudy study)
    {
        static Cell Excess(SetEsRow row, double mse) => Cell.Number(100 * (mse / row.LeastSquares.TrainMse - 1), 1);
        static Cell? Printed(SetEsRow row) => row.ShowsPrinted ? Excess(row, Mending.Scores(row).TrainMse) : null;
        return Table.Of(
            "Training MSE above the exact optimum, in per cent",
            study.Rows.GroupBy(row => row.Runs, (_, rows) => rows.ToArray()),
            ("Training years", rows => rows[0].Label),
            ("Optimum MSE", rows => rows[0].LeastSquares.TrainMse),
            ("Its a0", rows => rows[0].Runs.Scorer.LeastSquares().A0),
            ("Search, median", rows => Excess(rows[0], rows[0].Described.TrainMse)),
            ("Search, worst seed", rows => Excess(rows[0], rows[0].Repeats.Max(scores => scores.TrainMse))),
            ("Random walk", rows => Excess(rows[0], rows[0].Runs.RandomWalk.PriceMse)),
            ("Printed for window 1", rows => Printed(rows[0])),
            ("For window 2", rows => Printed(rows[1])),
            ("For window 3", rows => Printed(rows[2]))) with
        {
            Caption = "Where one flipped sign brings back all of a row's printed errors, it is flipped here.",
            Departures = study.Departures,
        };
    }

    /// <summary>Each strategy on equation 5 with a0 fixed, from the same first parents, once for each of the study's seeds.</summary>
    public static Table CompareStrategies(this SetEsStudy study, Period training, double a0, IEnumerable<IEvolutionStrategy> strategies)
    {
        var scorer = new FunctionScorer(study.Factors, study.During(training));
        var objective = scorer.Objective(a0);
        double least = scorer.Mse(scorer.LeastSquares(a0));
        SearchResult[] Runs(IEvolutionStrategy strategy) =>
            [.. study.Settings.RepeatSeeds.Select(seed => strategy.Minimise(objective, study.RandomParent(seed), seed))];
        Cell Excess(SearchResult[] runs, double quantile) => Cell.Number(runs.Select(run => 100 * (run.Fitness / least - 1)).Quantile(quantile), 1);
        return Table.Of(
            Invariant($"Training MSE above the optimum at a0 = {a0}, in per cent, {training}"),
            InParallel.Map("Strategies", strategies, Runs),
            ("Strategy", runs => runs[0].Name),
            ("Evaluations", runs => runs[0].Generations is [.., var last] ? last.Evaluations : null),
            ("Best", runs => Excess(runs, 0)),
            ("Lower quartile", runs => Excess(runs, 0.25)),
            ("Median", runs => Excess(runs, 0.5)),
            ("Upper quartile", runs => Excess(runs, 0.75)),
            ("Worst", runs => Excess(runs, 1))) with
        { Caption = Invariant($"Over {study.Settings.Repeats} seeds. The optimum is {least:F4}."), Departures = study.Departures };
    }
}
