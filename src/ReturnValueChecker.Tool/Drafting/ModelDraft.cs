using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using System.Text.Encodings.Web;
using System.Text.Json;
using System.Text.Json.Nodes;
using ReturnValueChecker.Analyzers.Inference;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Drafting;

/// <summary>A model that treats a library as full mode would, after <c>rvc annotate</c>.</summary>
/// <param name="Types">The types that have methods with results, which are all must-use but for the exceptions.</param>
/// <param name="Ignorable">The methods that only ever return <c>this</c> or an argument.</param>
internal sealed record ModelDraft(List<string> Types, List<string> Ignorable)
{
    private static readonly JsonSerializerOptions Layout = new() { WriteIndented = true, NewLine = "\n", Encoder = JavaScriptEncoder.UnsafeRelaxedJsonEscaping };

    /// <param name="name">What messages call the file.</param>
    public static ModelDraft Of(byte[] assembly, string name)
    {
        try
        {
            using var image = new PEReader(new MemoryStream(assembly));
            if (!image.HasMetadata)
            {
                throw new ToolException($"{Prose.Quote(name)} holds native code, not IL. Name a .NET assembly.");
            }

            var library = new Library(image.GetMetadataReader());
            return library.Metadata.IsAssembly && library.Has(library.Metadata.GetAssemblyDefinition().GetCustomAttributes(), "System.Runtime.CompilerServices.ReferenceAssemblyAttribute")
                ? throw new ToolException($"{Prose.Quote(name)} is a reference assembly, which has no method bodies. Name the one that runs: in a package, it is under lib/ or runtimes/.")
                : Of(library, Solve(library, image));
        }
        catch (Exception exception) when (exception is BadImageFormatException or ArgumentException or InvalidCastException or InvalidOperationException or OverflowException)
        {
            throw new ToolException($"{Prose.Quote(name)} is not a .NET assembly, or is damaged: {Prose.Sentence(exception.Message)}Name an intact .dll.");
        }
    }

    public string ToJson() => new JsonObject
    {
        ["version"] = Model.Format,
        [EntryKind.MustUse.Key()] = new JsonArray([.. Types.Select(id => JsonValue.Create(id))]),
        [EntryKind.Ignorable.Key()] = new JsonArray([.. Ignorable.Select(id => JsonValue.Create(id))]),
    }.ToJsonString(Layout) + "\n";

    private static ModelDraft Of(Library library, OriginSolver<MethodDefinitionHandle> origins)
    {
        // Two methods have one ID if they differ only in what an ID leaves out, such as modifiers.
        var methods = library.Metadata.MethodDefinitions.Select(method => library.Callee(method)).Where(method => IsCallable(library, method)).ToList();
        return new(
            [.. methods.Select(method => "T:" + method.Type.Id).Distinct().Order(StringComparer.Ordinal)],
            [.. methods.GroupBy(method => method.Id).Where(same => same.All(method => origins.Of(method.Definition).IsInput)).Select(same => same.Key).Order(StringComparer.Ordinal)]);
    }

    private static OriginSolver<MethodDefinitionHandle> Solve(Library library, PEReader image)
    {
        var solver = new OriginSolver<MethodDefinitionHandle>();
        foreach (var method in library.Metadata.MethodDefinitions.Select(method => library.Callee(method)).Where(method => !method.Signature.ReturnType.IsVoid))
        {
            var definition = library.Metadata.GetMethodDefinition(method.Definition);
            var hasIl = definition.RelativeVirtualAddress != 0 && (definition.ImplAttributes & MethodImplAttributes.CodeTypeMask) == MethodImplAttributes.IL;
            Origin Trace() => hasIl
                ? Checked(library, method, new IlTrace(library, image.GetMethodBody(definition.RelativeVirtualAddress), method.Signature.Header.IsInstance, solver).Run())
                : Origin.Other;
            solver.Add(
                method.Definition,
                (definition.Attributes & (MethodAttributes.Virtual | MethodAttributes.Final)) == MethodAttributes.Virtual,
                definition.Attributes.HasFlag(MethodAttributes.Abstract) ? null : Trace);
        }

        foreach (var (method, implementation) in library.Metadata.TypeDefinitions.SelectMany(new LibraryOverrides(library).In))
        {
            solver.AddOverride(method, implementation);
        }

        solver.Solve();
        return solver;
    }

    // IL turns an enum into an int with no instruction. And a task that is handed back still has to be awaited.
    private static Origin Checked(Library library, LibraryMethod method, Origin origin)
    {
        var result = method.Signature.ReturnType;
        if (origin.Ordinal is not { } ordinal)
        {
            return origin;
        }

        var parameter = method.Signature.ParameterTypes.ElementAtOrDefault(ordinal);
        var isParams = library.Metadata.GetMethodDefinition(method.Definition).GetParameters().Select(library.Metadata.GetParameter)
            .Any(declared => declared.SequenceNumber == ordinal + 1
                && (library.Has(declared.GetCustomAttributes(), "System.ParamArrayAttribute") || library.Has(declared.GetCustomAttributes(), "System.Runtime.CompilerServices.ParamCollectionAttribute")));
        return parameter is null || isParams || ((parameter.IsValueType || result.IsValueType) && parameter.Id != result.Id)
            || result.Id.Split('{')[0] is "System.Threading.Tasks.Task" or "System.Threading.Tasks.ValueTask"
                ? Origin.Other
                : origin;
    }

    private static bool IsCallable(Library library, LibraryMethod method)
    {
        var attributes = library.Metadata.GetMethodDefinition(method.Definition).Attributes;
        if (method.Signature.ReturnType.IsVoid
            || attributes.HasFlag(MethodAttributes.SpecialName)
            || (attributes & MethodAttributes.MemberAccessMask) is not (MethodAttributes.Public or MethodAttributes.Family or MethodAttributes.FamORAssem)
            || method.Signature.Header.CallingConvention != SignatureCallingConvention.Default
            || !$"{method.Type.Id}.{method.Name}".All(character => char.IsLetterOrDigit(character) || character is '_' or '.' or '`')
            || EntryId.Fault(method.Id, EntryKind.Ignorable) is not null)
        {
            return false;
        }

        var type = library.Metadata.GetTypeDefinition(method.Type.Definition);
        var isDelegate = !type.BaseType.IsNil && library.Types.Of(type.BaseType).Id == "System.MulticastDelegate";
        while ((type.Attributes & TypeAttributes.VisibilityMask) is TypeAttributes.NestedPublic or TypeAttributes.NestedFamily or TypeAttributes.NestedFamORAssem)
        {
            type = library.Metadata.GetTypeDefinition(type.GetDeclaringType());
        }

        return !isDelegate && (type.Attributes & TypeAttributes.VisibilityMask) == TypeAttributes.Public;
    }
}
