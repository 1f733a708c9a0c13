using System.Diagnostics;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.Analyzers;
using ReturnValueChecker.Analyzers.Exporting;

namespace ReturnValueChecker.Benchmark.Measurements;

/// <summary>Edits one file and analyses it again, as an IDE does.</summary>
internal static class EditTime
{
    private const int EditsPerRun = 10;

    public static Table Measure(Bench bench, CompilerCall call)
    {
        var command = CSharpCommandLineParser.Default.Parse(
            call.Arguments.SelectMany(line => CommandLineParser.SplitCommandLineIntoArguments(line, true)), call.Folder, null);
        Compilation compilation = CSharpCompilation.Create(
            command.CompilationName,
            command.SourceFiles.Select(file => CSharpSyntaxTree.ParseText(File.ReadAllText(file.Path), command.ParseOptions, file.Path)),
            command.MetadataReferences.Select(reference => MetadataReference.CreateFromFile(reference.Reference, reference.Properties)),
            command.CompilationOptions);
        var options = new AnalyzerOptions([.. command.AdditionalFiles.Select(file => new OpenFile(file.Path))]);
        GeneratorDriver generator =
            CSharpGeneratorDriver.Create([new ExportsGenerator().AsSourceGenerator()], options.AdditionalFiles, command.ParseOptions);
        var file = compilation.SyntaxTrees.OrderBy(tree => tree.Length).ElementAt(compilation.SyntaxTrees.Count() * 9 / 10);
        var parses = new HashSet<ProjectFacts?>();

        var edits = Enumerable.Range(0, bench.Runs * EditsPerRun).Select(_ => Edit()).ToList();
        var table = new Table(
            $"Analysing a file of {file.GetText().Lines.Count} lines in {call.Name} again after an edit",
            "Our analyzer",
            "Our generator",
            "With the compiler's binding",
            "Times the models were parsed");
        table.Add(
            $"{Table.Median(edits, edit => edit.Analyzer):F1} ms",
            $"{Table.Median(edits, edit => edit.Generator):F1} ms",
            $"{Table.Median(edits, edit => edit.Whole):F1} ms",
            $"{parses.Count} in {edits.Count} edits");
        return table;

        (double Analyzer, double Generator, double Whole) Edit()
        {
            var edited = file.WithChangedText(file.GetText().WithChanges(new TextChange(new(file.Length, 0), " ")));
            (compilation, file) = (compilation.ReplaceSyntaxTree(file, edited), edited);

            var clock = Stopwatch.StartNew();
            generator = generator.RunGeneratorsAndUpdateCompilation(compilation, out var generated, out _);
            var analyzer = new ReturnValueAnalyzer();
            var analysis = generated.WithAnalyzers(
                [analyzer], new CompilationWithAnalyzersOptions(options, null, concurrentAnalysis: false, logAnalyzerExecutionTime: true));
            var result = analysis.GetAnalysisResultAsync(generated.GetSemanticModel(file), null, default).Result;
            var whole = clock.Elapsed.TotalMilliseconds;

            _ = parses.Add(ProjectFacts.ForAnalysis(options, default));
            return (result.AnalyzerTelemetryInfo[analyzer].ExecutionTime.TotalMilliseconds, generator.GetTimingInfo().GeneratorTimes[0].ElapsedTime.TotalMilliseconds, whole);
        }
    }

    private sealed class OpenFile(string path) : AdditionalText
    {
        private readonly SourceText text = SourceText.From(File.ReadAllText(path));

        public override string Path => path;

        public override SourceText GetText(CancellationToken cancellationToken = default) => text;
    }
}
