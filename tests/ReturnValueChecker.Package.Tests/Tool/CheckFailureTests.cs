namespace ReturnValueChecker.Package.Tests.Tool;

public sealed class CheckFailureTests : RepositoryTest
{
    [Fact]
    public async Task A_broken_build_shows_its_errors_and_writes_no_report()
    {
        Repository.Project("AppPlain");
        Repository.Write("AppPlain/Code.cs", "class Code { Missing field = null; }");
        var before = Repository.Snapshot();

        (await Repository.Rvc("check", "AppPlain", "--sarif", "r.sarif")).CannotCheck("Code.cs(1): error CS0246").Says("does not build");
        Assert.Equal(before, Repository.Snapshot());
    }

    [Fact]
    public async Task The_minimum_holds_against_the_command_line()
    {
        Repository.Project("App", "<ReturnValueChecker>full</ReturnValueChecker><ReturnValueCheckerMinimum>full</ReturnValueCheckerMinimum>");

        (await Repository.Rvc("check", "App", "--mode", "check")).CannotCheck("App.csproj: error RVC1007");
    }

    [Theory]
    [InlineData("Analyzer")]
    [InlineData("AdditionalFiles")]
    public async Task Silence_from_an_analyzer_that_did_not_run_is_no_result(string removed)
    {
        Repository.Project("AppPlain", more: $"""<Target Name="Speed" BeforeTargets="CoreCompile"><ItemGroup><{removed} Remove="@({removed})" /></ItemGroup></Target>""");
        Repository.Write("AppPlain/Code.cs", CheckTests.Code);

        (await Repository.Rvc("check", "AppPlain")).CannotCheck().Says("The analyzer did not run");
    }

    [Theory]
    [InlineData("'Missing' does not exist", "check", "Missing")]
    [InlineData("holds no solution and no C# project", "check")]
    [InlineData("Set it to check or full", "check", "--mode", "disable")]
    [InlineData("--sarif", "check", "--sarif")]
    [InlineData("'--mdoe' is not an option of 'check'. The nearest is '--mode'", "check", "--mdoe", "full")]
    [InlineData("'--keepgoing' is not an option of 'check'. The nearest is '--keep-going'", "check", ".", "--keepgoing")]
    [InlineData("'--odd' does not exist", "check", "--", "--odd")]
    [InlineData("not of the form name=value", "deps", "-p", "x")]
    [InlineData("Set it to a whole number", "deps", "--max-versions", "-1")]
    [InlineData("'chek'", "chek")]
    [InlineData("rvc [command]")]
    public async Task A_wrong_command_line_is_status_2(string message, params string[] arguments) => (await Repository.Rvc(arguments)).CannotCheck().Says(message);
}
