using System.Text.RegularExpressions;
using ReturnValueChecker.Core.Marks;
using ReturnValueChecker.Tasks.Preparation;

namespace ReturnValueChecker.Tasks.Tests;

public class ExportSignsTests
{
    [Fact]
    public void Every_known_attribute_is_a_sign()
    {
        var words = Regex.Matches(File.ReadAllText(Checkout.PathOf("src/ReturnValueChecker.Core/Marks/KnownAttributes.cs")), @"\w+");
        var names = words.Select(word => word.Value).Where(KnownAttributes.IsThirdPartyName).ToList();

        Assert.Contains("Pure", names);
        Assert.All(names, name => Assert.True(ExportSigns.AreIn($"[Obsolete(\"]\"),\n{name}]") && ExportSigns.AreIn($"using A = B.{name}Attribute;")));
    }

    [Theory]
    [InlineData("[assembly: ReturnValueChecker.MustUseReturnValues]", true)]
    [InlineData("[return:@Pure]", true)]
    [InlineData("Pure", true)]
    [InlineData("[MustUseReturnValues, IgnorableReturnValue, MustUseWhenReturned, JsonIgnore] class Purely { bool IsPure; }", false)]
    [InlineData("", false)]
    public void Only_whole_names_count(string source, bool expected) => Assert.Equal(expected, ExportSigns.AreIn(source));
}
