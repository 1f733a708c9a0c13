using System.Text;

namespace ReturnValueChecker.Tasks.Files;

/// <summary>Writes files so that a reader, or a build that is killed, sees the old content or the new and never a part.</summary>
public static class AtomicFile
{
    /// <summary>Leaves an equal file untouched, so that its timestamp causes no work.</summary>
    public static void WriteIfChanged(string path, string text)
    {
        var bytes = Encoding.UTF8.GetBytes(text);
        if (!File.Exists(path) || !Contention.Retry(() => File.ReadAllBytes(path)).AsSpan().SequenceEqual(bytes))
        {
            Write(path, bytes);
        }
    }

    public static void Write(string path, byte[] bytes)
    {
#if NET
        // Replacing a link would cut it off from its target.
        path = new FileInfo(path) is { LinkTarget: not null } link ? link.ResolveLinkTarget(returnFinalTarget: true)!.FullName : path;
#endif
        var temporary = $"{path}.{Path.GetRandomFileName()}.tmp";
        Directory.CreateDirectory(Path.GetDirectoryName(path)!);
        try
        {
            File.WriteAllBytes(temporary, bytes);
            Contention.Retry(() => Replace(temporary, path));
        }
        catch (Exception exception) when (FileErrors.Includes(exception))
        {
            if (File.Exists(temporary))
            {
                Contention.Retry(() => File.Delete(temporary));
            }

            // The user knows the file, and not our stand-in for it.
            throw new IOException(exception.Message.Replace(temporary, path), exception);
        }
    }

    private static void Replace(string temporary, string path)
    {
#if NET
        if (!OperatingSystem.IsWindows())
        {
            if (File.Exists(path))
            {
                File.SetUnixFileMode(temporary, File.GetUnixFileMode(path));
            }

            File.Move(temporary, path, overwrite: true);
            return;
        }
#endif

        // Windows cannot move a file over one that is open, whatever that one shares, but it can replace it.
        if (File.Exists(path))
        {
            File.Replace(temporary, path, destinationBackupFileName: null, ignoreMetadataErrors: true);
        }
        else
        {
            File.Move(temporary, path);
        }
    }
}
