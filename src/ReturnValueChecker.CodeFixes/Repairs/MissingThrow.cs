using Microsoft.CodeAnalysis.CSharp.Syntax;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.CodeFixes.Editing;

namespace ReturnValueChecker.CodeFixes.Repairs;

internal static class MissingThrow
{
    // A method that returns an exception may just as well report one, or return null when all went well.
    public static Repair? For(DropSite site) => site.Drop.Type?.IsException() == true && site.Expression is not ConditionalAccessExpressionSyntax
        ? new("Throw the exception", Drop.IsCreation(site.Operation) || Factories.OnlyCreates(site.Operation), Exits.Leave(site, "throw "))
        : null;
}
