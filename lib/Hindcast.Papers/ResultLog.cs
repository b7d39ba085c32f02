using System.Collections.Concurrent;
using System.Text.Json;
using System.Text.Json.Serialization;

namespace Hindcast.Papers;

/// <summary>Results that a notebook's process hands to the report, so that a run computes nothing twice.</summary>
internal static class ResultLog
{
    private static readonly JsonSerializerOptions Format = new()
    {
        IncludeFields = true,
        NumberHandling = JsonNumberHandling.AllowNamedFloatingPointLiterals,
    };

    private static readonly ConcurrentDictionary<string, object> Waiting = new();

    /// <summary>Offers a record of plain values. A later one under the same key replaces it.</summary>
    public static void Put(string key, object result) => Waiting[key] = result;

    /// <summary>The results offered since the last call, as JSON.</summary>
    public static Dictionary<string, string> TakeAll()
    {
        Dictionary<string, string> taken = [];
        foreach (string key in Waiting.Keys)
        {
            if (Waiting.TryRemove(key, out object? result))
            {
                taken[key] = JsonSerializer.Serialize(result, Format);
            }
        }

        return taken;
    }

    public static T Read<T>(string json) => JsonSerializer.Deserialize<T>(json, Format)!;
}
