using System.Collections.Immutable;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Emit;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Analyzers.Exporting;
using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.Core.Storage;

namespace ReturnValueChecker.Analyzers.Tests.Support;

/// <summary>A project compiled in memory with the generator, for tests that span assemblies or read messages.</summary>
internal sealed class Build
{
    private readonly Facts facts;

    public Build(string code, Facts facts, string name = "App", params MetadataReference[] references)
    {
        this.facts = facts;
        FactsText = new FactsFile(SourceText.From(FactsFormat.Write(facts)));
        var written = CSharpCompilation.Create(
            name,
            [CSharpSyntaxTree.ParseText(code, path: "/Code.cs"), CSharpSyntaxTree.ParseText(Setup.Usings), CSharpSyntaxTree.ParseText(Setup.Attributes(facts.Mode))],
            [.. Setup.Framework, .. references],
            new(OutputKind.DynamicallyLinkedLibrary));
        _ = CSharpGeneratorDriver.Create([new ExportsGenerator().AsSourceGenerator()], [FactsText]).RunGeneratorsAndUpdateCompilation(written, out var generated, out var faults);
        Assert.Empty(faults);
        Compilation = generated;
    }

    public Compilation Compilation { get; set; }

    public AdditionalText FactsText { get; }

    public Judge Judge => new(Compilation, new(facts));

    /// <summary>The project as a command-line build of its consumers sees it.</summary>
    public MetadataReference ReferenceAssembly()
    {
        using var image = new MemoryStream();
        var result = Compilation.Emit(image, options: new EmitOptions(metadataOnly: true, includePrivateMembers: false));
        Assert.Empty(result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));
        return MetadataReference.CreateFromImage(image.ToArray());
    }

    /// <summary>Our diagnostics and any analyzer crash, in source order.</summary>
    public async Task<List<Diagnostic>> Diagnostics() =>
    [
        .. (await Compilation.WithAnalyzers(ImmutableArray.Create<DiagnosticAnalyzer>(new ReturnValueAnalyzer()), new AnalyzerOptions([FactsText])).GetAnalyzerDiagnosticsAsync())
            .OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start).ThenBy(diagnostic => diagnostic.Location.GetLineSpan().StartLinePosition.Line),
    ];

    /// <summary>Each diagnostic as its code and the source that it is on.</summary>
    public async Task<List<string>> Findings() =>
        (await Diagnostics()).ConvertAll(diagnostic => $"{diagnostic.Id} {diagnostic.Location.SourceTree?.GetText().ToString(diagnostic.Location.SourceSpan)}".TrimEnd());

    public async Task<List<string>> Messages() => (await Diagnostics()).ConvertAll(diagnostic => diagnostic.GetMessage(System.Globalization.CultureInfo.InvariantCulture));

    private sealed class FactsFile(SourceText text) : AdditionalText
    {
        public override string Path => Setup.FactsPath;

        public override SourceText GetText(CancellationToken cancellationToken = default) => text;
    }
}
