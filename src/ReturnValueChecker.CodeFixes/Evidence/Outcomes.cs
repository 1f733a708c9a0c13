using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.CodeFixes.Evidence;

/// <summary>
/// Recognises the values that are good for nothing but to be returned: action results, and tasks that are complete from the start.
/// </summary>
internal static class Outcomes
{
    public const string Tasks = "System.Threading.Tasks";

    public static bool IsReadyTask(IOperation operation) => operation switch
    {
        IInvocationOperation call => MakesReadyTask(call.TargetMethod),
        IObjectCreationOperation { Constructor: { } constructor } => MakesReadyTask(constructor),
        _ => false,
    };

    public static bool MakesReadyTask(IMethodSymbol method) => method.MethodKind == MethodKind.Constructor
        ? method.ContainingType.Is(Tasks, "ValueTask")
            && method.OriginalDefinition.Parameters is [] or [{ Type.TypeKind: TypeKind.TypeParameter }]
        : method.Name is "FromResult" or "FromException" or "FromCanceled" && method.ContainingType.IsTask();

    /// <summary>Whether it is one of the framework's own ways to make an action result, such as a controller's <c>NotFound()</c>.</summary>
    public static bool MakesActionResult(IMethodSymbol method)
    {
        var type = method.ContainingType;
        return IsInAspNetCore(type)
            && (method.MethodKind == MethodKind.Constructor
                ? ActionResults.Include(type)
                : type.Name is "ControllerBase" or "Controller" or "PageModel" or "Results" or "TypedResults"
                    && ActionResults.Include(method.ReturnType));
    }

    private static bool IsInAspNetCore(INamedTypeSymbol type) => DottedName.Covers("Microsoft.AspNetCore", type.FullName());
}
