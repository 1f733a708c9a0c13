using System.CommandLine;
using ReturnValueChecker.Tool.Building;
using ReturnValueChecker.Tool.Cli;

namespace ReturnValueChecker.Tool.Initialising;

internal sealed class InitCommand : Command
{
    private readonly Argument<string> path = BuildTarget.PathArgument();
    private readonly Option<bool> dryRun = new("--dry-run") { Description = "Prints the diff, and changes no file." };

    public InitCommand(Terminal terminal)
        : base("init", "Adds the package, marks the chaining methods, sets full mode, records the baseline and closes the gate.")
    {
        Add(path);
        Add(dryRun);
        SetAction(async (parsed, cancellation) =>
        {
            var target = BuildTarget.Resolve(parsed.GetRequiredValue(path));
            using var reader = new ProjectReader(cancellation);
            await new Initialiser(reader, terminal, cancellation).Run(target, parsed.GetValue(dryRun));
            return ExitCodes.Success;
        });
    }
}
