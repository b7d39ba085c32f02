using System.Globalization;
using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Papers.OutOfSample;

namespace Hindcast.Papers.Tests.OutOfSample;

/// <summary>Holds what docs/out-of-sample.md and notebook 05 say of the later years.</summary>
[Collection(RealStudies.Turns)]
public class LaterYearsTests
{
    private static OutOfSampleStudy Study => RealStudies.LaterYears;

    private static IEnumerable<Finding> AgainstNoChange => Study.Summary.Where(finding => finding.Column == OutOfSampleStudy.NoChange);

    [RealDataFact]
    public void Every_day_after_each_paper_is_scored_by_every_model()
    {
        Assert.Equal(
            ["2009-01-05 to 2023-09-15", "2009-01-05 to 2018-11-16", "2009-04-01 to 2023-09-15",
            "2009-04-01 to 2018-11-16", "2009-04-01 to 2023-09-15", "2000-01-31 to 2023-09-15"],
            Study.Trials.Select(trial => trial.Period.ToString()));
        Assert.Equal([3599, 2418, 3540, 2359, 3521, 285], Study.Trials.Select(trial => trial.Days));
        Assert.Empty(Study.Trials.SelectMany(trial => trial.Failures));
    }

    [RealDataFact]
    public void All_23_models_are_clearly_worse_than_no_change() =>
        Assert.Equal(Enumerable.Repeat(Outcome.Worse, 23), AgainstNoChange.Select(finding => finding.Outcome));

    [RealDataFact]
    public void The_manual_gives_each_papers_excess_error() => Assert.All(
        new IReadOnlyList<Trial>[] { Study.NetworkTrials, Study.ErrorNodeTrials, [Study.SetTrial], [Study.FuzzyTrial] },
        trials =>
        {
            var (frozen, refitted) = (Excess(trials, Role.Frozen), Excess(trials, Role.Refitted));
            Prose.OfPage("docs", "out-of-sample.md").Says($"| {frozen} | {refitted} |");
        });

    [RealDataFact]
    public void No_refit_takes_an_error_node_that_moves_a_forecast() => Assert.All(Study.ErrorNodeTrials, trial => Assert.Equal(
        trial.As(Role.Refitted)[0].Backtest.ForecastReturns.Values, trial.As(Role.Refitted)[1].Backtest.ForecastReturns.Values));

    [RealDataFact]
    public void Every_network_loses_to_GARCH_t_by_CRPS()
    {
        Assert.Equal(Enumerable.Repeat(Outcome.Worse, 16), Study.Distributions.Select(finding => finding.Outcome));
        var losses = Study.Distributions.Select(finding => -finding.Comparison.Skill.Value).ToList();
        Prose.OfNotebook("05-out-of-sample").Says($"by CRPS, by {losses.Min():F0}% to {losses.Max():F0}%");
    }

    [RealDataFact]
    public void The_networks_tails_are_too_cautious_and_those_of_GARCH_t_too_bold_on_the_Nikkei()
    {
        var rows = Study.Tails().Rows.Select(row => (Trial: $"{row[0]}", Model: $"{row[1]}", Below: double.Parse(((Cell)row[5]).Text, CultureInfo.InvariantCulture)));
        Assert.Equal(12, rows.Count());
        Assert.All(rows, row => Assert.Equal(row.Model == "GARCH-t" && row.Trial.Contains("Nikkei"), row.Below > 5));
    }

    [RealDataFact]
    public void Error_nodes_lower_no_networks_error_and_K2_seldom_takes_one() => Assert.All(Study.ErrorNodeTrials, trial =>
    {
        Assert.All([Role.Frozen, Role.Refitted], role => Assert.True(trial.As(role)[1].Backtest.Rmse > trial.As(role)[0].Backtest.Rmse - 1e-9));
        Assert.InRange(trial.As(Role.Refitted)[1].Parents.Count(parents => parents.Any(parent => parent.Signal.Symbol == "u")), 0, 2);
    });

    [RealDataFact]
    public void K2_keeps_fewer_parents_than_are_printed() => Assert.All([.. Study.NetworkTrials, .. Study.ErrorNodeTrials], trial => Assert.All(
        trial.As(Role.Frozen).Zip(trial.As(Role.Refitted)),
        pair => Assert.True(pair.Second.Parents.Average(parents => parents.Count) < pair.First.Parents[0].Count)));

    [RealDataFact]
    public void The_SET_functions_lose_by_MAPE_too() =>
        Assert.Equal(Enumerable.Repeat(Outcome.Worse, 5), Study.Mape.Select(finding => finding.Outcome));

    [RealDataFact]
    public void At_the_printed_L_the_refits_do_worse() => Assert.All(
        Study.NetworkTrials.SelectMany(trial => trial.As(Role.Refitted).Zip(trial.As(Role.Variant))),
        pair => Assert.True(pair.Second.Name.EndsWith("printed L", StringComparison.Ordinal) && pair.Second.Backtest.Rmse > pair.First.Backtest.Rmse));

    [RealDataFact]
    public void Every_fuzzy_band_loses_and_ordinary_AR_on_the_same_differences_does_as_badly()
    {
        Assert.Equal(Enumerable.Repeat(Outcome.Worse, 6), Study.Bands.Select(finding => finding.Outcome));
        Assert.Equal(Study.FuzzyTrial.As(Role.Refitted)[1].Backtest.Rmse, Study.FuzzyTrial.As(Role.Variant)[1].Backtest.Rmse, 0.05);
    }

    [RealDataFact]
    public void Every_frozen_model_loses_in_most_years() => Assert.All(AgainstNoChange.Where(finding => finding.Entrant.Role == Role.Frozen), finding =>
    {
        var years = finding.Comparison.Gains.Dates.Zip(finding.Comparison.Gains.Values).GroupBy(day => day.First.Year, day => day.Second).ToList();
        Assert.True(years.Count(year => year.Sum() < 0) > years.Count / 2, finding.ToString());
    });

    [RealDataFact]
    public void The_refitted_evolution_strategy_made_most_of_its_loss_by_the_end_of_2010()
    {
        var loss = Study.SetTrial.As(Role.Refitted)[0].AgainstNoChange.CumulativeExcessLoss;
        Assert.InRange(loss[loss.CountBefore(new(2011, 1, 1)) - 1] / loss[^1], 0.5, 1);
    }

    [RealDataFact]
    public void No_baseline_beats_no_change_and_no_model_beats_a_baseline()
    {
        Assert.DoesNotContain(Study.Baselines, finding => finding.Outcome == Outcome.Better);
        Assert.All(
            Study.Baselines.Where(finding => finding.Entrant.Role == Role.Baseline && finding.Trial != Study.SetTrial),
            finding => Assert.InRange(finding.Comparison.Skill.Value, -1.5, 0));
    }

    [RealDataFact]
    public void The_classical_tests_agree_on_accuracy_and_find_no_direction_after_correction()
    {
        Assert.All(AgainstNoChange, finding => Assert.True(DieboldMariano.Test(finding.Comparison) is { Statistic: < 0, PValue: < 0.05 }));
        var direction = AgainstNoChange.Select(finding => (finding.Entrant.Name, PesaranTimmermann.Test(finding.Entrant.Backtest).PValue)).ToList();
        Assert.Equal([("With errors, frozen", 0.01), ("With errors, frozen", 0.02)],
            direction.Where(each => each.PValue < 0.05).Select(each => (each.Name, Math.Round(each.PValue.Value, 2))));
        Assert.DoesNotContain(Holm.Adjust(direction.Select(each => each.PValue)), p => p < 0.05);
    }

    [RealDataFact]
    public void Refitted_probabilities_gain_less_than_one_per_cent_and_only_once_clearly()
    {
        var refitted = Study.Probabilities.Where(finding => finding is { Column: "Log score", Entrant.Role: Role.Refitted }).ToList();
        Assert.Equal((8, 7), (refitted.Count, refitted.Count(finding => finding.Comparison.Skill is > 0 and < 1)));
        Assert.Contains(Assert.Single(Study.Probabilities, finding => finding.Outcome == Outcome.Better), refitted);
    }

    [RealDataFact]
    public void Read_by_its_mean_a_refitted_network_draws_level_and_nothing_tried_does_better()
    {
        Assert.Equal(8, Study.Variants.Count(finding => finding is { Entrant.Role: Role.Refitted, Outcome: Outcome.Unclear, Comparison.Skill: > -1 and < 1 }));
        Assert.DoesNotContain(Study.Variants, finding => finding.Outcome == Outcome.Better);
        Assert.All(Study.Trials, trial => Assert.True(trial.BestOfMany().PValue > 0.05));
    }

    [RealDataFact]
    public void The_controls_are_found_by_regression_and_by_the_mean_but_never_by_the_most_probable_state() => Assert.All(Study.ControlFindings, finding =>
    {
        bool mostProbable = finding.Entrant.ByMean is not null && finding.Column == "Own forecast";
        Assert.Equal(finding.Trial != Study.SimulatedTrials[1] && !mostProbable, finding.Outcome == Outcome.Better);
    });

    [RealDataFact]
    public void The_Dow_saves_18_per_cent_on_the_Nikkei_and_6_on_the_SET_and_K2_takes_it()
    {
        Assert.Equal([18, 6], Study.LeaderTrials.Select(trial => Math.Round(trial.Entrants[0].AgainstNoChange.Skill.Value)));
        Assert.Equal([(15, 15), (7, 15)], Study.LeaderTrials.Select(trial => Taking(trial, "Dow Jones(t−1)")));
        Assert.Equal((12, 12), Taking(Study.SimulatedTrials[0], "r(t−3)"));
    }

    [RealDataFact]
    public void The_look_ahead_check_catches_the_printed_fuzzy_models_and_searches_on_the_test_window_and_passes_the_honest_forms() =>
        OutOfSampleStudyTests.AssertOnlyTheHonestFormsPass(Study);

    private static (int Taking, int Fits) Taking(Trial trial, string parent) =>
        (trial.Entrants[1].Parents.Count(parents => parents.Any(each => each.ToString() == parent)), trial.Entrants[1].Parents.Count);

    // From the squared errors themselves, and not through the skill.
    private static string Excess(IEnumerable<Trial> trials, Role role)
    {
        int[] excess = [.. trials.SelectMany(trial => trial.As(role)).Select(each => (int)Math.Round(
            100 * ((each.Backtest.Days.Sum(day => day.Error * day.Error) / each.Backtest.Days.Sum(day => day.ActualReturn * day.ActualReturn)) - 1)))];
        return string.Join(" to ", new[] { excess.Min(), excess.Max() }.Distinct().Select(percent => $"{percent}%"));
    }
}
