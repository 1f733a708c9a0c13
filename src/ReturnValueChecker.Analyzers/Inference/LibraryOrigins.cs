using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Analyzers.Inference;

/// <summary>What methods with no body in sight are known to hand back. To be ignorable is not enough: CreateSubdirectory is.</summary>
internal static class LibraryOrigins
{
    public static Origin Of(IMethodSymbol callee, Judge judge)
    {
        var method = callee.Declaration();
        var type = method.ContainingType;
        if (method.Parameters is [{ RefKind: RefKind.None } only]
            && (IsCast(method) || (only.Type.TypeKind == TypeKind.TypeParameter && WrapsInTask(method))))
        {
            return Origin.Parameter(0);
        }

        if (method.Has(Attributes.CodeAnalysis, "DoesNotReturnAttribute"))
        {
            return Origin.Nothing;
        }

        var receiver = !method.IsStatic ? type : method.IsExtensionMethod ? method.Parameters[0].Type : null;
        if (SymbolEqualityComparer.Default.Equals(receiver, method.ReturnType)
            && method.MethodKind == MethodKind.Ordinary
            && Chains(callee, judge))
        {
            return method.IsStatic ? Origin.Parameter(0) : Origin.This;
        }

        var fitting = method.Parameters.Where(parameter => SymbolEqualityComparer.Default.Equals(parameter.Type, method.ReturnType));
        return fitting.ToList() is [var guarded]
            && guarded is { RefKind: RefKind.None, Type.TypeKind: TypeKind.TypeParameter }
            && guarded.Has(Attributes.CodeAnalysis, "NotNullAttribute")
                ? Origin.Parameter(guarded.Ordinal)
                : Origin.Other;
    }

    private static bool IsCast(IMethodSymbol method) =>
        method.Name == "As" && method.ContainingType.Is("System.Runtime.CompilerServices", "Unsafe");

    private static bool WrapsInTask(IMethodSymbol method) =>
        method.Name is "FromResult" or WellKnownMemberNames.InstanceConstructorName
        && (method.ContainingType.Is("System.Threading.Tasks", "Task") || method.ContainingType.Is("System.Threading.Tasks", "ValueTask"));

    private static bool Chains(IMethodSymbol callee, Judge judge) =>
        callee.ReturnType.IsReferenceType
        && judge.View.Toward(callee).Types.IsFluent(callee.ReturnType)
        && judge.Of(callee).Usage == Usage.Ignorable;
}
