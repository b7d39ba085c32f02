using Hindcast.Series;

namespace Hindcast.Neural;

/// <summary>What a network sees of the past, and what it is trained to give.</summary>
public sealed class NeuralInputs
{
    private readonly string[] otherSeries;
    private readonly bool ofReturns;
    private readonly int lags;

    private NeuralInputs(bool ofReturns, int lags, IEnumerable<string> otherSeries)
    {
        this.ofReturns = ofReturns;
        this.lags = Require.AtLeast(lags, 1);
        this.otherSeries = [.. otherSeries];
    }

    /// <summary>The number of inputs.</summary>
    public int Count => lags * (otherSeries.Length + 1);

    /// <summary>The fewest prices that make one set of inputs.</summary>
    internal int DaysNeeded => ofReturns ? lags + 1 : lags;

    internal string Kind => ofReturns ? "returns" : "levels";

    /// <summary>Today's log price and today's value of each further series, to give tomorrow's log price.</summary>
    public static NeuralInputs Levels(params IEnumerable<string> otherSeries) => new(ofReturns: false, 1, otherSeries);

    /// <summary>The latest returns of the series and of each further one, to give tomorrow's return.</summary>
    public static NeuralInputs Returns(int lags, params IEnumerable<string> otherSeries) => new(ofReturns: true, lags, otherSeries);

    internal double[] Read(History past)
    {
        if (!ofReturns)
        {
            return [Math.Log(past.Prices[^1]), .. otherSeries.Select(name => past.PricesOf(name)[^1])];
        }

        var inputs = new double[Count];
        past.Returns.AsSpan()[^lags..].CopyTo(inputs);
        for (int k = 0; k < otherSeries.Length; k++)
        {
            past.ReturnsOf(otherSeries[k]).AsSpan()[^lags..].CopyTo(inputs.AsSpan((k + 1) * lags));
        }

        return inputs;
    }

    /// <summary>The output that would have been right for the last day of a history.</summary>
    internal double Target(History known) => ofReturns ? known.ReturnOn(known.Count - 1) : Math.Log(known.Prices[^1]);

    internal double ReturnOf(double output, History past) => ofReturns ? output : 100 * (output - Math.Log(past.Prices[^1]));
}
