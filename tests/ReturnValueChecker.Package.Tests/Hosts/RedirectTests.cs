using System.Reflection.Metadata;
using System.Reflection.PortableExecutable;

namespace ReturnValueChecker.Package.Tests.Hosts;

/// <summary>
/// MSBuild.exe supplies an assembly if its configuration redirects the version that is asked for. Otherwise .NET Framework takes the
/// file beside the task, if that has exactly the version. Mono is more lenient, so running there does not show a fault of this kind.
/// </summary>
public sealed class RedirectTests
{
    private static readonly string[] AlwaysSupplied =
        ["mscorlib", "netstandard", "System", "System.Core", "System.Numerics", "Microsoft.Build.Framework", "Microsoft.Build.Utilities.Core"];

    /// <summary>The upper ends of the ranges in src/MSBuild/app.amd64.config, at the tags of dotnet/msbuild.</summary>
    [Theory]
    [InlineData("17.8", "7.0.0.0", "7.0.0.3")]
    [InlineData("17.9 and 17.10", "8.0.0.0", "8.0.0.0")]
    [InlineData("17.11", "8.0.0.0", "8.0.0.3")]
    [InlineData("17.12 and 17.13", "8.0.0.0", "8.0.0.5")]
    public async Task Every_reference_of_the_net472_tasks_binds_to_one_copy(string host, string libraries, string json)
    {
        var redirects = new Dictionary<string, string>
        {
            ["Microsoft.Bcl.AsyncInterfaces"] = libraries,
            ["System.Buffers"] = "4.0.3.0",
            ["System.Collections.Immutable"] = libraries,
            ["System.Memory"] = "4.0.1.2",
            ["System.Numerics.Vectors"] = "4.1.4.0",
            ["System.Reflection.Metadata"] = libraries,
            ["System.Runtime.CompilerServices.Unsafe"] = "6.0.0.0",
            ["System.Text.Encodings.Web"] = libraries,
            ["System.Text.Json"] = json,
            ["System.Threading.Tasks.Extensions"] = "4.2.0.1",
            ["System.ValueTuple"] = "4.0.3.0",
        };
        var shipped = Directory.GetFiles(Path.Combine(await Packages.Sdk, "tools/net472"), "*.dll").Select(Read).ToList();
        var references = shipped.SelectMany(file => file.References).Where(reference => !AlwaysSupplied.Contains(reference.Name)).ToList();

        Assert.Contains(references, reference => reference.Name == "System.Memory");
        Assert.All(references.GroupBy(reference => reference.Name), same =>
        {
            var copies = same.Select(Bind).Distinct().ToList();
            Assert.True(copies is ["the host's" or "ours"], $"On {host}, {same.Key} binds to: {string.Join(", ", copies)}");
        });

        // The host's copy of a library uses the host's copies of its dependencies, whose types cross into our code.
        var replaced = shipped.Where(file => Bind(file.Identity) == "the host's");
        Assert.All(replaced.SelectMany(file => file.References).Intersect(references), reference => Assert.Equal("the host's", Bind(reference)));

        string Bind(Identity asked) =>
            redirects.TryGetValue(asked.Name, out var highest) && asked.Version <= Version.Parse(highest) ? "the host's"
            : shipped.Exists(file => file.Identity == asked) ? "ours"
            : $"nothing for {asked.Version}";
    }

    private static (Identity Identity, List<Identity> References) Read(string path)
    {
        using var image = new PEReader(File.OpenRead(path));
        var metadata = image.GetMetadataReader();
        var references = metadata.AssemblyReferences.Select(metadata.GetAssemblyReference);
        var assembly = metadata.GetAssemblyDefinition();
        return (new(metadata.GetString(assembly.Name), assembly.Version), [.. references.Select(other => new Identity(metadata.GetString(other.Name), other.Version))]);
    }

    private sealed record Identity(string Name, Version Version);
}
