namespace ReturnValueChecker.Tool.Building;

/// <summary>What MSBuild says of one project in one framework: the <c>name=value</c> lines that hooks/Describe.props writes.</summary>
internal sealed record CompilerCall(Dictionary<string, string[]> Values)
{
    /// <summary>Whether the project has ReturnValueChecker.Sdk of its own.</summary>
    public bool HasPackage { get; init; }

    /// <summary>The project file's full path.</summary>
    public string Project => this["project"];

    public string Folder => Path.GetDirectoryName(Project)!;

    public string Framework => this["framework"];

    public string Name => Path.GetFileNameWithoutExtension(Project);

    public Mode Mode => Modes.Parse(this["mode"]) ?? Mode.Check;

    /// <summary>The path by which other projects refer to its assembly. Only a project that had to be built has a file there.</summary>
    public string Output => this["output"];

    public IReadOnlyList<string> Arguments => All("argument");

    /// <summary>C# files that its package ships as source.</summary>
    public IReadOnlyList<string> PackedSources => All("packed");

    /// <summary>What its packages run with, which for some is not what it compiles against.</summary>
    public IReadOnlyList<string> RuntimeAssemblies => All("runtime");

    public string this[string name] => All(name) is [var first, ..] ? first : "";

    public static CompilerCall Parse(IEnumerable<string> lines) => new(
        lines.Select(line => line.Split('=', 2))
            .GroupBy(pair => pair[0], pair => pair.ElementAtOrDefault(1) ?? "")
            .ToDictionary(same => same.Key, same => same.ToArray()));

    public IReadOnlyList<string> All(string name) => Values.GetValueOrDefault(name) ?? [];
}
