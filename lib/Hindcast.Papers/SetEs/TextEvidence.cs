using Hindcast.Evaluation;
using Hindcast.Evolution;
using Hindcast.Series;
using MathNet.Numerics.Statistics;

namespace Hindcast.Papers.SetEs;

/// <summary>What the study computes for the results that the paper states in its text, or quotes from other studies.</summary>
internal sealed class TextEvidence(SetEsStudy study)
{
    private const string Text = "Text", Quoted = "Another study's result, which the paper quotes.";
    private const string PartlyReconstructed = "Rests in part on the reconstructed loan rate.";
    private static readonly string[] IndexNames = ["Dow Jones", "Nikkei", "Hang Seng"];
    private static readonly string[] WindowNames = ["First window", "Second window", "Third window"];
    private static readonly string[] OtherStudies = ["Equation", "Rimcharoen", "Tunsenee", "Chaigusin"];

    private readonly Explanations why = new(study);

    public IEnumerable<LedgerPart> Parts() =>
    [
        new(Text, "Results that the paper states in words", () => [.. study.Windows.SelectMany(Window), .. Sweep(), .. Analysis(), .. Effects()])
        {
            Folded = true,
        },
        .. ClaimFile.Of(Paper.SetEs)
            .Where(claim => !study.HidesPrinted && OtherStudies.Any($"{claim.Exhibit} {claim.Row}".Contains))
            .GroupBy(claim => claim.Exhibit, (exhibit, claims) => new LedgerPart(exhibit, "", () => claims.Select(Quotation))),
    ];

    private static string YesOrNo(bool truth) => truth ? "yes" : "no";

    private static double LeastMape(IEnumerable<SetEsRow> rows, Func<SetEsRow, RowScores?> scores) => rows.Min(row => scores(row)!.TestMape);

    private IEnumerable<Evidence> Window(TestWindow window)
    {
        string Winner(double mape) =>
            new[] { ("Previous day", window.RandomWalk.PriceMape), ("Moving average", window.MovingAverage.PriceMape), ("Proposed function", mape) }
                .MinBy(method => method.Item2).Item1;
        yield return new(Text, WindowNames[window.Index], "Days") { Described = window.Scorer.Days };
        yield return OfBestForecast(window.Rows, "Lowest MAPE", Winner);
    }

    // A row that was trained on its test days, or on later ones, earns no verdict on how well the method forecasts.
    private Evidence OfBestForecast(SetEsRow[] rows, string column, Func<double, string> statement)
    {
        SetEsRow[] forecasts = [.. rows.Where(row => row.IsForecast)];
        string window = WindowNames[rows[0].Window.Index];
        return forecasts.Length == 0 ? new(Text, window, column)
            : Judged(window, column, forecasts, scores => statement(LeastMape(forecasts, scores))) with
            {
                Note = Invariant($"Judged on the best row that is a forecast ({forecasts.Length} of {rows.Length} are). As described, its MAPE is ")
                    + Invariant($"{LeastMape(forecasts, row => row.Described):F4}, that of the best of all rows {LeastMape(rows, row => row.Described):F4}, ")
                    + Invariant($"and the previous day's {rows[0].RandomWalkMape:F4}. {PartlyReconstructed}"),
            };
    }

    // A statement about the rows' errors, put to our own search and to the printed functions.
    private Evidence Judged(string row, string column, IEnumerable<SetEsRow> rows, Func<Func<SetEsRow, RowScores?>, string> statement) =>
        new(Text, row, column)
        {
            Described = statement(one => one.Described),
            Given = rows.All(one => one.Given is not null) ? statement(one => one.Given) : null,
            Explanations = () => [Explanations.OnTestWindow(statement(one => one.ScoresOf(why.KeptByTest(one))))],
            Note = PartlyReconstructed,
        };

    private IEnumerable<Evidence> Sweep()
    {
        var settings = study.Settings;
        var coarse = settings.CoarseA0.Values;
        double[] best =
        [
            .. study.RowsOf(1).SelectMany(row => row.Runs.BestOfEachA0.SelectMany(repeat => repeat), (row, run) => (run.A0, Mape: row.Runs.Scorer.Mape(run)))
                .Where(run => coarse.Contains(run.A0))
                .GroupBy(run => run.A0, run => run.Mape).OrderBy(mapes => mapes.Median()).Take(3).Select(mapes => mapes.Key),
        ];
        const string How = "Of the three coarse values with the least median training MAPE, over all periods and seeds. " + PartlyReconstructed;
        const string Setting = "A setting of the search. We read the grids of a0 so as to meet it, so it cannot also be evidence.";
        double mutations = (double)settings.A0Values.Count * settings.Runs * settings.Strategy.Generations;
        yield return new(Text, "Sweep", "Values of a0") { Described = settings.A0Values.Count, NotCheckable = Setting };
        yield return new(Text, "Sweep", "Mutations") { Described = settings.Search is OnePlusOne ? mutations : double.NaN, NotCheckable = Setting };
        yield return new(Text, "Sweep", "Best coarse a0, from") { Described = best.Min(), Note = How };
        yield return new(Text, "Sweep", "Best coarse a0, to") { Described = best.Max(), Note = How };
    }

    private IEnumerable<Evidence> Analysis()
    {
        var first = study.Windows[0].Rows;
        var third = study.Windows[2].Rows;
        yield return OfBestForecast(third, "MAPE under 1%", mape => YesOrNo(mape < 1));
        yield return new(Text, "Previous day", "MAPE in the first window") { Described = first[0].RandomWalkMape };
        yield return new(Text, "Previous day", "MAPE in the third window") { Described = third[0].RandomWalkMape };
        yield return Judged("Every method", "Worse in the first window than in the third", study.Rows, scores => YesOrNo(
            first[0].RandomWalkMape > third[0].RandomWalkMape && first[0].Window.MovingAverage.PriceMape > third[0].Window.MovingAverage.PriceMape
            && Enumerable.Range(1, 2).All(years =>
                LeastMape(first.Where(row => row.Runs.Years == years), scores) > LeastMape(third.Where(row => row.Runs.Years == years), scores))));

        double[] Mapes(int years) => [.. third.Where(row => row.Runs.Years == years).Select(row => row.Described.TestMape)];
        const string NoTest = "The paper names no test of significance. As described, the MAPE on the third window";
        yield return new(Text, "Training", "The years make a significant difference")
        {
            NotCheckable = Invariant($"{NoTest} runs from {Mapes(1).Min():F4} to {Mapes(1).Max():F4} with the training year."),
        };
        yield return new(Text, "Training", "The length makes a significant difference")
        {
            NotCheckable = Invariant($"{NoTest} averages {Mapes(1).Average():F4} after one year of training and {Mapes(2).Average():F4} after two."),
        };
    }

    // The paper draws these from Tables 6 and 7. An effect is the median, over their functions, of a term's mean value on the third window.
    private IEnumerable<Evidence> Effects()
    {
        var rows = study.RowsOf(3);
        var days = rows[0].Window.Days;
        FactorEffects[] Parts(IEnumerable<PredictionFunction> functions) => FactorEffects.Of(functions, study.Factors, days);
        var ours = Parts(rows.SelectMany(row => row.Kept));
        var printed = Parts(rows.Select(row => row.Printed).OfType<PredictionFunction>());

        Evidence Effect(string column, Func<FactorEffects, double> size, string ifPositive, string otherwise)
        {
            string? Word(FactorEffects[] parts) => parts.Length == 0 ? null : parts.Select(size).Median() > 0 ? ifPositive : otherwise;
            string Share(FactorEffects[] parts) => Invariant($"{parts.Count(part => size(part) > 0)} of {parts.Length}");
            return new(Text, "Effects", column)
            {
                Described = Word(ours),
                Given = Word(printed),
                Explanations = () => [Explanations.OnTestWindow(Word(Parts(rows.Select(why.KeptByTest))))],
                Note = $"Holds for {Share(printed)} printed functions of Tables 6 and 7, and for {Share(ours)} of ours. {PartlyReconstructed}",
            };
        }

        yield return Effect("Greatest", part => part.LeadOfPreviousDay, "Previous day", "An index");
        foreach (string name in IndexNames)
        {
            int k = study.Factors.Indices.ToList().FindIndex(index => index.StartsWith(name, StringComparison.Ordinal));
            if (k >= 0)
            {
                yield return Effect(name, part => part.Indices[k], "direct", "inverse");
            }
        }

        yield return Effect("MLR", part => part.OverRate, "inverse", "direct");
    }

    private Evidence Quotation(Claim claim)
    {
        Backtest Replay(Formula formula, int firstYear) => formula.Replay(study.History, Period.Years(firstYear, firstYear + 1));
        string Correlation(int year) =>
            Invariant($" Here the two have a correlation of {Replay(Rimcharoen.Equation3(study.Factors), year).PriceCorrelation:F2}.");

        // Notes are shown only with verdicts, and other data need not cover these years.
        string ours = study.Departures.Count > 0 ? "" : claim.Column switch
        {
            "Error under 3%" => Invariant($" Here equation 2 has a MAPE of {Replay(Rimcharoen.Equation2(study.Factors), 2003).PriceMape:F2} in 2003-2004. ")
                + PartlyReconstructed,
            "Equation 3 follows the index in 2003-2004" => $"{Correlation(2003)} {PartlyReconstructed}",
            "Equation 3 follows the index in 2005-2006" => Correlation(2005),
            _ => "",
        };
        return new(claim.Exhibit, claim.Row, claim.Column) { NotCheckable = Quoted + ours };
    }
}
