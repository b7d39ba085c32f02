using System.Globalization;
using System.Security.Cryptography;
using System.Text;
using Hindcast.Series;

namespace Hindcast.Data;

/// <summary>Identifies a series by its dates and values alone. The catalogue and published reports hold these, so the recipe must never change.</summary>
internal static class Fingerprints
{
    public static string Of(TimeSeries series)
    {
        var lines = new StringBuilder(series.Count * 20);
        for (int t = 0; t < series.Count; t++)
        {
            lines.Append(CultureInfo.InvariantCulture, $"{series.Dates[t]:O},{series[t]:R}\n");
        }

        return Of(Encoding.ASCII.GetBytes(lines.ToString()));
    }

    public static string Of(byte[] content) => Convert.ToHexStringLower(SHA256.HashData(content));
}
