using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ReturnValueChecker.Tool.Tests.Proving;

/// <summary>Compiles against the SDK's reference pack, as a project does.</summary>
internal static class Sources
{
    private const string Usings = """
        global using System; global using System.Collections.Generic; global using System.IO; global using System.Linq;
        global using System.Threading; global using System.Threading.Tasks;
        """;

    public static MetadataReference[] Framework { get; } =
        [.. File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "framework-references.txt")).Select(path => MetadataReference.CreateFromFile(path))];

    public static string[] Samples { get; } =
        [.. Directory.GetFiles(Checkout.PathOf("tests/ReturnValueChecker.Tool.Tests/Proving/Samples")).Order().Select(File.ReadAllText)];

    public static CSharpCompilation Compile(string name, string[] files, params MetadataReference[] references) => CSharpCompilation.Create(
        name,
        files.Append(Usings).Select((text, index) => CSharpSyntaxTree.ParseText(text, path: $"/{name}/{index}.cs")),
        [.. Framework, .. references],
        new(OutputKind.DynamicallyLinkedLibrary, allowUnsafe: true, deterministic: true));

    public static byte[] Emit(Compilation compilation, bool isReferenceAssembly = false)
    {
        using var image = new MemoryStream();
        var result = compilation.Emit(image, options: new(metadataOnly: isReferenceAssembly, includePrivateMembers: !isReferenceAssembly));
        Assert.Empty(result.Diagnostics.Where(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error).Select(error => error.ToString()));
        return image.ToArray();
    }

    public static IEnumerable<IMethodSymbol> Methods(Compilation compilation, MetadataReference library) =>
        ((IAssemblySymbol)compilation.GetAssemblyOrModuleSymbol(library)).GlobalNamespace.GetTypeMembers()
            .SelectMany(type => type.GetMembers().OfType<IMethodSymbol>());
}
