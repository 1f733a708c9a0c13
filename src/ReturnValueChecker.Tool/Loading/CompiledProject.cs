using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ReturnValueChecker.Tool.Loading;

/// <param name="Diagnostics">Those of the command line and of the generators. The compilation has the rest.</param>
/// <param name="Faults">A sentence for each input that could not be loaded.</param>
internal sealed record CompiledProject(
    CSharpCompilation Compilation, AnalyzerOptions Options, List<Diagnostic> Diagnostics, List<string> Faults);
