using System.Text.Json;
using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Tasks.Baselines;

/// <summary>Reads recorded findings from the compiler's error log, which is SARIF 1.0 or 2.1 as the project chooses.</summary>
public static class ErrorLog
{
    public static Dictionary<FindingKey, int> CountFindings(string path)
    {
        using var stream = File.OpenRead(path);
        using var log = JsonDocument.Parse(stream);
        var counts = new Dictionary<FindingKey, int>();
        foreach (var result in log.RootElement.GetProperty("runs").EnumerateArray().SelectMany(run => run.GetProperty("results").EnumerateArray()))
        {
            if (RecordedKey(result) is { } key)
            {
                counts[key] = counts.TryGetValue(key, out var count) ? count + 1 : 1;
            }
        }

        return counts;
    }

    /// <summary>The key of a result that the analyzer recorded; null for any other.</summary>
    public static FindingKey? RecordedKey(JsonElement result) =>
        result.TryGetProperty("properties", out var properties)
        && properties.TryGetProperty("customProperties", out var custom)
        && custom.TryGetProperty(FindingKey.MemberProperty, out var member)
        && custom.TryGetProperty(FindingKey.CalleeProperty, out var callee)
            ? new(result.GetProperty("ruleId").ToString(), member.ToString(), callee.ToString())
            : null;
}
