using ReturnValueChecker.Tasks.Files;

namespace ReturnValueChecker.Tool.Caching;

internal static class Folders
{
    private static readonly EnumerationOptions AllButLinks =
        new() { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.ReparsePoint };

    public static long SizeOf(string folder) => new DirectoryInfo(folder).EnumerateFiles("*", AllButLinks).Sum(file => file.Length);

    /// <summary>Deletes a file or a whole folder, and says whether it is gone.</summary>
    public static bool TryDelete(string path)
    {
        try
        {
            Contention.Retry(() => Delete(path));
            return true;
        }
        catch (Exception exception) when (FileErrors.Includes(exception))
        {
            return !Path.Exists(path);
        }
    }

    private static void Delete(string path)
    {
        if (Directory.Exists(path))
        {
            MakeDeletable(new DirectoryInfo(path).EnumerateFiles("*", AllButLinks));
            Directory.Delete(path, recursive: true);
        }
        else if (File.Exists(path))
        {
            MakeDeletable([new(path)]);
            File.Delete(path);
        }
    }

    // Windows refuses to delete a read-only file, and a build's copy of one is read-only too.
    private static void MakeDeletable(IEnumerable<FileInfo> files)
    {
        foreach (var file in OperatingSystem.IsWindows() ? files.Where(file => file.IsReadOnly) : [])
        {
            file.IsReadOnly = false;
        }
    }
}
