using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Idioms;

/// <summary>What a <c>try</c> statement does when its block throws, and when it does not.</summary>
internal sealed class TryBlock
{
    private readonly ITryOperation attempt;
    private readonly List<IOperation> steps;

    private TryBlock(ITryOperation attempt) => (this.attempt, steps) = (attempt, Steps(attempt.Body));

    /// <summary>Whether a <c>catch</c> that names a kind of exception does anything but throw it again.</summary>
    public bool HandlesNamedFailure => attempt.Catches.Any(clause => IsSpecific(clause) && Steps(clause.Handler) is [.., not IThrowOperation { Exception: null }]);

    /// <summary>Whether a <c>catch</c> leaves, or sets a variable. One that only logs guards against the unexpected.</summary>
    public bool ChangesCourseOnFailure => attempt.Catches.Any(clause => Steps(clause.Handler).Exists(step => Leaves(step) || Fails(step) || Assigned(step) is not null));

    /// <summary>The nearest one with a <c>catch</c> whose block holds the statement, in the same function.</summary>
    public static TryBlock? Around(IOperation statement)
    {
        for (var inner = statement; inner.Parent is { Kind: not (OperationKind.AnonymousFunction or OperationKind.LocalFunction) } outer; inner = outer)
        {
            if (outer is ITryOperation { Catches.IsEmpty: false } attempt && attempt.Body == inner)
            {
                return new(attempt);
            }
        }

        return null;
    }

    /// <summary>As in <c>try { Load(-1); Assert.Fail(); } catch</c>.</summary>
    public bool FailsAfter(IOperation statement) => After(statement).FirstOrDefault() is { } next && Fails(next);

    /// <summary>As in <c>try { Guid.Parse(text); return true; } catch</c>.</summary>
    public bool SignalsSuccessAfter(IOperation statement) => After(statement).Any(step => Leaves(step) || Assigned(step) is not null);

    /// <summary>Whether the block only prepares, drops results, and answers with nothing but constants and the inputs that it checked.</summary>
    public bool OnlyProbes(List<ISymbol> inputs) => steps.TrueForAll(step => step switch
    {
        IReturnOperation exit => exit.ReturnedValue is null || DependsOnlyOn(exit.ReturnedValue, inputs),
        IExpressionStatementOperation when Assigned(step) is { } value => DependsOnlyOn(value, inputs),
        IExpressionStatementOperation dropped => dropped.Operation.Type?.HasNoValue() == false,
        _ => true,
    });

    public bool UsesAfter(IOperation statement, List<ISymbol> inputs) =>
        After(statement).SelectMany(step => step.Descendants()).Any(part => IsAmong(part.Named(), inputs));

    private IEnumerable<IOperation> After(IOperation statement) => steps.Where(step => step.Syntax.SpanStart >= statement.Syntax.Span.End);

    /// <summary>The simple statements, out of whatever branches and loops hold them.</summary>
    private static List<IOperation> Steps(IOperation block) =>
    [
        .. block.Descendants().Where(operation =>
            operation is IExpressionStatementOperation or IReturnOperation or IBranchOperation or IThrowOperation { Type: null, Parent: not IConversionOperation }
            && operation.EnclosingFunction() == block.EnclosingFunction()),
    ];

    private static bool IsSpecific(ICatchClauseOperation clause) =>
        clause.Filter is not null || !(clause.ExceptionType.SpecialType == SpecialType.System_Object || clause.ExceptionType.Is("System", nameof(Exception)));

    private static bool Leaves(IOperation step) => step is IReturnOperation or IThrowOperation { Exception: not null } || (step is IBranchOperation && step.Parent is not ISwitchCaseOperation);

    private static bool Fails(IOperation step) =>
        step is IExpressionStatementOperation { Operation: IInvocationOperation { TargetMethod: { Name: "Fail", ContainingType.Name: "Assert" } } };

    private static IOperation? Assigned(IOperation step) => (step as IExpressionStatementOperation)?.Operation switch
    {
        IAssignmentOperation assignment => assignment.Value,
        IIncrementOrDecrementOperation count => count,
        _ => null,
    };

    private static bool DependsOnlyOn(IOperation value, List<ISymbol> inputs) =>
        value is IIncrementOrDecrementOperation
        || value.DescendantsAndSelf().All(part => part.Named() is not { IsStatic: false } variable || IsAmong(variable, inputs));

    private static bool IsAmong(ISymbol? variable, List<ISymbol> inputs) => variable is not null && inputs.Contains(variable, SymbolEqualityComparer.Default);
}
