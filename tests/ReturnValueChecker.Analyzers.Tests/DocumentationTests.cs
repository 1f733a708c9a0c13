using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace ReturnValueChecker.Analyzers.Tests;

public partial class DocumentationTests
{
    private static readonly List<string> AllCodes = [.. typeof(Codes).GetFields().Select(field => (string)field.GetValue(null)).Order()];

    [Fact]
    public void Each_code_has_a_page_and_each_page_a_code() =>
        Assert.Equal(AllCodes, Directory.GetFiles(Checkout.PathOf("docs/rules")).Select(Path.GetFileNameWithoutExtension).Order());

    [Fact]
    public void A_page_has_its_rules_title_and_severity() => Assert.All(
        typeof(Descriptors).GetProperties().Select(property => (DiagnosticDescriptor)property.GetValue(null)),
        rule => Assert.Equal((rule.Title.ToString(null), rule.DefaultSeverity.ToString().ToLowerInvariant()), Heading(rule.Id)));

    [Fact]
    public void The_index_lists_every_page() => Assert.Equal(
        AllCodes.Select(code => $"| [{code}](rules/{code}.md) | {Heading(code).Severity} | {Heading(code).Title} |"),
        File.ReadAllLines(Checkout.PathOf("docs/configuration.md")).Where(line => line.StartsWith("| [RVC", StringComparison.Ordinal)));

    [Fact]
    public void Links_lead_somewhere()
    {
        var broken =
            from page in Directory.GetFiles(Checkout.PathOf("docs"), "*.md", SearchOption.AllDirectories).Append(Checkout.PathOf("README.md"))
            from link in Link().Matches(File.ReadAllText(page))
            let target = link.Groups["file"].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page), link.Groups["file"].Value)
            where !Path.Exists(target) || (link.Groups["anchor"].Success && !Anchors(target).Contains(link.Groups["anchor"].Value))
            select $"{Path.GetFileName(page)}: {link.Value}";

        Assert.Empty(broken);
    }

    private static (string Title, string Severity) Heading(string code)
    {
        var lines = File.ReadAllLines(Checkout.PathOf($"docs/rules/{code}.md"));
        return (lines[0].Replace($"# {code}: ", "", StringComparison.Ordinal), lines[2].Replace("Default severity: ", "", StringComparison.Ordinal));
    }

    private static IEnumerable<string> Anchors(string page) => File.ReadLines(page).Where(line => line.StartsWith('#'))
        .Select(line => string.Concat(line.TrimStart('#', ' ').ToLowerInvariant().Where(character => char.IsLetterOrDigit(character) || character is ' ' or '-')).Replace(' ', '-'));

    [GeneratedRegex(@"\]\((?<file>[^):#]*)(#(?<anchor>[^)]+))?\)")]
    private static partial Regex Link();
}
