using System.Reflection;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ReturnValueChecker.Benchmark;

/// <summary>The rules that a team would need for the coverage that ours give.</summary>
internal static class Peers
{
    /// <summary>Those about dropped results, which come closest to ours.</summary>
    public static string[] Closest { get; } = ["CA1806", "MA0060"];

    public static string[] All { get; } = [.. Closest, "MA0134", "MA0147", "VSTHRD110", "VSTHRD101"];

    /// <summary>The same compilation with the peers on, and with no other rule but ours. A rule that is off does not run.</summary>
    public static CompilerCall AddTo(CompilerCall call, Bench bench)
    {
        // A project may bring its own version of a peer.
        var added = Meziantou().Concat(Threading()).ToList();
        var others = call.Arguments.Where(
            argument => !added.Exists(path => argument.TrimEnd('"').EndsWith(Path.GetFileName(path), StringComparison.Ordinal)));
        var withPeers = call with { Arguments = [.. others.Where(KeepsPeersOn), .. added.Select(path => $"/analyzer:\"{path}\"")] };

        var off = CodesOf(withPeers).Where(code => !All.Contains(code) && !code.StartsWith("RVC", StringComparison.Ordinal));
        var severities = bench.Write(
            "peers.globalconfig",
            "is_global = true\nglobal_level = 1000\n" + string.Concat(All.Select(code => $"dotnet_diagnostic.{code}.severity = warning\n")));
        return withPeers.With("/reportanalyzer", $"/analyzerconfig:\"{severities}\"", $"/nowarn:{string.Join(',', off)}");
    }

    private static bool KeepsPeersOn(string argument) =>
        !argument.StartsWith("/ruleset:", StringComparison.Ordinal)
        && !argument.StartsWith("/nowarn:", StringComparison.Ordinal)
        && !argument.TrimEnd('"').EndsWith(Path.DirectorySeparatorChar + ".editorconfig", StringComparison.Ordinal);

    private static List<string> CodesOf(CompilerCall call)
    {
        var loader = new Loader();
        var files = call.Arguments.Where(argument => argument.StartsWith("/analyzer:", StringComparison.Ordinal))
            .Select(argument => Path.GetFullPath(argument["/analyzer:".Length..].Trim('"'), call.Folder));
        var analyzers = files.SelectMany(file => new AnalyzerFileReference(file, loader).GetAnalyzers(LanguageNames.CSharp));
        return [.. analyzers.SelectMany(analyzer => analyzer.SupportedDiagnostics).Select(rule => rule.Id).Distinct()];
    }

    /// <summary>The build of it for the newest Roslyn that is not newer than ours.</summary>
    private static IEnumerable<string> Meziantou()
    {
        var newest = typeof(Compilation).Assembly.GetName().Version;
        var folder = Directory.GetDirectories(Path.Combine((string)AppContext.GetData("Meziantou")!, "analyzers", "dotnet"), "roslyn*")
            .Select(path => (Path: path, Version: Version.Parse(Path.GetFileName(path)["roslyn".Length..])))
            .Where(build => build.Version <= newest)
            .MaxBy(build => build.Version).Path;
        return AnalyzersIn(Path.Combine(folder, "cs"));
    }

    private static IEnumerable<string> Threading() =>
        AnalyzersIn(Path.Combine((string)AppContext.GetData("ThreadingAnalyzers")!, "analyzers", "cs"));

    private static IEnumerable<string> AnalyzersIn(string folder) =>
        Directory.GetFiles(folder, "*.dll").Where(path => !path.Contains("CodeFix", StringComparison.Ordinal));

    /// <summary>A context for each folder, in which an analyzer finds the assemblies beside it.</summary>
    private sealed class Loader : IAnalyzerAssemblyLoader
    {
        private readonly Dictionary<string, AssemblyLoadContext> contexts = [];

        public void AddDependencyLocation(string fullPath)
        {
        }

        public Assembly LoadFromPath(string fullPath)
        {
            var folder = Path.GetDirectoryName(fullPath)!;
            if (!contexts.TryGetValue(folder, out var context))
            {
                contexts[folder] = context = new(folder);
                context.Resolving += (_, name) =>
                    Path.Combine(folder, name.Name + ".dll") is var file && File.Exists(file) ? LoadFromPath(file) : null;
            }

            return context.LoadFromAssemblyPath(fullPath);
        }
    }
}
