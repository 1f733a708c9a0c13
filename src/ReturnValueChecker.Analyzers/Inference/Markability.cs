using Microsoft.CodeAnalysis.CSharp;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Analyzers.Inference;

/// <summary>Tells where <c>[IgnorableReturnValue]</c> would compile, have an effect, and overrule nobody's word.</summary>
public static class Markability
{
    /// <summary>
    /// Whether the method is must-use only because a scope or a base is.
    /// An enumerator that is its own enumerable is still called for its result.
    /// </summary>
    public static bool IsOpen(IMethodSymbol method, Judge judge) =>
        AcceptsAttributes(method)
        && method.Name is not (WellKnownMemberNames.GetEnumeratorMethodName or WellKnownMemberNames.GetAsyncEnumeratorMethodName
            or WellKnownMemberNames.GetAwaiter)
        && judge.Of(method) is { Usage: Usage.MustUse, Basis: not Basis.Signature }
        && !IsSpokenFor(method, judge)
        && judge.View.Types.MustUse(method.ReturnType) is null
        && method.ReturnType.AwaitedType()?.HasNoValue() != true;

    /// <summary>Whether an attribute or a model says that the result of this very method must be used.</summary>
    public static bool IsDeclaredMustUse(IMethodSymbol method, Judge judge) =>
        IsSpokenFor(method, judge) && judge.Of(method).Usage != Usage.Ignorable;

    /// <summary>Whether an attribute or a model names this very method.</summary>
    public static bool IsSpokenFor(IMethodSymbol method, Judge judge) =>
        new Subject(method, null, judge.View.Toward(method)) is var subject
        && (subject.AttributeVerdict() ?? subject.Models.Own ?? subject.Models.Shipped) is not null;

    public static bool AcceptsAttributes(IMethodSymbol method) =>
        method.DeclaringSyntaxReferences is [{ SyntaxTree.Options: CSharpParseOptions options }, ..]
        && !method.IsImplicitlyDeclared
        && (method.MethodKind == MethodKind.Ordinary
            || (method.MethodKind == MethodKind.LocalFunction && options.LanguageVersion >= LanguageVersion.CSharp9))
        && method.Name != WellKnownMemberNames.TopLevelStatementsEntryPointMethodName;
}
