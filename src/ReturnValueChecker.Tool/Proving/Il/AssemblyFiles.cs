using Mono.Cecil;
using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Il;

/// <summary>Opens each assembly once, as data, and keeps a note of those that cannot be trusted. Not for several threads at a time.</summary>
internal sealed class AssemblyFiles
{
    private static readonly string[] ObfuscatorMarks =
        ["Obfuscated", "Dotfuscator", "ConfusedBy", "BabelAttribute", "PoweredByAttribute", "SuppressIldasm"];

    private readonly Dictionary<string, ModuleDefinition?> modules = [];
    private readonly Dictionary<ModuleDefinition, string> paths = [];
    private readonly SortedDictionary<string, string> notes = new(StringComparer.Ordinal);

    /// <summary>A sentence for each file that was skipped, by its path.</summary>
    public IReadOnlyDictionary<string, string> Notes => notes;

    /// <summary>The code that runs for a reference; null if it is not to be had.</summary>
    public ModuleDefinition? Implementation(string reference) =>
        Implementations.Of(reference).Select(Open).FirstOrDefault(module => module is not null && !module.IsReferenceAssembly());

    /// <summary>Cecil reads on demand, so damage can show at any use of a module.</summary>
    public T Read<T>(ModuleDefinition module, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (Exception exception) when (exception is not EffectException)
        {
            Skip(paths[module], "it is damaged");
            throw EffectException.Unreadable(Path.GetFileName(paths[module]));
        }
    }

    public bool IsPlatform(ModuleDefinition module) => Implementations.IsPlatform(paths[module]);

    // An obfuscator may replace bodies by stubs, and restore them when the assembly is loaded.
    private static bool IsObfuscated(ModuleDefinition module) =>
        module.Assembly.CustomAttributes.Concat(module.CustomAttributes)
            .Any(attribute => Array.Exists(ObfuscatorMarks, mark => attribute.AttributeType.Name.Contains(mark, StringComparison.Ordinal)))
        || module.Types.Any(type => type.Name.Any(character => char.IsControl(character) || char.IsWhiteSpace(character) && character != ' '));

    private ModuleDefinition? Open(string path) => modules.TryGetValue(path, out var module) ? module : modules[path] = OpenAnew(path);

    private ModuleDefinition? OpenAnew(string path)
    {
        try
        {
            // The runtime's own assemblies are large, and intact if the tool runs at all.
            if (Modules.Read(File.ReadAllBytes(path), isIntact: Implementations.IsPlatform(path)) is not { } module)
            {
                return null;
            }

            paths[module] = path;
            if (!IsObfuscated(module))
            {
                return module;
            }

            Skip(path, "it is obfuscated");
        }
        catch (Exception)
        {
            Skip(path, "it is damaged");
        }

        return null;
    }

    private void Skip(string path, string reason) =>
        notes[path] = $"The code of {Prose.Quote(path)} was skipped, since {reason}. Nothing is proved of calls that reach it.";
}
