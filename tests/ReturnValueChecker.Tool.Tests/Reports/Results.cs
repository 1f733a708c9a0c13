using CsCheck;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Tool.Findings;

namespace ReturnValueChecker.Tool.Tests.Reports;

internal static class Results
{
    public const string Seed = "0000000000001";

    public static readonly string Root = Path.Combine(Path.GetTempPath(), "checkout");

    /// <summary>One line of whatever has a meaning in HTML, Markdown, Spectre's markup or a template.</summary>
    public static Gen<string> Hostile { get; } = Gen.OneOf(
            "</script>", "<!--", "<img src=x onerror=alert(1)>", "&lt;", "`", "```", "~~~", "|", @"\", "*", "_", "'", "\"", " ", "[a](b)", "[red]", "![", "# ", "$x$", "{{data}}", "é", "😀", "x")
        .Array[1, 8].Select(parts => $"a{string.Concat(parts)}z");

    /// <summary>A finding that covers the whole of a line of code.</summary>
    public static Finding Drop(string code = "text.Trim()", int line = 1, string file = "App/Code.cs", string message = "Dropped.", string member = "M:Code.Run", string root = null)
    {
        var place = new Place(Path.GetFullPath(Path.Combine(root ?? Root, file)), line, 1, line, code.Length + 1);
        return new(Codes.DroppedResult, message, place, Path.Combine(Root, "App.csproj"), member, "M:System.String.Trim") { Excerpt = Excerpt.Of(SourceText.From(new string('\n', line - 1) + code), place) };
    }

    public static CheckResult Of(params Finding[] findings) => new("App.csproj", Root, [new("App.csproj", Mode.Check)], findings);
}
