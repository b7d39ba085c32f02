using System.Globalization;
using Hindcast.Baselines;

namespace Hindcast.Papers.NetworkStudies;

/// <summary>One of the four families of baseline, fitted at the order that AIC chooses and at the order that a paper prints.</summary>
public sealed class BaselineFamily
{
    private readonly IReadOnlyList<IAicFit> candidates;

    private BaselineFamily(string name, IReadOnlyList<IAicFit> candidates, IAicFit chosen, string printedOrder, IAicFit printed) =>
        (Name, this.candidates, Chosen, Label, Printed) = (name, candidates, chosen, $"{name}({printedOrder.Trim('(', ')')})", printed);

    /// <summary>AR, MA, ARMA or ARCH.</summary>
    public string Name { get; }

    /// <summary>The paper's name for its model, such as ARCH(2,9).</summary>
    public string Label { get; }

    /// <summary>The fit at the order that AIC chooses.</summary>
    public IAicFit Chosen { get; }

    /// <summary>The fit at the printed order.</summary>
    public IAicFit Printed { get; }

    /// <summary>Another estimator of the printed order, to try where a score differs.</summary>
    internal (string How, IFittedForecaster Fit)? Alternative { get; private set; }

    /// <summary>The four families on a stock. <paramref name="row"/> is its row in the paper's exhibit "Orders".</summary>
    internal static BaselineFamily[] Fit(Paper paper, string row, Stock stock, int maxOrder)
    {
        BaselineFamily Family<TFit>(OrderSearch<TFit> search, Func<int[], IForecaster<IAicFit>> atOrder)
            where TFit : class, IAicFit
        {
            string printed = ClaimFile.Find(paper, "Orders", row, search.Name).Printed;
            int[] order = [.. printed.Trim('(', ')').Split(',').Select(digits => int.Parse(digits, CultureInfo.InvariantCulture))];
            var selection = (search with { SameDays = false }).Fit(stock.Training);
            return new(search.Name, selection.Candidates, selection.Best, printed, atOrder(order).Fit(stock.Training));
        }

        BaselineFamily[] families =
        [
            Family(OrderSearch.Ar(maxOrder), order => Arma.Ar(order[0])),
            Family(OrderSearch.Ma(maxOrder), order => Arma.Ma(order[0])),
            Family(OrderSearch.Arma(maxOrder), order => new Arma(order[0], order[1])),
            Family(OrderSearch.Arch(maxOrder), order => new VolatilityModel(Arma.Ar(order[0]), Volatility.Arch(order[1]))),
        ];
        var (ar, ma) = ((ArmaFit)families[0].Printed, (ArmaFit)families[1].Printed);
        families[2].Alternative = ("With the AR and MA models' coefficients joined", new ArmaFit(new MeanEquation(0, ar.Mean.Ar, ma.Mean.Ma), stock.Training));
        families[3].Alternative = ("With the mean fitted by least squares before the variance", ar);
        return families;
    }

    internal Evidence OrderEvidence(string row) => new("Orders", row, Name)
    {
        Described = Chosen switch
        {
            VolatilityFit arch => Invariant($"({arch.Mean.Ar.Count},{arch.Variance.Shocks.Count})"),
            ArmaFit arma when Name == "ARMA" => Invariant($"({arma.Mean.Ar.Count},{arma.Mean.Ma.Count})"),
            _ => (Computed?)(((ArmaFit)Chosen).Mean.Ar.Count + ((ArmaFit)Chosen).Mean.Ma.Count),
        },
        WhyDiffers = () => Invariant(
            $"By AIC the printed order ranks {1 + candidates.Count(fit => fit.Converged && fit.Aic < Printed.Aic - 1e-12)} of the {candidates.Count(fit => fit.Converged)} fits that converge, ")
            + Invariant($"{Printed.Aic - Chosen.Aic:G2} above the best.")
            + (Name == "ARMA" ? " It equals the printed AR order joined to the printed MA order." : " Why the paper's search ends elsewhere is unknown: it does not state its estimator."),
    };
}
