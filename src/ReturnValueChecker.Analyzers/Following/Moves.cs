using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Following;

/// <summary>The expressions that pass a value on, perhaps in another form.</summary>
internal static class Moves
{
    /// <summary>Null where the path ends.</summary>
    public static Trail? Next(Trail trail) => trail.Value.Parent switch
    {
        IConditionalOperation { Type: not null } choice when choice.Condition != trail.Value => trail.To(choice),
        ISwitchExpressionArmOperation { Parent: { } choice } arm when arm.Value == trail.Value => trail.To(choice),
        ICoalesceOperation choice when trail.Form != Form.Result || choice.WhenNull == trail.Value => trail.To(choice),
        IConditionalAccessOperation access when access.WhenNotNull == trail.Value => trail.To(access) with { MayBeNull = true },
        IConversionOperation conversion => Converted(trail, conversion),
        _ when trail.Form == Form.Result => null,
        IAwaitOperation awaiting when trail.Form == Form.Task => trail.To(awaiting, Form.Result),
        IPropertyReferenceOperation { Property.Name: "Result" } result when trail.Form == Form.Task => trail.To(result, Form.Result),
        ISimpleAssignmentOperation { Parent: IAnonymousObjectCreationOperation anonymous } => Contained(trail, anonymous, Form.Object),
        _ when Collecting.Around(trail.Value) is { } collection => Collected(trail, collection),
        IInvocationOperation call => Called(trail, call),
        IArgumentOperation { Parent: IInvocationOperation call } => Called(trail, call),
        _ => null,
    };

    private static Trail? Converted(Trail trail, IConversionOperation conversion)
    {
        if (conversion.OperatorMethod is not null)
        {
            return null;
        }

        if (conversion.Type.IsObject() && trail.Form != Form.Result)
        {
            // Whoever writes the cast means the task itself.
            return conversion.IsImplicit ? trail.To(conversion, Form.Object) with { MayBeNull = trail.MayBeNull || trail.Form == Form.Tasks } : null;
        }

        var (from, to) = (TaskIn(conversion.Operand.Type), TaskIn(conversion.Type));
        var losesResult = from.TaskResult() is not null && to is not null && to.TaskResult() is null && trail.Form != Form.Result;
        var regainsResult = to.TaskResult() is not null && from.TaskResult() is null;
        return trail.To(conversion) with { StrippedAt = regainsResult ? null : trail.StrippedAt ?? (losesResult ? trail.Place : null) };
    }

    private static ITypeSymbol? TaskIn(ITypeSymbol? type) => type.IsTask() ? type : type.TaskElement();

    // Objects in an array are followed only as the arguments that they are written as.
    private static Trail? Collected(Trail trail, IOperation collection) => trail.Form switch
    {
        Form.Task => Contained(trail, collection, Form.Tasks),
        Form.Object when collection.IsImplicit => Contained(trail, collection, Form.Object),
        _ => null,
    };

    private static Trail Contained(Trail trail, IOperation container, Form form) => trail.To(container, form) with { IsContained = true };

    private static Trail? Called(Trail trail, IInvocationOperation call)
    {
        var method = call.TargetMethod;
        if (trail.Form == Form.Tasks)
        {
            return method.Name == "WhenAll" && method.ContainingType.IsTask() ? trail.To(call, Form.Task) with { IsGathered = true }
                : method.Name is "ToList" or "ToArray" ? trail.To(call)
                : null;
        }

        return trail.Form != Form.Task ? null
            : Drop.AdaptedTask(call) is not null ? trail.To(call)
            : method.Name == WellKnownMemberNames.GetAwaiter && call.Parent is IInvocationOperation { TargetMethod.Name: WellKnownMemberNames.GetResult } result
                ? trail.To(result, Form.Result)
                : null;
    }
}
