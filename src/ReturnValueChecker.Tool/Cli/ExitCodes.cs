namespace ReturnValueChecker.Tool.Cli;

internal static class ExitCodes
{
    public const int Success = 0;
    public const int Findings = 1;

    /// <summary>The command could not do its work, or was not understood.</summary>
    public const int Failure = 2;

    /// <summary>What a shell gives a program that Ctrl+C ended.</summary>
    public const int Interrupted = 130;
}
