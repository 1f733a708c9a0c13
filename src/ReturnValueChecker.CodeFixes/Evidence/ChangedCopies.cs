using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.CodeFixes.Evidence;

/// <summary>
/// Recognises calls that look as if they changed their receiver, but return a changed copy. A matching type alone does not show that.
/// </summary>
internal static class ChangedCopies
{
    private static readonly string[] Questions = ["CompareTo", "Get", "Find", "Read", "Load", "Create", "Clone", "ToString", "Peek", "Parent"];

    public static bool IsMadeBy(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (call.Receiver()?.Type is not { } type || Questions.Any(question => method.Name.StartsWith(question, StringComparison.Ordinal)))
        {
            return false;
        }

        if (InertLibraries.IsQuery(method))
        {
            return method.OriginalDefinition.ReturnType.TypeKind == TypeKind.Interface;
        }

        type = type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? nullable.TypeArguments[0]
            : type;
        var isCopyByShape = method.Name.StartsWith("With", StringComparison.Ordinal) || IsImmutable(type);
        if (Results(method) is not { } results)
        {
            return isCopyByShape;
        }

        // A method that only ever returns a variable has checked it, not changed it.
        return type.SpecialType == SpecialType.System_String
            ? results.Any(result => result is not IdentifierNameSyntax)
            : isCopyByShape && results.Any(result => result is BaseObjectCreationExpressionSyntax or WithExpressionSyntax);
    }

    // Null for a method without source.
    private static IEnumerable<ExpressionSyntax>? Results(IMethodSymbol method) =>
        (method.Declaration().PartialImplementationPart ?? method.Declaration()).DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax()
            .DescendantNodes()
            .Select(node => (node as ReturnStatementSyntax)?.Expression ?? (node as ArrowExpressionClauseSyntax)?.Expression)
            .OfType<ExpressionSyntax>();

    private static bool IsImmutable(ITypeSymbol type) =>
        InertLibraries.IsImmutable(type) || type.IsReadOnly || type.IsRecord || HasOnlyReadOnlyFields(type);

    private static bool HasOnlyReadOnlyFields(ITypeSymbol type) =>
        !type.DeclaringSyntaxReferences.IsEmpty
        && type.GetMembers().OfType<IFieldSymbol>().Where(field => !field.IsStatic).ToList() is { Count: > 0 } fields
        && fields.TrueForAll(field => field.IsReadOnly);
}
