using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Analyzers;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Rules;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Tool.Proving;

/// <param name="Member">The member whose code holds the call.</param>
/// <param name="IsDemanded">Whether full mode demands the result anyway.</param>
internal sealed record OpenDrop(IInvocationOperation Call, Location Location, ISymbol Member, bool IsDemanded);

/// <summary>Collects the dropped calls that are left for a proof. As an analyzer, it shares the check's one pass over the code.</summary>
[SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1001", Justification = "The tool creates it, and no compiler is to find it.")]
internal sealed class OpenDrops : DiagnosticAnalyzer
{
    // Roslyn skips an analyzer whose every rule is switched off, which is just right.
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = [Descriptors.CallWithoutEffect];

    public ConcurrentBag<OpenDrop> Found { get; } = [];

    /// <summary>Whether nobody has spoken about this very method: no mark, model or signature, and at most full mode's stamp.</summary>
    public static bool IsOpen(InspectedCall call) =>
        call is { StrictEntry: null, Verdict: { IsOpen: true } or { Basis: Basis.Assembly, Usage: Usage.MustUse } };

    public static bool IsLost(InspectedCall call) => call is { Statement: not null, Idiom: null, DropsTask: false, IsBroken: false };

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(start =>
        {
            if (ProjectFacts.ForAnalysis(start.Options, start.CancellationToken) is { } project)
            {
                var inspector = new CallInspector(new Judge(start.Compilation, project));
                start.RegisterOperationAction(statement => Inspect(statement, inspector), OperationKind.ExpressionStatement);
            }
        });
    }

    private void Inspect(OperationAnalysisContext context, CallInspector inspector)
    {
        var expression = ((IExpressionStatementOperation)context.Operation).Operation;
        if (Drop.From(expression) is not { IsAwaited: false, Source: IInvocationOperation { TargetMethod.ReturnsVoid: false } call })
        {
            return;
        }

        var (inspected, location) = (inspector.Inspect(call, context.ContainingSymbol), expression.Syntax.GetLocation());
        if (IsOpen(inspected) && IsLost(inspected) && UserCode.Contains(location, context.IsGeneratedCode))
        {
            Found.Add(new(call, location, context.ContainingSymbol, IsDemanded: !inspected.Verdict.IsOpen));
        }
    }
}
