using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Tasks.Json;

namespace ReturnValueChecker.Analyzers.Tests.Platform;

/// <summary>The platform's models, and compilations without code against each framework that they describe.</summary>
internal static class Frameworks
{
    public static List<Model> Models { get; } = ModelJson.ReadBuiltIn(Checkout.PathOf("sdk/models/platform"));

    public static Compilation Current { get; } = Against(Setup.Framework);

    public static Compilation NetFramework { get; } = Against(Pack("net472"));

    /// <summary>With the packages that bring spans, JSON and immutable collections to it.</summary>
    public static Compilation NetStandard { get; } = Against(Pack("netstandard2.0"));

    /// <summary>WPF and Windows Forms, whose assemblies replace the platform's facades of the same name.</summary>
    public static Compilation Desktop { get; } = Against(Pack("desktop").Concat(Setup.Framework).DistinctBy(reference => Path.GetFileName(reference.Display)));

    private static CSharpCompilation Against(IEnumerable<MetadataReference> references) =>
        CSharpCompilation.Create("App", references: references, options: new(OutputKind.DynamicallyLinkedLibrary));

    private static IEnumerable<MetadataReference> Pack(string set) =>
        File.ReadAllLines(Path.Combine(AppContext.BaseDirectory, "platform-packs.txt"))
            .Select(line => line.Split('|'))
            .Where(row => row[0] == set)
            .SelectMany(row => Directory.GetFiles(Path.Combine(row[1], row[2].ToLowerInvariant(), row[3], row[4]), "*.dll"))

            // Two files of .NET Framework's pack are not assemblies.
            .Where(path => !Path.GetFileNameWithoutExtension(path).StartsWith("System.EnterpriseServices.", StringComparison.Ordinal))
            .Select(path => MetadataReference.CreateFromFile(path));
}
