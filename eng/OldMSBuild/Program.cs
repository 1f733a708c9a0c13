using Microsoft.Build.Execution;
using Microsoft.Build.Framework;
using Microsoft.Build.Logging;

// Usage: OldMSBuild PROJECT [Name=Value]...
Environment.SetEnvironmentVariable("MSBUILD_EXE_PATH", typeof(Program).Assembly.Location);
Console.WriteLine($"MSBuild {Microsoft.Build.Evaluation.ProjectCollection.Version} on {System.Runtime.InteropServices.RuntimeInformation.FrameworkDescription}");

var properties = args.Skip(1).Select(pair => pair.Split(['='], 2)).ToDictionary(pair => pair[0], pair => pair[1]);
var log = new Log();
var parameters = new BuildParameters { Loggers = [log] };
var result = BuildManager.DefaultBuildManager.Build(parameters, new BuildRequestData(Path.GetFullPath(args[0]), properties, null, [], null));
return result.OverallResult == BuildResultCode.Success && !log.HasErrors ? 0 : 1;

/// <summary>A compiler that is run as a command logs errors without failing its target.</summary>
internal sealed class Log() : ConsoleLogger(LoggerVerbosity.Minimal)
{
    public bool HasErrors { get; private set; }

    public override void Initialize(IEventSource eventSource, int nodeCount)
    {
        base.Initialize(eventSource, nodeCount);
        eventSource.ErrorRaised += (_, _) => HasErrors = true;
    }
}
