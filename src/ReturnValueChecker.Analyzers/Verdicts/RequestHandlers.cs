using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Verdicts;

/// <summary>Tells code that answers a web request, where a dropped action result is a lost response, from a test that calls an action.</summary>
internal static class RequestHandlers
{
    private static readonly string[] Mapping = ["Map"];

    public static bool Contain(IInvocationOperation call)
    {
        var enclosing = call.SemanticModel?.GetEnclosingSymbol(call.Syntax.SpanStart);
        if (enclosing?.ContainingType is { } type && HandlesRequests(type))
        {
            return true;
        }

        // From outside, a controller is called for its effect, even by a test's helper that returns another action's result.
        return !HandlesRequests(call.TargetMethod.ContainingType) && (AnswersWithResult(enclosing) || call.Ancestors().Any(IsEndpoint));
    }

    private static bool HandlesRequests(INamedTypeSymbol type) =>
        type.WithSupertypes().Exists(supertype => IsFrameworkBase(supertype) || supertype.Has("Microsoft.AspNetCore.Mvc", "ApiControllerAttribute"));

    private static bool IsFrameworkBase(INamedTypeSymbol type) =>
        type.Name is "ControllerBase" or "ApiController" or "PageModel" or "PageBase" or "ViewComponent" or "IFilterMetadata" or "IEndpointFilter"
        && type.ContainingNamespace.FullName() is var space
        && (DottedName.Covers("Microsoft.AspNetCore", space) || DottedName.Covers("System.Web", space));

    private static bool AnswersWithResult(ISymbol? function) =>
        function is IMethodSymbol method && (ActionResults.AreReturnedBy(method) || AnswersWithResult(method.ContainingSymbol));

    // app.MapGet("/", () => { … })
    private static bool IsEndpoint(IOperation operation) =>
        operation is IArgumentOperation { Parameter.Type.SpecialType: SpecialType.System_Delegate, Parent: IInvocationOperation call }
        && call.TargetMethod.Name.StartsWithWord(Mapping);
}
