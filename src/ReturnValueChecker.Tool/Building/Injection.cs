using System.Xml.Linq;

namespace ReturnValueChecker.Tool.Building;

/// <summary>Where in a project's evaluation a file is imported.</summary>
internal enum ImportPoint
{
    /// <summary>Before the body of every project, also in the outer build of one with several frameworks.</summary>
    BeforeProps,

    /// <summary>After the body of a project in any language, before the paths of its outputs are derived.</summary>
    BeforeTargets,

    /// <summary>After a C# project's packages and its Directory.Build.targets.</summary>
    AfterCSharpTargets,
}

/// <summary>
/// Imports files into every project of a build. It stands in for the folder of per-user MSBuild extensions,
/// because the Custom… properties have one value each, and that belongs to the repository.
/// </summary>
internal sealed class Injection
{
    private const string ExtensionsProperty = "MSBuildUserExtensionsPath";

    private readonly Dictionary<string, string> properties = new(StringComparer.OrdinalIgnoreCase);
    private readonly DirectoryInfo folder;
    private int imports;

    /// <param name="path">An empty folder to write to.</param>
    public Injection(string path)
    {
        folder = Directory.CreateDirectory(path);
        Set(ExtensionsProperty, path);
        var usersOwn = Environment.GetEnvironmentVariable(ExtensionsProperty)
            ?? Path.Combine(Environment.GetFolderPath(Environment.SpecialFolder.LocalApplicationData), "Microsoft", "MSBuild");
        foreach (var extensions in Directory.Exists(usersOwn) ? Directory.GetDirectories(usersOwn, "Import*", SearchOption.AllDirectories) : [])
        {
            Write(Path.GetRelativePath(usersOwn, extensions), Escape(extensions) + "/*");
        }
    }

    /// <summary>The global properties that the build needs.</summary>
    public IEnumerable<string> Arguments => properties.Select(property => $"-property:{property.Key}={property.Value}");

    public static string Hook(string name) => Path.Combine(AppContext.BaseDirectory, "hooks", name);

    public static string Escape(string value) =>
        string.Concat(value.Select(character => "%*?@$();',\"".Contains(character) ? $"%{(int)character:X2}" : $"{character}"));

    public void Set(string property, string value) => properties[property] = Escape(value);

    public void Import(ImportPoint point, string hook)
    {
        var (location, switchedBy) = point switch
        {
            ImportPoint.BeforeProps => ("Imports/Microsoft.Common.props/ImportBefore", "BeforeMicrosoftCommonProps"),
            ImportPoint.BeforeTargets => ("Microsoft.Common.targets/ImportBefore", "BeforeMicrosoftCommonTargets"),
            _ => ("Microsoft.CSharp.targets/ImportAfter", "AfterMicrosoftCSharpTargets"),
        };
        Set("ImportUserLocationsByWildcard" + switchedBy, "true");
        Write(Path.Combine("Current", location), Escape(Hook(hook)));
    }

    // MSBuild imports a folder's files in the order of their names.
    private void Write(string location, string import) =>
        File.WriteAllText(
            Path.Combine(folder.CreateSubdirectory(location).FullName, $"{imports++:D3}.targets"),
            new XElement("Project", new XElement("Import", new XAttribute("Project", import))).ToString());
}
