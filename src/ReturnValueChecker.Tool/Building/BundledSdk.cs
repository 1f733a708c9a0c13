namespace ReturnValueChecker.Tool.Building;

/// <summary>The tool's own copy of ReturnValueChecker.Sdk.</summary>
internal static class BundledSdk
{
    public static string Folder { get; } = Path.Combine(AppContext.BaseDirectory, "sdk");

    public static string Models { get; } = Path.Combine(Folder, "models");

    /// <summary>Imported after a C# project's packages, it serves the project unless an installed copy already does.</summary>
    public static string Targets { get; } = Path.Combine(Folder, "build", "ReturnValueChecker.Sdk.targets");
}
