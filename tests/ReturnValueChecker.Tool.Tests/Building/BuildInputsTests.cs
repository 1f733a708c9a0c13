using ReturnValueChecker.Tool.Building;

namespace ReturnValueChecker.Tool.Tests.Building;

public sealed class BuildInputsTests : FolderTest
{
    [Theory]
    [InlineData("App/Code.cs", false, false)]
    [InlineData("App/Code.cs", true, false)]
    [InlineData("App/New.cs", false, true)]
    [InlineData("App/Storage/bin/New.cs", false, true)]
    [InlineData("App/bin/App.dll", true, false)]
    [InlineData("App/report.html", true, false)]
    [InlineData("App/api.proto", false, false)]
    [InlineData("App/api.proto", true, true)]
    [InlineData("App/App.csproj", false, true)]
    [InlineData("Directory.Build.props", false, true)]
    [InlineData("sdk/11.0.100/dotnet.dll", false, true)]
    public void MSBuild_is_asked_again_only_after_a_change_that_it_could_see(string written, bool hasSteps, bool isAskedAgain)
    {
        _ = Write("App/api.proto");
        _ = Write("sdk/10.0.100/dotnet.dll");
        var inputs = new BuildInputs([Write("App/App.csproj"), PathOf("Directory.Build.props")], [PathOf("App")], [PathOf("sdk")], [Write("App/Code.cs")], hasSteps);
        var before = inputs.Stamp([PathOf("App/report.html")]);

        _ = Write(written, "changed");

        Assert.Equal(isAskedAgain, before != inputs.Stamp([PathOf("App/report.html")]));
    }

    [Fact]
    public void An_edit_that_keeps_the_size_and_the_time_is_seen()
    {
        var inputs = new BuildInputs([Write("App.csproj", "one")], [], [], [], HasSteps: false);
        var (before, time) = (inputs.Stamp([]), File.GetLastWriteTimeUtc(PathOf("App.csproj")));

        File.SetLastWriteTimeUtc(Write("App.csproj", "two"), time);

        Assert.NotEqual(before, inputs.Stamp([]));
    }

    [Fact]
    public void What_is_saved_or_deleted_while_MSBuild_runs_is_noticed()
    {
        var inputs = new BuildInputs([Write("App.csproj")], [], [], [Write("Code.cs")], HasSteps: false);
        var saved = File.GetLastWriteTimeUtc(PathOf("App.csproj"));

        Assert.True(inputs.ChangedSince(saved.AddSeconds(-1), [], isOwn: _ => false));
        Assert.False(inputs.ChangedSince(saved.AddTicks(1), [], isOwn: _ => false));
        File.Delete(PathOf("Code.cs"));
        Assert.True(inputs.ChangedSince(saved.AddTicks(1), [], isOwn: _ => false));
    }
}
