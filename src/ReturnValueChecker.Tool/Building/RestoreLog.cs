using System.Text.Json;
using ReturnValueChecker.Tasks.Files;

namespace ReturnValueChecker.Tool.Building;

internal static class RestoreLog
{
    /// <summary>The errors of the project's last restore, which project.assets.json keeps.</summary>
    public static List<BuildMessage> Errors(CompilerCall call)
    {
        try
        {
            using var stream = File.OpenRead(call["assets"]);
            using var assets = JsonDocument.Parse(stream);
            return assets.RootElement.TryGetProperty("logs", out var logs)
                ? [.. logs.EnumerateArray().Where(log => Text(log, "level") == "Error").Select(ToMessage)]
                : [];
        }
        catch (Exception exception) when (exception is JsonException or ArgumentException || FileErrors.Includes(exception))
        {
            // A project may have no such file, and MSBuild has reported one that is damaged.
            return [];
        }

        BuildMessage ToMessage(JsonElement log) =>
            new(call.Project, 0, 0, IsError: true, Text(log, "code"), Prose.OneLine(Text(log, "message")), "");
    }

    private static string Text(JsonElement log, string name) => log.TryGetProperty(name, out var value) ? value.ToString() : "";
}
