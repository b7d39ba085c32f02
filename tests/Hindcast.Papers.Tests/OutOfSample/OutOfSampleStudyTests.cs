using Hindcast.Data;
using Hindcast.Evaluation;
using Hindcast.Papers.OutOfSample;

namespace Hindcast.Papers.Tests.OutOfSample;

public class OutOfSampleStudyTests
{
    private static readonly MarketData Market = MarketData.Simulated();

    [Fact]
    public void The_look_ahead_check_tells_the_procedures_apart_on_a_simulated_market() => AssertOnlyTheHonestFormsPass(new(Market, new()));

    [Fact]
    public void The_defaults_are_the_papers_own_settings()
    {
        var settings = new OutOfSampleSettings();
        Assert.Equal((new Papers.NikkeiBn.NikkeiBnSettings(), new Papers.ErrorNodes.ErrorNodesSettings()), (settings.NikkeiBn, settings.ErrorNodes));
        Assert.Equal(new Papers.FuzzyAr.FuzzyArSettings(), settings.FuzzyAr);
    }

    [Fact]
    public void A_short_window_gives_skills_but_no_verdict_and_every_exhibit_still_shows()
    {
        var study = Until(new(2009, 4, 15));
        Assert.All(study.Summary.Where(finding => finding.Trial.Days < 20),
            finding => Assert.True(finding is { Outcome: Outcome.TooFewDays, Comparison.Skill: not null }));
        Assert.Contains(study.Summary, finding => finding.Trial.Days < 20);
        Assert.Contains("to is 2009-04-15", study.Summary.ToTable().Cautions[0]);
        Assert.Contains("so few resamples", study.Summary.ToTable().Caption);
        Assert.All(
            [study.SkillFigure().ToHtml(), study.Baselines.ToCompactTable().ToHtml(), study.Tests().ToHtml(),
                study.BestOfMany().ToHtml(), study.BandTable().ToHtml()],
            html => Assert.DoesNotContain("NaN", html));
    }

    [Fact]
    public void A_forecast_does_not_depend_on_how_far_the_scoring_runs()
    {
        var (shorter, longer) = (Until(new(2009, 6, 30)).ErrorNodeTrials[1], Until(new(2010, 4, 30)).ErrorNodeTrials[1]);
        Assert.Equal(9, shorter.Entrants.Count);
        Assert.All(shorter.Entrants.Zip(longer.Entrants), pair =>
            Assert.Equal(pair.First.Backtest.ForecastReturns.Values, pair.Second.Backtest.ForecastReturns.Values.Take(shorter.Days)));
    }

    [Fact]
    public void The_frozen_SET_rows_are_those_with_the_lowest_printed_test_MAPE()
    {
        var (trial, paper) = (Until(new(2009, 4, 30)).SetTrial, new Papers.SetEs.SetEsStudy(Market, new()));
        Assert.Equal(
            [paper.PrintedFunctions(6)[5].Replay(paper.History, trial.Period).Rmse, paper.PrintedFunctions(7)[2].Replay(paper.History, trial.Period).Rmse],
            trial.As(Role.Frozen).Select(each => each.Backtest.Rmse));
    }

    [Fact]
    public void Your_model_is_judged_in_every_trial_as_a_backtest_would_judge_it()
    {
        var momentum = Forecaster.FromRule("Momentum", past => 0.5 * past.Returns[^1]);
        OutOfSampleStudy study = new(Market, new() { Protocol = new() { To = new(2011, 12, 31), Resamples = 999 } }, [momentum]);
        var found = study.Summary.Where(finding => finding is { Entrant.Name: "Momentum", Column: OutOfSampleStudy.NoChange }).ToList();
        Assert.Equal(study.Trials, found.Select(finding => finding.Trial));

        var trial = study.NetworkTrials[0];
        var alone = Scoreboard.Run([momentum], trial.History, trial.Period, WalkForward.Fixed, new() { Resamples = 999 }).AgainstNoChange[0];
        Assert.Equal(alone.Estimate, found[0].Estimate);
        Assert.True(found[0].AdjustedPValue > alone.AdjustedPValue);
        Assert.Contains("Momentum", study.Tests().ToString());
        Assert.DoesNotContain("Momentum", study.BandTable().ToString());
    }

    [Fact]
    public void Dates_that_leave_nothing_to_score_are_refused() =>
        Assert.Contains("no day to score", Assert.Throws<HindcastException>(() => Until(new(2008, 12, 31))).Message);

    internal static void AssertOnlyTheHonestFormsPass(OutOfSampleStudy study) => Assert.Equal(
        [
            ("Fuzzy AR as printed", false), ("Fuzzy AR, past prices only", true),
            ("Fuzzy autocorrelation as printed", false), ("Fuzzy autocorrelation, past prices only", true),
            ("Network, parents searched on the test month", false), ("Network, trained through the test month", false),
            ("Network, trained on earlier days", true),
            ("Evolution, run kept by test error", false), ("Evolution, run kept by training error", true),
        ],
        study.LookAheadChecks.Select(check => (check.Name, check.Passed)));

    private static OutOfSampleStudy Until(DateOnly last) => new(Market, new() { Protocol = new() { To = last, Resamples = 99 } });
}
