using ReturnValueChecker.Tool.Initialising;

namespace ReturnValueChecker.Tool.Tests.Initialising;

public sealed class PolicySetupTests : IDisposable
{
    private const string Full = "<ReturnValueChecker>full</ReturnValueChecker>";
    private const string Minimum = "<ReturnValueCheckerMinimum>full</ReturnValueCheckerMinimum>";
    private const string Gate = "<ReturnValueCheckerTreatAsErrors>true</ReturnValueCheckerTreatAsErrors>";

    private readonly Layout layout = new();
    private readonly SetupPlan plan = new();

    [Fact]
    public void The_policy_is_one_group()
    {
        layout.Project("A/A.csproj");
        Plans($"Directory.Build.props: <PropertyGroup>{Full}{Minimum}{Gate}</PropertyGroup>");
    }

    [Fact]
    public void A_shared_mode_is_raised_and_an_exception_stays_below_the_minimum()
    {
        layout.Write("Directory.Build.props", WithMode("check"));
        layout.Project("A/A.csproj", "ReturnValueChecker=check");
        layout.Project("B/B.csproj", "ReturnValueChecker=Check", text: WithMode("Check"));
        layout.Project("Off/Off.csproj", "ReturnValueChecker=disable", text: WithMode("disable"));
        Plans(
            $"B/B.csproj: <PropertyGroup>{Full}</PropertyGroup>",
            $"Directory.Build.props: <PropertyGroup>{Full}</PropertyGroup>"
                + $"<PropertyGroup Condition=`'$(MSBuildProjectName)' != 'Off'`>{Minimum}</PropertyGroup><PropertyGroup>{Gate}</PropertyGroup>");
        Assert.EndsWith("Off.csproj keeps its own ReturnValueChecker=disable.", Assert.Single(plan.Warnings), StringComparison.Ordinal);
    }

    [Fact]
    public void A_shared_mode_stays_for_the_projects_that_are_not_migrated()
    {
        layout.Write("Directory.Build.props", WithMode("check"));
        layout.Project("A/A.csproj", "ReturnValueChecker=check");
        layout.Write("samples/S.csproj");
        Plans("Directory.Build.props: <PropertyGroup><ReturnValueChecker>check</ReturnValueChecker></PropertyGroup>"
            + $"<PropertyGroup Condition=`'$(MSBuildProjectName)' != 'S'`>{Full}{Minimum}{Gate}</PropertyGroup>");
    }

    [Fact]
    public void What_is_in_place_is_not_repeated()
    {
        layout.Project("A/A.csproj", "ReturnValueChecker= Full;ReturnValueCheckerMinimum=check;ReturnValueCheckerTreatAsErrors=True");
        Plans();
    }

    public void Dispose() => layout.Dispose();

    private static string WithMode(string mode) => $"<Project><PropertyGroup><ReturnValueChecker>{mode}</ReturnValueChecker></PropertyGroup></Project>";

    private void Plans(params string[] edits)
    {
        new PolicySetup(layout.Scope, plan).Plan();
        Assert.Equal(edits, layout.Edits(plan));
    }
}
