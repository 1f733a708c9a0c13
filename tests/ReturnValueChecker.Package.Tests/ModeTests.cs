namespace ReturnValueChecker.Package.Tests;

public sealed class ModeTests : IDisposable
{
    private const string Marked = "Code.cs(7): warning RVC0001";
    private const string Unmarked = "Code.cs(8): warning RVC0001";

    private readonly Repository repository = new();

    public ModeTests()
    {
        repository.Project("App");
        repository.Write("App/Code.cs", """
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
        (await repository.Build("App")).Reports(Marked);
        (await repository.Build("App", "-p:ReturnValueChecker= Full ")).Reports(Marked, Unmarked);
        (await repository.Build("App", "-p:ReturnValueChecker=disable")).Reports();
        (await repository.Build("App", "-p:ReturnValueChecker=check")).Reports(Marked);
    }

    [Fact]
    public async Task Each_invalid_property_is_named_with_the_accepted_values() =>
        (await repository.Build("App", "-p:ReturnValueChecker=ful", "-p:ReturnValueCheckerMinimum=high", "-p:ReturnValueCheckerTreatAsErrors=yes"))
            .Reports("App.csproj: error RVC1001")
            .Says("ReturnValueChecker has the invalid value 'ful'. Set it to disable, check or full.")
            .Says("ReturnValueCheckerMinimum has the invalid value 'high'")
            .Says("ReturnValueCheckerTreatAsErrors has the invalid value 'yes'. Set it to true or false.");

    [Fact]
    public async Task A_mode_below_the_minimum_fails() =>
        (await repository.Build("App", "-p:ReturnValueCheckerMinimum=full")).Reports("App.csproj: error RVC1007").Says("'check' is below");

    public void Dispose() => repository.Dispose();
}
