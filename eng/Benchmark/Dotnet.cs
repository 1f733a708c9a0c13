using System.Diagnostics;

namespace ReturnValueChecker.Benchmark;

internal sealed record Finished(string Output, double Seconds, double PeakMegabytes);

internal static class Dotnet
{
    public const double BytesPerMegabyte = 1 << 20;

    /// <summary>Runs <c>dotnet</c> as a user would, with reusable nodes and the compiler server, and throws if it fails.</summary>
    public static Finished Run(string folder, params string[] arguments) => Run(folder, watchMemory: false, arguments);

    public static Finished Run(string folder, bool watchMemory, params string[] arguments)
    {
        var start = new ProcessStartInfo("dotnet", arguments) { WorkingDirectory = folder, RedirectStandardOutput = true };
        foreach (var inherited in start.Environment.Keys.Where(name => name.StartsWith("MSBuild", StringComparison.OrdinalIgnoreCase)).ToList())
        {
            _ = start.Environment.Remove(inherited);
        }

        start.Environment["DOTNET_CLI_UI_LANGUAGE"] = "en";
        var clock = Stopwatch.StartNew();
        using var process = Process.Start(start)!;
        var output = process.StandardOutput.ReadToEndAsync();
        var peak = 0L;
        while (!process.WaitForExit(watchMemory ? 20 : Timeout.Infinite))
        {
            peak = Math.Max(peak, PeakOf(process));
        }

        var seconds = clock.Elapsed.TotalSeconds;
        return process.ExitCode == 0
            ? new(output.Result, seconds, peak / BytesPerMegabyte)
            : throw new InvalidOperationException($"dotnet {string.Join(' ', arguments)} failed:\n{output.Result}");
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
