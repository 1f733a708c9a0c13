using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Inference;

/// <summary>Numbers a method's inputs as its declaration in IL does, where an extension's receiver is the first parameter.</summary>
public static class Inputs
{
    private const TypeKind ExtensionBlock = (TypeKind)14;

    public static bool IsOverridable(this IMethodSymbol method) =>
        (method.IsAbstract || method.IsVirtual || method.IsOverride) && !method.IsSealed && !method.ContainingType.IsSealed;

    /// <summary>Whether the signature allows the method to hand back an input. It saves looking at most bodies.</summary>
    public static bool MayHandBack(IMethodSymbol method)
    {
        var result = method.ReturnType.AwaitedType() ?? method.ReturnType;
        return !result.HasNoValue()
            && (!(result.IsValueType || result.SpecialType == SpecialType.System_String)
                || SymbolEqualityComparer.Default.Equals(result, method.ContainingType)
                || method.Parameters.Any(parameter => SymbolEqualityComparer.Default.Equals(result, parameter.Type))
                || HasBlockReceiver(method));
    }

    /// <summary>The origin of a parameter that the method's body names.</summary>
    internal static Origin Of(IParameterSymbol parameter, IMethodSymbol method)
    {
        // The caller does not hold what it gets in an out parameter, nor the array that the compiler makes for params.
        if (parameter.RefKind == RefKind.Out || parameter.IsParams)
        {
            return Origin.Other;
        }

        if (parameter.ContainingSymbol is IMethodSymbol owner && SymbolEqualityComparer.Default.Equals(owner.Declaration(), method.Declaration()))
        {
            return Origin.Parameter(parameter.Ordinal + (HasBlockReceiver(method) ? 1 : 0));
        }

        return HasBlockReceiver(method) && parameter.ContainingSymbol is ITypeSymbol ? Origin.Parameter(0) : Origin.Other;
    }

    /// <summary>What a call passes for one of the callee's inputs.</summary>
    internal static IOperation? Passed(Origin input, IMethodSymbol callee, IOperation? instance, IEnumerable<IArgumentOperation> arguments)
    {
        var ordinal = input.Ordinal - (HasBlockReceiver(callee) ? 1 : 0);
        return ordinal >= 0 ? arguments.FirstOrDefault(argument => argument.Parameter?.Ordinal == ordinal)?.Value : instance;
    }

    private static bool HasBlockReceiver(IMethodSymbol method) =>
        method is { IsStatic: false, MethodKind: not MethodKind.LocalFunction, ContainingType.TypeKind: ExtensionBlock };
}
