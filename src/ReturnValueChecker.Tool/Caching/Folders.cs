using ReturnValueChecker.Tasks.Files;

namespace ReturnValueChecker.Tool.Caching;

internal static class Folders
{
    private const int Attempts = 5;

    private static readonly TimeSpan Pause = TimeSpan.FromMilliseconds(100);
    private static readonly EnumerationOptions AllButLinks = new() { RecurseSubdirectories = true, AttributesToSkip = FileAttributes.ReparsePoint };

    public static long SizeOf(string folder) => new DirectoryInfo(folder).EnumerateFiles("*", AllButLinks).Sum(file => file.Length);

    /// <summary>
    /// Deletes a file or a whole folder, and says whether it is gone. On Windows a read-only file refuses,
    /// and so does one that a virus scanner or an indexer has open for a moment.
    /// </summary>
    public static bool TryDelete(string path)
    {
        for (var attempt = 0; attempt < Attempts && Path.Exists(path); attempt++)
        {
            try
            {
                if (attempt > 0)
                {
                    Thread.Sleep(Pause);
                    MakeWritable(path);
                }

                Delete(path);
            }
            catch (Exception exception) when (FileErrors.Includes(exception))
            {
                // The next attempt may find it free.
            }
        }

        return !Path.Exists(path);
    }

    private static void Delete(string path)
    {
        if (Directory.Exists(path))
        {
            Directory.Delete(path, recursive: true);
        }
        else
        {
            File.Delete(path);
        }
    }

    private static void MakeWritable(string path)
    {
        foreach (var file in Directory.Exists(path) ? new DirectoryInfo(path).EnumerateFiles("*", AllButLinks) : [new FileInfo(path)])
        {
            file.IsReadOnly = false;
        }
    }
}
