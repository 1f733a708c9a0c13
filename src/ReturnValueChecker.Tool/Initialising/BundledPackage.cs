using System.Reflection;
using NuGet.Packaging;
using NuGet.Packaging.Licenses;
using NuGet.Versioning;
using ReturnValueChecker.Tool.Building;

namespace ReturnValueChecker.Tool.Initialising;

/// <summary>Makes the package ReturnValueChecker.Sdk from the files that the tool carries.</summary>
internal static class BundledPackage
{
    public const string Id = "ReturnValueChecker.Sdk";

    private const string Licence = "MIT";

    private static readonly Assembly Tool = typeof(BundledPackage).Assembly;
    private static readonly EnumerationOptions AnyCase = new() { MatchCasing = MatchCasing.CaseInsensitive };

    /// <summary>That of the tool's own package, which is packed with it. An installed tool lies in that package's tools/FRAMEWORK/any.</summary>
    public static NuGetVersion Version { get; } =
        Directory.GetFiles(Path.Combine(AppContext.BaseDirectory, "../../.."), "ReturnValueChecker.Tool.nuspec", AnyCase) is [var manifest, ..]
            ? new NuspecReader(manifest).GetVersion()
            : NuGetVersion.Parse(Tool.GetCustomAttribute<AssemblyInformationalVersionAttribute>()!.InformationalVersion);

    public static string FileName => $"{Id}.{Version.ToNormalizedString()}.nupkg";

    /// <summary>The same bytes each time, since lock files hold their hash.</summary>
    public static byte[] Pack()
    {
        var package = new PackageBuilder(deterministic: true)
        {
            DeterministicTimestamp = "2000-01-01T00:00:00Z",
            Id = Id,
            Version = Version,
            Description = "Reports dropped results in C#.",
            DevelopmentDependency = true,
            LicenseMetadata = new(LicenseType.Expression, Licence, NuGetLicenseExpression.Parse(Licence), null, LicenseMetadata.EmptyVersion),
        };
        _ = package.Authors.Add(Tool.GetCustomAttribute<AssemblyCompanyAttribute>()!.Company);
        foreach (var file in Directory.GetFiles(BundledSdk.Folder, "*", SearchOption.AllDirectories).Order(StringComparer.Ordinal))
        {
            package.Files.Add(new PhysicalPackageFile { SourcePath = file, TargetPath = Path.GetRelativePath(BundledSdk.Folder, file) });
        }

        using var bytes = new MemoryStream();
        package.Save(bytes);
        return bytes.ToArray();
    }
}
