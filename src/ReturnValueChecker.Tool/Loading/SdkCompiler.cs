using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;

namespace ReturnValueChecker.Tool.Loading;

/// <summary>
/// Runs the tool on the installed SDK's copy of Roslyn. That one is compiled ahead of time, which saves seconds on every run,
/// and a newer one knows newer C# and loads newer generators. Commands that edit code need the tool's own, which its workspace matches.
/// </summary>
internal sealed class SdkCompiler(string folder) : AssemblyLoadContext("The SDK's compiler")
{
    private static readonly string[] Compiler = ["Microsoft.CodeAnalysis", "Microsoft.CodeAnalysis.CSharp"];
    private static readonly Assembly Tool = typeof(SdkCompiler).Assembly;

    /// <summary>Null where no SDK's compiler is new enough, and in a tool that already runs on one.</summary>
    public static SdkCompiler? Find()
    {
        var sdks = Path.GetFullPath(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), "..", "..", "..", "sdk"));
        if (GetLoadContext(Tool) != Default || !Directory.Exists(sdks))
        {
            return null;
        }

        // An SDK's compiler is built for the runtime of the same major version.
        var oldest = Tool.GetReferencedAssemblies().First(name => name.Name == Compiler[0]).Version;
        return Directory.GetDirectories(sdks, $"{Environment.Version.Major}.*")
            .Select(sdk => Path.Combine(sdk, "Roslyn", "bincore"))
            .Where(candidate => VersionIn(candidate) >= oldest)
            .MaxBy(VersionIn) is { } newest ? new(newest) : null;
    }

    /// <summary>Starts the tool again in this context, and returns its status.</summary>
    public int Run(string[] arguments) => (int)LoadFromAssemblyPath(Tool.Location).EntryPoint!.Invoke(null, [arguments])!;

    // Whatever refers to Roslyn has to be in the same context as it.
    protected override Assembly? Load(AssemblyName assemblyName) => assemblyName.Name! switch
    {
        var name when Compiler.Contains(name) => LoadFromAssemblyPath(Path.Combine(folder, name + ".dll")),
        var name when name.StartsWith("ReturnValueChecker.", StringComparison.Ordinal) && assemblyName.CultureName is null or "" =>
            LoadFromAssemblyPath(Path.Combine(AppContext.BaseDirectory, name + ".dll")),
        _ => null,
    };

    private static Version? VersionIn(string folder) =>
        Path.Combine(folder, Compiler[0] + ".dll") is var file && File.Exists(file) ? AssemblyName.GetAssemblyName(file).Version : null;
}
