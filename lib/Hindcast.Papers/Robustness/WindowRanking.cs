using Hindcast.Evaluation;
using Hindcast.Series;

namespace Hindcast.Papers.Robustness;

/// <summary>A printed model's gain on its paper's test window, beside its gain on every other window of as many months.</summary>
internal sealed class WindowRanking
{
    /// <param name="name">The model and its window.</param>
    /// <param name="model">Its forecasts for all the days that there are.</param>
    /// <param name="rival">The rival's, for the same days.</param>
    /// <param name="measure">How they are scored.</param>
    /// <param name="window">The paper's test days.</param>
    public WindowRanking(string name, Backtest model, Backtest rival, Measure measure, Period window)
    {
        Name = name;
        Model = model;
        Rival = rival;
        Measure = measure;
        Window = window;
        var all = measure.Compare(model, rival);
        double GainOn(Period period) =>
            measure.GainOf(Comparison.SkillOf(all.ModelLosses.During(period).Values.Sum(), all.RivalLosses.During(period).Values.Sum()));
        PapersGain = GainOn(window);
        OtherWindows = [.. WindowsLike(window, all.Gains.Dates)];
        OtherGains = [.. OtherWindows.Select(GainOn).Where(double.IsFinite)];
    }

    public string Name { get; }

    public Backtest Model { get; }

    public Backtest Rival { get; }

    public Measure Measure { get; }

    public Period Window { get; }

    public double PapersGain { get; }

    public IReadOnlyList<Period> OtherWindows { get; }

    public IReadOnlyList<double> OtherGains { get; }

    /// <summary>The place of the paper's window among them all, the best first.</summary>
    public int Rank => 1 + OtherGains.Count(gain => gain > PapersGain);

    /// <summary>One window begins in each month. The first and last months of the days may be partial, so no window has them.</summary>
    public static IEnumerable<Period> WindowsLike(Period window, IReadOnlyList<DateOnly> days)
    {
        int length = MonthOf(window.To) - MonthOf(window.From) + 1;
        HashSet<int> months = [.. days.Select(MonthOf)];
        return from first in months.Order()
               where first > MonthOf(days[0]) && first + length <= MonthOf(days[^1])
               where first != MonthOf(window.From)
               select new Period(FirstDayOf(first), FirstDayOf(first + length).AddDays(-1));
    }

    /// <summary>The gain on the paper's window, judged alone.</summary>
    public Gain Tested(Referee referee) => new(Measure, referee.Judge(Measure.Compare(Model.During(Window), Rival.During(Window))));

    private static int MonthOf(DateOnly day) => (12 * day.Year) + day.Month - 1;

    private static DateOnly FirstDayOf(int month) => new(month / 12, (month % 12) + 1, 1);
}
