using Spectre.Console;

namespace ReturnValueChecker.Tool.Cli;

/// <summary>Only the terminal's own basic colours, which suit a light theme as well as a dark one.</summary>
internal static class Styles
{
    public static Style Strong { get; } = new(decoration: Decoration.Bold);

    public static Style Faint { get; } = new(decoration: Decoration.Dim);

    public static Style Good { get; } = new(Color.Green);

    public static Style Warning { get; } = new(Color.Olive, decoration: Decoration.Bold);

    public static Style Error { get; } = new(Color.Maroon, decoration: Decoration.Bold);
}
