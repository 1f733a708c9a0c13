using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.CodeFixes.Evidence;

/// <summary>The methods that are known, without their source, to do nothing but compute a value.</summary>
internal static class InertLibraries
{
    public static bool Include(IMethodSymbol method) =>
        Outcomes.MakesReadyTask(method)
        || Outcomes.MakesActionResult(method)
        || method.GetAttributes().Any(attribute => attribute.AttributeClass?.Name == "PureAttribute")
        || (method.DeclaringSyntaxReferences.IsEmpty && DottedName.Covers("System", method.ContainingType.FullName()) && IsInertInPlatform(method));

    public static bool IsQuery(IMethodSymbol method) =>
        method.ContainingType.Is("System.Linq", "Enumerable") || method.ContainingType.Is("System.Linq", "Queryable");

    /// <summary>Whether it is one of the platform's types whose methods return copies. A builder is nested in its collection.</summary>
    public static bool IsImmutable(ITypeSymbol type) =>
        type.SpecialType == SpecialType.System_String
        || (type.ContainingType is null && type.ContainingNamespace?.FullName() is var space
            && (space == "System.Collections.Immutable" || (type.IsValueType && space is "System" or "System.Numerics")));

    private static bool IsInertInPlatform(IMethodSymbol method)
    {
        var type = method.ContainingType;
        if (method.MethodKind == MethodKind.Constructor)
        {
            return type.SpecialType is SpecialType.System_Object or SpecialType.System_ValueType || type.IsException() || IsImmutable(type);
        }

        var fillsBuffer = method.ReturnsVoid || method.Name.StartsWith("Try", StringComparison.Ordinal);
        var onlyAsks = method.Name is "ToString" or "Equals" or "CompareTo" or "GetType" or "HasFlag" or "Contains" or "ContainsKey";
        var isCalculator = type.Name is "Math" or "MathF" or "Convert" or "MemoryExtensions";
        return !fillsBuffer && (onlyAsks || isCalculator || IsImmutable(type) || IsQuery(method));
    }
}
