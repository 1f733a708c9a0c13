using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.Core.Marks;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>RVC0005. Only our own attributes can lack an effect: other tools' attributes have other jobs too.</summary>
internal static class IneffectiveMarkRule
{
    public static Finding? Check(ISymbol symbol, List<AppliedMark> marks)
    {
        foreach (var mark in marks)
        {
            if (mark.IsOurs && WhyIneffective(symbol, mark.Mark) is { } cause)
            {
                return At(mark, symbol, $"has no effect, because {cause}. Remove it.");
            }
        }

        // On a type, must-use when returned is about its values, and the other marks are about its methods.
        return marks.Find(mark => symbol is IMethodSymbol ? mark.RequiresUse : mark.Mark == Mark.MustUse) is { } strict
            && marks.Find(mark => mark.Mark is Mark.Ignorable or Mark.Unspecified) is { } lenient
                ? At(strict, symbol, $"contradicts [{DottedName.Last(lenient.Use.Name)}]. Remove one of them.")
                : null;
    }

    private static string? WhyIneffective(ISymbol symbol, Mark mark) => symbol switch
    {
        IMethodSymbol { ReturnType.TypeKind: TypeKind.Error } or IParameterSymbol { Type.TypeKind: TypeKind.Error } => null,
        IMethodSymbol { MethodKind: MethodKind.Constructor } when mark == Mark.Ignorable => null,
        IMethodSymbol method when method.ReturnsVoid || method.ReturnType.HasNoValue() => "it returns no value that is checked",
        IMethodSymbol method when method.Has(Attributes.CodeAnalysis, "DoesNotReturnAttribute") => "it never returns",
        IMethodSymbol { MethodKind: MethodKind.PropertyGet or MethodKind.UserDefinedOperator or MethodKind.Conversion } => "C# lets nobody drop its result",
        INamedTypeSymbol { IsStatic: true } when mark == Mark.MustUseWhenReturned => "a static class cannot be returned",
        INamedTypeSymbol { DelegateInvokeMethod.ReturnsVoid: true } when mark != Mark.MustUseWhenReturned => "it returns no value that is checked",
        IParameterSymbol { Type: not INamedTypeSymbol { DelegateInvokeMethod.ReturnsVoid: false } } => "it is not a delegate that returns a value",
        IParameterSymbol { ContainingSymbol: IMethodSymbol { ReturnsVoid: true } } => "its method returns no value",
        _ => null,
    };

    private static Finding? At(AppliedMark mark, ISymbol symbol, string fault) => mark.Location is { } location
        ? new(Descriptors.IneffectiveMark, location, symbol is IParameterSymbol ? symbol.ContainingSymbol : symbol, DottedName.Last(mark.Use.Name), symbol.ShortName(), fault)
        : null;
}
