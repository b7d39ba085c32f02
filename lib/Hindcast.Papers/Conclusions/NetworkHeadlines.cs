using Hindcast.Evaluation;
using Hindcast.Papers.NetworkStudies;
using Hindcast.Papers.OutOfSample;
using Hindcast.Papers.Robustness;
using Hindcast.Series;
using Hindcast.Sweeps;
using static Hindcast.Papers.Conclusions.CommonChecks;
using static Hindcast.Papers.OutOfSample.PaperTrials;

namespace Hindcast.Papers.Conclusions;

/// <summary>The claims of the three network papers.</summary>
internal static class NetworkHeadlines
{
    private const string OverBaseline = "Gain in RMSE over the time-series baseline";
    private const string FromErrors = "Gain in RMSE from error nodes";
    private const string Lowest = "model with the lowest RMSE";

    private static readonly Example Nikkei = new("Nikkei", 0, readings => readings.NikkeiDecember, readings => readings.NikkeiQuarter);
    private static readonly Example Toyota = new("Toyota", 1, readings => readings.AdjustedDecember, readings => readings.AdjustedQuarter);
    private static readonly Example[] Both = [Nikkei, Toyota];

    public static IEnumerable<Headline> All =>
    [
        NotNormal(),
        WardGain(Nikkei, "the Nikkei", readings => readings.NikkeiDecember),
        WardGain(Toyota, "Toyota", readings => readings.ToyotaDecember),
        HigherCorrelation(),
        EnglishGain("returns-only-gain", "A network on past returns", ReturnsOnly, algorithm: 1),
        EnglishGain("error-nodes-gain", "A network that also reads its own past errors", WithErrors, algorithm: 2),
        ErrorsHelpInQuarter(),
        JapaneseGain("december-gain", "in December 2008", PrintedWindows.December, "December"),
        ErrorsHelpInDecember(),
        JapaneseGain("quarter-gain", "in the next quarter", PrintedWindows.Quarter, "January to March"),
    ];

    private static Headline NotNormal()
    {
        Source source = new("07", MarketExhibits.NormalityAnchor, nameof(Normality), "normality");
        return new(Paper.NikkeiBn, "not-normal", "Daily returns do not follow a normal distribution.", "Kurtosis, which is 3 if returns are normal")
        {
            FromRobustness = study =>
            {
                double significance = study.Settings.Protocol.Significance;
                Check Test(Question question, string what, Normality test) =>
                    Rules.Rejects(question, Invariant($"{what} {test.Kurtosis:F1}"), test.PValue, significance, source);
                Check Many(Question question, IReadOnlyList<Normality> tests, string cases) => Rules.Share(
                    question,
                    Invariant($"{tests.Min(test => test.Kurtosis):F1} to {tests.Max(test => test.Kurtosis):F1}, and not normal,"),
                    tests.Select(test => test.PValue < significance),
                    cases,
                    source);
                return
                [
                    .. study.Normality.Training.Select(each => Test(Question.Reproduces, each.Stock, each.Test)),
                    Many(Question.Robust, study.Normality.Parts, "parts of the training days"),
                    .. study.Normality.Later.Select(each => Test(Question.Replicates, $"the later {each.Stock}", each.Test)),
                    Many(Question.Replicates, study.Normality.Markets, "other markets"),
                ];
            },
        };
    }

    private static Headline WardGain(Example stock, string name, Func<PaperReadings, ReadingSet> readingsOf)
    {
        var printed = PrintedGains.OfFirstPaper(stock.Row);
        double claimed = printed.Number!.Value;
        string claim = $"A Bayesian network forecasts {name} with {printed.Printed}% less error than the usual time-series models.";
        return new(Paper.NikkeiBn, $"{stock.Row.ToLowerInvariant()}-gain", claim, OverBaseline)
        {
            FromLedger = ledger => [Rules.Printed("", ledger[printed])],
            FromLaterYears = study => AgainstAr(study, study.NetworkTrials[stock.Trial], Ward, claimed),
            FromRobustness = study =>
            [
                InDecember(study, stock, Ward),
                OtherReadings("", readingsOf(study.Readings).BlindScores(NetworkReadings.December, HasNoErrorNodes), claimed),
                study.OtherWindows("", PrintedWindows.NameOf(stock.Row, Ward, PrintedWindows.December), claimed),
                HeldOut(study, stock, Ward),
                study.OtherMarkets(Ward, MarketWalks.Ar, Measure.Rmse, claimed),
            ],
        };
    }

    private static Headline HigherCorrelation()
    {
        const string claim = "With clusters of equal size, the network's forecast prices follow the real ones more closely than those models' do.";
        return new(Paper.NikkeiBn, "higher-correlation", claim, "Correlation with the real prices, against the baseline's")
        {
            FromLedger = ledger => Both.SelectMany(IEnumerable<Check> (stock) =>
            [
                Rules.Printed($"higher on {stock.Row}", ledger["Text", stock.Row, "BN has a higher CC than every baseline"]),
                Rules.Printed("for the network", ledger[stock == Nikkei ? "Table 4" : "Table 8", "BN", "CC"]).AsRemark(),
            ]),
            FromRobustness = study => Both.SelectMany(IEnumerable<Check> (stock) =>
            {
                var readings = stock == Nikkei ? study.Readings.NikkeiDecember : study.Readings.ToyotaDecember;
                double[] leads = readings.BlindScores(NetworkReadings.Correlation, row => HasNoErrorNodes(row) && NetworkReadings.IsUniform(row));
                var ranking = study.Window(PrintedWindows.NameOf(stock.Row, Uniform, PrintedWindows.December));
                var months = CorrelatesBetter(ranking.Model, ranking.Rival, ranking.OtherWindows);
                var source = ClosingTable("07", nameof(NetworkReadings));
                return
                [
                    Rules.Share(Question.Robust, $"on {stock.Row} higher", leads.Select(lead => lead > 0), "readings", source),
                    Rules.Share(Question.Robust, "and", months, "other months", source),
                ];
            }),
            FromLaterYears = study =>
                from trial in study.NetworkTrials
                from role in new[] { Role.Frozen, Role.Refitted }
                let network = trial.Find(Uniform, role)
                where network is not null
                let months = WindowRanking.WindowsLike(study.Settings.NikkeiBn.Test, trial.History.During(trial.Period).Prices.Dates)
                let wins = CorrelatesBetter(network.Backtest, trial.As(Role.Baseline)[0].Backtest, months)
                let what = $"on the later {trial.History.Name}, {role.ToString().ToLowerInvariant()}, higher"
                select Rules.Share(Question.Replicates, what, wins, "months", ClosingTable("05", nameof(OutOfSampleStudy))),
        };
    }

    private static Headline EnglishGain(string id, string network, string model, int algorithm)
    {
        var printed = PrintedGains.InEnglish(algorithm);
        double claimed = printed.Number!.Value;
        string claim = $"{network} forecasts the Nikkei with {printed.Printed}% less error than the usual time-series models.";
        string quarter = PrintedWindows.NameOf(Nikkei.Row, model, PrintedWindows.Quarter);
        bool IsRelevant(SweepRow row) => NetworkReadings.HasErrorNodes(row) == (model == WithErrors);
        return new(Paper.ErrorNodesEn, id, claim, OverBaseline)
        {
            FromLedger = ledger =>
            [
                Rules.Printed("in the one quarter that the paper reports,", ledger[printed]),
                Rules.Printed("its RMSE in Table V", ledger["Table V", Invariant($"Prediction Algorithm {algorithm}"), "RMSE"]).AsRemark(),
                Rules.Printed("AR's", ledger["Table V", "AR(2)", "RMSE"]).AsRemark(),
            ],
            FromLaterYears = study => AgainstAr(study, study.ErrorNodeTrials[Nikkei.Trial], model, claimed),
            FromRobustness = study =>
            [
                InDecember(study, Nikkei, model),
                OtherReadings("", study.Readings.NikkeiQuarter.BlindScores(NetworkReadings.Quarter, IsRelevant), claimed),
                study.OtherWindows("", quarter, claimed),
                study.OtherMarkets(model, MarketWalks.Ar, Measure.Rmse, claimed),
            ],
        };
    }

    private static Headline ErrorsHelpInQuarter()
    {
        const string claim = "Reading its own past errors makes the network the most accurate of the models compared.";
        string quarter = PrintedWindows.NameOfErrorNodes(Nikkei.Row, PrintedWindows.Quarter);
        return new(Paper.ErrorNodesEn, "errors-make-best", claim, FromErrors)
        {
            FromLedger = ledger => [Rules.Printed("the lowest RMSE in its test quarter", ledger["Text", "Nikkei, January to March", Lowest])],
            FromLaterYears = study => AgainstReturnsOnly(study, Nikkei, claimed: 0),
            FromRobustness = study =>
            [
                Rules.Remark(Question.Reproduces, $"from the printed inputs {Outcomes.Percent(study.Window(quarter).PapersGain).Text}%", Windows),
                OtherReadings("", study.Readings.NikkeiQuarter.BlindScores(NetworkReadings.ErrorsInQuarter, _ => true), claimed: 0),
                study.OtherWindows("", quarter, claimed: 0),
                study.OtherMarkets(WithErrors, ReturnsOnly, Measure.Rmse, claimed: 0),
            ],
        };
    }

    private static Headline JapaneseGain(string id, string when, string window, string days)
    {
        Claim PrintedFor(Example stock) => PrintedGains.InJapanese($"{stock.Row}, {days}");
        double Claimed(Example stock) => PrintedFor(stock).Number!.Value;
        bool isDecember = window == PrintedWindows.December;
        string claim = $"With its past errors, the network has {Sizes(Claimed)} less error than the usual time-series models {when}.";
        return new(Paper.ErrorNodesJa, id, claim, OverBaseline)
        {
            FromLedger = ledger => Both.Select(stock => Rules.Printed(stock.Row, ledger[PrintedFor(stock)])),
            FromLaterYears = study => Both.SelectMany(stock => AgainstAr(study, study.ErrorNodeTrials[stock.Trial], WithErrors, Claimed(stock))),
            FromRobustness = study =>
            [
                .. Both.Where(_ => isDecember).Select(stock => InDecember(study, stock, WithErrors)),
                .. from stock in Both
                   let set = isDecember ? stock.December(study.Readings) : stock.Quarter(study.Readings)
                   select OtherReadings(stock.Row, set.BlindScores(set.Score, NetworkReadings.HasErrorNodes), Claimed(stock)),
                .. Both.Select(stock => study.OtherWindows(stock.Row, PrintedWindows.NameOf(stock.Row, WithErrors, window), Claimed(stock))),
                .. Both.Where(_ => isDecember).Select(stock => HeldOut(study, stock, WithErrors)),
                study.OtherMarkets(WithErrors, MarketWalks.Ar, Measure.Rmse, Both.Min(Claimed)),
            ],
        };
    }

    private static Headline ErrorsHelpInDecember()
    {
        static Claim PrintedFor(Example stock) => ClaimFile.Find(Paper.ErrorNodesJa, "Text", $"{stock.Row}, December", "RMSE gain over BN(Previous), %");
        static double Claimed(Example stock) => PrintedFor(stock).Number!.Value;
        string claim = $"Reading its past errors lowers the network's error by {Sizes(Claimed)}.";
        return new(Paper.ErrorNodesJa, "errors-help", claim, FromErrors)
        {
            FromLedger = ledger => Both.Select(stock => Rules.Printed(stock.Row, ledger[PrintedFor(stock)])),
            FromLaterYears = study => Both.SelectMany(stock => AgainstReturnsOnly(study, stock, Claimed(stock))),
            FromRobustness = study =>
            [
                .. from stock in Both
                   let gains = stock.December(study.Readings).BlindScores(NetworkReadings.ErrorsInDecember, _ => true)
                   select OtherReadings(stock.Row, gains, Claimed(stock)),
                .. from stock in Both
                   select study.OtherWindows(stock.Row, PrintedWindows.NameOfErrorNodes(stock.Row, PrintedWindows.December), Claimed(stock)),
                study.OtherMarkets(WithErrors, ReturnsOnly, Measure.Rmse, Both.Min(Claimed)),
            ],
        };
    }

    private static string Sizes(Func<Example, double> claimed) =>
        string.Join(" to ", Both.Select(claimed).Distinct().Order().Select(size => Invariant($"{size}%")));

    private static bool HasNoErrorNodes(SweepRow row) => !NetworkReadings.HasErrorNodes(row);

    private static IEnumerable<Check> AgainstAr(OutOfSampleStudy study, Trial trial, string model, double claimed) =>
        study.Summary.LaterYears(trial, model, OutOfSampleStudy.Baseline, Measure.Rmse, claimed);

    private static IEnumerable<Check> AgainstReturnsOnly(OutOfSampleStudy study, Example stock, double claimed) => study.HeadToHead.LaterYears(
        study.ErrorNodeTrials[stock.Trial], WithErrors, OutOfSampleStudy.ColumnOf(Measure.SquaredError), Measure.Rmse, claimed);

    private static Check InDecember(RobustnessStudy study, Example stock, string model) =>
        OfHoldOut(Question.Reproduces, $"the printed {stock.Row} network against AR in December {PrintedRow(study, stock, model).Inside}");

    private static Check HeldOut(RobustnessStudy study, Example stock, string model) =>
        OfHoldOut(Question.Robust, $"{stock.Row} with December held out {PrintedRow(study, stock, model).HeldOut}");

    private static Check OfHoldOut(Question question, string phrase) =>
        Rules.Remark(question, phrase, new("07", RobustnessExhibits.HoldOutAnchor, nameof(HoldOut), "hold-out"));

    private static HoldOut PrintedRow(RobustnessStudy study, Example stock, string model) =>
        study.HoldOuts.Single(row => row.IsPrinted && row.Name == PaperNetwork.NameOf(stock.Row, model));

    private static IEnumerable<bool> CorrelatesBetter(Backtest model, Backtest rival, IEnumerable<Period> months) =>
        months.Select(month => model.During(month).PriceCorrelation > rival.During(month).PriceCorrelation);

    /// <summary>A stock: its name in the claims files, its place among a paper's trials, and its readings with error nodes.</summary>
    private sealed record Example(string Row, int Trial, Func<PaperReadings, ReadingSet> December, Func<PaperReadings, ReadingSet> Quarter);
}
