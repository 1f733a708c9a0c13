using System.Text.RegularExpressions;

namespace ReturnValueChecker.Analyzers.Tests;

public class FolderTests
{
    [Theory]
    [InlineData("Analyzers")]
    [InlineData("CodeFixes")]
    [InlineData("Tool")]
    public void Folders_depend_one_way(string project)
    {
        var left = Directory.GetDirectories(Checkout.PathOf($"src/ReturnValueChecker.{project}")).ToDictionary(Path.GetFileName, folder => Used(project, folder));

        // Whatever cannot be taken off from the bottom is part of a cycle, or rests on one.
        while (left.Keys.FirstOrDefault(folder => !left[folder].Any(used => used != folder && left.ContainsKey(used))) is { } lowest)
        {
            left.Remove(lowest);
        }

        Assert.Empty(left.Keys);
    }

    private static List<string> Used(string project, string folder) =>
    [
        .. Directory.GetFiles(folder, "*.cs", SearchOption.AllDirectories)
            .SelectMany(file => Regex.Matches(File.ReadAllText(file), $@"^using ReturnValueChecker\.{project}\.(\w+)", RegexOptions.Multiline))
            .Select(directive => directive.Groups[1].Value),
    ];
}
