using System.Text.RegularExpressions;
using ReturnValueChecker.Core.Baselines;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Building;

/// <summary>Works out what a plan depends on. Where the repository has steps of its own, that is every file in it.</summary>
internal sealed partial class InputSearch(BuildPlan plan, BuildTarget target, WorkFolders folders)
{
    // MSBuild, NuGet and the compiler look for these in every folder above a project.
    private static readonly string[] FoundAbove =
    [
        "Directory.Build.props", "Directory.Build.targets", "Directory.Build.rsp", "Directory.Packages.props", "global.json",
        "NuGet.Config", "NuGet.config", "nuget.config", ".editorconfig", ".globalconfig",
    ];

    private readonly Dictionary<string, bool> packageFolders = [];

    public BuildInputs Find()
    {
        var ownLogic = plan.Imports.Where(IsRepositorys).Where(File.Exists).Select(File.ReadAllText).ToList();
        var sources = plan.Calls.SelectMany(call => call.All("source")).Distinct().ToList();
        var generated = sources.FindAll(folders.Holds);
        var hasGeneratingStep = generated.Exists(file => !KnownGeneratedFile().IsMatch(file));
        var readsAnyFile = hasGeneratingStep || ownLogic.Exists(ReadsFiles().IsMatch);
        var readsSources = generated.Exists(file => !KnownGeneratedFile().IsMatch(file) && !IsFromProtobuf(file))
            || ownLogic.Exists(ReadsSources().IsMatch);

        var projects = plan.Calls.Select(call => call.Project).Concat(plan.Built);
        var homes = projects.Concat(sources.Where(IsRepositorys)).Select(file => Path.GetDirectoryName(file)!).Append(target.Folder)
            .Distinct().ToList();
        var trees = homes.Where(home => home != target.Folder || plan.Calls.Exists(call => call.Folder == home)).ToList();
        var compiledByMSBuild = plan.Calls.Where(call => plan.Built.Contains(call.Project)).SelectMany(call => call.All("source")).ToList();
        return new(
            [.. NamedFiles().Concat(generated).Concat(readsSources ? sources : compiledByMSBuild).Concat(FilesAbove(homes)).Distinct()],
            Outermost(readsAnyFile ? [.. trees, target.Root] : trees),
            [.. plan.Calls.Select(call => call["dotnet"]).Distinct().Where(root => root.Length > 0).SelectMany(Installed)],
            [.. sources.Where(IsRepositorys)],
            readsAnyFile);
    }

    private static IEnumerable<string> Installed(string dotnet) => [Path.Combine(dotnet, "sdk"), Path.Combine(dotnet, "packs")];

    private static IEnumerable<string> FilesAbove(List<string> homes) =>
        homes.SelectMany(Paths.Ancestors).Distinct().SelectMany(folder => FoundAbove.Select(name => Path.Combine(folder, name)));

    private static List<string> Outermost(List<string> trees)
    {
        var all = trees.ToHashSet();
        return [.. all.Where(tree => !Paths.Ancestors(tree).Skip(1).Any(all.Contains))];
    }

    private static bool IsFromProtobuf(string file) =>
        File.Exists(file) && File.ReadLines(file).Take(3).Any(line => line.Contains("protocol buffer compiler", StringComparison.Ordinal));

    private static IEnumerable<string> FilesOf(CompilerCall call)
    {
        var baseline = call["baseline"].Trim() is { Length: > 0 } named ? named : Baseline.DefaultFileName;
        var assemblies = call.Arguments.Select(argument => AssemblyArgument().Match(argument)).Where(match => match.Success)
            .Select(match => match.Groups["path"].Value);
        return new[] { call.Project, baseline, call["assets"] }.Concat(call.All("restore")).Concat(call.All("model")).Concat(assemblies)
            .Where(path => path.Length > 0)
            .Select(path => Path.GetFullPath(path.Replace('\\', '/'), call.Folder));
    }

    private IEnumerable<string> NamedFiles() =>
        target.Files.Concat(plan.Imports).Concat(plan.Calls.SelectMany(FilesOf)).Append(Injection.Hook("Switches.rsp"));

    /// <summary>False for what belongs to the tool, the .NET SDK or a package.</summary>
    public bool IsRepositorys(string file) =>
        !folders.Holds(file)
        && Paths.Within(AppContext.BaseDirectory, file) is null
        && !plan.Calls.Take(1).Any(call => call["dotnet"].Length > 0 && Paths.Within(call["dotnet"], file) is not null)
        && !Paths.Ancestors(Path.GetDirectoryName(file)!).Any(IsPackage);

    private bool IsPackage(string folder) =>
        packageFolders.TryGetValue(folder, out var known)
            ? known
            : packageFolders[folder] = File.Exists(Path.Combine(folder, ".nupkg.metadata"));

    // What the .NET SDK and our package make from properties and items alone.
    [GeneratedRegex(@"(AssemblyInfo|AssemblyAttributes|GlobalUsings\.g|\.rvc\.g|EmbeddedAttribute|ValidatableTypeAttribute"
        + @"|SelfRegisteredExtensions|TestingPlatformEntryPoint)\.cs$|\.facts$")]
    private static partial Regex KnownGeneratedFile();

    // A step, a look at the disk, or a glob that may reach outside its project.
    [GeneratedRegex(@"<Target\b|\bExists\s*\(|System\.IO\.(File|Directory)\b|BuildEvent\b|(\.\.[\\/]|\$\()[^""<>]*\*", RegexOptions.IgnoreCase)]
    private static partial Regex ReadsFiles();

    [GeneratedRegex(@"<(Exec|UsingTask|ReadLinesFromFile|Copy|PreBuildEvent)\b|System\.IO\.File\]", RegexOptions.IgnoreCase)]
    private static partial Regex ReadsSources();

    [GeneratedRegex("""^/(reference|link|analyzer):(\w+=)?"?(?<path>[^"]+)""")]
    private static partial Regex AssemblyArgument();
}
