using System.Text.RegularExpressions;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Explaining;

/// <summary>The pages of docs/rules, which the tool carries.</summary>
internal static partial class RulePages
{
    private const string Folder = "rules/";

    public static bool IsCode(string text) => Code().IsMatch(text);

    /// <summary>The page's lines. A link keeps only its text, since there is nothing here to follow it to.</summary>
    public static string[] Read(string code)
    {
        var tool = typeof(RulePages).Assembly;
        using var page = tool.GetManifestResourceStream(Folder + code.ToUpperInvariant());
        if (page is null)
        {
            var codes = tool.GetManifestResourceNames().Where(name => name.StartsWith(Folder, StringComparison.Ordinal))
                .Select(name => name[Folder.Length..]);
            throw new ToolException($"There is no code {Prose.Quote(code)}. Name one of {string.Join(", ", codes.Order(StringComparer.Ordinal))}.");
        }

        using var reader = new StreamReader(page);
        return Link().Replace(reader.ReadToEnd(), "$1").TrimEnd().ReplaceLineEndings("\n").Split('\n');
    }

    [GeneratedRegex(@"^RVC\d+$", RegexOptions.IgnoreCase)]
    private static partial Regex Code();

    [GeneratedRegex(@"\[([^\]]+)\]\([\w./-]*(?:\.md|\.json|#)[\w#-]*\)")]
    private static partial Regex Link();
}
