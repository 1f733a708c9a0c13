using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Core.Storage;
using ReturnValueChecker.Tool.Building;

namespace ReturnValueChecker.Tool.Loading;

/// <param name="Project">Null for an assembly on disk.</param>
internal sealed record ProjectInput(string Path, MetadataReferenceProperties Properties, LoadedProject? Project);

/// <summary>One project in one framework.</summary>
internal sealed class LoadedProject
{
    private readonly Lazy<CSharpCommandLineArguments> arguments;
    private readonly Lazy<List<ProjectInput>> references;
    private readonly Lazy<CompiledProject> compiled;

    public LoadedProject(CompilerCall call, LoadedSolution solution)
    {
        (Call, Solution) = (call, solution);
        arguments = new(() => CSharpCommandLineParser.Default.Parse(call.Arguments, call.Folder, sdkDirectory: null));
        references = new(FindReferences);
        compiled = new(() => ProjectCompiler.Compile(this, other => other.Compiled.Compilation.ToMetadataReference()));
    }

    public CompilerCall Call { get; }

    public LoadedSolution Solution { get; }

    public CSharpCommandLineArguments Arguments => arguments.Value;

    public IReadOnlyList<ProjectInput> References => references.Value;

    public IEnumerable<string> ReferencePaths => Arguments.MetadataReferences.Select(reference => FullPath(reference.Reference));

    /// <summary>The projects that it refers to, directly or not.</summary>
    public IEnumerable<LoadedProject> Dependencies => References.Select(reference => reference.Project).OfType<LoadedProject>().Distinct();

    /// <summary>With its generators' output, and with other projects as source. The analyzer records its findings.</summary>
    public CompiledProject Compiled => compiled.Value;

    /// <summary>Null where a target took it from the compiler.</summary>
    public string? FactsFile =>
        Arguments.AdditionalFiles.Select(file => file.Path)
            .FirstOrDefault(path => path.EndsWith(FactsFormat.FileSuffix, StringComparison.Ordinal));

    public IEnumerable<string> AnalyzerFiles => Arguments.AnalyzerReferences.Select(analyzer => FullPath(analyzer.FilePath)).Distinct();

    public string DisplayName => Call.Framework.Length > 0 ? $"{Call.Name} ({Call.Framework})" : Call.Name;

    /// <summary>Decoded as the compiler would; null for a file that cannot be read.</summary>
    public SourceText? Text(string path) => Solution.Files.Read(path) is { } bytes ? SourceFiles.Decode(bytes, Arguments.Encoding) : null;

    /// <summary>A new copy each time, which the caller may change.</summary>
    public Facts ReadFacts() => FactsFile is { } path && Text(path) is { } text ? FactsFormat.Read(text.ToString()) : new();

    /// <summary>Whether it compiles the file, as C# or through a generator such as Razor's.</summary>
    public bool Holds(string file) =>
        Arguments.SourceFiles.Concat(Arguments.AdditionalFiles).Any(source => Path.GetFullPath(source.Path) == file);

    private string FullPath(string path) => Path.GetFullPath(path, Call.Folder);

    private List<ProjectInput> FindReferences() =>
    [
        .. Arguments.MetadataReferences.Zip(
            ReferencePaths, (reference, path) => new ProjectInput(path, reference.Properties, Solution.ProjectOf(path, this))),
    ];
}
