using System.Diagnostics;
using ReturnValueChecker.Tool.Checking;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Tests.Checking;

public sealed class ChangedLinesTests : FolderTest
{
    [Fact]
    public async Task Only_lines_that_differ_from_the_merge_base_count_however_they_got_there()
    {
        string[] files = ["Edited.cs", "Renamed.cs", "Moved.cs", "é \"q\".cs".Replace("\"", OperatingSystem.IsWindows() ? "" : "\""), "Main.cs", "Crlf.cs"];
        Array.ForEach(files, file => _ = Write(file, Lines(file)));
        _ = Write(".gitignore", "Ignored.cs");
        Git("init -qb main", "config diff.noprefix true", "config diff.renames false", "add -A", "commit -qm start", "branch feature");
        _ = Write("Main.cs", Lines("Main.cs", changed: 1));
        Git("commit -qam later", "checkout -q feature", "mv Renamed.cs Renamed2.cs");
        _ = Write("Renamed2.cs", Lines("Renamed.cs", changed: 2));
        Git("commit -qam rename");
        File.Delete(PathOf("Moved.cs"));
        _ = Write("sub/Moved2.cs", Lines("Moved.cs", changed: 3));
        _ = Write("Edited.cs", Lines("Edited.cs", changed: 4).Replace("changed", "++ b/Other.cs"));
        _ = Write(files[3], Lines(files[3], changed: 5));
        _ = Write("Crlf.cs", Lines("Crlf.cs").ReplaceLineEndings("\r\n"));
        _ = Write("Untracked.cs", "one\ntwo\n");
        _ = Write("Ignored.cs", "one\n");
        var repository = Contents(".git");

        var changes = await ChangedLines.Since("main", PathOf("sub"), default);

        var changed = Directory.GetFiles(Root, "*.cs", SearchOption.AllDirectories).Order(StringComparer.Ordinal).SelectMany(file =>
            Enumerable.Range(1, 9).Where(line => changes.Include(new(file, line, 1, line, 2))).Select(line => $"{Paths.Within(Root, file)}:{line}"));
        Assert.Equal(["Edited.cs:4", "Renamed2.cs:2", "Untracked.cs:1", "Untracked.cs:2", "sub/Moved2.cs:3", $"{files[3]}:5"], changed);
        Assert.True(changes.Include(new(PathOf("Edited.cs"), 2, 1, 6, 2)));
        Assert.Equal(repository, Contents(".git"));
    }

    [Fact]
    public async Task What_Git_cannot_answer_is_explained()
    {
        Assert.Contains("needs a Git work tree", await Refusal("main", Root), StringComparison.Ordinal);

        Git("init -qb main", "commit -qm one --allow-empty", "branch old", "commit -qm two --allow-empty", $"clone -q --depth 1 {new Uri(Root).AbsoluteUri} shallow");
        Assert.Contains("Git knows no commit '--output=x'. Give --since a branch", await Refusal("--output=x", Root), StringComparison.Ordinal);
        Assert.Contains("in this shallow clone. Fetch the history", await Refusal("origin/old", PathOf("shallow")), StringComparison.Ordinal);
    }

    private static string Lines(string name, int changed = 0) =>
        string.Concat(Enumerable.Range(1, 9).Select(line => line == changed ? "changed\n" : $"{name} {line} {name}\n"));

    private static async Task<string> Refusal(string reference, string folder) =>
        (await Assert.ThrowsAsync<ToolException>(() => ChangedLines.Since(reference, folder, default))).Message;

    private List<string> Contents(string folder) =>
        [.. Directory.GetFiles(PathOf(folder), "*", SearchOption.AllDirectories).Order().Select(file => file + Convert.ToHexString(File.ReadAllBytes(file)))];

    private void Git(params string[] commands)
    {
        foreach (var command in commands)
        {
            var arguments = "-c user.name=t -c user.email=t@example.com -c commit.gpgSign=false -c core.autocrlf=false -c maintenance.auto=false " + command;
            using var git = Process.Start(new ProcessStartInfo("git", arguments) { WorkingDirectory = Root });
            git.WaitForExit();
            Assert.Equal(0, git.ExitCode);
        }
    }
}
