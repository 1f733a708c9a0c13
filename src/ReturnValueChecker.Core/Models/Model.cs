namespace ReturnValueChecker.Core.Models;

/// <summary>Where a model comes from, from the weakest to the strongest.</summary>
public enum ModelOrigin
{
    BuiltIn,
    Package,
    Project,
}

/// <summary>Verdicts for code that the model's author cannot edit.</summary>
public sealed class Model(string path, ModelOrigin origin)
{
    public const int Format = 1;

    public const string KeyTokenPrefix = "PublicKeyToken=";

    private readonly List<ModelEntry> entries = [];
    private Action? deferred;

    public string Path { get; } = path;

    public ModelOrigin Origin { get; } = origin;

    /// <summary>The model applies when any of these is referenced; with none, always.</summary>
    public List<string> Packages { get; } = [];

    public string? PackageVersions { get; set; }

    /// <summary>
    /// Dotted prefixes of assembly names, or public key tokens. With any, the <c>N:</c> scopes reach only these assemblies
    /// and no nested namespace, so that they never judge code that merely shares a namespace with a library.
    /// </summary>
    public List<string> Assemblies { get; } = [];

    public List<ModelEntry> Entries
    {
        get
        {
            // Compilations share the built-in models.
            lock (entries)
            {
                deferred?.Invoke();
                deferred = null;
            }

            return entries;
        }
    }

    public void Add(EntryKind kind, string id, string? reason = null, int line = 0) => entries.Add(new(this, kind, id, reason, line));

    /// <summary>Leaves it to the first reader of <see cref="Entries"/> to add them.</summary>
    internal void Defer(Action addEntries) => deferred = addEntries;

    public bool ScopesReach(string assemblyName, string keyToken)
    {
        foreach (var assembly in Assemblies)
        {
            if (DottedName.Covers(assembly, assemblyName) || assembly.Equals(KeyTokenPrefix + keyToken, StringComparison.OrdinalIgnoreCase))
            {
                return true;
            }
        }

        return Assemblies.Count == 0;
    }
}
