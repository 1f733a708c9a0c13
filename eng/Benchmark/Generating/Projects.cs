using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace ReturnValueChecker.Benchmark.Generating;

internal sealed record Shape(int Lines)
{
    public bool HasPackage { get; init; } = true;

    public string Items { get; init; } = "";

    public int References { get; init; }

    public int ModelEntries { get; init; }

    public int BaselineEntries { get; init; }

    /// <summary>Methods with a conditional attribute, which the generator must export.</summary>
    public int StrippedMarks { get; init; }
}

/// <summary>Writes generated projects.</summary>
internal static class Projects
{
    private const int MembersPerClass = 50;

    /// <summary>Returns the path of the project file.</summary>
    public static string Write(Bench bench, string folder, Shape shape)
    {
        var name = Path.GetFileName(folder);
        foreach (var (index, file) in SourceFiles.Generate(name, shape.Lines).Index())
        {
            _ = bench.Write($"{folder}/Service{index}.cs", file);
        }

        if (!shape.HasPackage)
        {
            _ = bench.Write($"{folder}/StandIn.cs", "namespace ReturnValueChecker; sealed class IgnorableReturnValueAttribute : System.Attribute;");
        }

        WriteReferences(bench, folder, shape.References);
        WriteModel(bench, folder, shape.ModelEntries);
        WriteBaseline(bench, folder, shape.BaselineEntries);
        _ = WriteMethods(bench, folder, shape.StrippedMarks, "[System.Diagnostics.Contracts.Pure] public int", "=> text.Length;");
        return bench.Write($"{folder}/{name}.csproj", $"""
            <Project Sdk="Microsoft.NET.Sdk">
              <PropertyGroup>
                <TargetFramework>net10.0</TargetFramework>
                <Nullable>enable</Nullable>
                <ReturnValueChecker>full</ReturnValueChecker>
                <RestoreSources>{bench.Feed}</RestoreSources>
                <RestorePackagesPath>{bench.Folder}/packages</RestorePackagesPath>
                <NuGetAudit>false</NuGetAudit>
              </PropertyGroup>
              <ItemGroup>
                {(shape.HasPackage ? $"""<PackageReference Include="ReturnValueChecker.Sdk" Version="{bench.Version}" PrivateAssets="all" />""" : "")}
                {(shape.References > 0 ? """<Reference Include="lib/*.dll" Private="false" /><ReturnValueRequireApproved Include="Vendor" />""" : "")}
                {(shape.ModelEntries > 0 ? """<ReturnValueModel Include="model.json" />""" : "")}
                {shape.Items}
              </ItemGroup>
            </Project>
            """);
    }

    private static void WriteReferences(Bench bench, string folder, int count)
    {
        var core = MetadataReference.CreateFromFile(typeof(object).Assembly.Location);
        for (var index = 0; index < count; index++)
        {
            var source = CSharpSyntaxTree.ParseText($$"""
                [assembly: ReturnValueChecker.MustUseReturnValues]
                namespace ReturnValueChecker { class MustUseReturnValuesAttribute : System.Attribute; }
                namespace Vendor{{index}} { public class Client { public int Send() => 0; } }
                """);
            using var file = File.Create(bench.Write($"{folder}/lib/Vendor.Part{index}.dll", ""));
            _ = CSharpCompilation.Create($"Vendor.Part{index}", [source], [core], new(OutputKind.DynamicallyLinkedLibrary)).Emit(file);
        }
    }

    // Every entry names a method that exists, since entries that match nothing would measure the error path.
    private static void WriteModel(Bench bench, string folder, int count) =>
        WriteList(bench, $"{folder}/model.json", "ignorable", WriteMethods(bench, folder, count, "public int", "=> text.Length;").ConvertAll(id => $"\"{id}\""));

    private static void WriteBaseline(Bench bench, string folder, int count) => WriteList(
        bench,
        $"{folder}/ReturnValueChecker.baseline.json",
        "findings",
        WriteMethods(bench, folder, count, "public void", "=> text.Trim();").ConvertAll(id => $$"""{ "member": "{{id}}", "callee": "M:System.String.Trim", "rule": "RVC0001", "count": 1 }"""));

    /// <summary>Returns the methods' IDs.</summary>
    private static List<string> WriteMethods(Bench bench, string folder, int count, string head, string body)
    {
        var ids = new List<string>();
        foreach (var members in Enumerable.Range(0, count).Chunk(MembersPerClass))
        {
            var type = $"Listed{members[0]}";
            _ = bench.Write($"{folder}/{type}.cs", $"public class {type} {{\n{string.Concat(members.Select(index => $"{head} M{index}(string text) {body}\n"))}}}\n");
            ids.AddRange(members.Select(index => $"M:{type}.M{index}(System.String)"));
        }

        return ids;
    }

    private static void WriteList(Bench bench, string file, string key, List<string> entries)
    {
        if (entries.Count > 0)
        {
            _ = bench.Write(file, $"{{ \"version\": 1, \"{key}\": [\n{string.Join(",\n", entries)}] }}");
        }
    }
}
