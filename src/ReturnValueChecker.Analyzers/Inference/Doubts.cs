using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Inference;

/// <summary>Why it may be a bug to drop a method's result although that is only its input. A person has to decide on such a method.</summary>
public static class Doubts
{
    public const string Release = "Its caller may have to dispose of the result";
    public const string Contract = "Another implementation may return something new";
    public const string Status = "It passes on a status";
    public const string Copy = "It may change a copy of a struct";

    private static readonly Regex StatusType = new("(Result|Status|Outcome|Response|ResponseMessage|Error)$");
    private static readonly Regex StatusNumber = new("(code|status|result|error|^hr|^rc)$", RegexOptions.IgnoreCase);
    private static readonly Regex Acquisition = new("^(Enter|TryEnter|Wait|Acquire|Increment)");

    /// <summary>Null when there is no doubt.</summary>
    public static string? About(IMethodSymbol method, MethodBody body, Origin origin)
    {
        if (!origin.IsInput)
        {
            return null;
        }

        var result = method.ReturnType.AwaitedType() ?? method.ReturnType;
        var parameter = origin.Ordinal is { } ordinal ? method.Declaration().Parameters[ordinal] : null;
        if (IsDisposable(result) && (ChangesRole(method, parameter?.Type ?? method.ContainingType, result) || Acquires(body, result)))
        {
            return Release;
        }

        return parameter is null ? null
            : method.IsOverridable() || method.DirectBases().Count > 0 ? Contract
            : PassesStatus(method, parameter, result) ? Status
            : body.MayChangeCopyOf(result) ? Copy
            : null;
    }

    /// <summary>Whether a value of this type says how something went, whatever the method that hands it on.</summary>
    public static bool IsStatus(ITypeSymbol type) =>
        type is INamedTypeSymbol { OriginalDefinition.SpecialType: SpecialType.System_Nullable_T } nullable
            ? IsStatus(nullable.TypeArguments[0])
            : type is { SpecialType: SpecialType.System_Boolean } or { TypeKind: TypeKind.Enum }
                || type.IsA("System", nameof(Exception))
                || ActionResults.Include(type);

    // An extension method on a class, such as response.WithHeader(…), chains as an instance method does.
    private static bool PassesStatus(IMethodSymbol method, IParameterSymbol parameter, ITypeSymbol result)
    {
        var chains = method.Declaration().IsExtensionMethod && parameter.Ordinal == 0 && result.IsReferenceType;
        var isNumber = result.SpecialType is >= SpecialType.System_SByte and <= SpecialType.System_UInt64;
        return IsStatus(result)
            || (isNumber && StatusNumber.IsMatch(parameter.Name))
            || (!chains && result is INamedTypeSymbol && StatusType.IsMatch(result.Name));
    }

    private static bool IsDisposable(ITypeSymbol type) =>
        type.IsA("System", nameof(IDisposable))
        || type.IsA("System", "IAsyncDisposable")
        || (type.IsRefLikeType && !type.GetMembers(nameof(IDisposable.Dispose)).IsEmpty);

    // 'IDisposable Hold() => this' does not chain, unlike the methods that a disposable interface declares to return itself.
    private static bool ChangesRole(IMethodSymbol method, ITypeSymbol input, ITypeSymbol result) =>
        result.TypeKind == TypeKind.Interface
        && !SymbolEqualityComparer.Default.Equals(input.OriginalDefinition, result.OriginalDefinition)
        && !method.DirectBases().Exists(declared => SymbolEqualityComparer.Default.Equals(declared.ContainingType, result));

    private static bool Acquires(MethodBody body, ITypeSymbol result) => body.Operations.Any(operation => operation switch
    {
        IInvocationOperation { TargetMethod: var callee } =>
            callee.ContainingNamespace?.FullName() == "System.Threading" && Acquisition.IsMatch(callee.Name),
        IIncrementOrDecrementOperation { Kind: OperationKind.Increment } step =>
            step.Target.Variable() is { } counter && DisposeCountsDown(result, counter),
        _ => false,
    });

    private static bool DisposeCountsDown(ITypeSymbol type, ISymbol counter) => type.GetMembers()
        .Where(member => member.Name.Contains(nameof(IDisposable.Dispose)))
        .SelectMany(member => member.DeclaringSyntaxReferences)
        .SelectMany(declaration => declaration.GetSyntax().DescendantNodes())
        .Any(node => node.Kind() is SyntaxKind.PreDecrementExpression or SyntaxKind.PostDecrementExpression
            && node.DescendantTokens().Any(token => token.ValueText == counter.Name));
}
