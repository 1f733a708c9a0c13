using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.CodeFixes.Editing;

namespace ReturnValueChecker.CodeFixes.Repairs;

/// <summary>Writes <c>await</c>, with <c>ConfigureAwait(false)</c> where the project demands it.</summary>
internal static class Awaits
{
    private const string ConfigureAwaitRule = "CA2007";

    /// <summary>Awaits the expression, which is of the given type.</summary>
    public static TextChange[] Of(ExpressionSyntax task, ITypeSymbol? type, Compilation compilation)
    {
        var configure = Configuration(task, type, compilation);
        var (open, close) = task is CastExpressionSyntax or AwaitExpressionSyntax && configure.Length > 0 ? ("(", ")") : ("", "");
        return IsReceiver(task)
            ? [Edits.Before(task, $"(await {open}"), Edits.After(task, $"{close}{configure})")]
            : [Edits.Before(task, $"await {open}"), Edits.After(task, close + configure)];
    }

    /// <summary>Awaits <c>function(expression rest)</c>, which is of the given type. With no function, those are plain parentheses.</summary>
    public static TextChange[] Around(string function, ExpressionSyntax expression, string rest, ITypeSymbol? type, Compilation compilation) =>
        [Edits.Before(expression, $"await {function}("), Edits.After(expression, $"{rest}){Configuration(expression, type, compilation)}")];

    // These bind tighter than 'await'.
    private static bool IsReceiver(ExpressionSyntax task) =>
        task.Parent is MemberAccessExpressionSyntax or ElementAccessExpressionSyntax or ConditionalAccessExpressionSyntax
        || (task.Parent is PostfixUnaryExpressionSyntax forgiven && IsReceiver(forgiven));

    private static string Configuration(SyntaxNode place, ITypeSymbol? type, Compilation compilation) =>
        type.IsTask() && MustConfigure(place.SyntaxTree, compilation) ? ".ConfigureAwait(false)" : "";

    private static bool MustConfigure(SyntaxTree tree, Compilation compilation)
    {
        var isConfigured = compilation.Options.SpecificDiagnosticOptions.TryGetValue(ConfigureAwaitRule, out var severity)
            && severity != ReportDiagnostic.Default;
        return (isConfigured
                || (compilation.Options.SyntaxTreeOptionsProvider is { } options
                    && (options.TryGetDiagnosticValue(tree, ConfigureAwaitRule, default, out severity)
                        || options.TryGetGlobalDiagnosticValue(ConfigureAwaitRule, default, out severity))))
            && severity is ReportDiagnostic.Warn or ReportDiagnostic.Error;
    }
}
