using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Source;

// Expressions, operators and conversions.
internal sealed partial class SourceLowering
{
    private int? Expression(IOperation operation) => operation switch
    {
        { ConstantValue: { HasValue: true, Value: var constant } } =>
            constant is null ? Body.Slot() : Body.Value(new Step.Given(types.Use(operation.Type), Provenance.Constant)),
        IArrayElementReferenceOperation element when IsRange(element) => Computed(element),
        ILocalReferenceOperation or IParameterReferenceOperation or IFieldReferenceOperation or IArrayElementReferenceOperation
            or IPropertyReferenceOperation { Property.RefKind: not RefKind.None }
                or IInvocationOperation { TargetMethod.RefKind: not RefKind.None } =>
            Body.Load(Address(operation)),
        IInstanceReferenceOperation instance => instance.Type is { IsValueType: true } ? Body.Load(Instance(instance)) : Instance(instance),
        IPropertyReferenceOperation property => Access(property, null),
        IInvocationOperation call => Invoke(call),
        IObjectCreationOperation creation => Create(creation),
        IWithOperation with => With(with),
        IDelegateCreationOperation creation => Bind(creation),
        IArrayCreationOperation array => Then(array.DimensionSizes, Fill(types.Use(array.Type), array.Initializer?.ElementValues ?? [])),
        ICollectionExpressionOperation collection => Collect(collection),
        ISimpleAssignmentOperation { IsRef: false } assignment => Assign(assignment.Target, Value(assignment.Value)),
        IDeconstructionAssignmentOperation assignment when !HiddenCalls.AreIn(assignment) =>
            Then([assignment.Value], Body.Either(Deconstruct(assignment.Target), Existing(assignment.Type))),
        ICoalesceAssignmentOperation assignment => Body.Either(Value(assignment.Target), Assign(assignment.Target, Value(assignment.Value))),
        ICompoundAssignmentOperation { InConversion.IsUserDefined: false, OutConversion.IsUserDefined: false } compound =>
            Assign(compound.Target, Operate(compound, compound.OperatorMethod, compound.IsChecked)),
        IIncrementOrDecrementOperation step =>
            Body.Either(Value(step.Target), Assign(step.Target, Operate(step, step.OperatorMethod, step.IsChecked))),
        IBinaryOperation { OperatorKind: BinaryOperatorKind.ConditionalAnd or BinaryOperatorKind.ConditionalOr, OperatorMethod: not null } => null,
        IBinaryOperation binary => Operate(binary, binary.OperatorMethod, binary.IsChecked),
        IUnaryOperation unary => Operate(unary, unary.OperatorMethod, unary.IsChecked),
        IConversionOperation conversion => Convert(conversion),
        IConditionalOperation { IsRef: false } choice =>
            Then([choice.Condition], Body.Either(Value(choice.WhenTrue), choice.WhenFalse is null ? Body.Slot() : Value(choice.WhenFalse))),
        ICoalesceOperation { ValueConversion.IsUserDefined: false } choice =>
            Body.Either(choice.Type is { IsValueType: true } ? Value(choice.Value) : Boxed(choice.Value), Value(choice.WhenNull)),
        ISwitchExpressionOperation choice => Then(choice.ChildOperations, Body.Either([.. choice.Arms.Select(arm => Value(arm.Value))])),
        IConditionalAccessOperation access => Then([access.Operation], Value(access.WhenNotNull)),
        IConditionalAccessInstanceOperation => Value(Tested(operation)),
        IInterpolatedStringOperation text => Interpolate(text),
        IInterpolatedStringHandlerCreationOperation { Type: { } handler } text when types.Use(handler).Definition is { IsPlatform: true } =>
            Interpolate(text),
        IImplicitIndexerReferenceOperation { Instance.Type: var type } part when type?.SpecialType == SpecialType.System_String => Computed(part),
        IAnonymousObjectCreationOperation creation =>
            Then(creation.Initializers.Select(member => member is ISimpleAssignmentOperation named ? named.Value : member), Body.Computed()),
        ITranslatedQueryOperation query => Value(query.Operation),
        ITupleOperation or IIsPatternOperation or IIsTypeOperation or ITypeOfOperation or ISizeOfOperation or IRangeOperation =>
            Computed(operation),
        _ => null,
    };

    private int Then(IEnumerable<IOperation> others, int value)
    {
        others.ToList().ForEach(Run);
        return value;
    }

    private int Boxed(IOperation operation) =>
        operation.Type is { IsReferenceType: false } type ? Body.Value(new Step.Box(Value(operation), types.Use(type))) : Value(operation);

    private int Operate(IOperation operation, IMethodSymbol? userDefined, bool isChecked)
    {
        if (userDefined is not null)
        {
            return Operator(userDefined, [.. operation.ChildOperations.Select(Value)]);
        }

        if (isChecked)
        {
            Body.MayFail();
        }

        var concatenates = operation.Type?.SpecialType is SpecialType.System_String or SpecialType.System_Object;
        foreach (var operand in operation.ChildOperations.Where(_ => concatenates))
        {
            Body.Do(new Step.Format(Boxed(operand)));
        }

        return operation.Type?.TypeKind == TypeKind.Delegate ? throw Unsupported(operation) : Computed(operation);
    }

    private int Interpolate(IOperation text)
    {
        var holes = text.ChildOperations.Select(part => part switch
        {
            IInterpolationOperation hole => hole.Expression,
            IInterpolatedStringAppendOperation { AppendCall: IInvocationOperation { Arguments: [var first, ..] } } => first.Value,
            IInterpolatedStringOperation => part,
            IInterpolatedStringTextOperation or IObjectCreationOperation => null,
            _ => throw Unsupported(part),
        });
        foreach (var hole in holes.OfType<IOperation>())
        {
            Body.Do(new Step.Format(hole is IInterpolatedStringOperation ? Interpolate(hole) : Boxed(hole)));
        }

        return Body.Computed(TypeUse.Text);
    }

    private int Convert(IConversionOperation operation)
    {
        var (conversion, operand) = (operation.GetConversion(), operation.Operand);
        return conversion switch
        {
            _ when operation.OperatorMethod is { } userDefined => Operator(userDefined, Value(operand)),
            { IsNumeric: true } or { IsEnumeration: true } or { IsIntPtr: true } or { IsConstantExpression: true } =>
                Operate(operation, null, operation.IsChecked),
            { IsSpan: true } when operand.Type is IArrayTypeSymbol => Body.ElementAddress(Value(operand)),
            { IsSpan: true } => operand.Type is { IsReferenceType: true } ? Computed(operation) : Value(operand),
            { IsBoxing: true } or { IsReference: true, IsImplicit: true } => Boxed(operand),
            { IsUnboxing: true } or { IsReference: true } => Body.Value(new Step.Cast(Boxed(operand), types.Use(operation.Type))),
            { IsTupleLiteralConversion: true } => Computed(operation),
            { IsNullable: true } when operand.Type is not { IsTupleType: true } => Value(operand),
            { IsIdentity: true } or { IsNullLiteral: true } or { IsDefaultLiteral: true } or { IsThrow: true } or { IsObjectCreation: true }
                or { IsCollectionExpression: true } or { IsSwitchExpression: true } or { IsConditionalExpression: true } => Value(operand),
            _ => throw Unsupported(operation),
        };
    }
}
