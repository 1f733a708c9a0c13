namespace ReturnValueChecker.Package.Tests;

public sealed class ModeTests : RepositoryTest
{
    private const string Marked = "Code.cs(7): warning RVC0001";
    private const string Unmarked = "Code.cs(8): warning RVC0001";

    public ModeTests()
    {
        Repository.Project("App");
        Repository.Write("App/Code.cs", """
            class Code
            {
                [ReturnValueChecker.MustUseReturnValues] int Marked() => 0;
                int Unmarked() => 0;
                void Run()
                {
                    Marked();
                    Unmarked();
                }
            }
            """);
    }

    [Fact]
    public async Task A_change_of_mode_needs_no_clean()
    {
        (await Repository.Build("App")).Reports(Marked);
        (await Repository.Build("App", "-p:ReturnValueChecker= Full ")).Reports(Marked, Unmarked);
        (await Repository.Build("App", "-p:ReturnValueChecker=disable")).Reports();
        (await Repository.Build("App", "-p:ReturnValueChecker=check")).Reports(Marked);
    }

    [Fact]
    public async Task Each_invalid_property_is_named_with_the_accepted_values() =>
        (await Repository.Build("App", "-p:ReturnValueChecker=ful", "-p:ReturnValueCheckerMinimum=high", "-p:ReturnValueCheckerTreatAsErrors=yes"))
            .Reports("App.csproj: error RVC1001")
            .Says("ReturnValueChecker has the invalid value 'ful'. Set it to disable, check or full.")
            .Says("ReturnValueCheckerMinimum has the invalid value 'high'")
            .Says("ReturnValueCheckerTreatAsErrors has the invalid value 'yes'. Set it to true or false.");

    [Fact]
    public async Task A_mode_below_the_minimum_fails() =>
        (await Repository.Build("App", "-p:ReturnValueCheckerMinimum=full")).Reports("App.csproj: error RVC1007").Says("'check' is below");
}
