using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.ModelCoverage;

public sealed record JudgedMethod(IMethodSymbol Symbol, Verdict Verdict);

/// <summary>The public methods that return a value, each with the verdict that the analyzer gives it.</summary>
public static class Surface
{
    public static List<JudgedMethod> Of(Compilation compilation, IEnumerable<Model> models)
    {
        var facts = new Facts();
        facts.Models.AddRange(models);
        var judge = new Judge(compilation, new(facts));
        return [.. Methods(compilation.GlobalNamespace).OrderBy(method => method.OverloadId(), StringComparer.Ordinal).Select(method => new JudgedMethod(method, judge.Of(method)))];
    }

    /// <summary>The share of the methods that have a verdict, from 0 to 1.</summary>
    public static double Coverage(this IEnumerable<JudgedMethod> methods) =>
        methods.Select(method => method.Verdict.Usage == Usage.Unspecified ? 0.0 : 1.0).DefaultIfEmpty().Average();

    private static IEnumerable<IMethodSymbol> Methods(ISymbol symbol) => symbol switch
    {
        { DeclaredAccessibility: not Accessibility.Public } => [],

        // Thousands of hardware intrinsics would flatter the figure, and a delegate's methods stand for its user's code.
        INamespaceSymbol { Name: "Intrinsics" } or INamedTypeSymbol { TypeKind: TypeKind.Delegate } => [],
        INamespaceOrTypeSymbol container => container.GetMembers().SelectMany(Methods),
        IMethodSymbol { MethodKind: MethodKind.Ordinary, ReturnsVoid: false } method => [method],
        _ => [],
    };
}
