namespace ReturnValueChecker.Analyzers.Symbols;

/// <summary>Tasks, and the other types that the language lets one await.</summary>
public static class Awaitables
{
    /// <summary>What awaiting a value of this type gives, which may be <c>void</c>; null when it is not awaitable.</summary>
    public static ITypeSymbol? AwaitedType(this ITypeSymbol type)
    {
        if (type.IsTask())
        {
            return type.TaskResult() ?? ParameterlessMethod(type, WellKnownMemberNames.GetAwaiter)?.ReturnType.AwaiterResult();
        }

        return ParameterlessMethod(type, WellKnownMemberNames.GetAwaiter)?.ReturnType is { } awaiter && IsAwaiter(awaiter) ? awaiter.AwaiterResult() : null;
    }

    /// <summary>Whether it is <c>Task</c> or <c>ValueTask</c>, with or without a result.</summary>
    public static bool IsTask(this ITypeSymbol? type) => type is { Name: "Task" or "ValueTask" } && type.IsIn("System.Threading.Tasks");

    /// <summary>The <c>T</c> of a <c>Task&lt;T&gt;</c> or a <c>ValueTask&lt;T&gt;</c>; null for any other type.</summary>
    public static ITypeSymbol? TaskResult(this ITypeSymbol? type) => type is INamedTypeSymbol { Arity: 1 } task && task.IsTask() ? task.TypeArguments[0] : null;

    /// <summary>The type of the tasks in an array or a generic collection of them; null for any other type.</summary>
    public static ITypeSymbol? TaskElement(this ITypeSymbol? type) => type switch
    {
        IArrayTypeSymbol array when array.ElementType.IsTask() => array.ElementType,
        INamedTypeSymbol { TypeArguments: [var element] } collection when element.IsTask() && IsCollection(collection) => element,
        _ => null,
    };

    private static bool IsCollection(INamedTypeSymbol type) =>
        type.Name is "Span" or "ReadOnlySpan" || type.IsA("System.Collections", "IEnumerable");

    private static bool IsAwaiter(ITypeSymbol type) =>
        type.IsA("System.Runtime.CompilerServices", "INotifyCompletion")
        && type.WithSupertypes().Exists(owner => owner.GetMembers(WellKnownMemberNames.IsCompleted).Any(IsReadableFlag));

    private static bool IsReadableFlag(ISymbol member) =>
        member is IPropertySymbol { IsStatic: false, GetMethod: not null, Type.SpecialType: SpecialType.System_Boolean } && IsVisible(member);

    private static bool IsVisible(ISymbol member) => member.DeclaredAccessibility is Accessibility.Public or Accessibility.Internal or Accessibility.ProtectedOrInternal;

    private static ITypeSymbol? AwaiterResult(this ITypeSymbol awaiter) => ParameterlessMethod(awaiter, WellKnownMemberNames.GetResult)?.ReturnType;

    private static IMethodSymbol? ParameterlessMethod(ITypeSymbol type, string name)
    {
        if (type.SpecialType != SpecialType.None)
        {
            return null;
        }

        foreach (var candidate in type.TypeKind is TypeKind.Interface or TypeKind.TypeParameter ? type.WithSupertypes() : type.WithBaseTypes())
        {
            foreach (var member in candidate.GetMembers(name))
            {
                if (member is IMethodSymbol { IsStatic: false, Parameters.IsEmpty: true, Arity: 0 } method && IsVisible(method))
                {
                    return method;
                }
            }
        }

        return null;
    }
}
