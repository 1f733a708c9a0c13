using Microsoft.CodeAnalysis;
using ReturnValueChecker.Analyzers.Exporting;

namespace ReturnValueChecker.Generator;

/// <summary>A compiler runs every generator in an assembly, so this one has an assembly of its own, which a build can leave out.</summary>
[Generator(LanguageNames.CSharp)]
public sealed class Exports : IIncrementalGenerator
{
    public void Initialize(IncrementalGeneratorInitializationContext context) => new ExportsGenerator().Initialize(context);
}
