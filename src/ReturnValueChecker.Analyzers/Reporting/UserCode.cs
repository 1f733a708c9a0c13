namespace ReturnValueChecker.Analyzers.Reporting;

public static class UserCode
{
    /// <summary>Whether a person wrote the code at this location: in a C# file, or in a Razor file that generated code maps back to.</summary>
    public static bool Contains(Location location, bool isGenerated) =>
        location.SourceTree?.GetLineVisibility(location.SourceSpan.Start) != LineVisibility.Hidden
        && (!isGenerated || (location.GetMappedLineSpan() is { HasMappedPath: true, Path: var path }
            && (path.EndsWith(".razor", StringComparison.OrdinalIgnoreCase) || path.EndsWith(".cshtml", StringComparison.OrdinalIgnoreCase))));
}
