namespace ReturnValueChecker.Tasks.Files;

/// <summary>On Windows an editor, a virus scanner or another build can hold a file for a moment, and meanwhile it cannot be used.</summary>
public static class Contention
{
    public const int MostAttempts = 10;

    // Sharing and lock violations, a target that has just appeared, ReplaceFile's two harmless failures, and a mapped file.
    private static readonly int[] PassingErrors = [32, 33, 80, 183, 1175, 1176, 1224];

    public static void Retry(Action operation) => _ = Retry(() =>
    {
        operation();
        return true;
    });

    /// <summary>Gives up after about three seconds.</summary>
    public static T Retry<T>(Func<T> operation)
    {
        for (var attempt = 1; ; attempt++)
        {
            try
            {
                return operation();
            }
            catch (Exception exception) when (attempt < MostAttempts && MayPass(exception))
            {
                Thread.Sleep(3 << attempt);
            }
        }
    }

    // Windows also denies access to a file whose deletion is pending.
    private static bool MayPass(Exception exception) => exception is UnauthorizedAccessException
        ? Path.DirectorySeparatorChar == '\\'
        : exception is IOException && (uint)exception.HResult >> 16 == 0x8007 && PassingErrors.Contains(exception.HResult & 0xFFFF);
}
