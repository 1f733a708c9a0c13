using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.CodeFixes.Repairs;

/// <summary>Recognises calls that look as if they changed their receiver, but return a changed copy. A matching type alone does not show that.</summary>
internal static class ChangedCopies
{
    private static readonly string[] Queries = ["CompareTo", "Get", "Find", "Read", "Load", "Create", "Clone", "ToString", "Peek", "Parent"];

    public static bool IsMadeBy(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (call.Receiver()?.Type is not { } type || Queries.Any(query => method.Name.StartsWith(query, StringComparison.Ordinal)))
        {
            return false;
        }

        if (method.ContainingType.Is("System.Linq", "Enumerable") || method.ContainingType.Is("System.Linq", "Queryable") || type.Is("System.Linq", "IQueryable"))
        {
            return method.ReturnType.TypeKind == TypeKind.Interface;
        }

        type = type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable ? nullable.TypeArguments[0] : type;
        var isWith = method.Name.StartsWith("With", StringComparison.Ordinal);
        if (Factories.Source(method) is { } source)
        {
            return type.SpecialType == SpecialType.System_String ? Factories.MayCompute(source) : Factories.MayCreate(source) && (isWith || IsImmutable(type));
        }

        return IsImmutable(type) || (isWith && method.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "PureAttribute"));
    }

    private static bool IsImmutable(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_String
        || type.IsReadOnly
        || type.IsRecord
        || type.ContainingNamespace?.ToDisplayString() is var space && (space == "System.Collections.Immutable" || (type.IsValueType && space is "System" or "System.Numerics"))
        || (!type.DeclaringSyntaxReferences.IsEmpty && type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic).ToList() is { Count: > 0 } fields
            && fields.TrueForAll(field => field.IsReadOnly));
}
