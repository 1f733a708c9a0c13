using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Building;

/// <param name="Lines">Standard output and standard error, as they arrived.</param>
internal sealed record DotnetResult(int ExitCode, IReadOnlyList<string> Lines);

/// <summary>Runs <c>dotnet</c>. Cancellation ends it and every process that it started.</summary>
internal static class Dotnet
{
    // A server that a build step started can hold the pipes open long after the build.
    private static readonly TimeSpan TimeForLastLines = TimeSpan.FromSeconds(5);

    /// <param name="folder">Its global.json chooses the SDK.</param>
    public static async Task<DotnetResult> Run(
        IEnumerable<string> arguments,
        string folder,
        Action<string>? onLine,
        CancellationToken cancellation,
        Dictionary<string, string>? variables = null)
    {
        cancellation.ThrowIfCancellationRequested();
        using var process = Start(arguments, folder, variables ?? []);
        process.StandardInput.Close();
        var lines = new List<string>();
        var reading = Task.WhenAll(Read(process.StandardOutput), Read(process.StandardError));
        using (cancellation.Register(() => process.Kill(entireProcessTree: true)))
        {
            await process.WaitForExitAsync(CancellationToken.None);
        }

        _ = await Task.WhenAny(reading, Task.Delay(TimeForLastLines, cancellation));
        cancellation.ThrowIfCancellationRequested();
        lock (lines)
        {
            return new(process.ExitCode, [.. lines]);
        }

        async Task Read(StreamReader stream)
        {
            while (await stream.ReadLineAsync(cancellation) is { } line)
            {
                lock (lines)
                {
                    lines.Add(line);
                    onLine?.Invoke(line);
                }
            }
        }
    }

    private static Process Start(IEnumerable<string> arguments, string folder, Dictionary<string, string> variables)
    {
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardInput = true,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
            Environment =
            {
                // A build that is handed to a lasting node or server could not be stopped.
                ["MSBUILDDISABLENODEREUSE"] = "1",
                ["DOTNET_CLI_USE_MSBUILD_SERVER"] = "0",
                ["MSBUILDTERMINALLOGGER"] = "off",
                ["DOTNET_CLI_FORCE_UTF8_ENCODING"] = "true",
                ["DOTNET_NOLOGO"] = "1",
            },
        };
        foreach (var (name, value) in variables)
        {
            start.Environment[name] = value;
        }

        try
        {
            return Process.Start(start)!;
        }
        catch (Win32Exception exception)
        {
            throw new ToolException(
                $"'dotnet' cannot be started: {Prose.Sentence(exception.Message)}Install the .NET SDK and put it on the PATH.");
        }
    }
}
