namespace ReturnValueChecker.Tool.Initialising;

/// <summary>The MSBuild properties that <c>rvc init</c> reads.</summary>
internal static class Property
{
    public const string Mode = "ReturnValueChecker";
    public const string Minimum = "ReturnValueCheckerMinimum";
    public const string Gate = "ReturnValueCheckerTreatAsErrors";
    public const string Baseline = "ReturnValueCheckerBaseline";
    public const string SdkFolder = "_ReturnValueSdkFolder";
    public const string ImportsBuildProps = "ImportDirectoryBuildProps";
    public const string BuildProps = "DirectoryBuildPropsPath";
    public const string PackagesProps = "DirectoryPackagesPropsPath";
    public const string AllowsGlobalReferences = "RestoreEnableGlobalPackageReference";
    public const string LockFile = "NuGetLockFilePath";
    public const string UsesLockFile = "RestorePackagesWithLockFile";
    public const string RestoreFolder = "MSBuildProjectExtensionsPath";
    public const string OutputFolder = "BaseOutputPath";
    public const string Configurations = "Configurations";

    public static IReadOnlyList<string> All { get; } =
    [
        Mode, Minimum, Gate, Baseline, SdkFolder, ImportsBuildProps, BuildProps, PackagesProps,
        AllowsGlobalReferences, LockFile, UsesLockFile, RestoreFolder, OutputFolder, Configurations,
    ];
}
