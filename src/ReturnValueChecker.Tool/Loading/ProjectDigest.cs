using ReturnValueChecker.Tool.Caching;

namespace ReturnValueChecker.Tool.Loading;

internal static class ProjectDigest
{
    /// <summary>Changes with the compiler, its arguments, and the content of any file that they name, apart from other projects.</summary>
    public static string Of(LoadedProject project)
    {
        var (arguments, files) = (project.Arguments, project.Solution.Files);
        var texts = ProjectCompiler.SourcePaths(project).Concat(arguments.AdditionalFiles.Select(file => file.Path))
            .Concat(arguments.AnalyzerConfigPaths);
        var binaries = project.References.Where(reference => reference.Project is null).Select(reference => reference.Path)
            .Concat(project.AnalyzerFiles)
            .Append(Path.GetFullPath(arguments.CompilationOptions.CryptoKeyFile ?? ".", project.Call.Folder));

        // A ruleset, and those that it includes, have been read into the options.
        var severities = arguments.CompilationOptions.SpecificDiagnosticOptions.Select(pair => $"{pair.Key}={pair.Value}")
            .Order(StringComparer.Ordinal);
        return Digest.Of(
        [
            arguments.GetType().Module.ModuleVersionId.ToString(),
            $"{arguments.CompilationOptions.GeneralDiagnosticOption}",
            .. project.Call.Arguments,
            .. severities,
            .. texts.Select(files.DigestOfText),
            .. binaries.Select(files.DigestOf),
        ]);
    }
}
