using System.Collections.Concurrent;
using System.Reflection;
using System.Runtime.InteropServices;
using System.Runtime.Loader;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;

namespace ReturnValueChecker.Tool.Loading;

/// <summary>Loads source generators as the compiler does: each folder by itself, and all on one Roslyn.</summary>
/// <param name="isTemporary">Tells the files that a later load replaces, and that must not stay locked.</param>
internal sealed class GeneratorLoader(Func<string, bool> isTemporary) : IAnalyzerAssemblyLoader
{
    private static readonly Assembly[] Shared =
    [
        typeof(Compilation).Assembly, typeof(Microsoft.CodeAnalysis.CSharp.CSharpCompilation).Assembly,
        typeof(Codes).Assembly, typeof(Analyzers.ProjectFacts).Assembly,
    ];

    private readonly ConcurrentDictionary<string, Lazy<bool>> mayGenerate = new();
    private readonly ConcurrentDictionary<string, FolderContext> folders = new();
    private readonly ConcurrentDictionary<string, string> pathsByName = new(StringComparer.OrdinalIgnoreCase);

    /// <summary>Those of the project's analyzer assemblies that may hold a generator. The others are never loaded.</summary>
    public List<AnalyzerFileReference> ReferencesOf(LoadedProject project)
    {
        var files = project.AnalyzerFiles.Where(File.Exists).ToList();
        files.ForEach(AddDependencyLocation);
        return [.. files.Where(MayGenerate).Select(file => new AnalyzerFileReference(file, this))];
    }

    public void AddDependencyLocation(string fullPath) => pathsByName[Path.GetFileNameWithoutExtension(fullPath)] = fullPath;

    public Assembly LoadFromPath(string fullPath) =>
        SharedNamed(Path.GetFileNameWithoutExtension(fullPath))
        ?? folders.GetOrAdd(Path.GetDirectoryName(fullPath)!, folder => new(folder, this)).LoadFile(fullPath);

    private static Assembly? SharedNamed(string? name) => Array.Find(Shared, assembly => assembly.GetName().Name == name);

    private bool MayGenerate(string file) =>
        mayGenerate.GetOrAdd(file, _ => new(() => File.ReadAllBytes(file).AsSpan().IndexOf("GeneratorAttribute"u8) >= 0)).Value;

    private bool IsTemporary(string file) => isTemporary(file);

    private sealed class FolderContext(string folder, GeneratorLoader loader) : AssemblyLoadContext("Source generators")
    {
        private readonly ConcurrentDictionary<string, Lazy<Assembly>> loaded = new();

        public Assembly LoadFile(string path) => loaded.GetOrAdd(path, _ => new(() =>
            loader.IsTemporary(path) ? LoadFromStream(new MemoryStream(File.ReadAllBytes(path))) : LoadFromAssemblyPath(path))).Value;

        protected override Assembly? Load(AssemblyName assemblyName)
        {
            var file = assemblyName.Name + ".dll";
            if (SharedNamed(assemblyName.Name) is { } shared)
            {
                return shared;
            }

            if (File.Exists(Path.Combine(RuntimeEnvironment.GetRuntimeDirectory(), file)))
            {
                return null;
            }

            return File.Exists(Path.Combine(folder, file)) ? LoadFile(Path.Combine(folder, file))
                : loader.pathsByName.TryGetValue(assemblyName.Name!, out var elsewhere) ? loader.LoadFromPath(elsewhere)
                : null;
        }
    }
}
