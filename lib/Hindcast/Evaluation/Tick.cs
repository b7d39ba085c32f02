namespace Hindcast.Evaluation;

/// <summary>The last decimal place in which prices are given.</summary>
internal static class Tick
{
    private const int MostDigits = 12;

    /// <summary>The greatest power of ten that divides every move; zero if the price never moves, or was never rounded.</summary>
    public static double Of(IReadOnlyList<BacktestDay> days)
    {
        double highest = days.Max(day => Math.Max(day.ActualPrice, day.PreviousPrice));
        double noise = highest * 1e-14;
        double[] moves = [.. days.Select(day => Math.Abs(day.ActualPrice - day.PreviousPrice)).Where(move => move > noise)];
        int firstPlace = (int)Math.Floor(Math.Log10(highest));
        var places = Enumerable.Range(0, moves.Length > 0 ? MostDigits : 0).Select(digit => Math.Pow(10, firstPlace - digit));
        return places.FirstOrDefault(place => moves.All(move => Math.Abs(Math.IEEERemainder(move, place)) <= noise));
    }
}
