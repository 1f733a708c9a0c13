using Microsoft.Build.Framework;
using ReturnValueChecker.Tasks.Files;

namespace ReturnValueChecker.Tasks;

/// <summary>What the tasks share: the compilation that they serve, and how they report.</summary>
public abstract class ReturnValueTask : Microsoft.Build.Utilities.Task
{
    [Required]
    public string ProjectFile { get; set; } = "";

    public string Framework { get; set; } = "";

    public string Baseline { get; set; } = "";

    public sealed override bool Execute()
    {
        try
        {
            Run();
        }
        catch (InvalidInputException exception)
        {
            Report(exception.Problem);
        }
        catch (Exception exception) when (FileErrors.Includes(exception))
        {
            Report(Problem.Error(Codes.InvalidInput, $"A file cannot be read or written: {Prose.Sentence(exception.Message)}Check its path and permissions."));
        }

        return !Log.HasLoggedErrors;
    }

    protected abstract void Run();

    /// <summary>Multithreaded builds share one working directory, so relative paths are resolved here.</summary>
    protected string FullPath(string path) => Path.GetFullPath(Path.Combine(Path.GetDirectoryName(ProjectFile)!, path.Replace('\\', Path.DirectorySeparatorChar)));

    protected void Report(Problem problem)
    {
        var file = problem.File.Length > 0 ? problem.File : ProjectFile;
        var column = Math.Sign(problem.Line);
        if (problem.IsError)
        {
            Log.LogError(null, problem.Code, null, file, problem.Line, column, 0, 0, "{0}", problem.Message);
        }
        else
        {
            Log.LogWarning(null, problem.Code, null, file, problem.Line, column, 0, 0, "{0}", problem.Message);
        }
    }
}
