using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using Mono.Cecil;
using ModuleDefinition = Mono.Cecil.ModuleDefinition;

namespace ReturnValueChecker.Tool.Proving.Il;

/// <summary>Opens an assembly as data. It is never loaded.</summary>
internal static class Modules
{
    /// <returns>Null for native code.</returns>
    /// <remarks>Cecil answers damage with whichever exception its reader runs into, here or at any later use of the module.</remarks>
    public static ModuleDefinition? Read(byte[] file, bool isIntact = false)
    {
        using var image = new PEReader(new MemoryStream(file));
        if (image.HasMetadata && !isIntact)
        {
            new MetadataCheck(image.GetMetadataReader()).Run();
        }

        return image.HasMetadata ? ModuleDefinition.ReadModule(new MemoryStream(file)) : null;
    }

    public static bool Has(this ICustomAttributeProvider member, string attribute) =>
        member.HasCustomAttributes && member.CustomAttributes.Any(applied => applied.AttributeType.Name == attribute);

    public static bool IsReferenceAssembly(this ModuleDefinition module) => module.Assembly?.Has("ReferenceAssemblyAttribute") ?? false;
}
