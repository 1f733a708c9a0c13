using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Inference;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.CodeFixes.Editing;
using ReturnValueChecker.CodeFixes.Evidence;

namespace ReturnValueChecker.CodeFixes.Repairs;

/// <summary>Awaits a task in a function that is async or returns a task. It is never evident: a running task may be meant to run on.</summary>
internal static class MissingAwait
{
    /// <summary>
    /// For a task that is dropped. One that is complete from the start lacks a <c>return</c>, which an <c>await</c> would hide.
    /// </summary>
    public static Repair? ForDropped(FindingSite site) => Outcomes.IsReadyTask(site.Operation) ? null : InAsyncFunction(site, AwaitDropped(site));

    /// <summary>For a task that is used in place of its result.</summary>
    public static Repair? ForResult(FindingSite site)
    {
        if (site.Operation.Type?.AwaitedType() is not { } result || result.HasNoValue() || MayBeNull(site) || IsSpentByAwait(site))
        {
            return null;
        }

        var awaiting = Awaits.Of(site.Expression, site.Operation.Type, site.Model.Compilation);
        return InAsyncFunction(site, [.. NameMember(site), .. DisposeAsynchronously(site, result), .. awaiting]);
    }

    private static Repair? InAsyncFunction(FindingSite site, TextChange[]? changes)
    {
        if (changes is null || site.Function is not { } function || !Suspensions.AreSafeAt(site))
        {
            return null;
        }

        if (function.IsAsync || site.FunctionSyntax is CompilationUnitSyntax)
        {
            return new("Await the task", IsEvident: false, changes);
        }

        return AsyncFunctions.Convert(site, function) is { } conversion
            ? new("Await the task, and make the function async", IsEvident: false, [.. conversion, .. changes])
            : null;
    }

    private static TextChange[]? AwaitDropped(FindingSite site)
    {
        var (type, compilation) = (site.Operation.PastConditionalAccess().Type, site.Model.Compilation);
        var task = compilation.GetTypeByMetadataName($"{Outcomes.Tasks}.Task");
        var taskName = task?.ToMinimalDisplayString(site.Model, site.Expression.SpanStart);
        if (!MayBeNull(site))
        {
            return type?.AwaitedType() is not null
                ? Awaits.Of(site.Expression, type, compilation)
                : Awaits.Around($"{taskName}.WhenAll", site.Expression, "", task, compilation);
        }

        // Awaiting the null that '?.' gives would throw.
        var completed = type.Is(Outcomes.Tasks, "ValueTask") ? "default" : type.Is(Outcomes.Tasks, "Task") ? $"{taskName}.CompletedTask" : null;
        return completed is null ? null : Awaits.Around("", site.Expression, $" ?? {completed}", type, compilation);
    }

    private static bool MayBeNull(FindingSite site) => site.Expression is ConditionalAccessExpressionSyntax;

    // A ValueTask may be awaited only once.
    private static bool IsSpentByAwait(FindingSite site) =>
        site.Operation is { Type.IsValueType: true } && site.Operation.Variable() is { } variable
        && site.MemberOperations.Count(operation => operation.Names(variable)) > 1;

    // 'new { title }' takes its member's name from the variable.
    private static TextChange[] NameMember(FindingSite site) =>
        site.Expression is IdentifierNameSyntax { Parent: AnonymousObjectMemberDeclaratorSyntax { NameEquals: null } } name
            ? [Edits.Before(name, $"{name} = ")]
            : [];

    private static TextChange[] DisposeAsynchronously(FindingSite site, ITypeSymbol result)
    {
        var disposal = site.Operation.Ancestors().SkipWhile(IsPartOfResource).FirstOrDefault();
        var isOnlyAsync = !result.WithSupertypes().Exists(type => type.SpecialType == SpecialType.System_IDisposable) && !result.IsRefLikeType;
        return isOnlyAsync && disposal is IUsingOperation { IsAsynchronous: false } or IUsingDeclarationOperation { IsAsynchronous: false }
            ? [Edits.Before(disposal.Syntax, "await ")]
            : [];

        static bool IsPartOfResource(IOperation operation) => operation.Kind is OperationKind.Conversion or OperationKind.VariableInitializer
            or OperationKind.VariableDeclarator or OperationKind.VariableDeclaration or OperationKind.VariableDeclarationGroup;
    }
}
