using System.Text.Json;
using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Tasks.Baselines;

/// <summary>Reads recorded findings from the compiler's error log, which is SARIF 1.0 or 2.1 as the project chooses.</summary>
public static class ErrorLog
{
    public static List<RecordedFinding> Read(string path)
    {
        using var stream = File.OpenRead(path);
        using var log = JsonDocument.Parse(stream);
        var results = log.RootElement.GetProperty("runs").EnumerateArray().SelectMany(run => run.GetProperty("results").EnumerateArray());
        return [.. results.Select(Recorded).OfType<RecordedFinding>()];
    }

    // Another analyzer may have properties of the same names.
    private static RecordedFinding? Recorded(JsonElement result) =>
        result.GetProperty("ruleId").ToString() is var code
        && Codes.OfAnalyzer.Contains(code)
        && result.TryGetProperty("properties", out var properties)
        && properties.TryGetProperty("customProperties", out var custom)
            ? RecordedFinding.From(code, name => custom.TryGetProperty(name, out var value) ? value.ToString() : null)
            : null;
}
