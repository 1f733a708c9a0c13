using System.Runtime.CompilerServices;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Source;

/// <summary>Reduces a method's operations to steps. Whatever is not named here counts as an effect, and so does what does not compile.</summary>
internal sealed partial class SourceLowering(IMethodSymbol method, SourceTypes types)
{
    private readonly Dictionary<IOperation, int> values = [];

    public Body Body { get; } = new(method.Parameters.Length + (HasThis(method) ? 1 : 0));

    public void Run(IOperation? operation) => _ = Value(operation);

    /// <returns>The slot of the operation's value.</returns>
    public int Value(IOperation? operation)
    {
        if (operation is null || operation.Type?.TypeKind is TypeKind.Error or TypeKind.Dynamic or TypeKind.Pointer
            || !RuntimeHelpers.TryEnsureSufficientExecutionStack())
        {
            throw Unsupported(operation);
        }

        return values.TryGetValue(operation, out var slot) ? slot : values[operation] = Expression(operation) ?? Statement(operation);
    }

    private static bool HasThis(IMethodSymbol method) => !method.IsStatic && !SourceTypes.IsNested(method);

    private static EffectException Unsupported(IOperation? operation) => new(operation?.Kind switch
    {
        OperationKind.Lock => "takes a lock",
        OperationKind.Using or OperationKind.UsingDeclaration => "disposes of something",
        OperationKind.EventAssignment => "changes an event's handlers",
        null or OperationKind.Invalid => "has code that does not compile",
        _ when operation.Type?.TypeKind == TypeKind.Error => "has code that does not compile",
        _ => $"has code that is not followed, at line {operation.Syntax.GetLocation().GetLineSpan().StartLinePosition.Line + 1}",
    });

    private int Existing(ITypeSymbol? type) => Body.Value(new Step.Given(types.Use(type)));

    private int Computed(IOperation operation)
    {
        RunParts(operation);
        return Body.Computed(types.Use(operation.Type));
    }

    private void RunParts(IOperation operation)
    {
        foreach (var part in operation.ChildOperations)
        {
            Run(part);
        }
    }

    private int Statement(IOperation operation)
    {
        switch (operation)
        {
            case IReturnOperation { Kind: OperationKind.Return, ReturnedValue: { } value }:
                Body.Copy(method.RefKind == RefKind.None ? Value(value) : Address(value), Body.Result);
                break;
            case IReturnOperation:
                Body.IsDeferred |= operation.Kind != OperationKind.Return;
                RunParts(operation);
                break;
            case IThrowOperation thrown:
                Body.Do(new Step.Throw(thrown.Exception is null ? Body.Computed() : Value(thrown.Exception)));
                break;
            case IVariableDeclaratorOperation declarator:
                Declare(declarator.Symbol, declarator.GetVariableInitializer()?.Value);
                break;
            case IForEachLoopOperation loop:
                Loop(loop);
                break;
            case ICatchClauseOperation clause:
                clause.Locals.ToList().ForEach(Unknown);
                RunParts(clause);
                break;
            case IPatternOperation pattern:
                Match(pattern);
                break;
            case IBlockOperation or IExpressionStatementOperation or IMethodBodyBaseOperation or IVariableDeclarationGroupOperation
                or IVariableDeclarationOperation or IWhileLoopOperation or IForLoopOperation or ISwitchOperation or ISwitchCaseOperation
                or ICaseClauseOperation or ITryOperation or ILabeledOperation or IBranchOperation or IEmptyOperation
                or IPropertySubpatternOperation or ISwitchExpressionArmOperation or IObjectOrCollectionInitializerOperation
                or IMemberInitializerOperation:
                RunParts(operation);
                break;
            case ILocalFunctionOperation or IDefaultValueOperation or IDiscardOperation:
                break;
            default:
                throw Unsupported(operation);
        }

        return Body.Slot();
    }

    private void Loop(IForEachLoopOperation loop)
    {
        var collection = loop.Collection is IConversionOperation { IsImplicit: true, OperatorMethod: null } conversion
            ? conversion.Operand
            : loop.Collection;
        var sequence = Boxed(collection);
        if (!types.Use(collection.Type).IsSpan)
        {
            Body.Do(new Step.Enumerate(sequence));
        }

        if (loop.IsAsynchronous || HiddenCalls.AreIn(loop))
        {
            throw Unsupported(loop);
        }

        loop.Locals.ToList().ForEach(Unknown);
        Run(loop.Body);
    }

    private void Match(IPatternOperation pattern)
    {
        var (declared, isFollowed) = pattern switch
        {
            IDeclarationPatternOperation declaration => (declaration.DeclaredSymbol, true),
            IRecursivePatternOperation recursive => (recursive.DeclaredSymbol, recursive.DeconstructSymbol is null),
            _ => (null, pattern is not (IListPatternOperation or ISlicePatternOperation)),
        };
        if (declared is ILocalSymbol local)
        {
            Unknown(local);
        }

        RunParts(isFollowed ? pattern : throw Unsupported(pattern));
    }
}
