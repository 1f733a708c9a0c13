using Microsoft.CodeAnalysis.CSharp.Syntax;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Reporting;

/// <summary>
/// Rules out that a <c>SuppressMessage</c> attribute covers a finding. The compiler has the exact answer, but each time that
/// it is asked, it resolves all the project's global suppressions anew.
/// </summary>
internal sealed class SuppressMessages(Compilation compilation)
{
    private List<string>? globalTargets;

    public bool MayCover(Location location, ISymbol member)
    {
        var outermostType = "";
        for (var symbol = member; symbol is not (null or INamespaceSymbol); symbol = (symbol as IMethodSymbol)?.AssociatedSymbol ?? symbol.ContainingSymbol)
        {
            if (symbol.GetAttributes().Any(IsOurs))
            {
                return true;
            }

            outermostType = symbol.Name;
        }

        globalTargets ??= [.. compilation.Assembly.GetAttributes().Concat(compilation.SourceModule.GetAttributes()).Where(IsOurs).Select(TypeOrMemberTarget)];
        return globalTargets.Exists(target => target.Length == 0 || target.Contains(outermostType)) || IsUnderNestedAttribute(location);
    }

    private static bool IsOurs(AttributeData attribute) =>
        attribute.AttributeClass?.Name is "SuppressMessageAttribute" or "UnconditionalSuppressMessageAttribute"
        && attribute.ConstructorArguments is [_, { Kind: TypedConstantKind.Primitive, Value: string code }]
        && code.StartsWith("RVC", StringComparison.Ordinal);

    /// <summary>Empty for a suppression of anything wider.</summary>
    private static string TypeOrMemberTarget(AttributeData attribute) =>
        Attributes.Named(attribute, "Scope") is string scope && scope.ToUpperInvariant() is "TYPE" or "MEMBER" ? Attributes.Named(attribute, "Target") as string ?? "" : "";

    // What is declared inside a member can have attributes of its own.
    private static bool IsUnderNestedAttribute(Location location)
    {
        for (var node = location.SourceTree?.GetRoot().FindToken(location.SourceSpan.Start).Parent; node is not (null or BaseTypeDeclarationSyntax); node = node.Parent)
        {
            if (node is AttributeListSyntax or LocalFunctionStatementSyntax { AttributeLists.Count: > 0 } or LambdaExpressionSyntax { AttributeLists.Count: > 0 })
            {
                return true;
            }
        }

        return false;
    }
}
