using System.Runtime.CompilerServices;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Core.Marks;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Core.Storage;

namespace ReturnValueChecker.Analyzers.Verdicts;

/// <summary>What a referenced assembly says about itself.</summary>
internal sealed class Library
{
    // Assembly symbols outlive a compilation, in an IDE and in the compiler server.
    private static readonly ConditionalWeakTable<IAssemblySymbol, Library> Known = new();

    private Library(IAssemblySymbol assembly)
    {
        KeyToken = BitConverter.ToString([.. assembly.Identity.PublicKeyToken]).Replace("-", "");
        string? exported = null;
        foreach (var attribute in assembly.GetAttributes())
        {
            if (attribute.AttributeClass.Is(Contract.Namespace, Contract.ReturnValueContract))
            {
                IsNewerFormat |= Attributes.FirstArgument(attribute) is > Contract.Format;
            }
            else if (attribute.AttributeClass.Is(Contract.Namespace, Contract.ReturnValueExports))
            {
                exported += Attributes.FirstArgument(attribute) as string;
            }
        }

        if (exported is not null && !IsNewerFormat)
        {
            Exports = ExportsFormat.Read(exported);
            Index = new(Exports.Models);
        }
    }

    /// <summary>Whether the assembly was built with the checker, which exports the marks that its compiler strips.</summary>
    public static bool HasChecker(IAssemblySymbol assembly) => assembly.GetTypeByMetadataName($"{Contract.Namespace}.{Contract.ReturnValueExports}") is not null;

    public string KeyToken { get; }

    /// <summary>Its marks may mean something that this release does not know, so none of them is used.</summary>
    public bool IsNewerFormat { get; }

    /// <summary>Null when it exports nothing, and then so is the index.</summary>
    public Exports? Exports { get; }

    public ModelIndex? Index { get; }

    public static Library Of(IAssemblySymbol assembly) => Known.GetValue(assembly, static assembly => new(assembly));
}
