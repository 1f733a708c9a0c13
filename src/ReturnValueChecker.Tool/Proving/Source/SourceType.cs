using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Source;

internal sealed class SourceType : DeclaredType
{
    private readonly INamedTypeSymbol type;
    private readonly Compilation compilation;
    private readonly SourceTypes types;
    private readonly Dictionary<string, List<Method>> byName = [];
    private readonly Dictionary<IMethodSymbol, Method> methods = new(SymbolEqualityComparer.Default);

    public SourceType(INamedTypeSymbol type, Compilation compilation, SourceTypes types)
    {
        (this.type, this.compilation, this.types) = (type, compilation, types);
        (IsValueType, IsInterface, IsSealed) = (type.IsValueType, type.TypeKind == TypeKind.Interface, type.IsSealed);
        InitializesOnCall = type.StaticConstructors.Any(constructor => !constructor.IsImplicitlyDeclared);
        Base = type.BaseType is null ? null : types.Use(type.BaseType);
    }

    public override IReadOnlyList<Method> Methods(string name) => byName.TryGetValue(name, out var known) ? known : byName[name] =
    [
        .. type.GetMembers().OfType<IMethodSymbol>()
            .Where(method => method.Name == name || method.ExplicitInterfaceImplementations.Any(slot => slot.Name == name))
            .Select(method => Declare(method, null)),
    ];

    public bool Declares(IMethodSymbol method) => SymbolEqualityComparer.Default.Equals(method.ContainingType, type);

    /// <param name="lambda">A lambda's code, since one in a query has no declaration to find it by.</param>
    public Method Declare(IMethodSymbol method, IAnonymousFunctionOperation? lambda) => lambda is null && methods.TryGetValue(method, out var known)
        ? known
        : methods[method] = new(() => new Declarations(method.PartialImplementationPart ?? method, compilation, types).Lower(lambda))
        {
            Name = method.MetadataName,
            HasThis = !method.IsStatic && !SourceTypes.IsNested(method),
            IsOverridable = (method.IsVirtual || method.IsAbstract || method.IsOverride) && !method.IsSealed,
            IsAbstract = method.IsAbstract,
            Arity = method.Arity,
            Parameters = types.Parameters(method),
            Result = types.Use(method.ReturnType),
        };
}
