using System.ComponentModel;
using System.Diagnostics;
using System.Text;
using ReturnValueChecker.Tool.Caching;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Checking;

/// <summary>Runs <c>git</c> in a work tree, and changes nothing in its repository.</summary>
/// <param name="scratch">Holds a private index and its objects; null where the repository's own index serves.</param>
internal sealed class Git(string root, CancellationToken cancellation, string? scratch = null, string? objects = null) : IDisposable
{
    private const string Deepen = "Fetch the history with 'git fetch --unshallow', or check out with 'fetch-depth: 0' in GitHub Actions.";

    private static readonly string[] AddListed =
        ["-c", "core.splitIndex=false", "--literal-pathspecs", "add", "--intent-to-add", "--pathspec-file-nul"];

    public string Root => root;

    public static async Task<Git> In(string folder, CancellationToken cancellation)
    {
        var (status, output, errors) = await new Git(folder, cancellation).Run(["rev-parse", "--show-toplevel"]);
        return status == 0
            ? new(Path.GetFullPath(output.TrimEnd('\r', '\n')), cancellation)
            : throw new ToolException(
                $"--since needs a Git work tree, and Git finds none at {Prose.Quote(folder)}. Run it in a clone.", [errors.Trim()]);
    }

    public async Task<string> MergeBase(string reference)
    {
        var commit = await Run(["rev-parse", "--verify", "--quiet", "--end-of-options", reference + "^{commit}"]);
        if (commit.Status == 0 && await Run(["merge-base", commit.Output.Trim(), "HEAD"]) is (0, var found, _))
        {
            return found.Trim();
        }

        var fault = commit.Status == 0
            ? $"{Prose.Quote(reference)} and HEAD share no commit"
            : $"Git knows no commit {Prose.Quote(reference)}";
        var isShallow = (await Output(["rev-parse", "--is-shallow-repository"])).Trim() == "true";
        throw new ToolException(isShallow
            ? $"{fault} in this shallow clone. {Deepen}"
            : $"{fault}. Give --since a branch, tag or commit that this one started from, such as origin/main.");
    }

    /// <summary>The same work tree, with an index that also lists the untracked files that match.</summary>
    public async Task<Git> WithUntrackedFiles(string[] patterns)
    {
        var folder = Directory.CreateTempSubdirectory("rvc-").FullName;
        var (index, ownObjects) = (await PathOf("index"), await PathOf("objects"));
        var copy = new Git(root, cancellation, folder, ownObjects);
        if (File.Exists(index))
        {
            // Git rereads a file that is as new as its index.
            File.Copy(index, Path.Combine(folder, "index"));
            File.SetLastWriteTimeUtc(Path.Combine(folder, "index"), File.GetLastWriteTimeUtc(index));
        }

        var list = Path.Combine(folder, "untracked");
        await File.WriteAllTextAsync(
            list, await Output(["ls-files", "-z", "--others", "--exclude-standard", "--", .. patterns]), cancellation);
        if (new FileInfo(list).Length > 0)
        {
            _ = await copy.Output([.. AddListed, "--pathspec-from-file=" + list]);
        }

        return copy;
    }

    public async Task<string> Output(string[] arguments) => await Run(arguments) switch
    {
        (0, var output, _) => output,
        (_, _, var errors) =>
            throw new ToolException("Git failed, so --since cannot tell what changed. Mend the error above.", errors.TrimEnd().Split('\n')),
    };

    public void Dispose() => _ = scratch is not null && Folders.TryDelete(scratch);

    private async Task<string> PathOf(string name) =>
        Path.GetFullPath((await Output(["rev-parse", "--git-path", name])).TrimEnd('\r', '\n'), root);

    private async Task<(int Status, string Output, string Errors)> Run(string[] arguments)
    {
        var start = new ProcessStartInfo("git", arguments)
        {
            WorkingDirectory = root,
            RedirectStandardOutput = true,
            RedirectStandardError = true,
            StandardOutputEncoding = Encoding.UTF8,
            StandardErrorEncoding = Encoding.UTF8,
        };
        if (scratch is not null)
        {
            start.Environment["GIT_INDEX_FILE"] = Path.Combine(scratch, "index");
            start.Environment["GIT_OBJECT_DIRECTORY"] = scratch;
            start.Environment["GIT_ALTERNATE_OBJECT_DIRECTORIES"] = $"\"{objects!.Replace('\\', '/')}\"";
        }

        try
        {
            using var process = Process.Start(start)!;
            var streams =
                await Task.WhenAll(process.StandardOutput.ReadToEndAsync(cancellation), process.StandardError.ReadToEndAsync(cancellation));
            await process.WaitForExitAsync(cancellation);
            return (process.ExitCode, streams[0], streams[1]);
        }
        catch (Win32Exception exception)
        {
            throw new ToolException(
                $"'git' cannot be started: {Prose.Sentence(exception.Message)}Install Git and put it on the PATH, or leave out --since.");
        }
    }
}
