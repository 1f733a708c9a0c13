using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Tool.Proving.Code;
using ReturnValueChecker.Tool.Proving.Il;

namespace ReturnValueChecker.Tool.Proving.Source;

/// <summary>Finds the code of what a compilation names: in source if the solution has it, or else in IL.</summary>
/// <param name="projects">The compilations of the solution's projects, by assembly name.</param>
internal sealed class SourceTypes(IReadOnlyDictionary<string, Compilation> projects, IlTypes il)
{
    private readonly Dictionary<INamedTypeSymbol, DeclaredType?> definitions = new(SymbolEqualityComparer.Default);
    private readonly Dictionary<SyntaxTree, SemanticModel> models = [];

    public static bool IsNested(IMethodSymbol method) => method.MethodKind is MethodKind.AnonymousFunction or MethodKind.LocalFunction;

    public TypeUse Use(ITypeSymbol? type) => type switch
    {
        ITypeParameterSymbol { DeclaringMethod: { } method } parameter =>
            TypeUse.Parameter(OuterArguments(method).Count() + parameter.Ordinal, ofMethod: true),
        ITypeParameterSymbol parameter =>
            TypeUse.Parameter(Arguments(parameter.ContainingType.ContainingType).Count() + parameter.Ordinal, ofMethod: false),
        IArrayTypeSymbol array => TypeUse.ArrayOf(Use(array.ElementType)),
        IPointerTypeSymbol or IFunctionPointerTypeSymbol => TypeUse.Pointer,
        IDynamicTypeSymbol => new("System.Object", []),
        INamedTypeSymbol { TypeKind: not TypeKind.Error, IsAnonymousType: false } named =>
            new(MetadataName(named), [.. Arguments(named).Select(Use)], new(() => Definition(named.OriginalDefinition))),
        _ => TypeUse.Unknown,
    };

    public Callee Callee(IMethodSymbol method, IAnonymousFunctionOperation? lambda = null)
    {
        var (owner, definition) = (Use(method.ContainingType), method.OriginalDefinition);
        var code = owner.Definition is SourceType source && (IsNested(method) || source.Declares(definition))
            ? source.Declare(definition, lambda)
            : BySignature(owner.Definition, definition);
        List<TypeUse> arguments = [.. OuterArguments(method).Concat(method.TypeArguments).Select(Use)];
        return new(code ?? throw EffectException.Unreadable($"{owner.ShortName}.{method.Name}"), owner, arguments);
    }

    public List<Parameter> Parameters(IMethodSymbol method) => [.. method.Parameters.Select(parameter => new Parameter(
        parameter.Name,
        Use(parameter.Type),
        parameter.RefKind switch { RefKind.None => Passing.Value, RefKind.Ref or RefKind.Out => Passing.Address, _ => Passing.ReadOnlyAddress }))];

    public SemanticModel Model(Compilation compilation, SyntaxTree tree) =>
        models.TryGetValue(tree, out var model) && model.Compilation == compilation ? model : models[tree] = compilation.GetSemanticModel(tree);

    private static IEnumerable<ITypeSymbol> Arguments(INamedTypeSymbol? type) =>
        type is null ? [] : Arguments(type.ContainingType).Concat(type.TypeArguments);

    // A lambda or a local function can use the type parameters of the methods around it.
    private static IEnumerable<ITypeSymbol> OuterArguments(IMethodSymbol method) =>
        method.ContainingSymbol is IMethodSymbol outer ? OuterArguments(outer).Concat(outer.TypeArguments) : [];

    private static string MetadataName(INamedTypeSymbol type) => type switch
    {
        { ContainingType: { } outer } => $"{MetadataName(outer)}+{type.MetadataName}",
        { ContainingNamespace: { IsGlobalNamespace: false } space } => $"{space.ToDisplayString()}.{type.MetadataName}",
        _ => type.MetadataName,
    };

    private Method? BySignature(DeclaredType? owner, IMethodSymbol method)
    {
        var (parameters, result) = (Parameters(method), Use(method.ReturnType));
        var matches = owner?.Methods(method.MetadataName)
            .Where(other => other.Name == method.MetadataName && other.HasSignature(method.Arity, parameters, result));
        return matches?.ToList() is [var match] ? match : null;
    }

    private DeclaredType? Definition(INamedTypeSymbol type) =>
        definitions.TryGetValue(type, out var known) ? known : definitions[type] = Locate(type);

    private DeclaredType? Locate(INamedTypeSymbol type)
    {
        if (type.ContainingAssembly is ISourceAssemblySymbol assembly)
        {
            return new SourceType(type, assembly.Compilation, this);
        }

        var name = MetadataName(type);
        return !projects.TryGetValue(type.ContainingAssembly.Name, out var project) ? il.Find(type.ContainingAssembly.Name, name)
            : project.Assembly.GetTypeByMetadataName(name) is { } declared ? Definition(declared)
            : null;
    }
}
