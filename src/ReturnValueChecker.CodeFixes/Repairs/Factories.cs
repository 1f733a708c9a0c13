using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.CodeFixes.Repairs;

/// <summary>Recognises calls that do nothing but make a value, and are pointless when it is dropped.</summary>
internal static class Factories
{
    /// <summary>Whether it calls a method whose whole body is <c>return new …</c> or <c>return … with { }</c>.</summary>
    public static bool OnlyCreates(IOperation operation) =>
        operation is IInvocationOperation call
        && Source(call.TargetMethod) is { } method
        && IsNew(method.ExpressionBody?.Expression ?? (method.Body?.Statements is [ReturnStatementSyntax only] ? only.Expression : null));

    /// <summary>Whether some path through the method returns a new object.</summary>
    public static bool MayCreate(MethodDeclarationSyntax method) => Results(method).Any(IsNew);

    /// <summary>Whether some path through the method returns more than a plain variable, such as the argument that it has checked.</summary>
    public static bool MayCompute(MethodDeclarationSyntax method) => Results(method).Any(result => result is not IdentifierNameSyntax);

    /// <summary>Whether it makes an outcome, as <c>Result.Fail(…)</c> and a controller's <c>NotFound()</c> do.</summary>
    public static bool MakesOutcome(IOperation operation) =>
        operation is IInvocationOperation { TargetMethod: var method, Type: { } type }
        && ((method is { IsStatic: true, Name: "Fail" or "Failure" or "Failed" or "Error" or "Err" or "Ok" or "Success" } && method.ContainingType.Name == type.Name)
            || (method.ContainingType.Name is "ControllerBase" or "Controller" or "PageModel" or "Results" or "TypedResults"
                && DottedName.Covers("Microsoft.AspNetCore", method.ContainingNamespace.ToDisplayString())
                && type.WithSupertypes().Exists(supertype => supertype.Name is "IActionResult" or "IResult")));

    public static MethodDeclarationSyntax? Source(IMethodSymbol method) =>
        (method.Declaration().PartialImplementationPart ?? method.Declaration()).DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() as MethodDeclarationSyntax;

    private static IEnumerable<ExpressionSyntax> Results(MethodDeclarationSyntax method) =>
        method.DescendantNodes().Select(node => (node as ReturnStatementSyntax)?.Expression ?? (node as ArrowExpressionClauseSyntax)?.Expression).OfType<ExpressionSyntax>();

    private static bool IsNew(ExpressionSyntax? value) => value is BaseObjectCreationExpressionSyntax or WithExpressionSyntax;
}
