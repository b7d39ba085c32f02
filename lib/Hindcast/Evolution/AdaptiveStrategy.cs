using Hindcast.Series;

namespace Hindcast.Evolution;

/// <summary>
/// The adaptive evolution strategy: a genetic search chooses the terms of a <see cref="Formula"/>, and an evolution strategy tunes each
/// form's coefficients. A term is a constant, a series, a ratio of two series, a wave (a sine or cosine to the power 1, 2 or 3),
/// or a wave times a wave or a series.
/// </summary>
public sealed record AdaptiveStrategy : IForecaster<Formula>
{
    /// <summary>The names of the further series that a formula may read. It may always read the one that it forecasts.</summary>
    public IReadOnlyList<string> OtherSeries { get; init => field = [.. value]; } = [];

    /// <summary>The number of forms that survive each generation, and of children that they have.</summary>
    public int Forms { get; init => field = Require.AtLeast(value, 2, nameof(Forms)); } = 12;

    /// <summary>The generations of the genetic search.</summary>
    public int Generations { get; init => field = Require.AtLeast(value, 0, nameof(Generations)); } = 10;

    /// <summary>The most terms in a formula.</summary>
    public int MaxTerms { get; init => field = Require.AtLeast(value, 1, nameof(MaxTerms)); } = 8;

    /// <summary>How many of the latest training days are used.</summary>
    public int TrainingDays { get; init => field = Require.AtLeast(value, 2, nameof(TrainingDays)); } = 420;

    /// <summary>The search for each form's coefficients, which starts from those that the form inherited.</summary>
    public PopulationStrategy Tuning { get; init; } = PopulationStrategy.Plus(3, 10) with { Evaluations = 150, InitialStep = 0.2 };

    /// <summary>
    /// Whether the search sees every series scaled to about 1,000, so that the unit of the prices does not matter.
    /// If false it takes sines of the raw prices, as the SET paper does. The formula is in the series' own units either way.
    /// </summary>
    public bool Rebased { get; init; } = true;

    /// <summary>The seed of both searches.</summary>
    public int Seed { get; init; } = 1;

    /// <inheritdoc/>
    public string Name => "Adaptive evolution strategy";

    /// <inheritdoc/>
    public Formula Fit(History training)
    {
        Require.That(training.Count > 1, $"{Name} needs at least two prices, but {training.Name} has one.");
        var days = training[^Math.Min(TrainingDays, training.Count)..];
        if (!Rebased)
        {
            return new(Name, Search(days));
        }

        var rebasing = new Rebasing(days, OtherSeries);
        return new(Name, Search(rebasing.History).Select(rebasing.Undo));
    }

    private IReadOnlyList<FormulaTerm> Search(History days)
    {
        var tuner = new FormulaTuner(days, Tuning);
        var random = Seeds.Generator(Seed);

        // The forms are drawn in turn, before the parallel part, so that the thread count cannot change them.
        TunedForm[] Tuned(Func<IReadOnlyList<FormulaTerm>> draw) =>
            InParallel.Map(Enumerable.Range(0, Forms).Select(_ => (Terms: draw(), Seed: random.Next())), form => tuner.Tune(form.Terms, form.Seed));

        TunedForm[] forms = [.. Tuned(() => [NewTerm(random)]).OrderBy(form => form.Mse)];
        for (int generation = 0; generation < Generations; generation++)
        {
            // The better of two forms drawn at random; they are in order of error.
            IReadOnlyList<FormulaTerm> Parent() => forms[Math.Min(random.Next(Forms), random.Next(Forms))].Terms;
            var children = Tuned(() => Mutate(random.Next(2) == 0 ? Cross(Parent(), Parent(), random) : [.. Parent()], random));
            forms = [.. forms.Concat(children).OrderBy(form => form.Mse).Take(Forms)];
        }

        return forms[0].Terms;
    }

    // Both parents already forecast the whole price, so the terms of the second join with no weight.
    private static List<FormulaTerm> Cross(IReadOnlyList<FormulaTerm> first, IReadOnlyList<FormulaTerm> second, Random random) =>
    [
        .. first.Take(random.Next(first.Count) + 1)
            .Concat(second.Skip(random.Next(second.Count)).Select(term => term with { Coefficient = 0 }))
            .DistinctBy(term => string.Concat(term.Factors)),
    ];

    // Adds a term, drops one, or does both.
    private List<FormulaTerm> Mutate(List<FormulaTerm> terms, Random random)
    {
        int kind = random.Next(3);
        if (kind > 0)
        {
            terms.RemoveAt(random.Next(terms.Count));
        }

        if (kind < 2 || terms.Count == 0)
        {
            terms.Add(NewTerm(random));
        }

        return [.. terms.DistinctBy(term => string.Concat(term.Factors)).Take(MaxTerms)];
    }

    private FormulaTerm NewTerm(Random random)
    {
        string? Series() => OtherSeries.Count == 0 || random.Next(2) == 0 ? null : OtherSeries[random.Next(OtherSeries.Count)];
        FormulaFactor Wave() => new(Series(), random.Next(2) == 0 ? Shape.Sine : Shape.Cosine, random.Next(1, 4), 2 * random.NextDouble());
        return new(0, random.Next(6) switch
        {
            0 => [],
            1 => [FormulaFactor.Level(Series())],
            2 => [FormulaFactor.Level(Series()), FormulaFactor.Reciprocal(Series())],
            3 => [Wave()],
            4 => [Wave(), Wave()],
            _ => [Wave(), FormulaFactor.Level(Series())],
        });
    }
}
