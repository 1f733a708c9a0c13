using System.IO.Compression;
using System.Reflection;
using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using System.Reflection.PortableExecutable;

namespace ReturnValueChecker.Package.Tests.Tool;

/// <summary>A package that takes no build to make.</summary>
/// <param name="Folders">Each holds one assembly, stamped in the given contract format, or unstamped for 0.</param>
internal sealed record DepsPackage(string Id, string Version, params (string Folder, int Format)[] Folders)
{
    public bool IsListed { get; init; } = true;

    public string DependsOn { get; init; }

    public int PaddingBytes { get; init; }

    public static DepsPackage Approved(string id, string version) => new(id, version, ("lib/netstandard2.0", 1));

    public static DepsPackage Plain(string id, string version) => new(id, version, ("lib/netstandard2.0", 0));

    public void SaveIn(string folder) => File.WriteAllBytes(Path.Combine(folder, $"{Id}.{Version}.nupkg"), ToBytes());

    public byte[] ToBytes()
    {
        var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            var dependencies = DependsOn is null ? "" : $"""<dependencies><dependency id="{DependsOn}" version="1.0.0" /></dependencies>""";
            Add($"{Id}.nuspec", System.Text.Encoding.UTF8.GetBytes(
                $"<package><metadata><id>{Id}</id><version>{Version}</version><authors>Acme</authors><description>Test</description>{dependencies}</metadata></package>"));
            Add("padding", new byte[PaddingBytes]);
            foreach (var (folder, format) in Folders)
            {
                Add($"{folder}/{Id}.dll", Assembly(format));
            }

            void Add(string name, byte[] content)
            {
                using var entry = archive.CreateEntry(name, CompressionLevel.NoCompression).Open();
                entry.Write(content);
            }
        }

        return bytes.ToArray();
    }

    private byte[] Assembly(int format)
    {
        var metadata = new MetadataBuilder();
        metadata.AddModule(0, metadata.GetOrAddString(Id + ".dll"), metadata.GetOrAddGuid(Guid.Empty), default, default);
        var assembly = metadata.AddAssembly(metadata.GetOrAddString(Id), new(1, 0, 0, 0), default, default, 0, AssemblyHashAlgorithm.None);
        metadata.AddTypeDefinition(0, default, metadata.GetOrAddString("<Module>"), default, MetadataTokens.FieldDefinitionHandle(1), MetadataTokens.MethodDefinitionHandle(1));
        if (format > 0)
        {
            // The signatures are instance void() and instance void(int); a value is a prolog, its arguments and no named ones.
            Mark("MustUseReturnValuesAttribute", [0x20, 0, 1], [1, 0, 0, 0]);
            Mark("ReturnValueContractAttribute", [0x20, 1, 1, 8], [1, 0, (byte)format, 0, 0, 0, 0, 0]);
        }

        var image = new BlobBuilder();
        new ManagedPEBuilder(PEHeaderBuilder.CreateLibraryHeader(), new(metadata), new()).Serialize(image);
        return image.ToArray();

        void Mark(string name, byte[] signature, byte[] value)
        {
            var type = metadata.AddTypeReference(default, metadata.GetOrAddString("ReturnValueChecker"), metadata.GetOrAddString(name));
            metadata.AddCustomAttribute(assembly, metadata.AddMemberReference(type, metadata.GetOrAddString(".ctor"), metadata.GetOrAddBlob(signature)), metadata.GetOrAddBlob(value));
        }
    }
}
