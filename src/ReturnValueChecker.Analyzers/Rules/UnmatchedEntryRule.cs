using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>RVC1003.</summary>
internal static class UnmatchedEntryRule
{
    private const string NamePackage = "give the model a \"package\" if only some projects reference that code.";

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
        var unmatched = model.Entries.FindAll(entry =>
        {
            context.CancellationToken.ThrowIfCancellationRequested();
            return !roots.Exists(root => EntryResolver.Resolve(entry.Id, root).Any());
        });

        // Most likely the project does not reference the library, which is one fault.
        var isAllUnmatched = model.Packages.Count == 0 && unmatched.Count > 1 && unmatched.Count == model.Entries.Count;
        foreach (var entry in isAllUnmatched ? unmatched.Take(1) : unmatched)
        {
            var advice = isAllUnmatched ? AdviceOnModel(model) : AdviceOnEntry(entry, roots[0]);
            context.ReportDiagnostic(reporter.InFile(Descriptors.UnmatchedEntry, model.Path, entry.Line, Prose.Quote(entry.Id), advice));
        }
    }

    private static string AdviceOnModel(Model model) =>
        $"Nor does any other of the model's {model.Entries.Count} entries. Correct them, or {NamePackage}";

    private static string AdviceOnEntry(ModelEntry entry, INamespaceSymbol root) => EntryResolver.Nearest(entry.Id, root) is { } nearest
        ? $"Correct or remove it. The nearest that the type declares is {Prose.Quote(nearest)}."
        : $"Correct or remove it, or {NamePackage}";
}
