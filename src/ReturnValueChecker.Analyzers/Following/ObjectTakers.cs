using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Following;

/// <summary>Of the methods that take any object, tells those that look at it from those that keep it, or compare it with another task.</summary>
internal static class ObjectTakers
{
    private static readonly string[] Keeping =
    [
        "AddOrGetExisting", "AddOrUpdate", "Cache", "Enqueue", "Forget", "GetOrAdd", "Hold", "Ignore", "Keep", "Push", "Put", "Queue", "Register",
        "Remember", "Remove", "Returns", "Store", "Throws", "TryAdd", "TrySet",
    ];

    /// <summary>Whether the callee will treat a task in this argument as data.</summary>
    public static bool Read(IArgumentOperation argument) =>
        argument is { Parameter: { RefKind: RefKind.None or RefKind.In } parameter }
        && argument.Callee() is { } callee
        && TakesAnyObject(parameter, argument.Value)
        && !Keeps(callee, parameter)
        && !ComparesTasks(callee, argument);

    public static string Name(IArgumentOperation argument) => argument.Parent is IInvocationOperation call ? call.CalleeName() : argument.Parent?.Type?.Name ?? "";

    /// <summary>Whether the argument is the body of a web response.</summary>
    public static bool Respond(IOperation place) => place.Ancestors().OfType<IArgumentOperation>().FirstOrDefault() is { } argument && ActionResults.Include(argument.Parent?.Type);

    public static bool IsResponse(ITypeSymbol type) => ActionResults.Include(type) || type.Name.EndsWith("Response", StringComparison.Ordinal);

    private static bool TakesAnyObject(IParameterSymbol parameter, IOperation value)
    {
        var declared = parameter.OriginalDefinition.Type;
        if (parameter.IsParams && value.IsImplicit && value is not IConversionOperation { Operand.IsImplicit: false })
        {
            declared = (declared as IArrayTypeSymbol)?.ElementType ?? (declared as INamedTypeSymbol)?.TypeArguments.FirstOrDefault() ?? declared;
        }

        if (declared is not ITypeParameterSymbol { DeclaringMethod: { } method, ConstraintTypes.IsEmpty: true } any)
        {
            return declared.IsObject();
        }

        // Serialize<T>(T value) can do no more with its T than with an object, since it gives it to nobody.
        var isHandedOn = Mentions(method.ReturnType, any) || method.Parameters.Any(other => other.Type.TypeKind == TypeKind.Delegate && Mentions(other.Type, any));
        return !isHandedOn || ActionResults.AreReturnedBy(method) || method.Name == "ShouldNotBeNull";
    }

    private static bool Mentions(ITypeSymbol type, ITypeParameterSymbol parameter) => type switch
    {
        IArrayTypeSymbol array => Mentions(array.ElementType, parameter),
        INamedTypeSymbol named => named.TypeArguments.Any(argument => Mentions(argument, parameter)),
        _ => SymbolEqualityComparer.Default.Equals(type, parameter),
    };

    private static bool Keeps(IMethodSymbol callee, IParameterSymbol parameter)
    {
        var type = callee.ContainingType;
        if (callee.MethodKind == MethodKind.Constructor)
        {
            return !IsResponse(type);
        }

        var isStored = callee.Name is "Add" or "Insert" or "Set" or "SetData" or "SetValue" or "Track" || (callee.Name.StartsWithWord(Keeping) && !callee.Name.Contains("Json"));
        var isPlumbing = type.IsIn("System.Threading") || type.IsIn("System.Reflection") || type.IsIn("System.Runtime.CompilerServices")
            || type.IsIn("System.Runtime.InteropServices") || type.Is("System", nameof(GC)) || type.Is("System", nameof(Activator));
        return isPlumbing || parameter.Name is "state" or "userState" or "task" || (isStored && !type.Is("System.Text", "StringBuilder"));
    }

    // Assert.Same(first, second), or task.Should().BeOfType<Task<int>>()
    private static bool ComparesTasks(IMethodSymbol callee, IArgumentOperation argument)
    {
        var compares = callee.Name.Contains("Equal") || callee.Name.Contains("Same") || callee.Name.Contains("Contain")
            || callee.Name.StartsWith("Should", StringComparison.Ordinal) || callee.ContainingType.Name.Contains("Assert");
        return compares && argument.EnclosingStatement().Descendants().Any(other => !other.Syntax.Span.OverlapsWith(argument.Value.Syntax.Span) ? IsTaskOrItsType(other) : NamesTaskType(other));
    }

    private static bool IsTaskOrItsType(IOperation operation) =>
        operation.Type.IsTask() || operation.Type.TaskElement() is not null || (operation as ITypeOfOperation)?.TypeOperand.IsTask() == true || NamesTaskType(operation);

    // An inferred type argument is only the task's own type again.
    private static bool NamesTaskType(IOperation operation) =>
        operation is IInvocationOperation call
        && call.TargetMethod.TypeArguments.Any(type => type.IsTask())
        && !call.TargetMethod.OriginalDefinition.Parameters.Any(parameter => parameter.Type.TypeKind == TypeKind.TypeParameter);
}
