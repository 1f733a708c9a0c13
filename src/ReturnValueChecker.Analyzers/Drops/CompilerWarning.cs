using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;

namespace ReturnValueChecker.Analyzers.Drops;

/// <summary>What the compiler's CS4014 does about a dropped call.</summary>
internal enum Unawaited
{
    /// <summary>It does not reach this call, or the project has switched it off.</summary>
    Silent,
    Warned,

    /// <summary>A <c>#pragma</c> says that the drop is deliberate.</summary>
    Waived,
}

/// <summary>Predicts CS4014, so that a dropped task is reported once. A test holds it against the compiler.</summary>
internal static class CompilerWarning
{
    private const string Code = "CS4014";
    private const int Number = 4014;

    /// <param name="isAwaitable">False for an async iterator, which the compiler warns of only because its method is async.</param>
    public static Unawaited On(IExpressionStatementOperation statement, ISymbol member, bool isAwaitable)
    {
        var isReached = statement.Operation is IInvocationOperation call && (call.TargetMethod.IsAsync || (isAwaitable && CouldAwait(statement, member)));

        // Where the compiler has nothing to say, a pragma for the whole file was not written for this call.
        var scope = isReached ? null : statement.Syntax.FirstAncestorOrSelf<MemberDeclarationSyntax>();
        if (DisablingPragma(statement.Syntax) is { } pragma && scope?.FullSpan.Contains(pragma.SpanStart) != false)
        {
            return Unawaited.Waived;
        }

        return isReached && IsSwitchedOn(statement) ? Unawaited.Warned : Unawaited.Silent;
    }

    private static bool CouldAwait(IOperation statement, ISymbol member)
    {
        var function = statement.EnclosingFunction();
        return statement.EnclosingMethod(member) is { IsAsync: true } or { Name: WellKnownMemberNames.TopLevelStatementsEntryPointMethodName }
            && !statement.Ancestors().TakeWhile(ancestor => ancestor != function).Any(ancestor => ancestor.Kind == OperationKind.Lock)
            && !statement.Syntax.Ancestors().Any(IsUnsafe);
    }

    private static bool IsUnsafe(SyntaxNode node) =>
        node is UnsafeStatementSyntax
        || ((node as MemberDeclarationSyntax)?.Modifiers ?? (node as LocalFunctionStatementSyntax)?.Modifiers ?? default).Any(SyntaxKind.UnsafeKeyword);

    // The compiler's order: NoWarn, then .editorconfig, then its other switches, then .globalconfig.
    private static bool IsSwitchedOn(IOperation statement)
    {
        var options = statement.SemanticModel!.Compilation.Options;
        var hasSwitch = options.SpecificDiagnosticOptions.TryGetValue(Code, out var severity);
        if (severity != ReportDiagnostic.Suppress && options.SyntaxTreeOptionsProvider is { } files)
        {
            if (files.TryGetDiagnosticValue(statement.Syntax.SyntaxTree, Code, default, out var configured)
                || (!hasSwitch && files.TryGetGlobalDiagnosticValue(Code, default, out configured)))
            {
                severity = configured;
            }
        }

        return severity is ReportDiagnostic.Default or ReportDiagnostic.Warn or ReportDiagnostic.Error;
    }

    // A pragma that names no code silences ours too, and so needs no handling as a 'disable'.
    private static SyntaxNode? DisablingPragma(SyntaxNode node)
    {
        SyntaxNode? inForce = null;
        foreach (var trivia in node.SyntaxTree.GetRoot().DescendantTrivia(new(0, node.SpanStart), part => part.ContainsDirectives))
        {
            if (trivia.IsKind(SyntaxKind.PragmaWarningDirectiveTrivia) && trivia.GetStructure() is PragmaWarningDirectiveTriviaSyntax { IsActive: true } pragma)
            {
                var disables = pragma.DisableOrRestoreKeyword.IsKind(SyntaxKind.DisableKeyword);
                if (pragma.ErrorCodes.Any(IsThisWarning) || (pragma.ErrorCodes.Count == 0 && !disables))
                {
                    inForce = disables ? pragma : null;
                }
            }
        }

        return inForce;
    }

    private static bool IsThisWarning(ExpressionSyntax code) =>
        code is IdentifierNameSyntax { Identifier.ValueText: Code } or LiteralExpressionSyntax { Token.Value: Number };
}
