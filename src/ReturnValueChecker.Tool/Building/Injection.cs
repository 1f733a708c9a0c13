using System.Xml.Linq;

namespace ReturnValueChecker.Tool.Building;

/// <summary>Where in a project's evaluation a file is imported.</summary>
internal enum ImportPoint
{
    /// <summary>Before the body of every project, also in the outer build of one with several frameworks.</summary>
    Props,

    /// <summary>After the body of a project in any language, before the paths of its outputs are derived.</summary>
    BeforeTargets,

    /// <summary>After a C# project's packages and its Directory.Build.targets.</summary>
    AfterCSharpTargets,
}

/// <summary>
/// Imports files into every project of a build. It stands in for the folder of per-user MSBuild extensions,
/// because the Custom… properties have one value each, and that belongs to the repository.
/// </summary>
internal sealed class Injection : IDisposable
{
    private const string ExtensionsProperty = "MSBuildUserExtensionsPath";

    private readonly DirectoryInfo folder = Directory.CreateTempSubdirectory("rvc-");
    private int imports;

    public Injection()
    {
        Set(ExtensionsProperty, Folder);
        var usersOwn = Environment.GetEnvironmentVariable(ExtensionsProperty)
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData), "Microsoft", "MSBuild");
        foreach (var extensions in Directory.Exists(usersOwn) ? Directory.GetDirectories(usersOwn, "Import*", SearchOption.AllDirectories) : [])
        {
            Write(Path.GetRelativePath(usersOwn, extensions), Escape(extensions) + "/*");
        }
    }

    /// <summary>A temporary folder that lasts as long as this object.</summary>
    public string Folder => folder.FullName;

    /// <summary>The global properties that the build needs, escaped as MSBuild's command line and MSBuildWorkspace want them.</summary>
    public Dictionary<string, string> Properties { get; } = new(StringComparer.OrdinalIgnoreCase);

    public IEnumerable<string> Arguments => Properties.Select(property => $"-property:{property.Key}={property.Value}");

    /// <summary>Gives every C# project the tasks and the analyzer.</summary>
    public static Injection OfBundledSdk()
    {
        var injection = new Injection();
        injection.Import(ImportPoint.AfterCSharpTargets, BundledSdk.Targets);
        return injection;
    }

    public static string Escape(string value) => string.Concat(value.Select(character => "%*?@$();',\"".Contains(character) ? $"%{(int)character:X2}" : $"{character}"));

    public void Set(string property, string value) => Properties[property] = Escape(value);

    public void Import(ImportPoint point, string file)
    {
        var (location, switchedBy) = point switch
        {
            ImportPoint.Props => ("Imports/Microsoft.Common.props/ImportAfter", "AfterMicrosoftCommonProps"),
            ImportPoint.BeforeTargets => ("Microsoft.Common.targets/ImportBefore", "BeforeMicrosoftCommonTargets"),
            _ => ("Microsoft.CSharp.targets/ImportAfter", "AfterMicrosoftCSharpTargets"),
        };
        Set("ImportUserLocationsByWildcard" + switchedBy, "true");
        Write(Path.Combine("Current", location), Escape(file));
    }

    public void Dispose() => folder.Delete(recursive: true);

    // MSBuild imports a folder's files in the order of their names.
    private void Write(string location, string import) =>
        File.WriteAllText(
            Path.Combine(folder.CreateSubdirectory(location).FullName, $"{imports++:D3}.targets"),
            new XElement("Project", new XElement("Import", new XAttribute("Project", import))).ToString());
}
