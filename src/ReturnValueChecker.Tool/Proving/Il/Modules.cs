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
    public static ModuleDefinition? Read(Stream file)
    {
        using (var image = new PEReader(file, PEStreamOptions.LeaveOpen))
        {
            if (!image.HasMetadata)
            {
                return null;
            }

            // The runtime's own assemblies are large, and intact if the tool runs at all.
            if (file is not FileStream onDisk || !Implementations.IsPlatform(onDisk.Name))
            {
                new MetadataCheck(image.GetMetadataReader()).Run();
            }
        }

        file.Position = 0;
        return ModuleDefinition.ReadModule(file);
    }

    public static bool Has(this ICustomAttributeProvider member, string attribute) =>
        member.HasCustomAttributes && member.CustomAttributes.Any(applied => applied.AttributeType.Name == attribute);

    public static bool IsReferenceAssembly(this ModuleDefinition module) => module.Assembly?.Has("ReferenceAssemblyAttribute") ?? false;
}
