using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;
using ReturnValueChecker.Tasks.Files;

namespace ReturnValueChecker.Tasks.Dependencies;

/// <summary>What an assembly's metadata says about the contract. The assembly is never loaded.</summary>
/// <param name="Format">The contract format; 0 when it carries none.</param>
public sealed record AssemblyMarks(string AssemblyVersion, int Format, bool IsStamped, string? InformationalVersion = null)
{
    /// <summary>What its package would be called. Few builds ask, and the rest need not load NuGet's library.</summary>
    public string Version => NuGet.Versioning.NuGetVersion.TryParse(InformationalVersion, out var parsed) ? parsed.ToNormalizedString() : AssemblyVersion;

    public bool IsNewerFormat => Format > Contract.Format;

    /// <summary>Null for a native, corrupt or missing file.</summary>
    public static AssemblyMarks? Read(string path) => WithMetadata(() => File.OpenRead(path), Read);

    /// <summary>Reads a seekable stream, and closes it.</summary>
    public static AssemblyMarks? Read(Stream assembly) => WithMetadata(() => assembly, Read);

    /// <summary>The dotted names of the assembly's top-level types, and of the namespaces around them.</summary>
    public static HashSet<string> ReadNames(string path) => WithMetadata(() => File.OpenRead(path), metadata =>
    {
        var names = new HashSet<string>(StringComparer.Ordinal);
        foreach (var type in metadata.TypeDefinitions.Select(metadata.GetTypeDefinition).Where(type => !type.IsNested))
        {
            var space = metadata.GetString(type.Namespace);
            names.Add("T:" + $"{space}.{metadata.GetString(type.Name)}".TrimStart('.'));
            while (space.Length > 0 && names.Add("N:" + space))
            {
                space = DottedName.Parent(space);
            }
        }

        return names;
    }) ?? [];

    private static T? WithMetadata<T>(Func<Stream> open, Func<MetadataReader, T> read)
        where T : class
    {
        try
        {
            using var stream = open();
            using var image = new PEReader(stream, PEStreamOptions.LeaveOpen);
            return image.HasMetadata && image.GetMetadataReader() is { IsAssembly: true } metadata ? read(metadata) : null;
        }
        catch (Exception exception) when (FileErrors.Includes(exception)
            || exception is BadImageFormatException or InvalidOperationException or ArgumentException or OverflowException or InvalidCastException)
        {
            return null;
        }
    }

    private static AssemblyMarks Read(MetadataReader metadata)
    {
        var assembly = metadata.GetAssemblyDefinition();
        var marks = new AssemblyMarks(assembly.Version.ToString(), 0, false);
        foreach (var handle in assembly.GetCustomAttributes())
        {
            var attribute = metadata.GetCustomAttribute(handle);
            marks = TypeName(metadata, attribute) switch
            {
                (Contract.Namespace, Contract.MustUseReturnValues) => marks with { IsStamped = true },
                (Contract.Namespace, Contract.ReturnValueContract) when Arguments(metadata, attribute) is { RemainingBytes: >= 4 } value =>
                    marks with { Format = Math.Max(marks.Format, value.ReadInt32()) },
                ("System.Reflection", "AssemblyInformationalVersionAttribute") => marks with { InformationalVersion = Arguments(metadata, attribute).ReadSerializedString() },
                _ => marks,
            };
        }

        return marks;
    }

    private static BlobReader Arguments(MetadataReader metadata, CustomAttribute attribute)
    {
        var blob = metadata.GetBlobReader(attribute.Value);
        blob.Offset = sizeof(ushort); // Past the prolog.
        return blob;
    }

    private static (string Namespace, string Name) TypeName(MetadataReader metadata, CustomAttribute attribute)
    {
        if (attribute.Constructor.Kind == HandleKind.MethodDefinition)
        {
            var type = metadata.GetTypeDefinition(metadata.GetMethodDefinition((MethodDefinitionHandle)attribute.Constructor).GetDeclaringType());
            return (metadata.GetString(type.Namespace), metadata.GetString(type.Name));
        }

        if (metadata.GetMemberReference((MemberReferenceHandle)attribute.Constructor).Parent is { Kind: HandleKind.TypeReference } parent)
        {
            var type = metadata.GetTypeReference((TypeReferenceHandle)parent);
            return (metadata.GetString(type.Namespace), metadata.GetString(type.Name));
        }

        return ("", "");
    }
}
