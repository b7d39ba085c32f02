namespace Hindcast.Series;

/// <summary>The unit of every return in Hindcast: 100 × the change in log price, so about a percentage.</summary>
public static class LogReturn
{
    /// <summary>The return that takes one price to the next.</summary>
    public static double Between(double previousPrice, double price) => 100 * Math.Log(price / previousPrice);

    /// <summary>The price that a return leads to.</summary>
    public static double Apply(double previousPrice, double logReturn) => previousPrice * Math.Exp(logReturn / 100);
}
