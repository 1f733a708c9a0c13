using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Analyzers;
using ReturnValueChecker.Core.Storage;

namespace ReturnValueChecker.Models.Tests.Support;

/// <summary>
/// Code that uses a library. A line that ends in <c>//! RVC0001</c> must be reported, one that ends in <c>//! RVC0001 full</c>
/// only in full mode, one that ends in <c>//! RVC0010 strict</c> only in strict, and no other line at all. The name of the
/// reference set is defined, in capitals, for <c>#if</c>.
/// </summary>
internal sealed partial class Sample
{
    private const string Usings = """
        global using System;
        global using System.Collections.Generic;
        global using System.IO;
        global using System.Linq;
        global using System.Threading;
        global using System.Threading.Tasks;
        """;

    private readonly ReferenceSet set;
    private readonly SyntaxTree tree;
    private readonly Compilation compilation;

    public Sample(string model, ReferenceSet set)
    {
        this.set = set;
        var path = Path.Combine(Folder, model + ".cs");
        tree = CSharpSyntaxTree.ParseText(File.ReadAllText(path), new(preprocessorSymbols: [set.Name.ToUpperInvariant()]), path);
        compilation = set.Compilation.AddSyntaxTrees(tree, CSharpSyntaxTree.ParseText(Usings));
    }

    public static string Folder { get; } = Checkout.PathOf("tests/ReturnValueChecker.Models.Tests/Samples");

    public List<string> CompilerErrors() => [.. compilation.GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(error => error.ToString())];

    public List<string> Expected(Setting setting) =>
    [
        .. from trivia in tree.GetRoot().DescendantTrivia()
           where trivia.IsKind(SyntaxKind.SingleLineCommentTrivia)
           let mark = Mark().Match(trivia.ToString())
           let only = mark.Groups["only"]
           where mark.Success && (!only.Success || Enum.Parse<Setting>(only.Value, ignoreCase: true) == setting)
           select Describe(mark.Groups["code"].Value, trivia.GetLocation()),
    ];

    public async Task<List<string>> Reported(Setting setting) =>
        (await Diagnostics(setting)).ConvertAll(diagnostic => Describe(diagnostic.Id, diagnostic.Location));

    public async Task<List<Diagnostic>> Diagnostics(Setting setting)
    {
        var facts = new Facts { Mode = setting == Setting.Full ? Mode.Full : Mode.Check, IsStrict = setting == Setting.Strict };
        facts.Models.AddRange(set.Models);
        var analysis = compilation.WithAnalyzers([new ReturnValueAnalyzer()], new AnalyzerOptions([new FactsFile(SourceText.From(FactsFormat.Write(facts)))]));
        return [.. (await analysis.GetAnalyzerDiagnosticsAsync()).Where(diagnostic => diagnostic.Severity >= DiagnosticSeverity.Warning).OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start)];
    }

    private string Describe(string code, Location location)
    {
        var line = location.GetLineSpan().StartLinePosition.Line;
        return $"{code} at line {line + 1}: {tree.GetText().Lines[line].ToString().Trim()}";
    }

    [GeneratedRegex(@"^//! (?<code>RVC\d{4})( (?<only>full|strict))?$")]
    private static partial Regex Mark();

    private sealed class FactsFile(SourceText text) : AdditionalText
    {
        public override string Path => "/obj/App" + FactsFormat.FileSuffix;

        public override SourceText GetText(CancellationToken cancellationToken = default) => text;
    }
}
