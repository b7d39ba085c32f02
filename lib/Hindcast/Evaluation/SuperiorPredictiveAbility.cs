namespace Hindcast.Evaluation;

/// <summary>
/// Hansen's (2005) test that none of many models beats a rival. It is the test for a model that was picked as the best,
/// since it asks how good the best would look by luck. The p-value is his consistent one.
/// </summary>
public static class SuperiorPredictiveAbility
{
    private const string Name = "Superior predictive ability";

    /// <summary>Tests every model that was tried, each compared with the same rival on the same days.</summary>
    public static TestResult Test(IEnumerable<Comparison> candidates, StationaryBootstrap bootstrap)
    {
        Comparison[] all = [.. candidates];
        Require.That(all.Length > 0, "The test of superior predictive ability needs at least one model.");
        var rival = all[0].RivalLosses;
        Require.That(
            all.All(each => each.RivalLosses.Dates.SequenceEqual(rival.Dates) && each.RivalLosses.Values.SequenceEqual(rival.Values)),
            "The test of superior predictive ability needs every model compared with the same rival on the same days.");

        Candidate[] varying =
        [
            .. bootstrap.Means(all.Select(each => each.Gains.Values))
                .Select((resampled, k) => new Candidate(all[k].Gains.Values.Average(), resampled))
                .Where(candidate => candidate.StandardError > 1e-9 * Math.Abs(candidate.MeanGain)),
        ];
        if (varying.Length == 0)
        {
            return new(Name, "every model's difference in loss is the same on every day");
        }

        // A model that is clearly worse than the rival keeps its negative mean, so adding bad models costs no power.
        double clearlyWorse = -Math.Sqrt(2 * Math.Log(Math.Log(rival.Count)));
        double[] centres = [.. varying.Select(each => each.MeanGain / each.StandardError >= clearlyWorse ? each.MeanGain : 0)];
        double Best(Func<int, double> gainOf) => Math.Max(Enumerable.Range(0, varying.Length).Max(k => gainOf(k) / varying[k].StandardError), 0);

        double statistic = Best(k => varying[k].MeanGain);
        int asGood = Enumerable.Range(0, bootstrap.Resamples).Count(b => Best(k => varying[k].Resampled[b] - centres[k]) >= statistic);
        return new(Name, statistic, (asGood + 1.0) / (bootstrap.Resamples + 1));
    }

    private sealed record Candidate(double MeanGain, IReadOnlyList<double> Resampled)
    {
        public double StandardError { get; } = Math.Sqrt(Resampled.Average(mean => Math.Pow(mean - MeanGain, 2)));
    }
}
