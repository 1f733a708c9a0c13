namespace ReturnValueChecker.Package.Tests.Tool;

public sealed class CheckCacheTests : RepositoryTest
{
    private const string Use = "Use.cs(1): warning RVC0001";

    [Fact]
    public async Task Each_change_is_seen_and_repeats_only_the_work_that_depends_on_it()
    {
        // Like a build, a check needs nothing from any feed here.
        Repository.Write("NuGet.config", "<configuration><packageSources><clear /></packageSources></configuration>");
        Repository.Environment["NUGET_PACKAGES"] = Repository.PathOf("../packages");
        Assert.True(Repository.Environment.Remove("NUGET_FALLBACK_PACKAGES"));
        Repository.Write("../Shared.props", "<Project />");
        Repository.Project("LibPlain", more: """<Import Project="../../Shared.props" />""");
        Repository.Write("LibPlain/Code.cs", "public class Code { public static int Count() => 0; }");
        Repository.Project("AppPlain", items: """<ProjectReference Include="../LibPlain/LibPlain.csproj" /><ReturnValueModel Include="model.json" />""");
        Repository.Write("AppPlain/Use.cs", "class Use { void Run() { Code.Count(); } }");
        Repository.Write("AppPlain/model.json", """{ "version": 1 }""");

        (await Check()).Finds().Did(asksMSBuild: true, "AppPlain", "LibPlain");
        (await Check()).Finds().Did(asksMSBuild: false);

        Repository.Edit("LibPlain/Code.cs", "=> 0", "=> 1");
        (await Check()).Finds().Did(asksMSBuild: false, "LibPlain");

        Repository.Edit("LibPlain/Code.cs", "public static", "[ReturnValueChecker.MustUseReturnValues] public static");
        (await Check()).Finds(Use).Did(asksMSBuild: false, "AppPlain", "LibPlain");

        Repository.Write("AppPlain/model.json", """{ "version": 1, "ignorable": ["M:Code.Count"] }""");
        (await Check()).Finds().Did(asksMSBuild: true, "AppPlain");

        Repository.Write("../Shared.props", """<Project><ItemGroup><Compile Include="../Other.cs" /></ItemGroup></Project>""");
        Repository.Write("Other.cs", "class Other { void Run(string text) { text.Trim(); } }");
        (await Check()).Finds("Other.cs(1): warning RVC0001").Did(asksMSBuild: true, "AppPlain", "LibPlain");

        Repository.Write("AppPlain/ReturnValueChecker.baseline.json", "{");
        (await Check()).FindsInPart(2, "Other.cs(1): warning RVC0001").Says("RVC1002");
    }

    [Fact]
    public async Task A_generator_of_the_solution_is_built_and_an_edit_to_it_is_seen()
    {
        Repository.Project("GenPlain", items: """<Reference Include="$(RoslynTargetsPath)/bincore/Microsoft.CodeAnalysis.dll" Private="false" />""");
        Repository.Write("GenPlain/Gen.cs", """
            using Microsoft.CodeAnalysis;
            [Generator] public class Gen : IIncrementalGenerator
            {
                public void Initialize(IncrementalGeneratorInitializationContext context) =>
                    context.RegisterPostInitializationOutput(output => output.AddSource("Made.cs", "class Made { public static string Text; }"));
            }
            """);
        Repository.Project("AppPlain", items: """<ProjectReference Include="../GenPlain/GenPlain.csproj" OutputItemType="Analyzer" ReferenceOutputAssembly="false" />""");
        Repository.Write("AppPlain/Use.cs", "class Use { void Run() { Made.Text.Trim(); } }");
        Repository.Write("AppPlain/Pattern.cs", """
            using System.Text.RegularExpressions;
            partial class Pattern { [GeneratedRegex("a")] private static partial Regex NeedsTheFrameworksGenerator(); }
            """);

        (await Check("-f", "net10.0")).Finds(Use);
        (await Check("-f", "net10.0")).Finds(Use).Did(asksMSBuild: false);

        Repository.Edit("GenPlain/Gen.cs", "public void Initialize", "public Gen() => throw new System.Exception(\"Broken\"); public void Initialize");
        (await Check("-f", "net10.0")).FindsInPart(2).Says("The generator 'GenPlain.dll' cannot be loaded: Broken.");
        (await Check("-f", "net8.0")).CannotCheck().Says("No project targets 'net8.0'. Choose from net10.0.");
    }

    private Task<Outcome> Check(params string[] options) => Repository.Rvc(["check", "AppPlain", .. options]);
}
