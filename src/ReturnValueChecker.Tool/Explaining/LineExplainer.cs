using System.Globalization;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Analyzers;
using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Rules;
using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.Core.Baselines;
using ReturnValueChecker.Core.Storage;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Loading;
using ReturnValueChecker.Tool.Proving;

namespace ReturnValueChecker.Tool.Explaining;

/// <summary>Explains one line of one compilation. It asks the analyzer itself, so that it cannot disagree with the build.</summary>
internal sealed class LineExplainer(CompiledProject project, Facts facts, IEnumerable<string> runtimeAssemblies)
{
    private readonly CallInspector inspector = new(new Judge(project.Compilation, new(facts)));
    private readonly CallProver prover = new(project.Compilation, runtimeAssemblies, new());
    private readonly ConfiguredSeverity severity = new(project.Compilation, project.Options);

    public async Task<List<Section>> Explain(SourceLine line, CancellationToken cancellation)
    {
        if (facts.Mode == Mode.Disable)
        {
            return [new("Findings", [("None", "The project is in disable mode. Add '--mode check' to see what a check would say.")])];
        }

        List<(string, string)> findings = [];
        List<Section> calls = [];
        foreach (var model in project.Compilation.SyntaxTrees.Where(line.IsIn).Select(tree => project.Compilation.GetSemanticModel(tree)))
        {
            var diagnostics = await Diagnostics(model, cancellation);
            findings.AddRange(diagnostics.Where(diagnostic => line.Touches(diagnostic.Location)).SelectMany(Describe));
            var written = (await model.SyntaxTree.GetRootAsync(cancellation)).DescendantNodes().OfType<InvocationExpressionSyntax>();
            calls.AddRange(
                written.Where(call => IsOn(line, call)).OrderBy(call => call.ArgumentList.SpanStart).SelectMany(call => Describe(call, model)));
        }

        return
        [
            new("Findings", findings.Count > 0 ? findings : [("None", "A build reports nothing on this line.")]),
            .. calls.Count > 0 ? calls : [new("Calls", [("None", "No method is called on this line.")])],
        ];
    }

    // A chain is reported at its first line, and its last call may be named several lines below.
    private static bool IsOn(SourceLine line, InvocationExpressionSyntax call) =>
        line.Touches(call.Expression.GetLastToken().GetLocation())
        || (call.Parent is not MemberAccessExpressionSyntax && line.Touches(call.GetFirstToken().GetLocation()));

    private static ISymbol Member(ISymbol symbol) =>
        symbol is IMethodSymbol { MethodKind: MethodKind.AnonymousFunction or MethodKind.LocalFunction } ? Member(symbol.ContainingSymbol) : symbol;

    private async Task<IEnumerable<Diagnostic>> Diagnostics(SemanticModel model, CancellationToken cancellation)
    {
        facts.RecordsFindings = facts.RecordsSilenced = true;
        var files = project.Options.AdditionalFiles.Select(file => file.Path.EndsWith(FactsFormat.FileSuffix, StringComparison.Ordinal)
            ? SourceFiles.Additional(file.Path, () => SourceText.From(FactsFormat.Write(facts)))
            : file);
        var recording = project.Options.WithAdditionalFiles([.. files]);
        var options = new CompilationWithAnalyzersOptions(recording, null, false, false, reportSuppressedDiagnostics: true);
        var analysis = project.Compilation.WithAnalyzers([new ReturnValueAnalyzer()], options);
        var diagnostics = await analysis.GetAnalyzerSemanticDiagnosticsAsync(model, null, cancellation);
        return diagnostics.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start);
    }

    private IEnumerable<(string, string)> Describe(Diagnostic diagnostic)
    {
        if (RecordedFinding.From(diagnostic.Id, diagnostic.Properties.GetValueOrDefault) is not { } record)
        {
            return [];
        }

        var fate = record switch
        {
            { SuppressedBy: { } control } => $"Silenced by {control}.",
            { AcceptedBy: { } entry } => $"Accepted by the baseline {Prose.Quote(Paths.ForDisplay(facts.BaselinePath))}: "
                + $"{entry.Rule} in {entry.Member} for {entry.Callee}.",
            _ => "Reported.",
        };
        return [(record.Key.Rule, diagnostic.GetMessage(CultureInfo.InvariantCulture)), ("", fate)];
    }

    private IEnumerable<Section> Describe(InvocationExpressionSyntax syntax, SemanticModel model)
    {
        var operation = model.GetOperation(syntax);
        if (operation is not IInvocationOperation call || model.GetEnclosingSymbol(syntax.SpanStart) is not { } enclosing)
        {
            var cause = operation is IDynamicInvocationOperation ? "The call is dynamic" : "The call does not compile, or names no method";
            return operation is INameOfOperation ? [] : [new(Prose.OneLine(syntax.Expression.ToString()), [("Verdict", $"None. {cause}.")])];
        }

        var inspected = inspector.Inspect(call, Member(enclosing));
        var control = inspected.Statement is { } statement
            ? severity.SuppressionOf(Descriptors.CallWithoutEffect, statement.Operation.Syntax.GetLocation(), Member(enclosing))
            : null;
        return [new CallExplanation(call.TargetMethod, inspected, prover.Prove(call), control).ToSection()];
    }
}
