using System.Diagnostics;

namespace ReturnValueChecker.Benchmark;

internal sealed record Finished(string Output, double Seconds, double PeakMegabytes);

internal sealed class Launch
{
    public bool WatchesMemory { get; init; }

    /// <summary>The exit status that means success.</summary>
    public int Status { get; init; }

    public Dictionary<string, string> Variables { get; } = [];
}

internal static class Dotnet
{
    public const double BytesPerMegabyte = 1 << 20;

    /// <summary>Runs <c>dotnet</c> as a user would, with reusable nodes and the compiler server, and throws if it fails.</summary>
    public static Finished Run(string folder, params string[] arguments) => Run(folder, new Launch(), arguments);

    public static Finished Run(string folder, Launch launch, string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments)
        {
            WorkingDirectory = folder,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
        };
        foreach (var inherited in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            _ = start.Environment.Remove(inherited);
        }

        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        foreach (var (name, value) in launch.Variables)
        {
            start.Environment[name] = value;
        }

        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var (output, errors) = (process.StandardOutput.ReadToEndAsync(), process.StandardError.ReadToEndAsync());
        var peak = 0L;
        while (!process.WaitForExit(launch.WatchesMemory ? 20 : Timeout.Infinite))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        var seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == launch.Status
            ? new(output.Result, seconds, peak / BytesPerMegabyte)
            : throw new InvalidOperationException($"dotnet {string.Join(' ', arguments)} failed:\n{output.Result}{errors.Result}");
    }

    private static long PeakOf(Process process)
    {
        try
        {
            process.Refresh();
            return process.PeakWorkingSet64;
        }
        catch (InvalidOperationException)
        {
            // It has just exited.
            return 0;
        }
    }
}
