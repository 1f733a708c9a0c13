using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>RVC1003.</summary>
internal static class UnmatchedEntryRule
{
    public static void Check(CompilationAnalysisContext context, Facts facts, Reporter reporter)
    {
        foreach (var model in facts.Models)
        {
            if (model.Origin == ModelOrigin.Project)
            {
                Check(context, model, reporter);
            }
        }
    }

    private static void Check(CompilationAnalysisContext context, Model model, Reporter reporter)
    {
        // The global namespace leaves out references that have an extern alias.
        var compilation = context.Compilation;
        var aliased = compilation.References.Where(reference => !reference.Properties.Aliases.IsEmpty).Select(compilation.GetAssemblyOrModuleSymbol);
        List<INamespaceSymbol> roots = [compilation.GlobalNamespace, .. aliased.OfType<IAssemblySymbol>().Select(assembly => assembly.GlobalNamespace)];
        foreach (var entry in model.Entries)
        {
            context.CancellationToken.ThrowIfCancellationRequested();
            if (!roots.Exists(root => EntryResolver.Resolve(entry.Id, root).Any()))
            {
                var advice = EntryResolver.Nearest(entry.Id, roots[0]) is { } nearest
                    ? $"Correct or remove it. The nearest that the type declares is {Prose.Quote(nearest)}."
                    : "Correct or remove it, or give the model a \"package\" if only some projects reference that code.";
                context.ReportDiagnostic(reporter.InFile(Descriptors.UnmatchedEntry, model.Path, entry.Line, Prose.Quote(entry.Id), advice));
            }
        }
    }
}
