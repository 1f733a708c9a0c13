using Microsoft.CodeAnalysis.CSharp;
using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Analyzers.Baselines;

/// <summary>
/// Counts the calls that an entry may have in the branches of <c>#if</c> that were not compiled. Only names can speak for those, so
/// it errs towards too many: the build that compiles the branch finds the entry stale.
/// </summary>
internal sealed class InactiveText(Compilation compilation)
{
    private readonly Lazy<List<(SyntaxTree File, List<string> Words)>> files = new(() =>
        [.. compilation.SyntaxTrees.Select(tree => (File: tree, Words: WordsIn(Skipped(tree.GetRoot())))).Where(file => file.Words.Count > 0)]);

    /// <summary>Inside a member that was compiled.</summary>
    public static int CallsIn(SourceMember member, FindingKey entry)
    {
        // A mark stands before its declaration, and so does the whole of any member that was skipped before this one.
        var texts = member.Declarations.SelectMany(node => Skipped(node).Where(text => entry.IsAboutMark() || node.Span.Contains(text.Span)));
        return Mentions.Of(entry, WordsIn(texts));
    }

    /// <summary>In a declaration of the entry's member that was skipped whole.</summary>
    public int CallsInSkippedMember(FindingKey entry)
    {
        var member = new IdParts(entry.Member);
        var (name, count) = (member.Word, 0);
        foreach (var (file, words) in files.Value)
        {
            var inFile = 0;
            for (var start = words.IndexOf(name); start >= 0; start = words.IndexOf(name, start + 1))
            {
                inFile += entry.IsAboutMark() ? 1 : Mentions.Of(entry, Declaration(words, start));
            }

            count += inFile > 0 && file.GetText().ToString().Contains(member.TypeName) ? inFile : 0;
        }

        return count;
    }

    /// <summary>The words after a name, to the end of its body. After a mere use of the name, they end with its statement.</summary>
    private static IEnumerable<string> Declaration(List<string> words, int name)
    {
        var depth = 0;
        for (var i = name + 1; i < words.Count && depth >= 0; i++)
        {
            depth += words[i] switch { "(" or "{" => 1, ")" or "}" => -1, _ => 0 };
            var hasInitializer = i + 1 < words.Count && words[i + 1] == "=";
            if (depth == 0 && (words[i] == ";" || (words[i] == "}" && !hasInitializer)))
            {
                yield break;
            }

            yield return words[i];
        }
    }

    private static IEnumerable<SyntaxTrivia> Skipped(SyntaxNode node) =>
        node.DescendantTrivia(child => child.ContainsDirectives).Where(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia));

    private static List<string> WordsIn(IEnumerable<SyntaxTrivia> texts) =>
    [
        .. texts.SelectMany(text => SyntaxFactory.ParseTokens(text.ToString()))
            .SelectMany(token => token.IsKind(SyntaxKind.InterpolatedStringToken) ? SyntaxFactory.ParseExpression(token.Text).DescendantTokens() : [token])
            .Where(token => !token.IsKind(SyntaxKind.EndOfFileToken))
            .Select(token => token.IsKind(SyntaxKind.IdentifierToken) ? token.ValueText : token.Text),
    ];
}
