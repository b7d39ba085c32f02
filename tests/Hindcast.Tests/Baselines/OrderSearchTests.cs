using Hindcast.Baselines;
using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Tests.Baselines;

public class OrderSearchTests
{
    /// <summary>A jump that is more than undone the next day: the sum of squares of MA(1) falls all the way to θ = −1.</summary>
    private static readonly History Overdifferenced = Made.FromReturns([0, 1, -1.2, 0.1, 0, 0, 0, 0, 0, 0]);

    [Fact]
    public void The_search_lists_every_order_and_finds_the_one_simulated()
    {
        var selection = OrderSearch.Arma(2).Fit(Simulated.Reference);
        Assert.Equal(
            ["ARMA(0,0)", "ARMA(0,1)", "ARMA(0,2)", "ARMA(1,0)", "ARMA(1,1)", "ARMA(1,2)", "ARMA(2,0)", "ARMA(2,1)", "ARMA(2,2)"],
            selection.Candidates.Select(fit => fit.Name));
        Assert.Equal("ARMA(2,1)", selection.Name);
        Assert.Equal(selection.Best.Forecast(Simulated.Reference), selection.Forecast(Simulated.Reference));
    }

    [Fact]
    public void A_high_order_cannot_win_by_skipping_a_wild_early_day()
    {
        var history = Made.FromReturns(Made.Noise(400, seed: 2).Select((noise, t) => t == 7 ? 15 : noise));
        Assert.InRange((OrderSearch.Ar(10) with { SameDays = false }).Fit(history).Best.Mean.Ar.Count, 8, 10);

        var selection = OrderSearch.Ar(10).Fit(history);
        var returns = history.Returns.Values;
        Assert.InRange(selection.Best.Mean.Ar.Count, 0, 2);
        Assert.Equal(Math.Log(returns.Skip(10).Average(value => Math.Pow(value - returns.Average(), 2))), selection.Candidates[0].Aic, 1e-9);
    }

    [Fact]
    public void A_candidate_has_the_same_bits_as_its_order_fitted_alone()
    {
        var noise = Made.RandomWalk(500, seed: 1);
        Assert.All(OrderSearch.Arma(4).Fit(noise).Candidates,
            fit => Assert.Equal(fit.Mean.Ma, new Arma(fit.Mean.Ar.Count, fit.Mean.Ma.Count).Fit(noise).Mean.Ma));
    }

    [Fact]
    public void Arch_takes_p_from_the_search_for_ar_and_then_q_by_its_own_criterion()
    {
        string mean = OrderSearch.Ar(6).Fit(Simulated.Reference).Name;
        var selection = OrderSearch.Arch(6).Fit(Simulated.Reference);
        Assert.Equal(Enumerable.Range(0, 7).Select(q => $"{mean}-ARCH({q})"), selection.Candidates.Select(fit => fit.Name));
        Assert.Equal(selection.Candidates.Min(fit => fit.Aic), selection.Best.Aic);
        Assert.True(selection.Best.Variance.Shocks.Count > 0);
    }

    [Fact]
    public void A_fit_that_runs_into_the_edge_of_invertibility_says_so()
    {
        var fit = new Arma(0, 1).Fit(Overdifferenced);
        Assert.False(fit.Converged);
        Assert.InRange(fit.Mean.Ma[0], -1, -0.99);
        Assert.Equal(1, fit.Replay(Overdifferenced, Period.Since(Made.Day(5))).UnconvergedFits);
    }

    [Fact]
    public void A_fit_that_did_not_converge_wins_only_if_none_did()
    {
        ArmaFit stopped = new Arma(0, 1).Fit(Overdifferenced), converged = new Arma(0, 0).Fit(Overdifferenced);
        Assert.True(stopped.Aic < converged.Aic);
        Assert.Same(converged, new OrderSelection<ArmaFit>([stopped, converged]).Best);
        Assert.False(new OrderSelection<ArmaFit>([stopped]).Converged);
    }

    [Fact]
    public void Prices_that_never_move_give_the_smallest_order_and_no_change()
    {
        var flat = Made.FromReturns(new double[50]);
        var selection = OrderSearch.Arma(3).Fit(flat);
        Assert.Equal("ARMA(0,0)", selection.Name);
        Assert.Equal(0, selection.Forecast(flat).Return);
    }
}
