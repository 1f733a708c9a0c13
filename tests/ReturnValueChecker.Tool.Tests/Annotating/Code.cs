using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Core.Storage;
using ReturnValueChecker.Tasks.Preparation;
using ReturnValueChecker.Tool.Annotating;

namespace ReturnValueChecker.Tool.Tests.Annotating;

/// <summary>A solution in memory, as the tool would load it. In its files, <c>«text»</c> is what annotating should insert.</summary>
internal sealed partial class Code
{
    private readonly Dictionary<string, string> expected = [];
    private readonly HashSet<string> packed = [];
    private Solution solution = new AdhocWorkspace().CurrentSolution;

    public static MetadataReference[] Framework { get; } =
        [.. new[] { "System.Private.CoreLib", "System.Runtime", "System.Console" }.Select(name => MetadataReference.CreateFromFile(Path.Combine(Path.GetDirectoryName(typeof(object).Assembly.Location), name + ".dll")))];

    /// <summary>One file that has the attributes' namespace in scope, where <c>«»</c> stands for the mark.</summary>
    public static Code Of(string code, params string[] frameworks)
    {
        var solution = new Code();
        foreach (var symbol in frameworks.DefaultIfEmpty("NET"))
        {
            _ = solution.Project("App", "using System; using ReturnValueChecker;\n" + MarkOnItsLine().Replace(code, "$1«[IgnorableReturnValue]\n$1»").Replace("«»", "«[IgnorableReturnValue] »"), symbol);
        }

        return solution;
    }

    /// <summary>Adds a project, or one more target framework of it. It references the earlier projects.</summary>
    public Code Project(string name, string code, string symbol = "NET", bool hasPackage = true, string file = null, string generated = "")
    {
        file ??= $"/{name}/Code.cs";
        expected[file] = code.Replace("«", "").Replace("»", "");
        var id = ProjectId.CreateNewId();
        solution = solution
            .AddProject(ProjectInfo.Create(
                id,
                default,
                $"{name}({symbol})",
                name,
                LanguageNames.CSharp,
                $"/{name}/{name}.csproj",
                compilationOptions: new CSharpCompilationOptions(OutputKind.DynamicallyLinkedLibrary),
                parseOptions: new CSharpParseOptions(preprocessorSymbols: [symbol]),
                metadataReferences: Framework,
                projectReferences: solution.Projects.Where(other => other.AssemblyName != name).Select(other => new ProjectReference(other.Id))))
            .AddDocument(DocumentId.CreateNewId(id), "Code.cs", string.Concat(code.Split('«').Select(part => part.Split('»')[^1])), filePath: file)
            .AddDocument(DocumentId.CreateNewId(id), "Info.g.cs", generated, filePath: $"/{name}/obj/Info.g.cs");
        if (hasPackage)
        {
            solution = solution
                .AddDocument(DocumentId.CreateNewId(id), "Attributes.g.cs", GeneratedSource.Create(Checkout.PathOf("sdk"), Mode.Full, canEmbed: true), filePath: $"/{name}/obj/Attributes.g.cs")
                .AddAdditionalDocument(DocumentId.CreateNewId(id), "facts", SourceText.From(FactsFormat.Write(new() { Mode = Mode.Full })), filePath: $"/{name}/obj/{FactsFormat.FileSuffix}");
        }

        return this;
    }

    public Code Packing(string file)
    {
        _ = packed.Add(file);
        return this;
    }

    /// <summary>Asserts the text of every file, and that a second run has nothing to do.</summary>
    public async Task<Annotation> IsAnnotated(bool marksCandidates = false, bool discards = false, params string[] named)
    {
        var request = new AnnotateRequest(marksCandidates, named, discards);
        var annotation = await new Annotator(solution, new(packed), _ => { }, default).Plan(request);
        Assert.Empty(annotation.Before.SelectMany(project => project.Errors));
        var result = annotation.Edits.Aggregate(solution, (current, edit) => current.WithDocumentText(current.GetDocumentIdsWithFilePath(edit.Path), edit.After));
        foreach (var (file, text) in expected)
        {
            Assert.Equal(text, (await result.GetDocument(result.GetDocumentIdsWithFilePath(file)[0]).GetTextAsync()).ToString());
        }

        Assert.Empty((await new Annotator(result, new(packed), _ => { }, default).Plan(request)).Edits);
        return annotation;
    }

    [GeneratedRegex("^( *)«»", RegexOptions.Multiline)]
    private static partial Regex MarkOnItsLine();
}
