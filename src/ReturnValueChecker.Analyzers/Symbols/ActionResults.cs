namespace ReturnValueChecker.Analyzers.Symbols;

/// <summary>The types by which a web framework's handler says what to answer.</summary>
public static class ActionResults
{
    // Nearly every type's name rules it out, which saves loading its interfaces. Results<…> is a union of them.
    public static bool Include(ITypeSymbol? type) =>
        type is { SpecialType: SpecialType.None }
        && (type.Name.Contains("Result") || type.IsIn("Microsoft.AspNetCore.Http.HttpResults"))
        && type.WithSupertypes().Exists(IsRoot);

    /// <summary>Whether the method gives one, at once or in a task.</summary>
    public static bool AreReturnedBy(IMethodSymbol method) => Include(method.ReturnType.TaskResult() ?? method.ReturnType);

    private static bool IsRoot(INamedTypeSymbol type) =>
        type.Is("Microsoft.AspNetCore.Mvc", "IActionResult")
        || type.Is("Microsoft.AspNetCore.Mvc", "IViewComponentResult")
        || type.Is("Microsoft.AspNetCore.Mvc.Infrastructure", "IConvertToActionResult")
        || type.Is("Microsoft.AspNetCore.Http", "IResult")
        || type.Is("System.Web.Mvc", "ActionResult")
        || type.Is("System.Web.Http", "IHttpActionResult");
}
