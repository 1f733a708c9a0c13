using System.Text.Json;

namespace ReturnValueChecker.Benchmark;

/// <summary>The command line with which a project's build calls the compiler, with the package added.</summary>
internal sealed record CompilerCall(string Name, string Folder, string Compiler, IReadOnlyList<string> Arguments)
{
    public static CompilerCall Capture(Bench bench, string project, string mode = "full", string? framework = null)
    {
        var folder = Path.GetDirectoryName(project)!;
        string[] select = framework is null ? [] : [$"-p:TargetFramework={framework}"];

        // A generated project refers to no other, so it needs no build.
        _ = project.StartsWith(bench.Folder, StringComparison.Ordinal)
            ? Dotnet.Run(folder, "restore", project)
            : bench.Build(folder, [project, "-p:RunAnalyzers=false", .. select]);

        var output = Dotnet.Run(folder, [
            "msbuild", project, "-t:Compile", "-getItem:CscCommandLineArgs", "-getProperty:RoslynTargetsPath", "-p:ProvideCommandLineArgs=true",
            "-p:SkipCompilerExecution=true", "-p:BuildProjectReferences=false", "-p:NonExistentFile=always-compile", $"-p:ReturnValueChecker={mode}",
            $"-p:CustomAfterMicrosoftCommonTargets={bench.Targets}", .. select]).Output;
        using var result = JsonDocument.Parse(output);
        var arguments = result.RootElement.GetProperty("Items").GetProperty("CscCommandLineArgs").EnumerateArray()
            .Select(item => item.GetProperty("Identity").ToString());
        var compiler =
            Path.Combine(result.RootElement.GetProperty("Properties").GetProperty("RoslynTargetsPath").ToString(), "bincore", "csc.dll");

        // The project's own outputs stay as they are, and its findings must not fail the compilation.
        var name = Path.GetFileNameWithoutExtension(project);
        var scratch = Directory.CreateDirectory(Path.Combine(bench.Folder, "out")).FullName;
        var kept = arguments.Where(argument => !argument.StartsWith("/warnaserror", StringComparison.Ordinal) && argument != "/noconfig");
        return new(name, folder, compiler, [.. kept.Select(Redirect)]);

        string Redirect(string argument) => argument.Split(':', 2) is [("/out" or "/refout" or "/doc") and var option, var path]
            ? $"{option}:\"{Path.Combine(Directory.CreateDirectory(scratch + option).FullName, Path.GetFileName(path.Trim('"')))}\""
            : argument;
    }

    public CompilerCall With(params string[] more) => this with { Arguments = [.. Arguments, .. more] };

    public CompilerCall WithoutChecker() => WithAnalyzers(ours: false);

    public CompilerCall WithCheckerAlone() => WithAnalyzers(ours: true);

    /// <param name="inServer">In the long-lived compiler server, as in a build; otherwise in a new process, which must first
    /// compile the analyzers' own code.</param>
    public Finished Run(Bench bench, bool inServer)
    {
        var responseFile = bench.Write("compile.rsp", string.Join('\n', Arguments));
        string[] server = inServer ? [$"/shared:{bench.Server}"] : [];
        return Dotnet.Run(Folder, new Launch { WatchesMemory = !inServer }, [Compiler, "/noconfig", .. server, $"@{responseFile}"]);
    }

    private CompilerCall WithAnalyzers(bool ours) => this with
    {
        Arguments =
        [
            .. Arguments.Where(argument =>
                !argument.StartsWith("/analyzer:", StringComparison.Ordinal)
                || argument.Contains("ReturnValueChecker.", StringComparison.Ordinal) == ours),
        ],
    };
}
