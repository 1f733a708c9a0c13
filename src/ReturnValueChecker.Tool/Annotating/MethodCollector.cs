using System.Collections.Concurrent;
using System.Collections.Immutable;
using System.Diagnostics.CodeAnalysis;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Analyzers;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Inference;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Tool.Annotating;

/// <summary>Gathers one compilation's methods, overrides and calls. As an analyzer, it shares the checker's one pass over the code.</summary>
/// <param name="assemblies">The names of the solution's own assemblies.</param>
[SuppressMessage("MicrosoftCodeAnalysisCorrectness", "RS1001", Justification = "No compiler loads it.")]
internal sealed class MethodCollector(ProjectFacts facts, IReadOnlySet<string> assemblies) : DiagnosticAnalyzer
{
    private readonly ConcurrentDictionary<MethodKey, DeclaredMethod> methods = new();

    // An analyzer runs only if it could report something.
    [SuppressMessage("MicrosoftCodeAnalysisReleaseTracking", "RS2008", Justification = "It is never reported.")]
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } =
        [new("RVC0000", "Unused", "Unused", "Unused", DiagnosticSeverity.Warning, isEnabledByDefault: true, customTags: WellKnownDiagnosticTags.NotConfigurable)];

    public IEnumerable<DeclaredMethod> Methods => methods.Values;

    public ConcurrentBag<(MethodKey Method, MethodKey Implementation)> Overrides { get; } = [];

    /// <summary>Calls to the solution's own methods, apart from those whose result is discarded with <c>_ =</c>.</summary>
    public ConcurrentBag<(MethodKey Callee, Place Call)> Calls { get; } = [];

    /// <summary>The callee of each expression that stands as a statement.</summary>
    public ConcurrentDictionary<Place, MethodKey> Statements { get; } = new();

    /// <summary>The callees of statements that drop a status, as <c>Track(Save())</c> does although <c>Track</c> takes any type.</summary>
    public ConcurrentBag<MethodKey> DroppedAsStatus { get; } = [];

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze);
        context.RegisterCompilationStartAction(start =>
        {
            var judge = new Judge(start.Compilation, facts);
            start.RegisterSymbolAction(found => AddMembers((INamedTypeSymbol)found.Symbol, judge), SymbolKind.NamedType);
            start.RegisterOperationAction(found => AddBody(found, judge), OperationKind.MethodBody, OperationKind.LocalFunction, OperationKind.Block);
            start.RegisterOperationAction(found => AddCall(found.Operation), OperationKind.Invocation, OperationKind.ExpressionStatement);
        });
    }

    private bool IsOwnWithResult(IMethodSymbol method) => !method.ReturnsVoid && assemblies.Contains(method.ContainingAssembly?.Name ?? "");

    private void AddMembers(INamedTypeSymbol type, Judge judge)
    {
        foreach (var method in type.GetMembers().OfType<IMethodSymbol>().Where(method => !method.ReturnsVoid))
        {
            var declared = new DeclaredMethod(method, judge);
            _ = methods.TryAdd(declared.Key, declared);
            if (method.OverriddenMethod is { } overridden)
            {
                Overrides.Add((MethodKey.Of(overridden), declared.Key));
            }
        }

        // What implements an interface may be inherited from a class that knows nothing of it.
        foreach (var member in type.AllInterfaces.SelectMany(contract => contract.GetMembers()).OfType<IMethodSymbol>().Where(IsOwnWithResult))
        {
            if (type.FindImplementationForInterfaceMember(member) is IMethodSymbol implementation
                && !SymbolEqualityComparer.Default.Equals(implementation, member))
            {
                Overrides.Add((MethodKey.Of(member), MethodKey.Of(implementation)));
            }
        }
    }

    private void AddBody(OperationAnalysisContext context, Judge judge)
    {
        if (MethodBody.OwnerOf(context) is { ReturnsVoid: false } method)
        {
            var body = Inputs.MayHandBack(method) ? new MethodBody(method, context.Operation, judge) : null;

            // Most bodies fail whatever their callees return, and need not stay in memory.
            var declared =
                new DeclaredMethod(method, judge, body?.Trace((_, _) => Origin.Nothing) == Origin.Other ? null : body, context.Operation.Syntax);
            methods[declared.Key] = declared;
        }
    }

    private void AddCall(IOperation operation)
    {
        if (operation is IExpressionStatementOperation { Operation: var expression })
        {
            if (Drop.From(expression) is { Source: IInvocationOperation dropped } drop && IsOwnWithResult(dropped.TargetMethod))
            {
                var callee = Statements[Place.Of(expression.Syntax.GetLocation())] = MethodKey.Of(dropped.TargetMethod);
                if (drop.Type is { } type && Doubts.IsStatus(type))
                {
                    DroppedAsStatus.Add(callee);
                }
            }
        }
        else if (operation is IInvocationOperation { Parent: not ISimpleAssignmentOperation { Target: IDiscardOperation } } call
            && IsOwnWithResult(call.TargetMethod))
        {
            Calls.Add((MethodKey.Of(call.TargetMethod), Place.Of(call.Syntax.GetLocation())));
        }
    }
}
