using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.CodeFixes.Editing;

namespace ReturnValueChecker.CodeFixes.Repairs;

/// <summary>Writes <c>await</c>, with <c>ConfigureAwait(false)</c> where the project demands it.</summary>
internal static class Awaits
{
    public const string Tasks = "System.Threading.Tasks";

    private const string ConfigureAwaitRule = "CA2007";

    public static bool IsTask(ITypeSymbol? type) => type.Is(Tasks, "Task") || type.Is(Tasks, "ValueTask");

    /// <param name="fallback">What stands in for a null task, as in <c> ?? default</c>.</param>
    public static TextChange[] Of(ExpressionSyntax task, ITypeSymbol? type, Compilation compilation, string fallback = "")
    {
        var configure = IsTask(type) && MustConfigure(task.SyntaxTree, compilation) ? ".ConfigureAwait(false)" : "";
        return fallback.Length > 0 || (configure.Length > 0 && task is AwaitExpressionSyntax)
            ? [Edits.Before(task, "await ("), Edits.After(task, $"{fallback}){configure}")]
            : [Edits.Before(task, "await "), Edits.After(task, configure)];
    }

    private static bool MustConfigure(SyntaxTree tree, Compilation compilation)
    {
        var isConfigured = compilation.Options.SpecificDiagnosticOptions.TryGetValue(ConfigureAwaitRule, out var severity) && severity != ReportDiagnostic.Default;
        return (isConfigured
                || (compilation.Options.SyntaxTreeOptionsProvider is { } options
                    && (options.TryGetDiagnosticValue(tree, ConfigureAwaitRule, default, out severity) || options.TryGetGlobalDiagnosticValue(ConfigureAwaitRule, default, out severity))))
            && severity is ReportDiagnostic.Warn or ReportDiagnostic.Error;
    }
}
