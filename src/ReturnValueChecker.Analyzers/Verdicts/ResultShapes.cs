using System.Reflection;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Verdicts;

/// <summary>The signatures that make a result must-use in any library, where no mark or model has spoken.</summary>
internal static class ResultShapes
{
    // Such a method throws or records by itself, and returns a value only as a convenience.
    private static readonly string[] ActingVerbs = ["Assert", "Check", "Ensure", "Expect", "Fail", "Log", "Raise", "Record", "Report", "Require", "Try", "Validate", "Verify"];

    public static Verdict? Of(IMethodSymbol declaration)
    {
        if (declaration.MethodKind == MethodKind.DelegateInvoke || declaration.ReturnType is not INamedTypeSymbol result || declaration.ReturnsByRef)
        {
            return null;
        }

        if (ActionResults.AreReturnedBy(declaration))
        {
            return new(Usage.MustUseInHandler, Basis.Signature, "The response is never sent");
        }

        return ReasonToUse(declaration, result) is { } reason ? new(Usage.MustUse, Basis.Signature, reason) : null;
    }

    private static string? ReasonToUse(IMethodSymbol method, INamedTypeSymbol result) =>
        IsNativeStatus(method, result) ? "Only the error code says whether the native call worked"
        : result.SpecialType == SpecialType.System_Boolean && IsTryParse(method) ? "Only the result says whether the input was valid"
        : result.SpecialType is not (SpecialType.None or SpecialType.System_DateTime) ? null
        : result.IsValueType ? (IsChangedCopy(method, result) ? "The value is not changed: the method returns a new one" : null)
        : result.TypeKind == TypeKind.Interface ? (WritesArgument(method) ? null : Laziness(result))
        : IsNewException(method, result) ? "The exception is never thrown"
        : null;

    // Only these very interfaces: one that extends them can be a table or a subject, which is made for an effect.
    private static string? Laziness(INamedTypeSymbol result) => result.Name switch
    {
        "IQueryable" or "IOrderedQueryable" when result.IsIn("System.Linq") => "The query never runs, and no other query is changed",
        "IIncludableQueryable" => "The query never runs, and no other query is changed",
        "IObservable" when result.IsIn("System") => "Nothing subscribes to the observable",
        "IAsyncEnumerable" when result.IsIn("System.Collections.Generic") => "Nothing runs until the stream is enumerated",
        _ => null,
    };

    private static bool IsNewException(IMethodSymbol method, INamedTypeSymbol result) =>
        result.IsException()
        && method.ReturnNullableAnnotation != NullableAnnotation.Annotated
        && !Acts(method)
        && !Inputs(method).Any(input => input.TypeKind == TypeKind.Delegate || MayBe(input, result));

    private static bool MayBe(ITypeSymbol input, INamedTypeSymbol exception) => input.WithSupertypes().Contains(exception, SymbolEqualityComparer.Default);

    private static bool IsChangedCopy(IMethodSymbol method, INamedTypeSymbol result) =>
        SymbolEqualityComparer.Default.Equals(Inputs(method).FirstOrDefault()?.OriginalDefinition, result.OriginalDefinition)
        && (method.IsExtensionMethod || SymbolEqualityComparer.Default.Equals(method.ContainingType, result.OriginalDefinition))
        && !method.Parameters.Any(NamesArgument)
        && !WritesArgument(method)
        && !Acts(method)
        && Immutability.IsUnchangingStruct(result.OriginalDefinition)
        && Inputs(method).All(Immutability.IsPlainValue);

    // A guard hands back what it checked, and needs the name for its exception.
    private static bool NamesArgument(IParameterSymbol parameter) => parameter.Name is "paramName" or "parameterName" or "argumentName";

    private static bool IsNativeStatus(IMethodSymbol method, INamedTypeSymbol result) =>
        (result.SpecialType is SpecialType.System_Int32 or SpecialType.System_UInt32 && IsNative(method))
        || (result is { IsValueType: true, Name: "HRESULT" or "HResult" or "NTSTATUS" } && !Acts(method));

    private static bool IsNative(IMethodSymbol method) =>
        method.GetDllImportData() is not null
        || method.Has("System.Runtime.InteropServices", "LibraryImportAttribute")
        || (IsComMethod(method) && method.Name is not ("AddRef" or "Release"));

    private static bool IsComMethod(IMethodSymbol method) =>
        method.ContainingType.TypeKind == TypeKind.Interface && (method.MethodImplementationFlags & MethodImplAttributes.PreserveSig) != 0;

    private static bool IsTryParse(IMethodSymbol method) =>
        method.Name.StartsWith("TryParse", StringComparison.Ordinal) && method.Parameters.Length >= 2 && WritesArgument(method);

    private static bool Acts(IMethodSymbol method) => method.Name.StartsWithWord(ActingVerbs) || method.Name.IndexOf("throw", StringComparison.OrdinalIgnoreCase) >= 0;

    private static bool WritesArgument(IMethodSymbol method) => method.Parameters.Any(parameter => parameter.RefKind is RefKind.Ref or RefKind.Out);

    /// <summary>The types of what the method is given, its receiver first.</summary>
    private static IEnumerable<ITypeSymbol> Inputs(IMethodSymbol method)
    {
        var parameters = method.Parameters.Select(parameter => parameter.Type);
        return method.IsStatic || method.MethodKind == MethodKind.LocalFunction ? parameters : parameters.Prepend(method.ContainingType);
    }
}
