using System.CommandLine;
using System.IO.Compression;
using System.Text;
using Microsoft.CodeAnalysis;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Tasks.Json;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Drafting;
using ReturnValueChecker.Tool.Tests.Proving;

namespace ReturnValueChecker.Tool.Tests.Drafting;

public sealed class ModelCommandTests : IDisposable
{
    private const string Routes = """
        public sealed class Route(List<string> parts)
        {
            public Route Child(string name) => new([.. parts, Names.Clean(name)]);
            public Route Parent() => new(parts.SkipLast(1).ToList());
            public Route Visit(string name) { parts.Add(name); return this; }
            [IgnorableReturnValue] public int Depth() => parts.Count;
        }

        class IgnorableReturnValueAttribute : Attribute;
        """;

    private static readonly Compilation Names = Sources.Compile("Acme.Names", ["public static class Names { public static string Clean(string name) => name.Trim(); }"]);
    private static readonly byte[] Paths = Sources.Emit(Sources.Compile("Acme.Paths", [Routes], Names.ToMetadataReference()));

    private readonly Folder feed = new();

    [Theory]
    [InlineData("Acme.Paths", "[1.2.0,2.0.0)")]
    [InlineData("acme.paths@0.3", "[0.3.0,0.4.0)")]
    [InlineData("Acme.Paths@2.0.0-beta", "[2.0.0-beta,3.0.0)")]
    public async Task A_package_is_named_with_the_versions_that_are_like_it(string request, string range)
    {
        Array.ForEach(["0.3.0", "1.2.0", "2.0.0-beta"], version => Pack("Acme.Paths", version, Paths));

        var (model, _) = await Draft(request);

        Assert.Equal(("Acme.Paths", range), (Assert.Single(model.Packages), model.PackageVersions));
        Assert.Equal(["T:Route", "M:Route.Visit(System.String)"], model.Entries.Select(entry => entry.Id));
    }

    [Fact]
    public async Task A_certain_draft_lists_what_is_proved_with_the_dependencies_at_hand()
    {
        var package = Pack("Acme.Paths", "1.0.0", Paths, """<dependencies><dependency id="Acme.Names" version="1.0.0" /></dependencies>""");

        var (alone, warnings) = await Draft(package, "--certain");
        Pack("Acme.Names", "1.0.0", Sources.Emit(Names));
        var (whole, none) = await Draft(package, "--certain");

        Assert.Equal(["M:Route.Parent()"], alone.Entries.Select(entry => entry.Id));
        Assert.Contains("the dependency 'Acme.Names'", warnings, StringComparison.Ordinal);
        Assert.Equal(["M:Route.Child(System.String)", "M:Route.Parent()"], whole.Entries.Select(entry => entry.Id));
        Assert.Empty(none);
    }

    [Theory]
    [InlineData("Acme.Other", "no feed delivers such a package")]
    [InlineData("Acme.Paths@9.0.0", "no feed delivers such a package")]
    [InlineData("Acme.Paths@new", "'new' is not a version")]
    [InlineData("Acme.Meta", "has no assembly under lib/")]
    [InlineData("missing.nupkg", "does not exist")]
    [InlineData("FEED/text/a.nupkg", "is not a NuGet package, or is damaged")]
    public async Task What_cannot_be_drafted_is_refused_with_the_reason(string request, string reason)
    {
        Pack("Acme.Paths", "1.0.0", Paths);
        Pack("Acme.Meta", "1.0.0", null);
        feed.Write("text/a.nupkg", "plain text"u8.ToArray());

        var (status, output, errors) = await Run(request.Replace("FEED", feed.Root, StringComparison.Ordinal));

        Assert.Equal((ExitCodes.Failure, ""), (status, output));
        Assert.Contains(reason, errors, StringComparison.Ordinal);
    }

    public void Dispose() => feed.Dispose();

    private async Task<(Model Model, string Warnings)> Draft(params string[] arguments)
    {
        var (status, output, errors) = await Run(arguments);
        Assert.True(status == ExitCodes.Success, errors);
        return (ModelJson.Parse(output, "model.json", ModelOrigin.Project), errors);
    }

    private async Task<(int Status, string Output, string Errors)> Run(params string[] arguments)
    {
        using StringWriter output = new(), errors = new();
        var terminal = new Terminal(output, errors);
        var source = Directory.CreateDirectory(Path.Combine(feed.Root, "packages")).FullName;
        var status = await CommandRunner.Run(new RootCommand { new ModelCommand(terminal) }, ["model", .. arguments, "--source", source], terminal);
        return (status, output.ToString(), errors.ToString());
    }

    private string Pack(string id, string version, byte[] assembly, string dependencies = "")
    {
        using var bytes = new MemoryStream();
        using (var archive = new ZipArchive(bytes, ZipArchiveMode.Create))
        {
            var manifest = $"<package><metadata><id>{id}</id><version>{version}</version><authors>Acme</authors><description>Test</description>{dependencies}</metadata></package>";
            (string Name, byte[] Contents)[] files = [($"{id}.nuspec", Encoding.UTF8.GetBytes(manifest)), ($"lib/net10.0/{id}.dll", assembly)];
            foreach (var (name, contents) in files.Where(file => file.Contents is not null))
            {
                using var entry = archive.CreateEntry(name).Open();
                entry.Write(contents);
            }
        }

        return feed.Write($"packages/{id}.{version}.nupkg", bytes.ToArray());
    }
}
