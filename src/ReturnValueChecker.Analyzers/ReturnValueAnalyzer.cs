using System.Collections.Immutable;
using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Rules;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Analyzers;

/// <summary>Runs the rules. They share one analyzer because they share the verdict caches and the baseline's counts.</summary>
[DiagnosticAnalyzer(LanguageNames.CSharp)]
public sealed class ReturnValueAnalyzer : DiagnosticAnalyzer
{
    public override ImmutableArray<DiagnosticDescriptor> SupportedDiagnostics { get; } = ImmutableArray.Create(
        Descriptors.DroppedResult,
        Descriptors.DroppedAwaitable,
        Descriptors.DroppedObject,
        Descriptors.StricterOverride,
        Descriptors.IneffectiveMark,
        Descriptors.TaskAsValue,
        Descriptors.AsyncVoidLambda,
        Descriptors.DroppedStatus,
        Descriptors.UnexplainedDiscard,
        Descriptors.UnmatchedEntry,
        Descriptors.StaleBaseline);

    public override void Initialize(AnalysisContext context)
    {
        context.EnableConcurrentExecution();

        // What users write in Razor files reaches the compiler as generated code. UserCode leaves out the rest.
        context.ConfigureGeneratedCodeAnalysis(GeneratedCodeAnalysisFlags.Analyze | GeneratedCodeAnalysisFlags.ReportDiagnostics);
        context.RegisterCompilationStartAction(Start);
    }

    private static void Start(CompilationStartAnalysisContext context)
    {
        if (ProjectFacts.ForAnalysis(context.Options, context.CancellationToken) is not { } project)
        {
            return;
        }

        var judge = new Judge(context.Compilation, project);
        var reporter = new Reporter(context.Compilation, context.Options, project.Facts);
        new LostValueRules(judge, reporter, project.Facts.IsStrict).Register(context);
        new MarkRules(judge, reporter).Register(context);
        context.RegisterCompilationEndAction(end =>
        {
            UnmatchedEntryRule.Check(end, project.Facts, reporter);
            StaleBaselineRule.Check(end, project.Facts, reporter);
        });
    }
}
