using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using Mono.Cecil;
using NuGet.Packaging.Core;
using NuGet.Versioning;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Proving;
using ReturnValueChecker.Tool.Proving.Il;

namespace ReturnValueChecker.Tool.Drafting;

/// <summary>The entries of a model that is drafted from IL.</summary>
internal sealed record ModelDraft(List<string> MustUse, List<string> Ignorable)
{
    private static readonly JsonSerializerOptions Layout =
        new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <summary>
    /// Treats a library as full mode would after <c>rvc annotate</c>: its types are must-use, except for the methods that only ever
    /// return <c>this</c> or an argument.
    /// </summary>
    /// <param name="name">What messages call the file.</param>
    public static ModelDraft Of(byte[] assembly, string name) => Read(assembly, name, module =>
    {
        var origins = LibraryOrigins.Solve(module);
        var methods = module.Surface().ToList();
        return new(Sorted(methods.Select(method => "T:" + method.DeclaringType.Id())), Where(methods, method => origins.Of(method).IsInput));
    });

    /// <summary>Lists only the methods that are proved to do nothing but make their result.</summary>
    /// <param name="references">The assemblies that the proof may follow a call into, besides those of .NET.</param>
    public static ModelDraft Certain(string path, string name, IEnumerable<string> references, AssemblyFiles files) =>
        Read(File.ReadAllBytes(path), name, _ =>
    {
        var types = new IlTypes(files, references.Prepend(path));
        var methods = files.Implementation(path)?.Surface() ?? [];
        bool IsProved(MethodDefinition method) => Prover.ProveAlways(() => types.Callee(method)) is { Holds: true, MayCloseChain: false };
        return new(Where(methods, method => !IsMarkedIgnorable(method) && IsProved(method)), []);
    });

    public static ModelDraft Merge(IReadOnlyList<ModelDraft> drafts) =>
        new(Sorted(drafts.SelectMany(draft => draft.MustUse)), Sorted(drafts.SelectMany(draft => draft.Ignorable)));

    public string ToJson(PackageIdentity? package = null)
    {
        var model = new JsonObject { ["version"] = Model.Format };
        if (package is not null)
        {
            model["package"] = package.Id;
            model["packageVersions"] = CompatibleWith(package.Version);
        }

        model[EntryKind.MustUse.Key()] = new JsonArray([.. MustUse.Select(id => JsonValue.Create(id))]);
        model[EntryKind.Ignorable.Key()] = new JsonArray([.. Ignorable.Select(id => JsonValue.Create(id))]);
        return model.ToJsonString(Layout) + "\n";
    }

    // Before 1.0, any minor version may break with the last.
    private static string CompatibleWith(NuGetVersion version) =>
        $"[{version.ToNormalizedString()},{(version.Major == 0 ? $"0.{version.Minor + 1L}" : $"{version.Major + 1L}.0")}.0)";

    // A project's model would overrule the library's own word.
    private static bool IsMarkedIgnorable(MethodDefinition method) => method.CustomAttributes.Concat(method.MethodReturnType.CustomAttributes)
        .Any(attribute => attribute.AttributeType.Name is "IgnorableReturnValueAttribute" or "CanIgnoreReturnValueAttribute");

    private static List<string> Sorted(IEnumerable<string> ids) => [.. ids.Distinct().Order(StringComparer.Ordinal)];

    // Two methods have one ID if they differ only in what an ID leaves out, such as modifiers.
    private static List<string> Where(IEnumerable<MethodDefinition> methods, Func<MethodDefinition, bool> holds) =>
        Sorted(methods.GroupBy(method => method.Id()).Where(same => same.All(holds)).Select(same => same.Key));

    private static ModelDraft Read(byte[] assembly, string name, Func<ModuleDefinition, ModelDraft> draft)
    {
        try
        {
            using var module = Modules.Read(assembly)
                ?? throw new ToolException($"{Prose.Quote(name)} holds native code, not IL. Name a .NET assembly.");
            return module.IsReferenceAssembly()
                ? throw new ToolException(
                    $"{Prose.Quote(name)} is a reference assembly, which has no method bodies. Name the one that runs: in a package, it is under lib/ or runtimes/.")
                : draft(module);
        }
        catch (Exception exception) when (exception is not ToolException)
        {
            throw new ToolException(
                $"{Prose.Quote(name)} is not a .NET assembly, or is damaged: {Prose.Sentence(exception.Message)}Name an intact .dll.");
        }
    }
}
