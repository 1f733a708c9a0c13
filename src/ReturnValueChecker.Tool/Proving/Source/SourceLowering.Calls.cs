using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Source;

// Calls, properties, and the making of objects and delegates.
internal sealed partial class SourceLowering
{
    private int Invoke(IInvocationOperation call) => Call(call.TargetMethod, call.Instance, Arguments(call.Arguments), call.ConstrainedToType);

    private int[] Arguments(IEnumerable<IArgumentOperation> arguments) =>
    [
        .. arguments.OrderBy(argument => argument.Parameter?.Ordinal ?? throw Unsupported(argument))
            .Select(argument => argument.Parameter!.RefKind == RefKind.None ? Value(argument.Value) : Address(argument.Value)),
    ];

    private int Call(IMethodSymbol target, IOperation? instance, int[] arguments, ITypeSymbol? constraint = null)
    {
        var callee = types.Callee(target);
        if (!callee.Method.HasThis)
        {
            return Body.Value(new Step.Call(callee, arguments, Constraint: constraint is null ? null : types.Use(constraint)));
        }

        if (instance is null)
        {
            throw Unsupported(null);
        }

        var mayBeStruct = instance.Type is { IsReferenceType: false };
        return Body.Value(mayBeStruct && !target.ContainingType.IsValueType
            ? new Step.Call(callee, [Address(instance), .. arguments], Constraint: types.Use(instance.Type))
            : new Step.Call(callee, [Receiver(instance), .. arguments], IsVirtual: !mayBeStruct && instance.Syntax is not BaseExpressionSyntax));
    }

    private int Operator(IMethodSymbol target, params int[] operands)
    {
        int Passed(IParameterSymbol parameter, int operand) => parameter.RefKind == RefKind.None ? operand : Temporary(operand);

        return target is { IsStatic: true, IsAbstract: false, IsVirtual: false }
            ? Call(target, null, [.. target.Parameters.Zip(operands, Passed)])
            : throw new EffectException($"calls '{target.Name}', which could be any implementation");
    }

    /// <param name="value">What is assigned; null to read the property.</param>
    private int Access(IPropertyReferenceOperation reference, int? value)
    {
        if (reference.Property.ContainingType.IsAnonymousType)
        {
            RunParts(reference);
            return Existing(reference.Type);
        }

        // An override may declare only one of the accessors.
        for (var property = reference.Property; property is not null; property = property.OverriddenProperty)
        {
            if ((value is null ? property.GetMethod : property.SetMethod) is { } accessor)
            {
                int[] assigned = value is null ? [] : [value.Value];
                var result = Call(accessor, reference.Instance, [.. Arguments(reference.Arguments), .. assigned], reference.ConstrainedToType);
                return value ?? result;
            }
        }

        // A constructor assigns to a property that has no setter.
        var owner = reference.Instance is null ? Body.Slot() : Receiver(reference.Instance);
        return Store(BackingField(reference.Property, owner), value ?? throw Unsupported(reference), reference.Property.Name);
    }

    private int Create(IObjectCreationOperation creation)
    {
        var isDefault = creation is { Type.IsValueType: true, Constructor: null or { IsImplicitlyDeclared: true, Parameters.IsEmpty: true } };
        var created = isDefault
            ? Body.Slot()
            : Body.Construct(types.Callee(creation.Constructor ?? throw Unsupported(null)), Arguments(creation.Arguments));
        return Initialize(created, creation.Type, creation.Initializer);
    }

    private int With(IWithOperation with)
    {
        var original = Value(with.Operand);
        var copy = with.CloneMethod is { } clone ? Body.Value(new Step.Call(types.Callee(clone), [original])) : original;
        return with.Type is { IsAnonymousType: true } ? throw Unsupported(with) : Initialize(copy, with.Type, with.Initializer);
    }

    private int Initialize(int created, ITypeSymbol? type, IObjectOrCollectionInitializerOperation? initializer)
    {
        var variable = Body.Either(created);
        if (initializer is not null)
        {
            initialized[initializer] = type is { IsValueType: true } ? Variable(variable, RefKind.None) : variable;
            Run(initializer);
        }

        return variable;
    }

    private int Bind(IDelegateCreationOperation creation) => Body.Value(creation.Target switch
    {
        IAnonymousFunctionOperation lambda => new Step.Bind(types.Callee(lambda.Symbol, lambda), Body.Slot(), IsVirtual: false),
        IMethodReferenceOperation { ConstrainedToType: null } group =>
            new Step.Bind(types.Callee(group.Method), group.Instance is null ? Body.Slot() : Boxed(group.Instance), group.IsVirtual),
        _ => throw Unsupported(creation),
    });

    private int Fill(TypeUse type, IEnumerable<IOperation> elements)
    {
        var created = Body.Value(new Step.Create(type));
        foreach (var element in elements)
        {
            _ = Store(Body.ElementAddress(created), element is ISpreadOperation spread ? Spread(spread) : Value(element), type.ShortName);
        }

        return created;
    }

    private int Spread(ISpreadOperation spread)
    {
        var sequence = Boxed(spread.Operand);
        if (!types.Use(spread.Operand.Type).IsSpan)
        {
            Body.Do(new Step.Enumerate(sequence));
        }

        return spread.ElementConversion.IsUserDefined ? throw Unsupported(spread) : Existing(spread.ElementType);
    }

    private int Collect(ICollectionExpressionOperation collection)
    {
        var type = types.Use(collection.Type);
        var isPlatformList = type.Definition is { IsPlatform: true } definition
            && (definition.IsInterface || type.ShortName is "List" or "ImmutableArray" or "ImmutableList");
        if (!type.IsArray && !type.IsSpan && !isPlatformList)
        {
            throw Unsupported(collection);
        }

        var created = Fill(type.IsArray || type.ShortName == "List" ? type : TypeUse.Sequence, collection.Elements);
        return type.IsSpan ? Body.ElementAddress(created) : type.IsValueType ? Body.Computed(type) : created;
    }
}
