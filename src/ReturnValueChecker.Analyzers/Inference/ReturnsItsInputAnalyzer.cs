using System.Collections.Concurrent;
using System.Collections.Immutable;
using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Analyzers.Inference;

/// <summary>
/// RVC0006. It is an analyzer of its own because a command-line build skips one that gives only suggestions.
/// It reads one type at a time, so it leaves overrides and calls into other types to <c>rvc annotate</c>.
/// </summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ReturnsItsInputAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(Descriptors.ReturnsItsInput);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.None);
        context.RegisterCompilationStartAction(start =>
        {
            if (ProjectFacts.ForAnalysis(start.Options, start.CancellationToken) is not { } project)
            {
                return;
            }

            // Once raised to a warning the rule is gated like the others, but a baseline never holds it.
            var gate = new Facts();
            gate.Errors.UnionWith(project.Facts.RecordsFindings ? [] : project.Facts.Errors);
            var (judge, reporter) = (new Judge(start.Compilation, project), new Reporter(start.Compilation, start.Options, gate));
            start.RegisterSymbolStartAction(type => Start(type, judge, reporter), SymbolKind.NamedType);
        });
    }

    private static void Start(SymbolStartAnalysisContext context, Judge judge, Reporter reporter)
    {
        var bodies = new ConcurrentQueue<(IMethodSymbol Method, MethodBody Body)>();
        context.RegisterOperationAction(
            found =>
            {
                if (MethodBody.OwnerOf(found) is { } method
                    && !method.IsOverridable()
                    && Inputs.MayHandBack(method)
                    && !Markability.IsDeclaredMustUse(method, judge)
                    && !InactiveCode.MayChangeResult(found.Operation.Syntax, static _ => false))
                {
                    bodies.Enqueue((method, new(method, found.Operation, judge)));
                }
            },
            OperationKind.MethodBody,
            OperationKind.LocalFunction,
            OperationKind.Block);
        context.RegisterSymbolEndAction(end =>
        {
            var solver = new OriginSolver<IMethodSymbol>(SymbolEqualityComparer.Default);
            foreach (var (method, body) in bodies)
            {
                solver.Add(method.Declaration(), isOverridable: false, () =>
                {
                    var origin = body.Trace((callee, isVirtual) => solver.OfCall(callee.Declaration(), isVirtual));
                    return Doubts.About(method, body, origin) is null ? origin : Origin.Other;
                });
            }

            solver.Solve();
            foreach (var (method, _) in bodies.Where(found => !found.Body.OnlyCastsParameter))
            {
                if (solver.Of(method.Declaration()) is { IsInput: true } origin
                    && Markability.IsOpen(method, judge)
                    && method.DirectBases().Count == 0)
                {
                    var input = origin.Ordinal is { } ordinal ? $"its argument '{method.Declaration().Parameters[ordinal].Name}'" : "'this'";
                    var finding = new Finding(Descriptors.ReturnsItsInput, method.Locations[0], method, method.ShortName(), input);
                    reporter.Report(finding, method, end.ReportDiagnostic);
                }
            }
        });
    }
}
