using Hindcast.Evaluation;
using Hindcast.Papers.NetworkStudies;

namespace Hindcast.Papers.NikkeiBn;

/// <summary>The values for each row of <c>data/claims/nikkei-bn.csv</c>.</summary>
internal static class NikkeiBnEvidence
{
    public static IEnumerable<Evidence> Of(NikkeiBnExample example, NikkeiBnSettings settings)
    {
        var (returns, contest, printed) = (example.Stock.Training.Returns.Values, example.Contest, example.PrintedWard);
        var unstable = new Lazy<string>(() => new WindowShifts(example.Stock, example.WardMethod.Clustering, printed.Clusters.Count, days: 20).Explain(printed.Clusters));
        var arch = example.Baselines[^1].OrderEvidence(example.Row);
        return
        [
            .. StructureEvidence.Clusters(example.PrintedUniform, example.Uniform.Clusters, returns, () => SignCounts(example)),
            .. StructureEvidence.Clusters(printed, example.Ward.Clusters, returns, () => unstable.Value),
            StructureEvidence.Parents(example.PrintedUniform, example.Uniform, settings.Search),
            StructureEvidence.Parents(printed, example.Ward, settings.Search),
            .. Centres(example, () => unstable.Value),
            BestCount(example, "by RMSE", result => result.Rmse),
            BestCount(example, "by CC", result => -result.PriceCorrelation),
            .. example.Baselines.Select(family => family.OrderEvidence(example.Row)),
            .. example.Row == "Toyota" ? new[] { arch with { Column = "ARCH, as the text names it", WhyDiffers = () => "The paper's own Table 8 prints (9,9), which is what AIC chooses." } } : [],
            .. contest.Scores(example.ScoreTable),
            contest.Winner(example.Row, example.ScoreTable, Score.Rmse),
            contest.Winner(example.Row, example.ScoreTable, Score.Correlation),
            UniformCorrelation(example),
            Contest.Gain(example.Row, "RMSE gain of BN2 over the baselines, %", example.ScoreTable, Score.Rmse, contest.Networks[1], contest.Baselines),
        ];
    }

    private static IEnumerable<Evidence> Centres(NikkeiBnExample example, Func<string> whyDiffers)
    {
        var printed = example.PrintedWard.Clusters;
        var given = example.Stock.Training.Returns.Values.ToLookup(printed.StateOf);
        return
            from candidate in example.EachCount.Candidates
            from centre in candidate.Fit.Clusters.Centres.Index()
            select new Evidence(example.CentresTable, Invariant($"c{centre.Index + 1}"), Invariant($"L = {candidate.Count}"))
            {
                Described = centre.Item,
                Given = candidate.Count == printed.Count ? given[centre.Index].DefaultIfEmpty(double.NaN).Average() : double.NaN,
                NotCheckable = StructureEvidence.ForcedZero(example.PrintedWard, centre.Item),
                WhyDiffers = whyDiffers,
            };
    }

    private static Evidence BestCount(NikkeiBnExample example, string column, Func<Backtest, double> loss) => new(example.CountFigure, "best L", column)
    {
        Described = example.ByCount.MinBy(one => loss(one.Result)).Count,
        WhyDiffers = () => "The described networks have other clusters and parents than the printed one, so their test scores differ. The paper prints no inputs for the other values of L.",
    };

    private static Evidence UniformCorrelation(NikkeiBnExample example)
    {
        string Beats(Func<Contender, Backtest> source) =>
            Contest.Gain(Score.Correlation, source(example.Contest.Networks[0]), example.Contest.Baselines.Select(source)) > 0 ? "yes" : "no";
        return new("Text", example.Row, "BN has a higher CC than every baseline")
        {
            Described = Beats(contender => contender.Described),
            Given = Beats(contender => contender.Given),
            WhyDiffers = () => Contest.FollowsFrom(example.ScoreTable),
        };
    }

    private static string SignCounts(NikkeiBnExample example)
    {
        var returns = example.Stock.Training.Returns.Values;
        return Invariant($"Cause unknown. These prices give {returns.Count(value => value < 0)} falls and {returns.Count(value => value == 0)} zero returns.");
    }
}
