using System.Text.RegularExpressions;

namespace ReturnValueChecker.Tool.Building;

/// <summary>Says in a sentence or two what MSBuild's errors mean for a project.</summary>
internal static partial class Obstacles
{
    public const string DoesNotBuild = "It does not build. Mend its errors.";
    public const string DoesNotExist = "The solution lists it, but the file does not exist. Fetch it, or remove it from the solution.";

    private const int MostPackagesNamed = 12;

    public static IEnumerable<Gap> From(IEnumerable<BuildMessage> errors) =>
        errors.Where(error => MissingPackage(error) is not { } package || !ForPublishingOnly().IsMatch(package))
            .GroupBy(error => (error.Owner, error.Framework))
            .Select(same => Explain(same.Key.Owner, same.Key.Framework, [.. same]));

    public static string CannotGet(IEnumerable<string> packages)
    {
        var sorted = packages.Distinct(StringComparer.OrdinalIgnoreCase).Order(StringComparer.OrdinalIgnoreCase).ToList();
        return $"Restore cannot get {Prose.List(sorted, MostPackagesNamed)}. Check the versions, the feeds and their credentials.";
    }

    private static Gap Explain(string project, string framework, List<BuildMessage> errors)
    {
        if (errors.Select(MissingPackage).OfType<string>().ToList() is [_, ..] packages)
        {
            return new(project, framework, CannotGet(packages), []) { Packages = packages };
        }

        return errors.Find(error => Reason(error) is not null) is { } telling
            ? new(
                project,
                framework,
                Reason(telling)!,
                [.. Shown(errors.Where(error => error.Code == telling.Code), telling.IsOurs ? Gap.MostErrors : 1)])
            : new(project, framework, DoesNotBuild, [.. Shown(errors, Gap.MostErrors)]);
    }

    private static IEnumerable<string> Shown(IEnumerable<BuildMessage> errors, int most) =>
        errors.Select(error => $"{error}").Distinct().Take(most);

    private static string? MissingPackage(BuildMessage error) =>
        error.Code is "NU1100" or "NU1101" or "NU1102" or "NU1103" && PackageName().Match(error.Text) is { Success: true } match
            ? match.Groups["id"].Value
            : null;

    private static string? Reason(BuildMessage error) => error.Code switch
    {
        "NETSDK1147" or "NETSDK1178" =>
            "It needs a workload that is not installed. Run 'dotnet workload restore', where this system has that workload.",
        "NETSDK1045" => "It targets a newer .NET than the SDK knows. Install that SDK.",
        "NETSDK1004" or "NETSDK1005" or "NETSDK1047" => "It is not restored. Check that 'dotnet restore' restores it.",
        _ when LacksSdk(error) => "It names an MSBuild SDK that cannot be had. Check its version, the feeds and their credentials.",
        _ when NeedsVisualStudio(error) =>
            "It needs Visual Studio's MSBuild.exe, and rvc runs 'dotnet'. Add the package to it, and build it there.",
        Codes.InvalidProperty or Codes.InvalidInput or Codes.ModeBelowMinimum => "Its ReturnValueChecker settings are invalid. Mend them.",
        Codes.AnalyzerCannotRun => "The analyzer cannot run.",
        ['N', 'U', ..] => "It does not restore. Mend its errors.",
        _ => null,
    };

    private static bool LacksSdk(BuildMessage error) =>
        error.Code is "MSB4236" or "MSB4242" || error.Text.StartsWith("Could not resolve SDK", StringComparison.Ordinal);

    // COM references, inline tasks and resources of .NET Framework, its reference assemblies, and targets that only Visual Studio has.
    private static bool NeedsVisualStudio(BuildMessage error) =>
        error.Code is "MSB4803" or "MSB4801" or "MSB3822" or "MSB3823" or "MSB3644" or "MSB4278"
        || (error.Code == "MSB4019" && VisualStudioTargets().IsMatch(error.Text));

    // MSBuild runs in English, so that this can be read.
    [GeneratedRegex(@"^Unable to (find (a stable )?package |resolve ')(?<id>[\w.-]*\w)")]
    private static partial Regex PackageName();

    [GeneratedRegex(@"^(runtime\.[\w.-]+\.)?Microsoft\.(\w+\.App\.(Runtime|Host|Crossgen2)\.|DotNet\.ILCompiler)", RegexOptions.IgnoreCase)]
    private static partial Regex ForPublishingOnly();

    [GeneratedRegex(@"VisualStudio|WebApplication|WindowsXaml|Xamarin|Microsoft\.Cpp|Portable|VSSDK", RegexOptions.IgnoreCase)]
    private static partial Regex VisualStudioTargets();
}
