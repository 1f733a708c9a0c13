namespace ReturnValueChecker.Core;

/// <summary>The values of the <c>ReturnValueChecker</c> property, from the weakest to the strictest.</summary>
public enum Mode
{
    Disable,
    Check,
    Full,
}

public static class Modes
{
    public const string Accepted = "disable, check or full";

    /// <summary>Reads a mode in any letter case and with any padding; null when the text is no mode.</summary>
    public static Mode? Parse(string text) => text.Trim().ToLowerInvariant() switch
    {
        "disable" => Mode.Disable,
        "check" => Mode.Check,
        "full" => Mode.Full,
        _ => null,
    };

    public static string Name(this Mode mode) => mode switch
    {
        Mode.Disable => "disable",
        Mode.Check => "check",
        _ => "full",
    };
}
