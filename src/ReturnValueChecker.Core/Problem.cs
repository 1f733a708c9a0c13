namespace ReturnValueChecker.Core;

/// <summary>A fault in the build's configuration or inputs. Without a file it belongs to the project; line 0 is no line.</summary>
public sealed record Problem(string Code, bool IsError, string Message, string File = "", int Line = 0)
{
    public static Problem Error(string code, string message, string file = "", int line = 0) => new(code, true, message, file, line);

    public static Problem Warning(string code, string message, string file = "", int line = 0) => new(code, false, message, file, line);
}

/// <summary>A model or baseline that cannot be used (RVC1002).</summary>
public sealed class InvalidInputException(string file, int line, string message) : Exception(message)
{
    public Problem Problem { get; } = Problem.Error(Codes.InvalidInput, message, file, line);
}
