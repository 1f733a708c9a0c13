using ReturnValueChecker.Tasks.Files;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Initialising;

/// <summary>Remembers files and folders as they were before this command, or a build that it starts, first changed them.</summary>
internal sealed class Rollback
{
    private readonly Dictionary<string, byte[]?> files = [];
    private readonly HashSet<string> newFolders = [];

    public void Remember(string file)
    {
        if (!files.ContainsKey(file))
        {
            files[file] = Content(file);
            RememberFolder(Path.GetDirectoryName(file)!);
        }
    }

    /// <summary>A folder that does not exist yet will be removed with all that it holds.</summary>
    public void RememberFolder(string folder)
    {
        if (Paths.Ancestors(folder).TakeWhile(ancestor => !Path.Exists(ancestor)).LastOrDefault() is { } outermost)
        {
            _ = newFolders.Add(outermost);
        }
    }

    public void Write(string file, byte[] bytes)
    {
        if (new FileInfo(file) is { Exists: true, IsReadOnly: true })
        {
            throw new ToolException($"{Prose.Quote(Paths.ForDisplay(file))} is read-only. Make it writable.");
        }

        Remember(file);
        AtomicFile.Write(file, bytes);
    }

    public bool HasChanged(string file) => files.TryGetValue(file, out var before) && !AreEqual(before, Content(file));

    /// <returns>What could not be put back, and why. One such path does not stop the others.</returns>
    public List<string> Undo()
    {
        var failures = new List<string>();
        foreach (var (file, before) in files)
        {
            Attempt(file, () => PutBack(file, before));
        }

        foreach (var folder in newFolders.Where(Directory.Exists))
        {
            Attempt(folder, () => Contention.Retry(() => Directory.Delete(folder, recursive: true)));
        }

        return failures;

        void Attempt(string path, Action step)
        {
            try
            {
                step();
            }
            catch (Exception exception) when (FileErrors.Includes(exception))
            {
                failures.Add($"{Prose.Quote(Paths.ForDisplay(path))} could not be put back: {exception.Message}");
            }
        }
    }

    private static void PutBack(string file, byte[]? before)
    {
        if (AreEqual(before, Content(file)))
        {
            return;
        }

        if (before is null)
        {
            Contention.Retry(() => File.Delete(file));
        }
        else
        {
            AtomicFile.Write(file, before);
        }
    }

    private static byte[]? Content(string file) => File.Exists(file) ? File.ReadAllBytes(file) : null;

    private static bool AreEqual(byte[]? left, byte[]? right) => left is null ? right is null : right is not null && left.SequenceEqual(right);
}
