using System.Numerics;
using System.Runtime.InteropServices;
using Hindcast.Clustering;

namespace Hindcast.Networks;

/// <summary>
/// The most probable naive-Bayes state for every subset of parents at once. A subset's log scores are those of the subset
/// without its last parent, plus one term. Vectors run across days, so their width changes no forecast.
/// </summary>
internal sealed class SubsetKernel
{
    private const int DaysInTile = 128;

    private readonly int states;
    private readonly int blocks;
    private readonly int keptCount;
    private readonly double[] centres;
    private readonly double fallback;

    // Scores are laid out as [block of days][state].
    private readonly Vector<double>[] prior;
    private readonly Vector<double>[][] evidence;

    private SubsetKernel(NaiveBayes model, Clusters clusters, int[][] parentStates, int keptCount)
    {
        int days = parentStates[0].Length;
        (states, blocks, this.keptCount) = (clusters.Count, (days + Vector<double>.Count - 1) / Vector<double>.Count, keptCount);
        centres = [.. clusters.Centres];
        fallback = new ForecastRule(Inference.NaiveBayes).PointOf(model.Unconditional, clusters);
        prior = Spread(days, _ => model.LogPrior);
        evidence = [.. parentStates.Select((column, parent) => Spread(days, day => model.LogLikelihoods(parent, column[day])))];
    }

    public static double Rmse(ReadOnlySpan<double> forecasts, ReadOnlySpan<double> actuals) => Math.Sqrt(SumOfSquares(forecasts, actuals) / actuals.Length);

    public static double[] Losses(NaiveBayes model, Clusters clusters, int[][] parentStates, int keptCount, ReturnLoss loss, double[] actuals)
    {
        if (loss != Rmse)
        {
            return new SubsetKernel(model, clusters, parentStates, keptCount).Losses(loss, actuals);
        }

        // Squares add up over days, so the days can be taken a few at a time, and their scores stay in the processor's cache.
        var totals = new double[(1 << (parentStates.Length - keptCount)) - 1];
        for (int first = 0; first < actuals.Length; first += DaysInTile)
        {
            var tile = first..Math.Min(first + DaysInTile, actuals.Length);
            double[] sums = new SubsetKernel(model, clusters, [.. parentStates.Select(column => column[tile])], keptCount).Losses(SumOfSquares, actuals[tile]);
            for (int subset = 0; subset < totals.Length; subset++)
            {
                totals[subset] += sums[subset];
            }
        }

        return [.. totals.Select(total => Math.Sqrt(total / actuals.Length))];
    }

    private static double SumOfSquares(ReadOnlySpan<double> forecasts, ReadOnlySpan<double> actuals)
    {
        // Four fixed running sums are quick, and round alike on every machine.
        (double a, double b, double c, double d) = (0, 0, 0, 0);
        static double Square(double value) => value * value;
        int t = 0;
        for (; t + 3 < actuals.Length; t += 4)
        {
            a += Square(forecasts[t] - actuals[t]);
            b += Square(forecasts[t + 1] - actuals[t + 1]);
            c += Square(forecasts[t + 2] - actuals[t + 2]);
            d += Square(forecasts[t + 3] - actuals[t + 3]);
        }

        for (; t < actuals.Length; t++)
        {
            a += Square(forecasts[t] - actuals[t]);
        }

        return a + b + c + d;
    }

    private double[] Losses(ReturnLoss loss, double[] actuals)
    {
        int free = evidence.Length - keptCount;
        var losses = new double[(1 << free) - 1];
        var forecasts = new Vector<double>[blocks];
        Vector<double>[][] scoresAtDepth = [[.. prior], .. Enumerable.Range(0, free).Select(_ => new Vector<double>[prior.Length])];
        foreach (var term in evidence[..keptCount])
        {
            AddAndForecast(scoresAtDepth[0], term, scoresAtDepth[0], forecasts);
        }

        void Extend(int subset, int from, int depth)
        {
            // Only near the root, since a subset takes little longer than a look at the clock.
            if (depth <= 4)
            {
                TimeLimit.Check();
            }

            for (int k = from; k < free; k++)
            {
                int grown = subset | 1 << k;
                AddAndForecast(scoresAtDepth[depth], evidence[keptCount + k], scoresAtDepth[depth + 1], forecasts);
                losses[grown - 1] = loss(MemoryMarshal.Cast<Vector<double>, double>(forecasts.AsSpan())[..actuals.Length], actuals);
                Extend(grown, k + 1, depth + 1);
            }
        }

        Extend(0, 0, 0);
        return losses;
    }

    private void AddAndForecast(Vector<double>[] scores, Vector<double>[] term, Vector<double>[] sums, Vector<double>[] forecasts)
    {
        double[] values = centres;
        Vector<double> margin = new(ForecastRule.TieMargin);
        for (int block = 0, i = 0; block < forecasts.Length; block++)
        {
            var (best, forecast) = (new Vector<double>(double.NegativeInfinity), new Vector<double>(fallback));
            for (int state = 0; state < values.Length; state++, i++)
            {
                var sum = sums[i] = scores[i] + term[i];
                forecast = Vector.ConditionalSelect(Vector.GreaterThan(sum, best), new Vector<double>(values[state]), forecast);
                best = Vector.MaxNative(sum + margin, best);
            }

            forecasts[block] = forecast;
        }
    }

    private Vector<double>[] Spread(int days, Func<int, double[]> scoresOn)
    {
        var vectors = new Vector<double>[blocks * states];
        var flat = MemoryMarshal.Cast<Vector<double>, double>(vectors.AsSpan());
        for (int day = 0; day < days; day++)
        {
            var (block, lane) = Math.DivRem(day, Vector<double>.Count);
            double[] scores = scoresOn(day);
            for (int state = 0; state < states; state++)
            {
                flat[(block * states + state) * Vector<double>.Count + lane] = scores[state];
            }
        }

        return vectors;
    }
}
