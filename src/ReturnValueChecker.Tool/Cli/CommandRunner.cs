using System.CommandLine;
using ReturnValueChecker.Tasks.Files;

namespace ReturnValueChecker.Tool.Cli;

/// <summary>Runs a command line. Whatever goes wrong, the status is never the one that means findings.</summary>
internal static class CommandRunner
{
    // After Ctrl+C, a command still has to stop its build and remove what that wrote.
    private static readonly TimeSpan TimeToTidyUp = TimeSpan.FromSeconds(30);

    public static async Task<int> Run(RootCommand root, string[] arguments, Terminal terminal)
    {
        // A folder's name may start with @.
        var parsed = root.Parse(arguments, new() { ResponseFileTokenReplacer = null });
        try
        {
            UnknownOptions.Refuse(parsed);
            var status = await parsed.InvokeAsync(new() { EnableDefaultExceptionHandler = false, ProcessTerminationTimeout = TimeToTidyUp });
            return parsed.Errors.Count > 0 && status != ExitCodes.Success ? ExitCodes.Failure : status;
        }
        catch (OperationCanceledException)
        {
            terminal.Error("Stopped.");
            return ExitCodes.Interrupted;
        }
        catch (ToolException exception)
        {
            terminal.Error(exception.Message, exception.Details);
        }
        catch (InvalidInputException exception)
        {
            var problem = exception.Problem;
            terminal.Error($"{problem.File}{(problem.Line > 0 ? $"({problem.Line})" : "")}: {problem.Code}: {problem.Message}");
        }
        catch (Exception exception) when (FileErrors.Includes(exception))
        {
            terminal.Error($"A file cannot be read or written: {Prose.Sentence(exception.Message)}Check its path and permissions.");
        }
        catch (Exception exception)
        {
            terminal.Error("This is a fault in rvc. Please report it with the lines above.", exception.ToString().Split(Environment.NewLine));
        }

        return ExitCodes.Failure;
    }
}
