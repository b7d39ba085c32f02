using Hindcast.Evolution;
using MathNet.Numerics.Statistics;

namespace Hindcast.Tests.Evolution;

public class StrategyTests
{
    private static readonly Dictionary<string, IEvolutionStrategy> Strategies = new()
    {
        ["(1+1)"] = new OnePlusOne { Generations = 6000 },
        ["(5+1)"] = PopulationStrategy.SteadyState(5) with { Evaluations = 6000 },
        ["(5+20)"] = PopulationStrategy.Plus(5, 20) with { Evaluations = 6000 },
        ["(5,20)"] = PopulationStrategy.Comma(5, 20) with { Evaluations = 6000 },
    };

    public static TheoryData<string> Names => [.. Strategies.Keys];

    [Theory, MemberData(nameof(Names))]
    public void Finds_the_centre_of_a_sphere(string name) =>
        Assert.InRange(OverSeeds(seed => Strategies[name].Minimise(Sphere, [3, -2, 1, 4, 5], seed).Fitness), 0, 1e-10);

    [Theory, MemberData(nameof(Names))]
    public void Follows_the_valley_of_Rosenbrocks_function(string name) =>
        Assert.InRange(OverSeeds(seed => Strategies[name].Minimise(Rosenbrock, [-1.2, 1], seed).Fitness), 0, 0.1);

    [Fact]
    public void One_plus_one_reaches_the_minimum_of_Rosenbrocks_function() =>
        Assert.All(new OnePlusOne { Generations = 60_000 }.Minimise(Rosenbrock, [-1.2, 1], seed: 1).Best, x => Assert.Equal(1, x, 0.001));

    [Theory, MemberData(nameof(Names))]
    public void Spends_its_budget_exactly_and_reports_the_best_point_that_it_saw(string name)
    {
        List<double> seen = [];
        var result = Strategies[name].Minimise(x => { seen.Add(Rosenbrock(x)); return seen[^1]; }, [-1.2, 1], seed: 1);
        Assert.Equal((name, 6001, 6001), (result.Name, seen.Count, result.Generations[^1].Evaluations));
        Assert.Equal(seen.Min(), result.Fitness);
        Assert.Equal(result.Fitness, Rosenbrock(result.Best));
    }

    [Theory, MemberData(nameof(Names))]
    public void Only_the_comma_strategy_ever_gets_worse(string name)
    {
        var history = Strategies[name].Minimise(Rosenbrock, [-1.2, 1], seed: 1).Generations;
        Assert.Equal(name.Contains(','), history.Zip(history.Skip(1)).Any(pair => pair.Second.Fitness > pair.First.Fitness));
    }

    [Theory, MemberData(nameof(Names))]
    public void The_seed_decides_the_run(string name)
    {
        IReadOnlyList<double> End(int seed) => Strategies[name].Minimise(Rosenbrock, [-1.2, 1], seed).Best;
        Assert.Equal(End(1), End(1));
        Assert.NotEqual(End(1), End(2));
    }

    [Theory, MemberData(nameof(Names))]
    public void Leaves_a_region_where_the_objective_is_not_a_number(string name) =>
        Assert.Equal(4, Strategies[name].Minimise(x => Math.Pow(Math.Sqrt(x[0]) - 2, 2), [-0.01], seed: 1).Best[0], 0.001);

    [Theory, InlineData(Recombination.Discrete), InlineData(Recombination.None)]
    public void Every_recombination_converges(Recombination recombination) => Assert.InRange(
        (PopulationStrategy.Comma(5, 30) with { Evaluations = 9000, Recombination = recombination }).Minimise(Sphere, [3, -2, 1, 4, 5], 1).Fitness, 0, 1e-10);

    [Fact]
    public void Self_adaptation_recovers_from_a_step_that_is_far_too_small() => Assert.InRange(
        (PopulationStrategy.Comma(5, 30) with { Evaluations = 9000, InitialStep = 1e-8 }).Minimise(Sphere, [3, -2, 1, 4, 5], 1).Fitness, 0, 1e-6);

    [Theory, InlineData(3, 1 / 0.817), InlineData(2, 1), InlineData(1, 0.817)]
    public void The_rule_turns_at_one_success_in_five(int successes, double step) => Assert.Equal(step, new OneFifthRule().Adapt(1, successes));

    // On a sphere of n dimensions a step of 1.68·R/n succeeds one time in five, and ln R then falls by 0.188/n a generation (0.202/n at best).
    [Fact]
    public void On_a_sphere_the_rule_holds_one_success_in_five_and_nearly_the_best_rate_of_progress()
    {
        const int Dimensions = 200;
        var strategy = new OnePlusOne { Generations = 15_000 };
        Generation[] settled = [.. strategy.Minimise(Sphere, Enumerable.Repeat(1.0, Dimensions), seed: 1).Generations.Skip(1000)];
        Assert.InRange(settled.Zip(settled.Skip(1)).Average(pair => pair.Second.Fitness < pair.First.Fitness ? 1.0 : 0), 0.17, 0.22);
        Assert.InRange(settled.Select(state => state.StepSize * Dimensions / Math.Sqrt(state.Fitness)).Median(), 1.5, 2);
        Assert.InRange(Math.Log(settled[0].Fitness / settled[^1].Fitness) / 2 / settled.Length * Dimensions, 0.15, 0.202);
    }

    [Fact]
    public void Without_the_rule_the_search_stalls() =>
        Assert.True(new OnePlusOne { Generations = 6000, InitialStep = 1, Rule = new() { Factor = 1 } }.Minimise(Sphere, [3, -2, 1, 4, 5], 1).Fitness > 0.001);

    [Fact]
    public void Bad_settings_are_named()
    {
        static string Refusal(Func<object> make) => Assert.Throws<HindcastException>(make).Message;
        Assert.Contains("Generations", Refusal(() => new OnePlusOne { Generations = 0 }));
        Assert.Contains("factor", Refusal(() => new OneFifthRule { Factor = 1.2 }));
        Assert.Contains("more children", Refusal(() => PopulationStrategy.Comma(5, 5)));
        Assert.Contains("20 evaluations", Refusal(() => (PopulationStrategy.Plus(5, 20) with { Evaluations = 19 }).Minimise(Sphere, [1], 1)));
        Assert.Contains("starting point", Refusal(() => new OnePlusOne().Minimise(Sphere, [], 1)));
    }

    private static double OverSeeds(Func<int, double> fitness) => Enumerable.Range(1, 5).Select(fitness).Median();

    private static double Sphere(IReadOnlyList<double> x) => x.Sum(value => value * value);

    private static double Rosenbrock(IReadOnlyList<double> x) => 100 * Math.Pow(x[1] - x[0] * x[0], 2) + Math.Pow(1 - x[0], 2);
}
