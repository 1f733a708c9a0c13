namespace ReturnValueChecker.Tool.Cli;

/// <summary>Ends a command with <see cref="ExitCodes.Failure"/>. The message names the cause, then the remedy.</summary>
/// <param name="details">Lines that are shown before the message, such as the build's errors.</param>
internal sealed class ToolException(string message, IEnumerable<string>? details = null) : Exception(message)
{
    public IReadOnlyList<string> Details { get; } = [.. details ?? []];
}
