using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Text;

namespace ReturnValueChecker.CodeFixes.Editing;

/// <summary>
/// Writes <c>[IgnorableReturnValue]</c>. Several marks share a <c>using</c> where one fits in; otherwise the name is qualified.
/// </summary>
public static class IgnorableMarks
{
    private const string ShortName = "IgnorableReturnValue";

    /// <param name="sites">Declarations in one file, from any of its compilations.</param>
    public static async Task<List<TextChange>> For(IReadOnlyList<MarkSite> sites, CancellationToken cancellation)
    {
        var document = sites[0].Document;
        var text = await document.GetTextAsync(cancellation).ConfigureAwait(false);
        var models = new List<SemanticModel>();
        foreach (var copy in await document.Copies(cancellation).ConfigureAwait(false))
        {
            models.Add((await copy.GetSemanticModelAsync(cancellation).ConfigureAwait(false))!);
        }

        var names = sites.Select(site => site.Position).Distinct().ToDictionary(position => position, position => NameAt(position, models));
        var import = names.Count > 1
            && names.Values.All(name => name == $"{Contract.Namespace}.{ShortName}")
            && !sites.All(site => IsConditional(site.Declaration, site.Position))
            ? Import(sites, document, text)
            : null;
        var changes = names
            .Select(name => Edits.Insert(name.Key, $"[{(import is null ? name.Value : ShortName)}]{Edits.Separator(text, name.Key)}"))
            .ToList();
        return import is { } directive ? [directive, .. changes] : changes;
    }

    private static string NameAt(int position, List<SemanticModel> models)
    {
        if (models.TrueForAll(model => model.LookupNamespacesAndTypes(position, name: Contract.IgnorableReturnValue)
                is [{ ContainingNamespace.Name: Contract.Namespace }]
            && model.LookupNamespacesAndTypes(position, name: ShortName).IsEmpty))
        {
            return ShortName;
        }

        var isPlain = models.TrueForAll(model => model.LookupNamespacesAndTypes(position, name: Contract.Namespace)
            is [INamespaceSymbol { ContainingNamespace.IsGlobalNamespace: true }]);
        return $"{(isPlain ? "" : "global::")}{Contract.Namespace}.{ShortName}";
    }

    // A using that only conditional code needs would be reported as unused in the other configurations.
    private static bool IsConditional(SyntaxNode node, int position)
    {
        var depth = 0;
        for (var directive = node.SyntaxTree.GetRoot().GetFirstDirective();
            directive is not null && directive.SpanStart < position;
            directive = directive.GetNextDirective())
        {
            depth += directive is IfDirectiveTriviaSyntax ? 1 : directive is EndIfDirectiveTriviaSyntax ? -1 : 0;
        }

        return depth > 0;
    }

    // Joins the file's own list of usings at the sorted place, so that no style rule has anything new to say.
    private static TextChange? Import(IReadOnlyList<MarkSite> sites, Document document, SourceText text)
    {
        var first = sites[0].Declaration;
        var usings = first.Ancestors()
            .Where(scope => sites.All(site => scope.FullSpan.Contains(site.Position)))
            .Select(scope => scope.ChildNodes().OfType<UsingDirectiveSyntax>().Where(IsPlain).ToList())
            .LastOrDefault(list => list.Count > 0);
        var options = document.Project.AnalyzerOptions.AnalyzerConfigOptionsProvider.GetOptions(first.SyntaxTree);
        if (usings is null
            || (options.TryGetValue("dotnet_separate_import_directive_groups", out var separates)
                && separates.StartsWith("true", StringComparison.OrdinalIgnoreCase))
            || usings.Exists(directive => IsConditional(directive, directive.SpanStart) || Edits.Separator(text, directive.SpanStart) == " "))
        {
            return null;
        }

        var previous = usings.FindLast(directive => StringComparer.OrdinalIgnoreCase.Compare(directive.Name?.ToString(), Contract.Namespace) < 0)
            ?? usings.TakeWhile(directive => DottedName.Covers("System", directive.Name?.ToString() ?? "")).LastOrDefault();
        var separator = Edits.Separator(text, (previous ?? usings[0]).SpanStart);
        if (previous is null)
        {
            return Edits.Before(usings[0], $"using {Contract.Namespace};{separator}");
        }

        return previous.GetTrailingTrivia() is [.., { RawKind: (int)SyntaxKind.EndOfLineTrivia } lineEnd]
            ? Edits.Insert(lineEnd.SpanStart, $"{separator}using {Contract.Namespace};")
            : null;
    }

    private static bool IsPlain(UsingDirectiveSyntax directive) =>
        directive.Alias is null && directive.StaticKeyword.IsKind(SyntaxKind.None) && directive.GlobalKeyword.IsKind(SyntaxKind.None);
}
