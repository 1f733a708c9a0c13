using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.CodeFixes.Editing;

namespace ReturnValueChecker.CodeFixes.Repairs;

internal static class MissingReturn
{
    private const string Title = "Return the result";

    public static Repair? For(DropSite site)
    {
        if (site is not { Statement: { } statement, Function: { ReturnsVoid: false } function, FunctionSyntax: not CompilationUnitSyntax }
            || (function.IsAsync ? function.ReturnType.AwaitedType() : function.ReturnType) is not { SpecialType: not SpecialType.System_Void } expected
            || !site.Model.Compilation.HasImplicitConversion(site.Operation.Type, expected))
        {
            return null;
        }

        if (Exits.Next(statement) is ReturnStatementSyntax { Expression: LiteralExpressionSyntax or DefaultExpressionSyntax } placeholder)
        {
            return new(Title, IsEvident: false, [Edits.Before(statement, "return "), Edits.Remove(placeholder)]);
        }

        var isLast = Exits.IsLast(statement);
        return isLast || Exits.EndsBranch(statement)
            ? new(Title, isLast || (expected.SpecialType != SpecialType.System_Object && HasNoOtherPurpose(site)), Exits.Leave(site, "return "))
            : null;
    }

    private static bool HasNoOtherPurpose(DropSite site) =>
        Drop.IsCreation(site.Operation)
        || Factories.OnlyCreates(site.Operation)
        || Factories.MakesOutcome(site.Operation)
        || site.Operation is IInvocationOperation { TargetMethod: { ContainingType.SpecialType: SpecialType.System_String, ReturnType.SpecialType: SpecialType.System_String } };
}
