using Microsoft.Build.Execution;
using Microsoft.Build.Framework;
using Microsoft.Build.Logging;

// Usage: OldMSBuild PROJECT [Name=Value]...
Environment.SetEnvironmentVariable("MSBUILD_EXE_PATH", typeof(Program).Assembly.Location);
Console.WriteLine($"MSBuild {Microsoft.Build.Evaluation.ProjectCollection.Version} on {System.Runtime.InteropServices.RuntimeInformation.FrameworkDescription}");

var properties = args.Skip(1).Select(pair => pair.Split(['='], 2)).ToDictionary(pair => pair[0], pair => pair[1]);
var parameters = new BuildParameters { Loggers = [new ConsoleLogger(LoggerVerbosity.Minimal)] };
var result = BuildManager.DefaultBuildManager.Build(parameters, new BuildRequestData(Path.GetFullPath(args[0]), properties, null, [], null));
return result.OverallResult == BuildResultCode.Success ? 0 : 1;
