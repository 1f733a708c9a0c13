using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace ReturnValueChecker.Tool.Loading;

/// <summary>The loaded code as a Roslyn solution, for commands that edit it.</summary>
internal static class Workspaces
{
    /// <param name="includes">Chooses among a project's files.</param>
    /// <returns>The projects are in the order of <see cref="LoadedSolution.Projects"/>.</returns>
    public static Solution ToSolution(LoadedSolution code, Func<LoadedProject, string, bool> includes)
    {
        var ids = code.Projects.ToDictionary(project => project, project => ProjectId.CreateNewId(project.DisplayName));
        var projects = code.Projects.Select(project => Describe(project, ids, path => includes(project, path)));
        return new AdhocWorkspace().AddSolution(SolutionInfo.Create(SolutionId.CreateNewId(), VersionStamp.Create(), projects: projects));
    }

    private static ProjectInfo Describe(LoadedProject project, Dictionary<LoadedProject, ProjectId> ids, Func<string, bool> includes)
    {
        var (arguments, code) = (project.Arguments, project.Solution);
        var assemblies = project.References.Where(reference => reference.Project is null && File.Exists(reference.Path));
        var others = project.References.Where(reference => reference.Project is not null).DistinctBy(reference => reference.Project);
        var info = ProjectInfo.Create(
            ids[project],
            VersionStamp.Create(),
            code.Projects.Count(other => other.Call.Project == project.Call.Project) > 1 ? project.DisplayName : project.Call.Name,
            arguments.CompilationName!,
            LanguageNames.CSharp,
            project.Call.Project,
            project.Call.Output,
            ProjectCompiler.OptionsOf(project),
            arguments.ParseOptions,
            Documents(ProjectCompiler.SourcePaths(project)),
            others.Select(reference => new ProjectReference(ids[reference.Project!], reference.Properties.Aliases, reference.Properties.EmbedInteropTypes)),
            assemblies.Select(reference => code.Assembly(reference.Path).WithProperties(reference.Properties)),
            code.Generators.ReferencesOf(project),
            Documents(arguments.AdditionalFiles.Select(file => file.Path)));
        return info.WithAnalyzerConfigDocuments(Documents(arguments.AnalyzerConfigPaths))
            .WithCompilationOutputInfo(
                info.CompilationOutputInfo.WithAssemblyPath(Path.Combine(project.Call.Folder, "obj", arguments.OutputFileName!)));

        List<DocumentInfo> Documents(IEnumerable<string> paths) =>
        [
            .. paths.Distinct().Where(includes).Select(path => project.Text(path) is { } text ? Document(path, text) : null)
            .OfType<DocumentInfo>(),
        ];

        DocumentInfo Document(string path, SourceText text) => DocumentInfo.Create(
            DocumentId.CreateNewId(ids[project]),
            Path.GetFileName(path),
            loader: TextLoader.From(TextAndVersion.Create(text, VersionStamp.Create(), path)),
            filePath: path);
    }
}
