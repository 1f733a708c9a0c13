using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Inference;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.CodeFixes.Editing;

namespace ReturnValueChecker.CodeFixes.Evidence;

/// <summary>Tells whether a changed copy can be assigned back to a variable with no other consequence than the one that was meant.</summary>
internal sealed class AssignedVariable(FindingSite site, IOperation target, ISymbol variable)
{
    private readonly List<IOperation> mentions = [.. site.MemberOperations.Where(operation => operation.Names(variable))];

    public bool IsSafeForCopy => (IsOwnLocal ? IsReadLater : IsOwnState) && !IsCaptured && !IsLocked && !IsSteppedByLoop && !IsRepeatedLater;

    /// <summary>A query runs later, and sees its variables as they are by then. It is also no longer the list that it started from.</summary>
    public bool IsSafeForQuery => IsOwnLocal && IsSafeForCopy && !CapturesWhatChanges && !IsCastLater;

    private bool IsOwnLocal =>
        variable is ILocalSymbol { RefKind: RefKind.None } or IParameterSymbol { RefKind: RefKind.None }
        && SymbolEqualityComparer.Default.Equals(variable.ContainingSymbol, site.Function);

    // A function that has a result may have meant to return the copy, and to leave its object alone.
    private bool IsOwnState =>
        target is IMemberReferenceOperation { Instance: IInstanceReferenceOperation }
        && (variable is IFieldSymbol || IsAutomaticProperty)
        && site.Function is { MethodKind: not (MethodKind.AnonymousFunction or MethodKind.LocalFunction) } function
        && (function.ReturnType.AwaitedType() ?? function.ReturnType).HasNoValue();

    private bool IsAutomaticProperty =>
        variable is IPropertySymbol { SetMethod: { } setter }
        && !setter.IsOverridable()
        && setter.DeclaringSyntaxReferences is [var declaration]
        && declaration.GetSyntax() is AccessorDeclarationSyntax { Body: null, ExpressionBody: null };

    // An assignment that nothing reads would silence the finding and mend nothing.
    private bool IsReadLater => mentions.Exists(mention => RunsLater(mention) && !IsOverwritten(mention));

    private bool IsCaptured =>
        mentions.Exists(mention => mention.EnclosingFunction() != site.Operation.EnclosingFunction() || IsAliased(mention))
        || (InactiveCode.Mentions(site.FunctionSyntax, variable.Name) && InactiveCode.Mentions(site.FunctionSyntax, "=>"));

    // Other threads would lock another object.
    private bool IsLocked =>
        (IsOwnLocal ? [site.FunctionSyntax] : variable.ContainingType.DeclaringSyntaxReferences.Select(part => part.GetSyntax()))
            .SelectMany(scope => scope.DescendantNodes().OfType<LockStatementSyntax>())
            .Any(statement => statement.Expression.GetLastToken().ValueText == variable.Name);

    // The loop would then take two steps at a time.
    private bool IsSteppedByLoop => site.Operation.Ancestors().OfType<ILoopOperation>().Any(loop =>
    {
        var (condition, start) = loop switch
        {
            IForLoopOperation counted => (counted.Condition, counted.Condition?.Syntax.SpanStart ?? 0),
            IWhileLoopOperation repeated => (repeated.Condition, loop.Syntax.SpanStart),
            _ => (null, 0),
        };
        return mentions.Exists(mention => condition?.Syntax.Contains(mention.Syntax) == true)
            && mentions.Exists(mention => mention.IsWritten() && mention.Syntax.SpanStart >= start && loop.Syntax.Contains(mention.Syntax));
    });

    // In 'day.AddDays(1); return day.AddDays(1);' the statement is a leftover, and the change would be made twice.
    private bool IsRepeatedLater => site.MemberOperations.Any(other =>
        other is { IsImplicit: false, Parent: not IExpressionStatementOperation }
        && SyntaxFactory.AreEquivalent(other.Syntax, site.Expression)
        && RunsLater(other));

    private bool IsCastLater => mentions.Exists(mention => RunsLater(mention)
        && mention.Parent is IConversionOperation { IsImplicit: false }
            or IIsTypeOperation or IIsPatternOperation or ISwitchOperation or ISwitchExpressionOperation);

    private bool CapturesWhatChanges => site.Operation.Descendants()
        .Where(part => part.EnclosingFunction() != site.Operation.EnclosingFunction())
        .Select(part => part.Variable())
        .OfType<ISymbol>()
        .Any(captured => site.MemberOperations.Any(other => other.Names(captured) && other.IsWritten() && MayRunLater(other)));

    private static bool IsOverwritten(IOperation mention) =>
        mention.Parent is ISimpleAssignmentOperation assignment && assignment.Target == mention;

    private static bool IsAliased(IOperation mention) => mention.Syntax.Parent is RefExpressionSyntax;

    private bool MayRunLater(IOperation other) => RunsLater(other) || other.EnclosingFunction() != site.Operation.EnclosingFunction();

    // What stands earlier in a loop runs later too, unless each round has a new variable.
    private bool RunsLater(IOperation other)
    {
        var function = site.FunctionSyntax;
        var loop = site.Expression.Ancestors().TakeWhile(node => node != function).LastOrDefault(node =>
            node is ForStatementSyntax or CommonForEachStatementSyntax or WhileStatementSyntax or DoStatementSyntax
            && !(variable is ILocalSymbol && node.ChildNodes().OfType<StatementSyntax>().First().Span.Contains(variable.Locations[0].SourceSpan)));
        return other.Syntax.SpanStart >= (loop?.SpanStart ?? site.Expression.Span.End) && !site.Expression.Span.Contains(other.Syntax.Span);
    }
}
