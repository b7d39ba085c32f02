using Hindcast.Display;
using Hindcast.Evaluation;
using Hindcast.Evolution;
using Hindcast.Series;

namespace Hindcast.Papers.SetEs;

/// <summary>The paper's figures, built from their captions and the text around them.</summary>
public static class SetEsFigures
{
    /// <summary>One of Figures 1 to 6.</summary>
    public static Drawing PaperFigure(this SetEsStudy study, int number)
    {
        Drawing figure = Require.Between(number, 1, 6, "The number of a figure") switch
        {
            1 => Ratio(study, number, study.Settings.FirstYear),
            2 => Ratio(study, number, Math.Min(study.Settings.FirstYear + 2, study.Settings.LastYear - 1)),
            3 => Steps(study.Settings),
            _ => BestFunction(study, number),
        };
        return figure.WithDepartures(study.Departures);
    }

    private static Figure Ratio(SetEsStudy study, int number, int year)
    {
        var days = study.During(Period.Years(year, year + 1));
        Backtest Replay(Formula formula) => formula.Replay(days, days.Prices.Period);
        Backtest full = Replay(Rimcharoen.Equation2(study.Factors)), ratio = Replay(Rimcharoen.Equation3(study.Factors));
        string term = $"1.5430 {study.Factors.Indices[^1]} / 5.2054 {study.Factors.Rate}";
        return new Figure(Invariant($"Figure {number}. {days.Name} against {term}, {year} and {year + 1}"), "Date", "Close")
        {
            Caption = Invariant($"Equation 3 has a correlation of {ratio.PriceCorrelation:F2} with {days.Name} and a MAPE of {ratio.PriceMape:F1}%; ")
                + Invariant($"equation 2 has a MAPE of {full.PriceMape:F1}%."),
        }.Line(full.ForecastPrices, Stroke.Faint).Line(days.Prices, Stroke.Reference).Line(ratio.ForecastPrices);
    }

    private static Diagram Steps(SetEsSettings settings)
    {
        const string Start = "1 to 3. Fix a0;\ndraw σ and a parent", Mutate = "4.1, 4.3. Add N(0, σ²)\nand take the child's MSE";
        const string Select = "5. Keep the child\nunless it is worse", Adapt = "4.2. Adapt σ\nby the 1/5 rule", Score = "7. Score the parent\nby MSE and MAPE";
        string repeat = Invariant($"6. Repeat for\n{settings.Strategy.Generations} generations");
        return new Diagram("Figure 3. One run of the paper's search") { Caption = "The numbers are the paper's steps.", MinWidth = 760 }
            .Box(Start, 0, 0, Tone.Plain).Box(Mutate, 1, 0).Box(Select, 2, 0).Box(repeat, 2, 1).Box(Adapt, 1, 1).Box(Score, 3, 1, Tone.Plain)
            .Arrow(Start, Mutate).Arrow(Mutate, Select).Arrow(Select, repeat).Arrow(repeat, Adapt).Arrow(Adapt, Mutate).Arrow(repeat, Score);
    }

    private static Figure BestFunction(SetEsStudy study, int number)
    {
        var window = study.Windows[number - 4];
        var days = window.Days;
        SetEsRow[] rows = [.. study.RowsOf(number - 3)];
        var figure = new Figure(Invariant($"Figure {number}. {days.Name} and the function with the lowest test MAPE, {window.Scored}"), "Date", "Close")
        {
            Caption = "A forecast that stays near yesterday's close always looks this good on a chart of prices. Seen closely, it trails by a day.",
        }.Line(days.Prices[1..], Stroke.Reference);
        if (rows.Where(row => row.ShowsPrinted).MinBy(row => row.Given!.TestMape) is { } printed)
        {
            figure = figure.Line(window.ValuesOf(printed.Printed!).Named($"Printed, trained on {printed.Label}"));
        }

        var ours = rows.MinBy(row => row.Repeats[0].TestMape)!;
        return figure.Line(window.ValuesOf(ours.Kept[0]).Named($"Our search, trained on {ours.Label}"), Stroke.Dashed);
    }
}
