using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Networks;

/// <summary>A loss over some days, from the forecast and actual returns. Lower is better.</summary>
public delegate double ReturnLoss(ReadOnlySpan<double> forecasts, ReadOnlySpan<double> actuals);

/// <summary>A set of parents and its loss.</summary>
/// <param name="Parents">The kept parents and the chosen ones.</param>
/// <param name="Loss">Lower is better.</param>
public sealed record SubsetScore(IReadOnlyList<Lag> Parents, double Loss);

/// <summary>
/// Scores every non-empty subset of some candidate parents. Subset i holds candidate k if bit k of i + 1 is set.
/// Scoring on days that are later used as a test makes that test worthless.
/// </summary>
/// <param name="Table">The cases that each network is counted from.</param>
/// <param name="Rule">How each network forecasts.</param>
public sealed record SubsetSearch(LagTable Table, ForecastRule Rule)
{
    private const int MostCandidates = 20;

    /// <summary>Parents that every subset has as well.</summary>
    public IReadOnlyList<Lag> Kept { get; init; } = [];

    /// <summary>What the subsets are drawn from, at most 20; by default all of the table's candidates.</summary>
    public IReadOnlyList<Lag> Candidates { get; init; } = Table.Candidates;

    /// <summary>By default the root mean square error.</summary>
    public ReturnLoss Loss { get; init; } = SubsetKernel.Rmse;

    /// <summary>Each subset's loss on the counted training days.</summary>
    public IReadOnlyList<SubsetScore> OnTraining() =>
        Score(Table.Training, Table.FirstDay..Table.Training.Count, lag => [.. Table.Cases.Column(Table.NodeOf(lag))]);

    /// <summary>Each subset's loss on a period of a history.</summary>
    public IReadOnlyList<SubsetScore> On(History history, Period period)
    {
        var positions = history.Prices.Positions(period);
        int first = Math.Max(positions.Start.Value, 1);
        History[] pasts = [.. Enumerable.Range(first, positions.End.Value - first).Select(day => history[..day])];
        Require.That(pasts.Length > 0, $"The period {period} has no day to score.");
        return Score(history, first..positions.End, lag => [.. pasts.Select(Table.Reader(lag))]);
    }

    private SubsetScore[] Score(History history, Range days, Func<Lag, int[]> statesOf)
    {
        Lag[] kept = [.. Kept.Distinct().OrderBy(Table.NodeOf)], free = [.. Candidates.Except(kept).OrderBy(Table.NodeOf)], all = [.. kept, .. free];
        Require.That(free.Length is > 0 and <= MostCandidates, Invariant($"Candidates must hold 1 to {MostCandidates} lags that are not kept, but holds {free.Length}."));
        double[] actuals = history.Returns.AsSpan()[(days.Start.Value - 1)..(days.End.Value - 1)].ToArray();
        Lag[][] subsets = [.. Enumerable.Range(1, (1 << free.Length) - 1).Select(bits => (Lag[])[.. kept, .. free.Where((_, k) => (bits >> k & 1) == 1)])];
        double[] losses;
        if (Rule is { Inference: Inference.NaiveBayes, Point: PointForecast.MostProbable })
        {
            var model = new NaiveBayes(Table.Cases, 0, [.. all.Select(Table.NodeOf)], Rule.Smoothing);
            losses = SubsetKernel.Losses(model, Table.Clusters, [.. all.Select(statesOf)], kept.Length, Loss, actuals);
        }
        else
        {
            var period = history[days].Prices.Period;
            losses = InParallel.Map(subsets, parents => Loss(Table.Fit(parents, Rule).Replay(history, period).ForecastReturns.AsSpan(), actuals));
        }

        return [.. subsets.Zip(losses, (parents, loss) => new SubsetScore(parents, loss))];
    }
}
