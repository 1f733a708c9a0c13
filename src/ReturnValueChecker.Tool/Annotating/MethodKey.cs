using Microsoft.CodeAnalysis;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Tool.Annotating;

/// <summary>Names a method alike in every project that sees it and in every target framework that compiles it.</summary>
internal readonly record struct MethodKey(string Assembly, string Id)
{
    public static MethodKey Of(IMethodSymbol method)
    {
        var declaration = method.Declaration();
        var id = declaration.MethodKind == MethodKind.LocalFunction ? Place.Of(declaration.Locations[0]).ToString() : declaration.Id();
        return new(declaration.ContainingAssembly?.Name ?? "", id);
    }
}
