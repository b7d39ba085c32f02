using Hindcast.Display;
using Hindcast.Series;

namespace Hindcast.Papers.FuzzyAr;

/// <summary>What the study's exhibits say of the run that made them: its departures from the paper, and where it means little.</summary>
internal static class FuzzyRemarks
{
    private const int FewestTestMonths = 12;
    private const int FewestDifferencesPerLag = 20;

    public static string InWords(this History months) =>
        Invariant($"{months.Name}, {months.Prices.Dates[0]:yyyy-MM} to {months.Prices.Dates[^1]:yyyy-MM}");

    public static Table Remark(this FuzzyArStudy study, Table table) => table.WithDepartures(study.Departures).WithCautions(study.CautionsOnFits());

    public static Figure Remark(this FuzzyArStudy study, Figure figure) => figure.WithDepartures(study.Departures).WithCautions(study.CautionsOnFits());

    public static IEnumerable<string> CautionsOnMonths(this FuzzyArStudy study)
    {
        var settings = study.Settings;
        var first = study.Training.Prices.Dates[0];
        if (first > settings.Training.From.AddMonths(2))
        {
            yield return Invariant($"{study.Training.Name} begins in {first:yyyy-MM}, later than trainFrom.");
        }

        int differences = study.Training.Count - settings.ArDifferencing.Lost - 1;
        if (differences < FewestDifferencesPerLag * settings.Order)
        {
            yield return Invariant($"Only {differences} differences are fitted at order {settings.Order}, so the coefficients mean little. ")
                + "Move trainFrom or trainTo, or lower order.";
        }

        int months = study.History.Prices.Dates.Count(settings.Test.Contains);
        if (months < FewestTestMonths)
        {
            yield return Invariant($"The test has only {months} of a year's months, so its scores mean little. Move testFrom or testTo.");
        }
    }

    public static IEnumerable<string> CautionsOnScores(this FuzzyArStudy study) =>
    [
        .. study.CautionsOnFits(),
        .. study.HidesPrinted ? [] : study.CautionsOnPrinted(),
        .. study.Rivals.Yours.SelectMany(own => (string?[])[own.Estimates.Failure, own.Predictions.Failure]).OfType<string>(),
    ];

    public static IEnumerable<string> CautionsOnPrinted(this FuzzyArStudy study)
    {
        FuzzyArSettings papers = new();
        if (study.HidesPrinted)
        {
            yield return "The printed numbers are for the Nikkei, so their distance from this series means nothing.";
        }

        if (study.Settings.Differencing != papers.Differencing)
        {
            yield return "The printed coefficients keep the paper's own differencing: they mean nothing after another.";
        }

        if (study.Settings.Test.From <= papers.Training.To)
        {
            yield return "The printed coefficients were fitted to 1970 to 1998, and testFrom lies before the end of those years.";
        }
    }

    private static IEnumerable<string> CautionsOnFits(this FuzzyArStudy study) =>
        study.WhyNoSolver is { } why ? [$"The fitted fuzzy models were not run. {why}", .. study.CautionsOnMonths()] : study.CautionsOnMonths();
}
