namespace ReturnValueChecker.Package.Tests;

public sealed class LargeBaselineTests : RepositoryTest
{
    [Fact]
    public async Task Twenty_projects_update_one_baseline_of_ten_thousand_findings_in_parallel()
    {
        Repository.Policy($"""
            <PropertyGroup>
              <ReturnValueCheckerTreatAsErrors>true</ReturnValueCheckerTreatAsErrors>
              <ReturnValueCheckerBaseline>$(MSBuildThisFileDirectory)baseline.json</ReturnValueCheckerBaseline>
            </PropertyGroup>
            <ItemGroup>{Repository.PackageReference}</ItemGroup>
            """);
        var projects = Enumerable.Range(0, 20).Select(index => $"P{index}").ToList();
        foreach (var project in projects)
        {
            Repository.Project(project);
            Repository.Write($"{project}/{project}.cs", $"class Code {{\n{string.Concat(Enumerable.Range(0, 500).Select(index => $"void M{index}(string s) {{ s.Trim(); }}\n"))}}}");
        }

        Repository.Write("All.slnx", $"<Solution>{string.Concat(projects.Select(project => $"""<Project Path="{project}/{project}.csproj" />"""))}</Solution>");

        (await Repository.Build("-m:4", Sources.Update)).Reports();
        var first = Repository.Read("baseline.json");
        Assert.Equal(10_000, first.Split('\n').Count(line => line.Contains("\"count\": 1", StringComparison.Ordinal)));

        File.Delete(Repository.PathOf("baseline.json"));
        (await Repository.Build("-m:4", "--no-restore", Sources.Update)).Reports();
        Assert.Equal(first, Repository.Read("baseline.json"));

        Repository.Edit("P7/P7.cs", "M9(string s) { s.Trim();", "M9(string s) { s.Trim(); s.Trim();");
        (await Repository.Build("-m:4", "--no-restore")).Reports("P7.cs(11): error RVC0001").Says("1 Error(s)");
    }
}
