using Hindcast.Papers.NetworkStudies;
using Hindcast.Series;

namespace Hindcast.Papers.Robustness;

/// <summary>The samples on which the network papers' motive, that returns are not normal, is tested.</summary>
internal sealed class NormalitySamples(IReadOnlyList<Stock> stocks, IReadOnlyList<History> markets)
{
    private const int YearsInPart = 5;
    private const int MovesDropped = 5;

    public IReadOnlyList<(string Stock, Normality Test)> Training { get; } =
        [.. stocks.Select(stock => (stock.Name, Normality.Of(stock.Training.Returns.Values)))];

    /// <summary>Each five calendar years of training, with and without its five largest moves.</summary>
    public IReadOnlyList<Normality> Parts { get; } = [.. stocks.SelectMany(stock => PartsOf(stock.Training.Returns)).Select(Normality.Of)];

    public IReadOnlyList<(string Stock, Normality Test)> Later { get; } =
        [.. stocks.Select(stock => (stock.Name, Normality.Of(stock.History.Returns[stock.History.Returns.CountBefore(stock.Test.To.AddDays(1))..].Values)))];

    public IReadOnlyList<Normality> Markets { get; } = [.. markets.Select(market => Normality.Of(market.Returns.Values))];

    private static IEnumerable<IReadOnlyList<double>> PartsOf(TimeSeries returns)
    {
        for (int year = returns.Dates[0].Year; year + YearsInPart - 1 <= returns.Dates[^1].Year; year++)
        {
            var part = returns.During(Period.Years(year, year + YearsInPart - 1)).Values;
            yield return part;
            yield return [.. part.OrderBy(Math.Abs).SkipLast(MovesDropped)];
        }
    }
}
