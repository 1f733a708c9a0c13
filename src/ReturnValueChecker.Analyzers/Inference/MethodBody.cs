using Microsoft.CodeAnalysis.CSharp.Syntax;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Analyzers.Inference;

/// <summary>Follows what a method returns back to where it comes from. For a task, that is about the task's result.</summary>
public sealed class MethodBody
{
    private readonly IMethodSymbol method;
    private readonly IOperation body;
    private readonly Judge judge;
    private readonly List<IReturnOperation> returns = [];
    private VariableWrites? writes;

    public MethodBody(IMethodSymbol method, IOperation body, Judge judge)
    {
        (this.method, this.body, this.judge) = (method, body, judge);
        var pending = new Stack<IOperation>(body.ChildOperations);
        while (pending.Count > 0)
        {
            var operation = pending.Pop();
            if (operation is IReturnOperation exit)
            {
                returns.Add(exit);
            }
            else if (operation.Kind is not (OperationKind.AnonymousFunction or OperationKind.LocalFunction))
            {
                foreach (var child in operation.ChildOperations)
                {
                    pending.Push(child);
                }
            }
        }
    }

    /// <summary>What a call to a method returns, given whether an override may run instead; null when its body is out of sight.</summary>
    public delegate Origin? CalleeOrigin(IMethodSymbol callee, bool isVirtual);

    /// <summary>Whether the body does nothing but return a parameter, as the default of a method that is meant to be overridden does.</summary>
    public bool OnlyReturnsParameter => SoleResult is IParameterReferenceOperation;

    /// <summary>Whether the body does nothing but cast a parameter down, so that the new type is the point of the call.</summary>
    public bool OnlyCastsParameter => SoleResult is IConversionOperation { Operand: IParameterReferenceOperation, Conversion.IsImplicit: false };

    internal IEnumerable<IOperation> Operations => body.Descendants();

    private IOperation? SoleResult =>
        returns is [{ Parent: IBlockOperation { Operations.Length: 1 } block } only] && block.Parent == body ? only.ReturnedValue : null;

    private VariableWrites Writes => writes ??= new(body, judge);

    /// <summary>The method whose whole body the operation is. That of a property written with <c>=></c> is a bare block.</summary>
    public static IMethodSymbol? OwnerOf(OperationAnalysisContext context) => context.Operation switch
    {
        ILocalFunctionOperation function => function.Symbol,
        IMethodBodyOperation or IBlockOperation { Parent: null } => context.ContainingSymbol as IMethodSymbol,
        _ => null,
    };

    /// <summary>Whether the type is a type parameter that may be a struct, and the body changes a variable of it.</summary>
    internal bool MayChangeCopyOf(ITypeSymbol type) =>
        type is ITypeParameterSymbol { IsReferenceType: false }
        && Operations.Any(operation => operation is ILocalReferenceOperation or IParameterReferenceOperation { Parameter.RefKind: RefKind.None }
            && SymbolEqualityComparer.Default.Equals(operation.Type, type)
            && VariableWrites.IsPartWritten(operation, isStruct: static part => !part.IsReferenceType));

    public Origin Trace(CalleeOrigin callees)
    {
        if (returns.Exists(exit => exit is not { Kind: OperationKind.Return, ReturnedValue: not null }))
        {
            return Origin.Other;
        }

        var isTask = !method.IsAsync && method.ReturnType.AwaitedType() is not null;
        var pending = new Stack<Value>(returns.Select(exit => new Value(exit.ReturnedValue!, isTask)));
        var met = new HashSet<Value>();
        var origin = Origin.Nothing;
        while (pending.Count > 0 && origin != Origin.Other)
        {
            if (pending.Pop() is var value && met.Add(value))
            {
                origin = origin.Or(Step(value, pending, callees));
            }
        }

        return origin;
    }

    // Gives the value's own origin, and pushes the values that it may be the same as.
    private Origin Step(Value value, Stack<Value> pending, CalleeOrigin callees)
    {
        Origin Follow(IEnumerable<IOperation?>? sources, bool isTask)
        {
            foreach (var source in sources ?? [null])
            {
                if (source is null)
                {
                    return Origin.Other;
                }

                pending.Push(new(source, isTask));
            }

            return Origin.Nothing;
        }

        Origin Call(IMethodSymbol callee, IOperation? instance, IEnumerable<IArgumentOperation> arguments)
        {
            var origin = callees(callee, instance?.Syntax is not BaseExpressionSyntax) ?? LibraryOrigins.Of(callee, judge);
            if (origin == Origin.Nothing)
            {
                return origin;
            }

            var changesCopy = instance is { Type.IsValueType: true }
                    and not (IInstanceReferenceOperation or IParameterReferenceOperation or IInvocationOperation { TargetMethod.ReturnsByRef: true })
                && VariableWrites.Mutates(callee);
            var isTask = callee.MethodKind == MethodKind.Constructor || callee.OriginalDefinition.ReturnType.AwaitedType() is not null;
            return origin == Origin.Other || changesCopy || isTask != value.IsTask ? Origin.Other
                : origin == Origin.This && callee.MethodKind == MethodKind.LocalFunction ? origin
                : Follow([Inputs.Passed(origin, callee, instance, arguments)], isTask: false);
        }

        return value.Operation switch
        {
            IThrowOperation or IConversionOperation { Operand: IThrowOperation } or IConditionalAccessInstanceOperation => Origin.Nothing,
            IInstanceReferenceOperation => value.IsTask || (method.ContainingType.IsValueType && (method.IsAsync || Writes.ReplacesThis))
                ? Origin.Other
                : Origin.This,
            IParameterReferenceOperation { Parameter: var parameter } when !value.IsTask =>
                Inputs.Of(parameter, method).Or(Follow(Writes.Values(parameter), false)),

            // A struct in a local is a copy, which can differ from its original by the time that it is returned.
            ILocalReferenceOperation { Local: { Type.IsValueType: false } local } => Follow(Writes.Values(local), value.IsTask),
            IConversionOperation conversion when KeepsIdentity(conversion) => Follow([conversion.Operand], value.IsTask),
            IConditionalOperation choice => Follow([choice.WhenTrue, choice.WhenFalse], value.IsTask),
            ICoalesceOperation { Value.Type.IsValueType: false } choice => Follow([choice.Value, choice.WhenNull], value.IsTask),
            ISwitchExpressionOperation choice => Follow(choice.Arms.Select(arm => arm.Value), value.IsTask),
            IConditionalAccessOperation { Type.IsValueType: false } access when !value.IsTask =>
                Follow([access.Operation, access.WhenNotNull], false),
            ISimpleAssignmentOperation assignment => Follow([assignment.Value], value.IsTask),
            IAwaitOperation awaiting when !value.IsTask => Follow([awaiting.Operation], true),
            IInvocationOperation { TargetMethod.Name: "ConfigureAwait" or "AsTask", Instance: { } task } when value.IsTask =>
                Follow([task], true),
            IInvocationOperation call => Call(call.TargetMethod, call.Instance, call.Arguments),
            IPropertyReferenceOperation { Property.GetMethod: { } getter } property => Call(getter, property.Instance, property.Arguments),
            IObjectCreationOperation { Constructor: { } constructor } creation when value.IsTask => Call(constructor, null, creation.Arguments),
            _ => Origin.Other,
        };
    }

    private static bool KeepsIdentity(IConversionOperation conversion)
    {
        if (conversion.Conversion.IsIdentity || conversion.Operand.Syntax is ImplicitObjectCreationExpressionSyntax)
        {
            return true;
        }

        // The result of 'as' says whether the cast worked, unless it is to a self-type.
        var isTest = conversion is { IsTryCast: true, Conversion.IsImplicit: false }
            and not { Operand: IInstanceReferenceOperation, Type.TypeKind: TypeKind.TypeParameter };
        return !isTest
            && conversion is { OperatorMethod: null, Type.IsValueType: false, Operand.Type: { IsValueType: false, TypeKind: not TypeKind.Dynamic } };
    }

    /// <param name="IsTask">Whether it is the result of this task that is returned.</param>
    private readonly record struct Value(IOperation Operation, bool IsTask);
}
