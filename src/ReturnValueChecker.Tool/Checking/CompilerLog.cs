using System.Text.Json;
using ReturnValueChecker.Tasks.Baselines;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Checking;

/// <summary>Reads the findings that the analyzer recorded in the compiler's SARIF 2.1 log.</summary>
internal static class CompilerLog
{
    // The compiler only warns when an analyzer or a generator throws.
    private static readonly string[] Crashes = ["AD0001", "CS8784", "CS8785"];

    /// <exception cref="ToolException">The analyzer did not run to its end, so silence would mean nothing.</exception>
    public static List<Finding> Read(string path, string project)
    {
        using var stream = File.OpenRead(path);
        using var log = JsonDocument.Parse(stream);
        var run = log.RootElement.GetProperty("runs")[0];
        if (!Items(run.GetProperty("tool").GetProperty("driver"), "rules").Any(rule => rule.GetProperty("id").ValueEquals(Codes.DroppedResult)))
        {
            throw DidNotRun(project);
        }

        var findings = new List<Finding>();
        foreach (var result in Items(run, "results"))
        {
            var message = result.TryGetProperty("message", out var text) ? text.GetProperty("text").ToString() : "";
            if (ErrorLog.RecordedKey(result) is { } key)
            {
                findings.Add(new(key.Rule, message, PlaceOf(result, project), project, key.Member, key.Callee));
            }
            else if (Crashes.Contains(result.GetProperty("ruleId").ToString()) && message.Contains("ReturnValueChecker.Analyzers", StringComparison.Ordinal))
            {
                throw new ToolException($"The analyzer failed in {Prose.Quote(Paths.ForDisplay(project))}, so there is no result. Please report it with the lines above.", message.Split('\n'));
            }
        }

        return findings;
    }

    public static ToolException DidNotRun(string project) => new(
        $"The analyzer did not run in {Prose.Quote(Paths.ForDisplay(project))}, so there is no result. Look for a target that removes Analyzer or AdditionalFiles items, or that replaces the compiler.");

    private static IEnumerable<JsonElement> Items(JsonElement parent, string name) => parent.TryGetProperty(name, out var array) ? array.EnumerateArray() : Enumerable.Empty<JsonElement>();

    private static Place PlaceOf(JsonElement result, string project)
    {
        if (Items(result, "locations").ToList() is not [var first, ..])
        {
            return new(project, 0, 0, 0, 0);
        }

        var location = first.GetProperty("physicalLocation");
        var region = location.GetProperty("region");
        var file = FileOf(location.GetProperty("artifactLocation").GetProperty("uri").ToString(), Path.GetDirectoryName(project)!);
        return new(file, Number("startLine"), Number("startColumn"), Number("endLine"), Number("endColumn"));

        int Number(string name) => region.GetProperty(name).GetInt32();
    }

    // A relative address comes from a #line directive.
    private static string FileOf(string address, string folder) =>
        AsOnDisk(Path.GetFullPath(address.StartsWith("file:", StringComparison.Ordinal) ? new Uri(address).LocalPath : Uri.UnescapeDataString(address), folder));

    // In making the address, the compiler takes some of a name's % signs for escapes.
    private static string AsOnDisk(string path)
    {
        if (Path.Exists(path) || Path.GetDirectoryName(path) is not { } parent)
        {
            return path;
        }

        var (folder, name) = (AsOnDisk(parent), Path.GetFileName(path));
        var namesakes = Directory.Exists(folder) ? Directory.EnumerateFileSystemEntries(folder, "*%*", new EnumerationOptions()) : [];
        return namesakes.FirstOrDefault(entry => Uri.UnescapeDataString(Path.GetFileName(entry)) == Uri.UnescapeDataString(name)) ?? Path.Combine(folder, name);
    }
}
