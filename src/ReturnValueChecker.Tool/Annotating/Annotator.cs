using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.CodeFixes.Editing;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Annotating;

/// <param name="Named">Candidates, and other methods with a finding, to mark, as <c>Type.Method</c>.</param>
internal sealed record AnnotateRequest(bool MarksCandidates, IReadOnlyList<string> Named, bool DiscardsRemaining);

/// <summary>Edits that are known to compile, and what they achieve.</summary>
/// <param name="Candidates">Those that are not marked.</param>
internal sealed record Annotation(
    List<FileEdit> Edits,
    List<MarkableMethod> Marked,
    List<MarkableMethod> Candidates,
    int Discards,
    List<ProjectSurvey> Before,
    List<ProjectSurvey> After);

/// <summary>Plans the edits for a solution in full mode, and compiles the result in memory. It writes nothing.</summary>
internal sealed class Annotator(Solution solution, EditableFiles files, Action<string> onStep, CancellationToken cancellation)
{
    private const int MostErrorsShown = 20;

    private readonly Dictionary<string, FileEdit> edits = [];

    public async Task<Annotation> Plan(AnnotateRequest request)
    {
        var before = new List<ProjectSurvey>();
        foreach (var project in solution.GetProjectDependencyGraph().GetTopologicallySortedProjects(cancellation).Select(solution.GetProject))
        {
            onStep($"Reading {project!.Name}");
            before.Add(await ProjectSurvey.Of(project, collects: true, cancellation));
        }

        var selection = new MarkSelection(solution, before, files);
        var origins = new SolutionOrigins(before, await UncompiledCode.In(solution, cancellation));
        var inferred = await selection.Inferred(origins.Harmless, cancellation);
        var dropped = await selection.Dropped(inferred, cancellation);
        var candidates = await selection.Candidates(origins, dropped, cancellation);
        List<MarkableMethod> markable = [.. candidates.Concat(dropped).DistinctBy(method => method.Key)];
        RequireKnown(request.Named, [.. markable, .. inferred], before);
        var requested =
            markable.FindAll(method => request.Named.Contains(method.Name) || (request.MarksCandidates && candidates.Contains(method)));
        var marked = selection.WithoutHeirs(inferred, requested);
        foreach (var file in marked.SelectMany(method => method.Sites).GroupBy(site => site.Document.FilePath))
        {
            await Add(file.First().Document, await IgnorableMarks.For([.. file], cancellation));
        }

        var after = await Verify(before, before, edits.Keys);
        var discards = 0;
        if (request.DiscardsRemaining)
        {
            var discarded = await AddDiscards(after);
            var left = await Verify(before, after, discarded);
            (discards, after) = (Places(after) - Places(left), left);
        }

        var ordered = edits.Values.OrderBy(edit => edit.Path, StringComparer.Ordinal);
        return new([.. ordered], OncePerDeclaration(marked), OncePerDeclaration(candidates.Except(requested)), discards, before, after);
    }

    /// <summary>How many findings there are, counting once what several target frameworks report.</summary>
    public static int Places(IEnumerable<ProjectSurvey> projects) =>
        projects.SelectMany(project => project.Findings).DistinctBy(finding => Place.Of(finding.Location)).Count();

    // A file that two projects compile declares each of its methods twice.
    private static List<MarkableMethod> OncePerDeclaration(IEnumerable<MarkableMethod> methods) =>
        [.. methods.GroupBy(method => (method.File, method.Sites[0].NamePosition)).Select(same => same.MaxBy(method => method.Drops)!)];

    private static void RequireKnown(IReadOnlyList<string> named, List<MarkableMethod> markable, List<ProjectSurvey> projects)
    {
        // Naming again what an earlier run marked is no mistake.
        var ignorable = projects.SelectMany(project => project.Collected.Methods)
            .Where(method => named.Contains(method.Symbol.ShortName()) && method.Judge.Of(method.Symbol).Usage == Usage.Ignorable);
        var names = markable.ConvertAll(method => method.Name);
        if (named.Except(names).Except(ignorable.Select(method => method.Symbol.ShortName())).FirstOrDefault() is { } name)
        {
            var remedy = Prose.Nearest(name, names) is { } nearest ? $"The nearest is '{nearest}'." : "Mark the method by hand.";
            throw new ToolException($"--mark {Prose.Quote(name)} names no candidate, nor a method with a finding, so nothing was written. {remedy}");
        }
    }

    // The discards are worked out in the original text, so that a file has one list of changes.
    private async Task<List<string>> AddDiscards(List<ProjectSurvey> marked)
    {
        var changed = new List<string>();
        var findings = marked.SelectMany(project => project.Findings.Where(ProjectSurvey.IsDrop)
            .Select(finding => (Id: project.Project.GetDocumentId(finding.Location.SourceTree), Place: Place.Of(finding.Location))));
        foreach (var file in findings.GroupBy(finding => finding.Place.Path))
        {
            if (solution.GetDocument(file.First().Id) is { } document && files.Include(document) && await document.IsEditable(cancellation))
            {
                var marks = edits.GetValueOrDefault(file.Key)?.Changes ?? [];
                var spans = file
                    .Select(finding => TextSpan.FromBounds(Original(finding.Place.Span.Start, marks), Original(finding.Place.Span.End, marks)))
                    .ToList();
                await Add(document, await Discards.For(document, spans, cancellation));
                changed.Add(file.Key);
            }
        }

        return changed;
    }

    private static int Original(int position, List<TextChange> insertions) =>
        insertions.Aggregate(position, (current, insertion) => insertion.Span.Start < current ? current - insertion.NewText!.Length : current);

    private async Task Add(Document document, List<TextChange> changes)
    {
        if (changes.Count > 0)
        {
            var path = document.FilePath!;
            var earlier = edits.GetValueOrDefault(path)?.Changes ?? [];
            edits[path] = new(path, await document.GetTextAsync(cancellation), Edits.InOrder([.. earlier, .. changes]));
        }
    }

    private async Task<List<ProjectSurvey>> Verify(List<ProjectSurvey> original, List<ProjectSurvey> latest, IEnumerable<string> changedFiles)
    {
        var result = edits.Values.Aggregate(
            solution, (current, edit) => current.WithDocumentText(solution.GetDocumentIdsWithFilePath(edit.Path), edit.After));
        var edited = changedFiles.SelectMany(path => solution.GetDocumentIdsWithFilePath(path)).Select(id => id.ProjectId).ToHashSet();
        var affected = edited.Concat(edited.SelectMany(solution.GetProjectDependencyGraph().GetProjectsThatTransitivelyDependOnThisProject))
            .ToHashSet();
        var surveys = new List<ProjectSurvey>();
        foreach (var (before, survey) in original.Zip(latest))
        {
            var id = before.Project.Id;
            if (!affected.Contains(id))
            {
                surveys.Add(survey);
                continue;
            }

            if (edited.Contains(id) && before.Errors.Count > 0)
            {
                throw Refusal($"{before.Project.Name} does not compile, so nothing was written. Make 'dotnet build' succeed first.", before.Errors);
            }

            onStep($"Compiling {before.Project.Name} with the changes");
            var after = await ProjectSurvey.Of(result.GetProject(id)!, collects: false, cancellation);
            var added = after.Faults.GroupBy(fault => fault.Id)
                .Where(kind => kind.Count() > before.Faults.Count(fault => fault.Id == kind.Key))
                .SelectMany(kind => kind)
                .ToList();
            surveys.Add(added.Count == 0
                ? after
                : throw Refusal(
                    $"{before.Project.Name} would not compile with the changes, so nothing was written. Mend the code that the lines above name, or mark it by hand.",
                    added));
        }

        return surveys;
    }

    private static ToolException Refusal(string message, IEnumerable<Diagnostic> reasons) =>
        new(message, reasons.Take(MostErrorsShown).Select(reason => reason.ToString()));
}
