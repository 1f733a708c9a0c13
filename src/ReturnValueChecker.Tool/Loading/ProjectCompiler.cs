using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Core.Storage;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Loading;

/// <summary>
/// Does with a project's arguments what the compiler does before it binds: parses, resolves references and runs generators.
/// </summary>
internal static class ProjectCompiler
{
    /// <param name="referenceTo">How another project is seen: as its source, or as its reference assembly.</param>
    public static CompiledProject Compile(LoadedProject project, Func<LoadedProject, MetadataReference> referenceTo)
    {
        var arguments = project.Arguments;
        var faults = new List<string>();
        var parseOptions = WithoutWarningsOnlyWork(arguments.ParseOptions);
        var trees = SourcePaths(project).AsParallel().AsOrdered()
            .Select(path => project.Text(path) is { } text ? CSharpSyntaxTree.ParseText(text, parseOptions, path) : null)
            .OfType<SyntaxTree>()
            .ToList();
        var texts = SourcePaths(project).Concat(arguments.AnalyzerConfigPaths).Append(project.FactsFile).OfType<string>();
        faults.AddRange(
            texts.Where(path => project.Solution.Files.Read(path) is null).Select(path => Missing("file", Paths.ForDisplay(path))));

        var references = new List<MetadataReference>();
        foreach (var (path, properties, other) in project.References)
        {
            if (other is null && !File.Exists(path))
            {
                faults.Add(Missing("reference", Path.GetFileName(path)));
                continue;
            }

            var reference = other is null ? project.Solution.Assembly(path) : referenceTo(other);
            references.Add(reference.WithAliases(properties.Aliases).WithEmbedInteropTypes(properties.EmbedInteropTypes));
        }

        var configs = new EditorConfigs(project);
        var options = new AnalyzerOptions([.. AdditionalFiles(project)], configs);
        var compilation = CSharpCompilation.Create(
            arguments.CompilationName, trees, references, OptionsOf(project).WithSyntaxTreeOptionsProvider(configs.SeveritiesFor(trees)));
        var driverOptions = new GeneratorDriverOptions(IncrementalGeneratorOutputKind.None, false, Path.Combine(project.Call.Folder, "obj"));
        _ = CSharpGeneratorDriver.Create(Generators(project, trees, faults), options.AdditionalFiles, parseOptions, configs, driverOptions)
            .RunGeneratorsAndUpdateCompilation(compilation, out var generated, out var diagnostics);
        return new((CSharpCompilation)generated, options, [.. arguments.Errors, .. diagnostics], faults);
    }

    public static IEnumerable<string> SourcePaths(LoadedProject project) =>
        project.Arguments.SourceFiles.Select(file => Path.GetFullPath(file.Path)).Distinct();

    /// <summary>The command line's, with what the compiler's host adds. Warning level 0 would silence the analyzer.</summary>
    public static CSharpCompilationOptions OptionsOf(LoadedProject project)
    {
        var arguments = project.Arguments;
        return arguments.CompilationOptions
            .WithWarningLevel(Math.Max(1, arguments.CompilationOptions.WarningLevel))
            .WithAssemblyIdentityComparer(DesktopAssemblyIdentityComparer.Default)
            .WithStrongNameProvider(new DesktopStrongNameProvider(arguments.KeyFileSearchPaths, Path.GetTempPath()))
            .WithXmlReferenceResolver(new XmlFileResolver(arguments.BaseDirectory))
            .WithSourceReferenceResolver(new SourceFileResolver([], arguments.BaseDirectory, arguments.PathMap));
    }

    // Nullable analysis and the checks of documentation give only warnings, and take much of the compiler's time.
    private static CSharpParseOptions WithoutWarningsOnlyWork(CSharpParseOptions options) => options
        .WithFeatures(new Dictionary<string, string>(options.Features) { ["run-nullable-analysis"] = "never" })
        .WithDocumentationMode(options.DocumentationMode == DocumentationMode.None ? DocumentationMode.None : DocumentationMode.Parse);

    private static IEnumerable<AdditionalText> AdditionalFiles(LoadedProject project)
    {
        var factsFile = project.FactsFile;
        return project.Arguments.AdditionalFiles.Select(file => file.Path).Distinct()
            .Select(path => SourceFiles.Additional(path, () => path == factsFile ? Recording(project.ReadFacts()) : project.Text(path)));
    }

    private static SourceText Recording(Facts facts)
    {
        (facts.RecordsFindings, facts.RecordsSilenced) = (true, true);
        facts.Errors.Clear();
        return SourceText.From(FactsFormat.Write(facts));
    }

    private static List<ISourceGenerator> Generators(LoadedProject project, List<SyntaxTree> trees, List<string> faults)
    {
        faults.AddRange(
            project.AnalyzerFiles.Where(path => !File.Exists(path)).Select(path => Missing("analyzer or generator", Path.GetFileName(path))));
        var generators = new List<ISourceGenerator>();
        var isIdle = FrameworkGenerators.IdleIn(trees);
        foreach (var reference in project.Solution.Generators.ReferencesOf(project).Where(reference => !isIdle(reference.FullPath)))
        {
            reference.AnalyzerLoadFailed += (_, failure) => faults.Add(CannotLoad(reference, failure));
            generators.AddRange(reference.GetGenerators(LanguageNames.CSharp));
        }

        return generators;
    }

    private static string CannotLoad(AnalyzerFileReference reference, AnalyzerLoadFailureEventArgs failure) =>
        $"The generator {Prose.Quote(Path.GetFileName(reference.FullPath))} " + (failure.ReferencedCompilerVersion is { } version
            ? $"needs Roslyn {version}, which is newer than the tool's. Update rvc."
            : $"cannot be loaded: {Prose.Sentence(failure.Exception?.GetBaseException().Message ?? failure.Message)}Check that 'dotnet build' runs it.");

    private static string Missing(string kind, string name) =>
        $"The {kind} {Prose.Quote(name)} is missing. Check that 'dotnet build' finds or builds it.";
}
