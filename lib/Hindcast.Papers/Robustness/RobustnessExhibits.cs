using Hindcast.Display;
using Hindcast.Sweeps;
using MathNet.Numerics.Statistics;
using static Hindcast.Papers.Outcomes;

namespace Hindcast.Papers.Robustness;

/// <summary>The tables and figures of the <see cref="RobustnessStudy"/> on the papers' own series.</summary>
public static class RobustnessExhibits
{
    internal const string ReadingsAnchor = "readings";
    internal const string HoldOutAnchor = "hold-out";
    internal const string WindowsAnchor = "other-windows";

    /// <summary>The specification curves of the networks on the Nikkei, in December and in the next quarter.</summary>
    public static SpecificationCurve[] NetworkCurves(this RobustnessStudy study) =>
        [Curve(study, study.Readings.NikkeiDecember), Curve(study, study.Readings.NikkeiQuarter)];

    /// <summary>The same for Toyota: December on the first paper's series, and both windows on the adjusted one.</summary>
    public static SpecificationCurve[] ToyotaCurves(this RobustnessStudy study) =>
        [Curve(study, study.Readings.ToyotaDecember), Curve(study, study.Readings.AdjustedDecember), Curve(study, study.Readings.AdjustedQuarter)];

    /// <summary>The specification curve of the SET function on its long test window.</summary>
    public static SpecificationCurve SetCurve(this RobustnessStudy study) => Curve(study, study.Readings.Set);

    /// <summary>The specification curves of the fuzzy autocorrelation model against fuzzy AR, by width and by interval score.</summary>
    public static SpecificationCurve[] FuzzyCurves(this RobustnessStudy study) =>
        [Curve(study, study.Readings.FuzzyWidth), Curve(study, study.Readings.FuzzyIntervalScore)];

    /// <summary>For each headline gain, its range over the readings and the choice that moves it most.</summary>
    public static Table ReadingTable(this RobustnessStudy study)
    {
        var rows =
            from set in study.Readings.All
            from part in new[] { (Sees: "no", Rows: set.Blind), (Sees: "yes", Rows: set.Sighted) }
            where part.Rows.Ranked(set.Score).Count > 0
            select ReadingRow(set, part.Sees, part.Rows);
        string[] columns = ["Result", "Sees the test days", "Readings", "Above zero (%)", "Median", "Best", "Printed", "Strongest choice"];
        return new("The gain under every reading", columns, rows)
        {
            Anchor = ReadingsAnchor,
            Cautions = [.. study.Cautions, .. study.Readings.All.SelectMany(WhyEmpty).Distinct()],
            Caption = "Gains in per cent. Beside the strongest choice stands how far changing it alone moves the gain, on average.",
        };
    }

    /// <summary>The networks' gains over AR in December, with and without December in training.</summary>
    public static Table HoldOutTable(this RobustnessStudy study) => Table.Of(
        Invariant($"December again, with training ended on {study.Settings.HoldOutEnd:O}"),
        study.HoldOuts,
        ("Network", row => row.Name),
        ("Form", row => row.IsPrinted ? "printed" : "described"),
        ("Trained on it", row => Percent(row.Inside.Value)),
        ("p", row => PValue(row.Inside.PValue)),
        ("Held out", row => Percent(row.HeldOut.Value)),
        ("Interval", row => row.HeldOut.Interval),
        ("p, held out", row => PValue(row.HeldOut.PValue))) with
    {
        Anchor = HoldOutAnchor,
        Cautions = study.Cautions,
        Caption = "Gain in RMSE over AR, in per cent. Each p-value is Diebold and Mariano's, two-sided and not corrected. "
            + "The 95% intervals are Fieller's. Where a few days hold most of AR's error that one is unbounded, "
            + "and one that takes AR's error as known stands in. An end at 100 means that the days set no upper limit.",
    };

    /// <summary>Where each paper's test window lies among all the windows of its length.</summary>
    public static Figure WindowFigure(this RobustnessStudy study)
    {
        var drawn = study.Windows.Where(each => each.OtherGains.Count > 0).ToArray();
        var spreads = drawn.Select(each => (each.Name, each.OtherGains.Median(), each.OtherGains.Quantile(0.05), each.OtherGains.Quantile(0.95)));
        Figure figure = new("The paper's window beside all the others", "Gain over the rival (%)", "")
        {
            Height = 150 + (22 * drawn.Length),
            MinWidth = 560,
            XRange = (-100, 100),
            Cautions = study.Cautions,
            Caption = "A bar holds 90% of the other windows, and its dot is their median. Bars are cut at −100.",
        };
        return figure
            .Intervals("Other windows", spreads)
            .Intervals("The paper's window", drawn.Select(each => (each.Name, each.PapersGain, each.PapersGain, each.PapersGain)))
            .MarkX("No gain", 0.0);
    }

    /// <summary>The same as numbers, with the rank of the paper's window.</summary>
    public static Table WindowTable(this RobustnessStudy study) => Table.Of(
        "The rank of the paper's window",
        study.Windows,
        ("Printed model", row => row.Name),
        ("Rival", row => row.Rival.Name),
        ("Its gain (%)", row => Percent(row.PapersGain)),
        ("Rank", row => row.Rank),
        ("Of", row => row.OtherGains.Count + 1),
        ("Others' median", row => Percent(row.OtherGains.Median())),
        ("Others above zero (%)", row => ShareAboveZero(row.OtherGains))) with
    {
        Anchor = WindowsAnchor,
        Cautions = study.Cautions,
        Caption = "One window begins in each month of the data, so those longer than a month overlap.",
    };

    private static SpecificationCurve Curve(RobustnessStudy study, ReadingSet set)
    {
        var curve = set.Blind.Curve(set.Score);
        foreach (var (name, isDescribed) in set.Described)
        {
            string label = Label("Described", name);
            var sighted = set.Sighted.Rows.FirstOrDefault(isDescribed);
            curve = sighted is null ? curve.Mark(label, isDescribed) : curve.Reference(label, sighted[set.Score]);
        }

        foreach (var (name, gain) in set.Printed)
        {
            curve = curve.Reference(Label("Printed", name), gain);
        }

        bool describedSeesTest = set.Described.Any(described => set.Sighted.Rows.Any(described.Is));
        return curve.WithCautions(study.Cautions) with
        {
            Title = $"{set.Name}: the readings that do not see the test days",
            Caption = describedSeesTest ? $"{curve.Caption} The described reading does see the test days, so it is drawn as a line." : curve.Caption,
        };
    }

    private static string Label(string kind, string name) => name.Length > 0 ? $"{kind}, {name}" : kind;

    private static object?[] ReadingRow(ReadingSet set, string sees, SweepResult rows)
    {
        double[] gains = [.. rows.Ranked(set.Score).Select(row => row[set.Score])];
        string printed = string.Join(", ", set.Printed.Select(each => Invariant($"{each.Gain:0.#}")));
        string? strongest = rows.Influences(set.Score) is [var first, ..] ? $"{first.Choice.Name}, {Percent(first.MeanChange).Text}" : null;
        return [set.Name, sees, gains.Length, ShareAboveZero(gains), Percent(gains.Median()), Percent(gains[^1]), printed, strongest];
    }

    private static IEnumerable<string> WhyEmpty(ReadingSet set) =>
        set.All.Ranked(set.Score).Count == 0 ? set.All.Failures.Take(1).Select(row => $"Not run: {row.Failure}") : [];

    private static Cell ShareAboveZero(IReadOnlyList<double> gains) => Number(100.0 * gains.Count(gain => gain > 0) / gains.Count, 0);
}
