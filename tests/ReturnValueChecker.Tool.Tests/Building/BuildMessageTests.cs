using ReturnValueChecker.Tool.Building;

namespace ReturnValueChecker.Tool.Tests.Building;

public sealed class BuildMessageTests
{
    [Theory]
    [InlineData("/r (1)/a.cs(3,5,3,9): error CS0246: No 'int[]' [x]. [/r [2]/A.csproj::TargetFramework=net8.0]", "/r (1)/a.cs", 3, true, "CS0246", "No 'int[]' [x].", "/r [2]/A.csproj")]
    [InlineData(@"C:\r\A.csproj : warning RVC1005: Not approved: error X: y.", @"C:\r\A.csproj", 0, false, "RVC1005", "Not approved: error X: y.", "")]
    [InlineData("/r/A.csproj : warning RVC1005: No. [TargetFramework=net8.0]", "/r/A.csproj", 0, false, "RVC1005", "No.", "")]
    [InlineData("/r/A.csproj : error NU1101: Not found. [/r/All.slnx]", "/r/A.csproj", 0, true, "NU1101", "Not found.", "")]
    [InlineData(@"CSC : error CS5001: No Main. [C:\r\A.csproj]", "CSC", 0, true, "CS5001", "No Main.", @"C:\r\A.csproj")]
    [InlineData("/r/A.csproj(4,5): error : Stop.", "/r/A.csproj", 4, true, "", "Stop.", "")]
    [InlineData("/r/All.sln(2): Solution file error MSB5010: No header.", "/r/All.sln", 2, true, "MSB5010", "No header.", "")]
    public void A_canonical_line_is_read(string line, string origin, int number, bool isError, string code, string text, string project) =>
        Assert.Equal(new(origin, number, 0, isError, code, text, project), BuildMessage.Parse(line) with { Column = 0, Framework = "" });

    [Theory]
    [InlineData("/sdk/X.targets(3,5): error NETSDK1147: No. [/r/A.csproj::TargetFramework=net10.0-android]", "/r/A.csproj", "net10.0-android")]
    [InlineData("/r/A.csproj : warning RVC1005: No. [TargetFramework=net8.0]", "/r/A.csproj", "net8.0")]
    [InlineData("/r/A.csproj : error NU1101: Not found. [/cache/all.proj]", "/r/A.csproj", "")]
    public void A_message_belongs_to_the_project_that_it_is_about(string line, string project, string framework) =>
        Assert.Equal((project, framework), (BuildMessage.Parse(line).Owner, BuildMessage.Parse(line).Framework));

    [Theory]
    [InlineData("  error -> /r/error/bin/error.dll")]
    [InlineData("    0 Error(s)")]
    public void Any_other_line_is_not(string line) => Assert.Null(BuildMessage.Parse(line));
}
