using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Source;

// Variables, fields and elements: where they are, and assignment to them.
internal sealed partial class SourceLowering
{
    private readonly Dictionary<ILocalSymbol, int> locals = new(SymbolEqualityComparer.Default);

    /// <summary>The object that each initializer fills.</summary>
    private readonly Dictionary<IOperation, int> initialized = [];

    public static string CaptureName(IParameterSymbol primary) => $"<{primary.Name}>P";

    public int Field(ISymbol member, string name, ITypeSymbol? type, int owner) => Body.Value(member.IsStatic
        ? new Step.StaticAddress(types.Use(member.ContainingType), name, types.Use(type))
        : new Step.FieldAddress(owner, name, types.Use(type)));

    public int BackingField(IPropertySymbol property, int owner) => Field(property, $"<{property.Name}>k__BackingField", property.Type, owner);

    /// <returns>The slot of the value.</returns>
    public int Store(int address, int value, string name)
    {
        Body.Do(new Step.Store(address, value, Prose.Quote(name)));
        return value;
    }

    // The variables of the method around a lambda or a local function existed before it was called.
    private bool IsOwn(ISymbol variable) => SymbolEqualityComparer.Default.Equals(variable.ContainingSymbol, method)
        || (variable.ContainingSymbol is not IMethodSymbol && method.MethodKind is MethodKind.Constructor or MethodKind.StaticConstructor);

    private int Slot(ILocalSymbol local) => locals.TryGetValue(local, out var slot) ? slot : locals[local] = Body.Slot();

    private void Declare(ILocalSymbol local, IOperation? value) =>
        Body.Copy(value is null ? Body.Slot() : local.IsRef ? Address(value) : Value(value), Slot(local));

    /// <summary>Gives a variable a value that is not tracked.</summary>
    private void Unknown(ILocalSymbol local) => Body.Copy(Existing(local.Type), Slot(local));

    private int Variable(int slot, RefKind kind) => kind == RefKind.None ? Body.Value(new Step.SlotAddress(slot)) : slot;

    /// <summary>The address of a copy of a value.</summary>
    private int Temporary(int value) => Variable(Body.Either(value), RefKind.None);

    private int Address(IOperation operation) => operation switch
    {
        ILocalReferenceOperation { Local: var local } => IsOwn(local) ? Variable(Slot(local), local.RefKind) : Existing(local.Type),
        IParameterReferenceOperation { Parameter: var parameter } => ParameterAddress(parameter),
        IFieldReferenceOperation { Field: { IsVolatile: true } } => throw new EffectException("uses a volatile field"),
        IFieldReferenceOperation { Field: { RefKind: not RefKind.None } or { IsFixedSizeBuffer: true } } => throw Unsupported(operation),
        IFieldReferenceOperation { Field: var field, Instance: var owner } =>
            Field(field, (field.CorrespondingTupleField ?? field).Name, field.Type, owner is null ? Body.Slot() : Receiver(owner)),
        IArrayElementReferenceOperation element when !IsRange(element) => ElementAddress(element),
        IPropertyReferenceOperation { Property.RefKind: not RefKind.None } property => Access(property, null),
        IInvocationOperation { TargetMethod.RefKind: not RefKind.None } call => Invoke(call),
        IInstanceReferenceOperation { Type.IsValueType: true, ReferenceKind: not InstanceReferenceKind.PatternInput } instance =>
            Instance(instance),
        IConditionalAccessInstanceOperation when Tested(operation) is { Type.IsValueType: false } tested => Address(tested),
        IDeclarationExpressionOperation declaration => Address(declaration.Expression),
        IConditionalOperation { IsRef: true } or ISimpleAssignmentOperation { IsRef: true } or IImplicitIndexerReferenceOperation =>
            throw Unsupported(operation),
        _ => Temporary(Value(operation)),
    };

    /// <summary>What a member is used on: an object, or the address of a struct.</summary>
    private int Receiver(IOperation instance) => instance.Type is { IsValueType: true } ? Address(instance) : Value(instance);

    private int ParameterAddress(IParameterSymbol parameter)
    {
        if (IsOwn(parameter))
        {
            return Variable(parameter.Ordinal + (HasThis(method) ? 1 : 0), parameter.RefKind);
        }

        var isPrimary = HasThis(method) && parameter.ContainingSymbol is IMethodSymbol { MethodKind: MethodKind.Constructor };
        return isPrimary ? Field(parameter, CaptureName(parameter), parameter.Type, 0) : Existing(parameter.Type);
    }

    private static bool IsRange(IArrayElementReferenceOperation element) => element.Indices is [{ Type.Name: nameof(Range) }];

    private int ElementAddress(IArrayElementReferenceOperation element)
    {
        RunParts(element);
        return Body.ElementAddress(Value(element.ArrayReference));
    }

    /// <summary>An object, or the address of a struct.</summary>
    private int Instance(IInstanceReferenceOperation instance)
    {
        if (instance.ReferenceKind != InstanceReferenceKind.ImplicitReceiver)
        {
            return instance.ReferenceKind == InstanceReferenceKind.ContainingTypeInstance && HasThis(method) ? 0 : Existing(instance.Type);
        }

        // In Items = { 1 }, the receiver of Items is that of the outer initializer, and the receiver of Add is Items.
        var initializer = instance.Ancestors().First(outer => outer is IObjectOrCollectionInitializerOperation);
        return initializer.Parent is IMemberInitializerOperation member ? Receiver(member.InitializedMember) : initialized[initializer];
    }

    /// <summary>What stands before the <c>?.</c> that an operation follows.</summary>
    private static IOperation Tested(IOperation part) =>
        part.Parent is IConditionalAccessOperation access && access.WhenNotNull == part ? access.Operation : Tested(part.Parent!);

    private int Assign(IOperation target, int value) => target switch
    {
        IDiscardOperation => value,
        IPropertyReferenceOperation { Property.RefKind: RefKind.None } property => Access(property, value),
        IMemberReferenceOperation { Member: var member } and not IEventReferenceOperation => Store(Address(target), value, member.Name),
        ILocalReferenceOperation or IParameterReferenceOperation or IArrayElementReferenceOperation or IInstanceReferenceOperation
            or IInvocationOperation or IDeclarationExpressionOperation => Store(Address(target), value, target.Syntax.ToString()),
        _ => throw Unsupported(target),
    };

    private int Deconstruct(IOperation target) => target switch
    {
        IDeclarationExpressionOperation declaration => Deconstruct(declaration.Expression),
        ITupleOperation tuple => Body.Either([.. tuple.Elements.Select(Deconstruct)]),
        _ => Assign(target, Existing(target.Type)),
    };
}
