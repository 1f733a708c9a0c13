using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.CodeFixes.Editing;

namespace ReturnValueChecker.CodeFixes.Repairs;

internal static class MissingAssignment
{
    public static Repair? For(DropSite site)
    {
        var source = site.Drop.Source;
        var isEvident = !site.Drop.IsAwaited;
        while (source is IInvocationOperation call)
        {
            isEvident &= ChangedCopies.IsMadeBy(call);
            source = call.Receiver() ?? call.Arguments.FirstOrDefault(argument => argument is { IsImplicit: false, Parameter.Ordinal: 0 })?.Value.Written();
        }

        if (source is null or IInstanceReferenceOperation || source.IsImplicit || source.ConstantValue.HasValue || !CanBeRepeated(source) || !Fits(site, source.Type))
        {
            return null;
        }

        var target = source.Syntax.ToString();
        return new($"Assign the result to {Prose.Quote(target)}", isEvident && IsReadLater(site, source), [Edits.Before(site.Expression, target + " = ")]);
    }

    private static bool Fits(DropSite site, ITypeSymbol? target) =>
        target is { SpecialType: not SpecialType.System_Object }
        && site.Operation.Type is { } result
        && site.Model.Compilation.ClassifyCommonConversion(result, target) is { IsIdentity: true } or { IsImplicit: true, IsReference: true };

    // The target is evaluated twice, so it must name the same place both times and do nothing else.
    private static bool CanBeRepeated(IOperation target) => target.DescendantsAndSelf().All(part => part switch
    {
        IConversionOperation conversion => conversion.OperatorMethod is null && part != target,
        IBinaryOperation binary => binary.OperatorMethod is null,
        IUnaryOperation unary => unary.OperatorMethod is null,
        _ => part is ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation or IPropertyReferenceOperation or IInstanceReferenceOperation
            or IArrayElementReferenceOperation or IImplicitIndexerReferenceOperation or IArgumentOperation or ILiteralOperation,
    });

    // An assignment that nothing reads would silence the finding and mend nothing.
    private static bool IsReadLater(DropSite site, IOperation target)
    {
        while (target is IMemberReferenceOperation { Instance: { Type.IsValueType: true } whole })
        {
            target = whole;
        }

        ISymbol? variable = target switch
        {
            ILocalReferenceOperation { Local: { RefKind: RefKind.None } local } => local,
            IParameterReferenceOperation { Parameter: { RefKind: RefKind.None } parameter } => parameter,
            _ => null,
        };
        if (variable is null || !SymbolEqualityComparer.Default.Equals(variable.ContainingSymbol, site.Function))
        {
            return true;
        }

        var function = site.FunctionSyntax;
        var loop = site.Expression.Ancestors().TakeWhile(node => node != function)
            .LastOrDefault(node => node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax
                && !node.ChildNodes().Last().Span.Contains(variable.Locations[0].SourceSpan));
        return function.DescendantNodes().OfType<IdentifierNameSyntax>().Any(name =>
            name.Identifier.ValueText == variable.Name
            && name.SpanStart >= (loop?.SpanStart ?? site.Expression.Span.End)
            && !site.Expression.Span.Contains(name.Span)
            && !(name.Parent is AssignmentExpressionSyntax assignment && assignment.IsKind(SyntaxKind.SimpleAssignmentExpression) && assignment.Left == name)
            && SymbolEqualityComparer.Default.Equals(site.Model.GetSymbolInfo(name).Symbol, variable));
    }
}
