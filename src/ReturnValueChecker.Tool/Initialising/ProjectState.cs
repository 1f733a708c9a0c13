using ReturnValueChecker.Tasks.Baselines;
using ReturnValueChecker.Tool.Feeds;

namespace ReturnValueChecker.Tool.Initialising;

/// <summary>A project as MSBuild evaluates it and NuGet would restore it.</summary>
/// <param name="Properties">Those that <see cref="Property"/> names.</param>
/// <param name="Sources">Its Compile items. With several target frameworks, only those that it names itself.</param>
internal sealed record ProjectState(string File, IReadOnlyDictionary<string, string> Properties, IReadOnlyList<string> Sources)
{
    public RestoreSettings Restore { get; init; } = new([], [], []);

    /// <summary>False for packages.config, and for projects that NuGet does not serve.</summary>
    public bool TakesPackageReferences { get; init; } = true;

    public bool ManagesVersionsCentrally { get; init; }

    public bool HasCentralVersion { get; init; }

    public bool ReferencesPackage { get; init; }

    public string this[string property] => Properties.GetValueOrDefault(property, "").Trim();

    public string Folder => Path.GetDirectoryName(File)!;

    public bool IsCSharp => Path.GetExtension(File).Equals(".csproj", StringComparison.OrdinalIgnoreCase);

    public bool HasPackage => ReferencesPackage || this[Property.SdkFolder].Length > 0;

    public string Baseline => BaselineLocation.FileOf(File, this[Property.Baseline]);

    /// <summary>Wherever restore may write its lock file.</summary>
    public IEnumerable<string> LockFiles =>
        new[] { this[Property.LockFile], "packages.lock.json", $"packages.{Path.GetFileNameWithoutExtension(File).Replace(' ', '_')}.lock.json" }
            .Where(name => name.Length > 0)
            .Select(FullPath);

    public bool Has(string property, string value) => this[property].Equals(value, StringComparison.OrdinalIgnoreCase);

    /// <summary>The full path that a property holds; null when it is empty.</summary>
    public string? PathIn(string property) => this[property] is { Length: > 0 } path ? FullPath(path) : null;

    private string FullPath(string path) =>
        Path.TrimEndingDirectorySeparator(Path.GetFullPath(path.Replace('\\', Path.DirectorySeparatorChar), Folder));
}
