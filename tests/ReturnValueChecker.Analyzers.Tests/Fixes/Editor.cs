using System.Collections.Immutable;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Analyzers.Inference;
using ReturnValueChecker.CodeFixes;
using ReturnValueChecker.Core.Storage;

namespace ReturnValueChecker.Analyzers.Tests.Fixes;

/// <summary>One file in full mode, with the fixes as an IDE and <c>dotnet format</c> drive them. Whatever they produce must compile.</summary>
internal sealed class Editor
{
    private static readonly string FactsText = FactsFormat.Write(StrictFacts());

    private readonly Document document;

    public Editor(string code, string name = "Code.cs", ReportDiagnostic warnings = ReportDiagnostic.Default, string enabledRule = "NONE")
    {
        var isProgram = CSharpSyntaxTree.ParseText(code).GetCompilationUnitRoot().Members.Any(SyntaxKind.GlobalStatement);
        var options = new CSharpCompilationOptions(
            isProgram ? OutputKind.ConsoleApplication : OutputKind.DynamicallyLinkedLibrary,
            generalDiagnosticOption: warnings,
            specificDiagnosticOptions: [new(enabledRule, ReportDiagnostic.Warn)]);
        document = new AdhocWorkspace().AddProject("App", LanguageNames.CSharp)
            .WithCompilationOptions(options)
            .AddMetadataReferences(Setup.Framework)
            .AddAdditionalDocument("facts", SourceText.From(FactsText), filePath: Setup.FactsPath).Project
            .AddDocument("Usings.g.cs", Setup.Usings, filePath: "/Usings.g.cs").Project
            .AddDocument("Attributes.g.cs", Setup.Attributes(Mode.Full), filePath: "/Attributes.g.cs").Project
            .AddDocument(name, code, filePath: "/" + name);
    }

    public static CodeFixProvider[] Providers { get; } = [new RepairFixProvider(), new ChoiceFixProvider(), new MarkFixProvider()];

    /// <summary>Asserts what <c>dotnet format</c> does to code in which <c>[+text+]</c> is to be inserted and <c>[-text-]</c> removed.</summary>
    public static async Task Formats(string markup, string enabledRule = "NONE")
    {
        var editor = new Editor(Without(markup, '+', '-'), enabledRule: enabledRule);
        Assert.Equal(Without(markup, '-', '+'), await editor.FixAll(new RepairFixProvider(), FixAllScope.Solution));
    }

    /// <summary>Asserts what the fix with this title does to the first finding that offers it.</summary>
    public static async Task Applies(string title, string markup, string enabledRule = "NONE") =>
        Assert.Equal(Without(markup, '-', '+'), await new Editor(Without(markup, '+', '-'), enabledRule: enabledRule).Choose(title));

    public async Task<string> Choose(string title) =>
        await Apply((await Actions()).First(action => action.Title.StartsWith(title, StringComparison.Ordinal)));

    /// <summary>Compiles the file, and gives what its <c>C.Run()</c> returns.</summary>
    public async Task<string> Run()
    {
        using var image = new MemoryStream();
        Assert.Empty((await document.Project.GetCompilationAsync()).Emit(image).Diagnostics.Where(found => found.Severity == DiagnosticSeverity.Error));
        image.Position = 0;
        var context = new AssemblyLoadContext(null, isCollectible: true);
        try
        {
            var run = context.LoadFromStream(image).GetType("C").GetMethod("Run").CreateDelegate<Func<Task<object>>>();
            return $"{await Task.Run(run).WaitAsync(TimeSpan.FromMinutes(1))}";
        }
        finally
        {
            context.Unload();
        }
    }

    public async Task<List<string>> Titles()
    {
        Assert.NotEmpty(await Findings());
        return (await Actions()).ConvertAll(action => action.Title);
    }

    public async Task<string> FixAll(CodeFixProvider provider, FixAllScope scope)
    {
        var findings = (await Findings()).FindAll(finding => provider.FixableDiagnosticIds.Contains(finding.Id));
        Assert.NotEmpty(findings);
        var context = new FixAllContext(document, provider, scope, null, provider.FixableDiagnosticIds, new Known(findings), default);
        return await provider.GetFixAllProvider()!.GetFixAsync(context) is { } action ? await Apply(action) : (await document.GetTextAsync()).ToString();
    }

    private static Facts StrictFacts()
    {
        var facts = Setup.Facts(Mode.Full);
        facts.IsStrict = true;
        return facts;
    }

    private static string Without(string markup, char dropped, char kept) =>
        string.Concat(markup.Split($"[{dropped}").Select(part => part.Split($"{dropped}]")[^1])).Replace($"[{kept}", "").Replace($"{kept}]", "");

    private async Task<List<CodeAction>> Actions()
    {
        var actions = new List<CodeAction>();
        foreach (var finding in await Findings())
        {
            foreach (var provider in Providers.Where(provider => provider.FixableDiagnosticIds.Contains(finding.Id)))
            {
                await provider.RegisterCodeFixesAsync(new(document, finding, (action, _) => actions.Add(action), default));
            }
        }

        return actions;
    }

    private async Task<string> Apply(CodeAction action)
    {
        var changed = (await action.GetOperationsAsync(default)).OfType<ApplyChangesOperation>().Single().ChangedSolution.GetDocument(document.Id);
        Assert.Empty((await changed.Project.GetCompilationAsync()).GetDiagnostics().Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error));
        return (await changed.GetTextAsync()).ToString();
    }

    private async Task<List<Diagnostic>> Findings()
    {
        var analyzers = ImmutableArray.Create<DiagnosticAnalyzer>(new ReturnValueAnalyzer(), new ReturnsItsInputAnalyzer());
        var compilation = await document.Project.GetCompilationAsync();
        return [.. (await compilation.WithAnalyzers(analyzers, document.Project.AnalyzerOptions).GetAnalyzerDiagnosticsAsync()).OrderBy(finding => finding.Location.SourceSpan.Start)];
    }

    private sealed class Known(IEnumerable<Diagnostic> findings) : FixAllContext.DiagnosticProvider
    {
        public override Task<IEnumerable<Diagnostic>> GetAllDiagnosticsAsync(Project project, CancellationToken cancellationToken) => Task.FromResult(findings);

        public override Task<IEnumerable<Diagnostic>> GetDocumentDiagnosticsAsync(Document document, CancellationToken cancellationToken) => Task.FromResult(findings);

        public override Task<IEnumerable<Diagnostic>> GetProjectDiagnosticsAsync(Project project, CancellationToken cancellationToken) => Task.FromResult<IEnumerable<Diagnostic>>([]);
    }
}
