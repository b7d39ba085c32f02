using System.Globalization;
using Hindcast.Baselines;
using Hindcast.Evaluation;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>The ledger's values for the baselines' orders, and the experiments on their orders and scores.</summary>
internal static class BaselineEvidence
{
    public static LedgerPart Orders(Lineup lineup) =>
        new("Orders", "The baselines that AIC chooses", () => lineup.Families.Select(family => Order(lineup, family))) { Folded = true };

    public static Evidence Order(Lineup lineup, BaselineFamily family) => new("Orders", lineup.Stock.Label, family.Name)
    {
        Described = ChosenOrder(family),
        Explanations = () => ExplainOrder(lineup.Families, family),
    };

    /// <summary>The papers state no estimator, so another is tried. Nothing for a row that is no baseline.</summary>
    public static IEnumerable<Explanation> ExplainScore(Contest contest, string row, Score score)
    {
        var families = contest.Lineup.Families;
        if (families.FirstOrDefault(family => family.Label == row) is not { } family)
        {
            yield break;
        }

        double ScoreOf(IFittedForecaster fit) => score.Of(fit.Replay(contest.Stock.History, contest.Period));
        var ar = (ArmaFit)families[0].Printed;
        switch (family.Name)
        {
            case "AR":
                double[] scores = [.. family.Candidates.Select(ScoreOf)];
                yield return Explanation.ByBounds("By least squares at every order that AIC may choose", scores.Min(), scores.Max());
                break;
            case "ARMA":
                var joined = new MeanEquation(0, ar.Mean.Ar, ((ArmaFit)families[1].Printed).Mean.Ma);
                double value = ScoreOf(new ArmaFit(joined, contest.Stock.Training));
                yield return Explanation.ByValue(Cause.OtherMethod, "With the AR and MA models' coefficients joined", value);
                break;
            case "ARCH":
                yield return Explanation.ByValue(Cause.OtherMethod, "With the mean fitted by least squares first", ScoreOf(ar));
                break;
        }

        yield return Explanation.Tried("At the printed order the gap is more than three standard deviations of the simulation.");
    }

    // A family that cannot be fitted has no order; the score table gives the reason.
    private static Computed? ChosenOrder(BaselineFamily family)
    {
        try
        {
            string order = family.OrderOf(family.Chosen);
            return int.TryParse(order, CultureInfo.InvariantCulture, out int single) ? single : (Computed?)$"({order})";
        }
        catch (HindcastException)
        {
            return null;
        }
    }

    private static IEnumerable<Explanation> ExplainOrder(IReadOnlyList<BaselineFamily> families, BaselineFamily family)
    {
        if (family.Name == "ARMA")
        {
            string joined = $"({families[0].OrderOf(families[0].Printed)},{families[1].OrderOf(families[1].Printed)})";
            yield return Explanation.ByValue(Cause.OtherMethod, "As the printed AR order joined to the printed MA order", joined);
        }

        IAicFit[] converged = [.. family.Candidates.Where(fit => fit.Converged)];
        int rank = 1 + converged.Count(fit => fit.Aic < family.Printed.Aic - 1e-12);
        double gap = family.Printed.Aic - family.Chosen.Aic;
        yield return Explanation.Tried(
            Invariant($"By AIC the printed order ranks {rank} of the {converged.Length} fits that converge, {gap:G2} above the best. ")
            + "The paper does not state its estimator.");
    }
}
