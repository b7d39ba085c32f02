using Hindcast.Fuzzy;
using Hindcast.Series;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>The experiments offered for claims that differ. They are asked for only at the paper's settings.</summary>
internal sealed class FuzzyExplanations(FuzzyArStudy study)
{
    private const string InNaturalLogs = "in natural logs, with the two ends put in order after each difference";

    // How near the other ends of an optimum must lie to the printed ones for it to count.
    private const double Near = 0.1;

    private Reading Natural => study.Readings.Ar.Single(each => each.Settings == study.Settings.WithOrderedEnds().On(PriceScale.Log));

    private Reading ShareKept => AutocorrelationUnder(study.Settings with { AlphaCutMeaning = AlphaCutMeaning.ShareKept });

    private double[][] ArByDay => field ??= study.SamplingDays.Ar(study.Settings.ArSubtraction);

    public IEnumerable<Explanation> ArCoefficient(int lag)
    {
        yield return Explanation.ByValue(Cause.OtherMethod, $"Fitted {InNaturalLogs}", Natural.Fitted!.Coefficients[lag]);
        yield return NoReadingFits(study.Readings.Ar);
        yield return Explanation.Tried(
            Invariant($"Taking the price on another day of the month moves it from {ArByDay.Min(phi => phi[lag]):F2} to {ArByDay.Max(phi => phi[lag]):F2}."));
    }

    public IEnumerable<Explanation> ArSigns() =>
        [Explanation.ByValue(Cause.OtherMethod, $"Fitted {InNaturalLogs}", FuzzyEvidence.Signs(Natural.Fitted!.Coefficients[..2]))];

    public IEnumerable<Explanation> ArConstant(int part) =>
    [
        Explanation.ByValue(Cause.OtherMethod, $"Fitted {InNaturalLogs}", Natural.Fitted!.Coefficients[2 + part]),
        NoReadingFits(study.Readings.Ar),
        Explanation.Tried("The given value is the narrowest that the printed φ allow."),
    ];

    public IEnumerable<Explanation> ArWidth(int column)
    {
        var readings = study.Readings.Ar;
        var differencedFirst = readings.Single(each => each.Settings == study.Settings with { ArSubtraction = Subtraction.Crisp });
        yield return Width(Natural, $"{InNaturalLogs} and intervals added back", readings.Count, column);
        yield return Width(differencedFirst, "with prices that are differenced before they are made fuzzy", readings.Count, column);
    }

    public IEnumerable<Explanation> AutocorrelationWidth(int column)
    {
        var readings = study.Readings.Autocorrelation;
        var nearest = readings.MinBy(each => each.Given.WidthGap)!;
        yield return Width(ShareKept, "with h as the share of width kept, against the text", readings.Count, column);
        yield return Width(nearest, $"under the one nearest to all three ({nearest.Choices})", readings.Count, column);
    }

    public IEnumerable<Explanation> AlphaCut()
    {
        var described = study.Settings.AutocorrelationDifferencing;
        double Level(FuzzyDifferencing how) => how.Apply(study.Training.Prices).LowestAlphaCut(study.Settings.Order);
        var variance = described.Apply(study.Training.Prices).Covariances(0, Printed.AlphaCut)[0];
        yield return Explanation.Tried(Invariant($"At level {Printed.AlphaCut} the fuzzy variance is {variance:F3}, which spans zero."));
        yield return Explanation.ByValue(Cause.OtherMethod, "Read as the share of width kept, against the text", 1 - Level(described));

        double[] cuts =
        [
            .. from neighbours in Enum.GetValues<Neighbours>()
               from subtraction in Enum.GetValues<Subtraction>()
               let level = Level(described with { Neighbours = neighbours, Subtraction = subtraction })
               from cut in (double[])[level, 1 - level]
               select cut,
        ];
        double nearest = cuts.MinBy(cut => Math.Abs(cut - Printed.AlphaCut));
        yield return Explanation.Tried(Invariant($"The nearest of the {cuts.Length} readings that bear on it is {nearest:F3}."));
    }

    public IEnumerable<Explanation> Centre(int lag)
    {
        double[][] days = study.SamplingDays.Centres;
        double gap = days.Min(centres => centres.Zip(Printed.FuzzyPhi, (ours, printed) => Math.Abs(ours - printed.Centre)).Max());
        yield return Explanation.Tried(
            Invariant($"It is off by {Math.Abs(days[^1][lag] - Printed.FuzzyPhi[lag].Centre):F5}, however fuzzy numbers are subtracted or cut. ")
            + Invariant($"Taking the price on another day of the month moves it from {days.Min(c => c[lag]):F3} to {days.Max(c => c[lag]):F3}, ")
            + Invariant($"but the best day leaves one of the two centres off by {gap:F3}."));
    }

    /// <param name="end">Its position in <see cref="PrintedOptimum.Ends"/>.</param>
    public IEnumerable<Explanation> End(int end)
    {
        var optima = study.PrintedOptimum.Unbounded;
        var alike = optima.Where(optimum => optimum.Gaps.Where((_, other) => other != end).Max() <= Near).ToArray();
        string finding = Invariant($"The printed Φ are the programme's optimum for none of {optima.Count} fuzzy autocorrelations on a grid");
        yield return alike.Length == 0
            ? Explanation.Tried($"{finding}, but that does not single out this end.")
            : Explanation.ByEnumeration(
                Invariant($"{finding}. Among the optima whose other three ends lie within {Near} of the printed ones"),
                alike.Select(optimum => PrintedOptimum.Ends(optimum.Phi)[end]));
        yield return NoReadingFits(study.Readings.Autocorrelation);
    }

    public IEnumerable<Explanation> Misses()
    {
        var readings = study.Readings.Autocorrelation;
        var fuzzyAddedBack = AutocorrelationUnder(study.Settings with { AutocorrelationAddBack = AddBack.FuzzyNumbers });
        yield return Explanation.ByValue(
            Cause.OtherMethod,
            Invariant($"Over {readings.Count} readings our fit misses from {readings.Min(r => r.Fitted?.Misses)} to {readings.Max(r => r.Fitted?.Misses)} ")
            + "months, so a hit says little. With the earlier fuzzy numbers added back, which lets the band see its target",
            fuzzyAddedBack.Fitted!.Misses);
    }

    private static Explanation Width(Reading reading, string how, int searched, int column)
    {
        double[] widths = reading.Given.Widths;
        return Explanation.ByValue(
            Cause.OtherMethod,
            Invariant($"One of {searched} readings gives the printed model widths of {widths[0]:N0}, {widths[1]:N0} and {widths[2]:N0}: {how}"),
            widths[column]);
    }

    private static Explanation NoReadingFits(IReadOnlyList<Reading> readings)
    {
        var nearest = readings.Where(each => each.Fitted is not null).MinBy(each => each.CoefficientGap)!;
        return Explanation.Tried(
            Invariant($"Of {readings.Count} readings, the nearest fit ({nearest.Choices}) has a coefficient off by {nearest.CoefficientGap:F2}."));
    }

    private Reading AutocorrelationUnder(FuzzyArSettings settings) => study.Readings.Autocorrelation.Single(each => each.Settings == settings);
}
