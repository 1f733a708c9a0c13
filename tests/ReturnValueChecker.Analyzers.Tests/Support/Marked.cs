using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;

namespace ReturnValueChecker.Analyzers.Tests.Support;

/// <summary>Checks many cases in one compilation. A line is reported exactly as its <c>//! RVC0001</c> comment says, and otherwise not at all.</summary>
internal static partial class Marked
{
    public static Task Check(string code, string model = null) => Expect(code, Setup.Facts(Mode.Check, model));

    public static Task Expect(string code, Facts facts, params MetadataReference[] references) => Expect(code, Compile(code, facts, references));

    /// <summary>The marks are taken out first, since a comment can excuse a discard.</summary>
    public static Build Compile(string code, Facts facts, params MetadataReference[] references)
    {
        var build = new Build(Mark().Replace(code, ""), facts, "App", references);
        build.Compilation = build.Compilation.WithOptions(((Microsoft.CodeAnalysis.CSharp.CSharpCompilationOptions)build.Compilation.Options).WithAllowUnsafe(true));
        Assert.Empty(build.Compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));
        return build;
    }

    public static async Task Expect(string code, Build build)
    {
        var lines = code.Split('\n');
        var found = (await build.Diagnostics()).ToLookup(
            diagnostic => diagnostic.Location.GetLineSpan().StartLinePosition.Line,
            diagnostic => diagnostic.Id == "AD0001" ? diagnostic.ToString() : diagnostic.Id);
        var wrong = lines
            .Select((line, number) => (Line: line, Found: string.Join(' ', found[number])))
            .Where(result => result.Found != Mark().Match(result.Line).Groups["codes"].Value)
            .Select(result => $"[{result.Found}] {result.Line.Trim()}")
            .ToList();
        Assert.True(wrong.Count == 0, string.Join('\n', wrong));
    }

    [GeneratedRegex(@"//! (?<codes>RVC\d{4}( RVC\d{4})*)")]
    private static partial Regex Mark();
}
