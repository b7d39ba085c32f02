namespace Hindcast.Sweeps;

/// <summary>
/// How far one choice moves a score, measured on the pairs of rows that differ in this choice alone.
/// So a choice gains nothing by having many values, and holes in the grid do not credit it with another's effect.
/// </summary>
/// <param name="Choice">What is changed.</param>
/// <param name="MeanChange">The mean absolute difference within a pair, in the score's unit.</param>
/// <param name="LargestChange">The largest such difference.</param>
/// <param name="Lowest">The label of the value that lies lowest against its partners, on average.</param>
/// <param name="Highest">The label of the value that lies highest.</param>
public sealed record Influence(Choice Choice, double MeanChange, double LargestChange, string Lowest, string Highest)
{
    /// <summary>Null if no two rows form a pair. The rows must be ranked by the score, and the choice stand at this position.</summary>
    internal static Influence? Measure(Choice choice, int position, IReadOnlyList<SweepRow> ranked, string score)
    {
        string OtherChoices(SweepRow row) => string.Join(',', row.Combination.Positions.Where((_, c) => c != position));

        double totalChange = 0;
        double largestChange = 0;
        var leads = new double[choice.Labels.Count];
        var partners = new long[choice.Labels.Count];
        foreach (var group in ranked.GroupBy(OtherChoices))
        {
            double[] scores = [.. group.Select(row => row[score])];
            double sum = scores.Sum();
            largestChange = Math.Max(largestChange, scores[^1] - scores[0]);
            foreach (var (rank, row) in group.Index())
            {
                // The step up to this score lies between each lower score and each that is not lower.
                double step = rank == 0 ? 0 : scores[rank] - scores[rank - 1];
                totalChange += step * rank * (scores.Length - rank);

                int value = row.Combination.Positions[position];
                leads[value] += scores.Length * scores[rank] - sum;
                partners[value] += scores.Length - 1;
            }
        }

        long pairs = partners.Sum() / 2;
        if (pairs == 0)
        {
            return null;
        }

        int[] order = [.. Enumerable.Range(0, leads.Length).Where(value => partners[value] > 0).OrderBy(value => leads[value] / partners[value])];
        return new(choice, totalChange / pairs, largestChange, choice.Labels[order[0]], choice.Labels[order[^1]]);
    }
}
