namespace ReturnValueChecker.Tasks.Dependencies;

/// <summary>Interprets MSBuild's ReferencePath items.</summary>
public static class ReferenceItems
{
    /// <param name="metadata">Gives an item's metadata by name; empty for none.</param>
    public static Reference ToReference(string fullPath, Func<string, string> metadata)
    {
        var name = Path.GetFileNameWithoutExtension(fullPath);
        if (metadata("ReferenceSourceTarget") == "ProjectReference")
        {
            // The reference assembly changes less often than the implementation, and carries the same marks.
            return new(metadata("ReferenceAssembly") is { Length: > 0 } lighter && Path.IsPathRooted(lighter) ? lighter : fullPath, DependencyKind.Project, name, "");
        }

        var (package, version) = (metadata("NuGetPackageId"), metadata("NuGetPackageVersion"));
        if (metadata("FrameworkReferenceName").Length > 0 || metadata("FrameworkFile") == "true" || package is "NETStandard.Library" or "Microsoft.NETCore.App")
        {
            return new(fullPath, DependencyKind.Framework, name, version);
        }

        return package.Length > 0 ? new(fullPath, DependencyKind.Package, package, version) : new(fullPath, DependencyKind.File, name, "");
    }
}
