using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Analyzers;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.Tool.Findings;

namespace ReturnValueChecker.Tool.Checking;

/// <summary>Counts how often the results of the solution's own methods are used, and notes the drops that only full mode minds.</summary>
/// <param name="ownAssemblies">The names of the solution's assemblies that are in full mode.</param>
[SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1001", Justification = "The tool creates it; no compiler loads it.")]
internal sealed class CallCounter(IReadOnlySet<string> ownAssemblies) : DiagnosticAnalyzer
{
    private readonly ConcurrentDictionary<IMethodSymbol, (int Calls, int Drops)> counts = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<Location, bool> byFullModeAlone = new();

    // An analyzer that declares no diagnostic is not run.
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Descriptors.DroppedResult];

    /// <summary>By the callee's ID, as findings have it.</summary>
    public Dictionary<string, CallCount> Counts => counts.GroupBy(method => method.Key.GroupId()).ToDictionary(
        overloads => overloads.Key,
        overloads =>
            new CallCount(
                overloads.First().Key.ShortName(), overloads.Sum(method => method.Value.Calls), overloads.Sum(method => method.Value.Drops)));

    public bool IsByFullModeAlone(Location drop) => byFullModeAlone.ContainsKey(drop);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze);
        context.RegisterCompilationStartAction(start =>
        {
            if (ProjectFacts.ForAnalysis(start.Options, start.CancellationToken) is { } facts)
            {
                var judge = new Judge(start.Compilation, facts);
                start.RegisterOperationAction(call => Count(call.Operation, calls: 1, drops: 0), OperationKind.Invocation);
                start.RegisterOperationAction(
                    statement => NoteDrop((IExpressionStatementOperation)statement.Operation, judge), OperationKind.ExpressionStatement);
            }
        });
    }

    private void NoteDrop(IExpressionStatementOperation statement, Judge judge)
    {
        // A discard does not use the result either.
        var value = statement.Operation is ISimpleAssignmentOperation { Target: IDiscardOperation } discard
            ? discard.Value
            : statement.Operation;
        if (Drop.From(value).Source is not IInvocationOperation call || !IsOwn(call.TargetMethod))
        {
            return;
        }

        Count(call, calls: 0, drops: 1);
        if (judge.Of(call).Basis == Basis.Assembly && !call.TargetMethod.IsIterator)
        {
            byFullModeAlone[statement.Operation.Syntax.GetLocation()] = true;
        }
    }

    private bool IsOwn(IMethodSymbol method) =>
        !method.ReturnsVoid && method.ContainingAssembly is { } assembly && ownAssemblies.Contains(assembly.Name);

    private void Count(IOperation operation, int calls, int drops)
    {
        if (operation is IInvocationOperation { TargetMethod: var method } && IsOwn(method))
        {
            _ = counts.AddOrUpdate(method.Declaration(), (calls, drops), (_, known) => (known.Calls + calls, known.Drops + drops));
        }
    }
}
