using Hindcast.Networks;
using Hindcast.Papers.ErrorNodes;
using Hindcast.Papers.FuzzyAr;
using Hindcast.Papers.NetworkStudies;
using Hindcast.Papers.NikkeiBn;
using Hindcast.Papers.OutOfSample;
using Hindcast.Papers.SetEs;
using Hindcast.Sweeps;

namespace Hindcast.Papers.Robustness;

/// <summary>Each paper's headline gains under every reading, with the described and the printed ones named.</summary>
internal sealed class PaperReadings
{
    private const string FirstPaper = "first paper";
    private const string ErrorPapers = "error nodes";

    public PaperReadings(
        NikkeiBnStudy first, ErrorNodesStudy later, IEnumerable<(PaperNetwork Inside, PaperNetwork HeldOut)> networks, SetEsStudy set, FuzzyArStudy fuzzy)
    {
        SweepResult Run(string title, string row, string model, ErrorNodesExample? withErrors)
        {
            var (inside, heldOut) = networks.Single(pair => pair.Inside.Name == PaperNetwork.NameOf(row, model));
            var secondStage = withErrors is null ? null : withErrors.Method with { ErrorClusterCounts = [withErrors.Second.Best.Count] };
            return new NetworkReadings(inside, heldOut, secondStage).Run(title);
        }

        var nikkei = Run("Readings on the Nikkei", "Nikkei", PaperTrials.WithErrors, later.Nikkei);
        var toyota = Run("Readings on Toyota", "Toyota", PaperTrials.Ward, withErrors: null);
        var adjusted = Run("Readings on Toyota's adjusted prices", "Toyota", PaperTrials.WithErrors, later.Toyota);

        NikkeiDecember = new("Networks, Nikkei, December", nikkei, NetworkReadings.December, NetworkReadings.SeesDecember)
        {
            Described = [(FirstPaper, RowOf(first.Nikkei.WardMethod)), (ErrorPapers, RowOf(later.Nikkei))],
            Printed = [(FirstPaper, FirstPapersGain("Nikkei")), (ErrorPapers, JapaneseGain("Nikkei, December"))],
        };
        NikkeiQuarter = new("Networks, Nikkei, January to March", nikkei, NetworkReadings.Quarter, _ => false)
        {
            Described = [(ErrorPapers, RowOf(later.Nikkei))],
            Printed = [("in English", EnglishGain), ("in Japanese", JapaneseGain("Nikkei, January to March"))],
        };
        ToyotaDecember = new("Networks, Toyota, December", toyota, NetworkReadings.December, NetworkReadings.SeesDecember)
        {
            Described = [(FirstPaper, RowOf(first.Toyota.WardMethod))],
            Printed = [(FirstPaper, FirstPapersGain("Toyota"))],
        };
        AdjustedDecember = new("Networks, Toyota adjusted, December", adjusted, NetworkReadings.December, NetworkReadings.SeesDecember)
        {
            Described = [(ErrorPapers, RowOf(later.Toyota))],
            Printed = [(ErrorPapers, JapaneseGain("Toyota, December"))],
        };
        AdjustedQuarter = new("Networks, Toyota adjusted, January to March", adjusted, NetworkReadings.Quarter, _ => false)
        {
            Described = [(ErrorPapers, RowOf(later.Toyota))],
            Printed = [(ErrorPapers, JapaneseGain("Toyota, January to March"))],
        };
        Set = new("SET function, 2005 to 2009", SetEsReadings.Run(set), SetEsReadings.Gain, SetEsReadings.LooksAtTestDays)
        {
            Described = [("", SetEsReadings.IsDescribed)],
            Printed = [("", SetEsReadings.PrintedGain)],
        };
        ReadingSweep bands = new(fuzzy);
        FuzzyIntervalScore = new("Fuzzy bands, by interval score", bands.Result, ReadingSweep.IntervalScoreGain, bands.LooksAtTestDays)
        {
            Described = [("", bands.IsDescribed)],
        };
        FuzzyWidth = FuzzyIntervalScore with
        {
            Name = "Fuzzy bands, by width",
            Score = ReadingSweep.WidthGain,
            Printed = [("for the training months", ReadingSweep.PrintedGain)],
        };
    }

    public ReadingSet NikkeiDecember { get; }

    public ReadingSet NikkeiQuarter { get; }

    /// <summary>On the first paper's series, and so without error nodes.</summary>
    public ReadingSet ToyotaDecember { get; }

    public ReadingSet AdjustedDecember { get; }

    public ReadingSet AdjustedQuarter { get; }

    public ReadingSet Set { get; }

    public ReadingSet FuzzyWidth { get; }

    public ReadingSet FuzzyIntervalScore { get; }

    public IReadOnlyList<ReadingSet> All =>
        [NikkeiDecember, NikkeiQuarter, ToyotaDecember, AdjustedDecember, AdjustedQuarter, Set, FuzzyWidth, FuzzyIntervalScore];

    private static double EnglishGain => PrintedGains.InEnglish(algorithm: 2).Number!.Value;

    private static double FirstPapersGain(string row) => PrintedGains.OfFirstPaper(row).Number!.Value;

    private static double JapaneseGain(string row) => PrintedGains.InJapanese(row).Number!.Value;

    private static Func<SweepRow, bool> RowOf(BayesianNetwork method) => NetworkReadings.RowOf(method, method.ClusterCounts[0], errorNodes: false);

    private static Func<SweepRow, bool> RowOf(ErrorNodesExample example) =>
        NetworkReadings.RowOf(example.Method.FirstStage, example.First.Best.Count, errorNodes: true);
}
