namespace ReturnValueChecker.Tasks.Files;

public static class FileErrors
{
    /// <summary>Whether the exception is one by which the file system refuses a path or an operation.</summary>
    public static bool Includes(Exception exception) => exception is IOException or UnauthorizedAccessException or NotSupportedException;
}
