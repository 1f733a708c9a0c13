using Microsoft.CodeAnalysis.CSharp.Syntax;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.CodeFixes.Editing;
using ReturnValueChecker.CodeFixes.Evidence;

namespace ReturnValueChecker.CodeFixes.Repairs;

internal static class MissingReturn
{
    private const string Title = "Return the result";

    public static Repair? For(FindingSite site)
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

        // Anything converts to 'object', so that type is no evidence.
        return Exits.IsLast(statement) || Exits.EndsBranch(statement)
            ? new(Title, expected.SpecialType != SpecialType.System_Object && HasNoOtherPurpose(site), Exits.Leave(site, "return "))
            : null;
    }

    private static bool HasNoOtherPurpose(FindingSite site) =>
        (ActionResults.Include(site.Operation.Type) || Outcomes.IsReadyTask(site.Operation))
        && site.Expression is not ConditionalAccessExpressionSyntax
        && Effects.AreNone(site.Operation)
        && EarlyExits.CutOffNothing(site);
}
