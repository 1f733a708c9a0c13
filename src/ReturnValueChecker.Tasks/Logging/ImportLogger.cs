using Microsoft.Build.Framework;

namespace ReturnValueChecker.Tasks.Logging;

/// <summary>
/// Tells <c>rvc</c> which files each project imports, so that it knows when to ask MSBuild again. It appends a line for each
/// import to the file that RVC_IMPORT_LOG names: the project, a tab and the imported file. MSBUILDLOGIMPORTS must be set.
/// </summary>
public sealed class ImportLogger : ILogger
{
    public const string FileVariable = "RVC_IMPORT_LOG";

    private readonly Dictionary<(int Node, int Evaluation), string> projects = [];
    private readonly HashSet<string> lines = [];

    public LoggerVerbosity Verbosity { get; set; } = LoggerVerbosity.Quiet;

    public string? Parameters { get; set; }

    public void Initialize(IEventSource eventSource)
    {
        eventSource.StatusEventRaised += (_, raised) =>
        {
            if (raised is ProjectEvaluationStartedEventArgs { BuildEventContext: { } context, ProjectFile: { } project })
            {
                projects[(context.NodeId, context.EvaluationId)] = project;
            }
        };
        eventSource.MessageRaised += (_, raised) =>
        {
            if (raised is ProjectImportedEventArgs { BuildEventContext: { } context, ImportedProjectFile: { Length: > 0 } imported }
                && projects.TryGetValue((context.NodeId, context.EvaluationId), out var project))
            {
                lines.Add($"{project}\t{imported}");
            }
        };
    }

    public void Shutdown() => File.AppendAllLines(Environment.GetEnvironmentVariable(FileVariable)!, lines);
}
