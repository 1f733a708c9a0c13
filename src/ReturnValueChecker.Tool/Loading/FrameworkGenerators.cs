using Microsoft.CodeAnalysis;

namespace ReturnValueChecker.Tool.Loading;

/// <summary>
/// Every project is given .NET's own generators, and loading them takes longer than checking a small project.
/// Each acts only on its attribute, so it has nothing to do where no source names that.
/// </summary>
internal static class FrameworkGenerators
{
    private static readonly Dictionary<string, string[]> Attributes = new()
    {
        ["Microsoft.Interop.ComInterfaceGenerator"] = ["GeneratedCom", "VirtualMethodIndex"],
        ["Microsoft.Interop.JavaScript.JSImportGenerator"] = ["JSImport", "JSExport"],
        ["Microsoft.Interop.LibraryImportGenerator"] = ["LibraryImport"],
        ["System.Text.Json.SourceGeneration"] = ["JsonSerializable"],
        ["System.Text.RegularExpressions.Generator"] = ["GeneratedRegex"],
    };

    /// <summary>Tells of an analyzer assembly whether these sources give it nothing to do.</summary>
    public static Func<string, bool> IdleIn(IEnumerable<SyntaxTree> trees)
    {
        var busy = trees.Select(tree => tree.GetText().ToString())
            .SelectMany(text => Attributes.Where(generator => generator.Value.Any(text.Contains)).Select(generator => generator.Key))
            .ToHashSet();
        return file => Path.GetFileNameWithoutExtension(file) is var name && Attributes.ContainsKey(name) && !busy.Contains(name);
    }
}
