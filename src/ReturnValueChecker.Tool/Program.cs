using System.CommandLine;
using ReturnValueChecker.Tool.Annotating;
using ReturnValueChecker.Tool.Checking;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Dependencies;
using ReturnValueChecker.Tool.Drafting;
using ReturnValueChecker.Tool.Explaining;
using ReturnValueChecker.Tool.Initialising;
using ReturnValueChecker.Tool.Loading;

if (args is ["check" or "explain", ..] && SdkCompiler.Find() is { } compiler)
{
    return compiler.Run(args);
}

var terminal = Terminal.OfProcess();
var root = new RootCommand("Finds dropped results in C# code.");
root.Add(new CheckCommand(terminal));
root.Add(new ExplainCommand(terminal));
root.Add(new DepsCommand(terminal));
root.Add(new InitCommand(terminal));
root.Add(new AnnotateCommand(terminal));
root.Add(new ModelCommand(terminal));
return await CommandRunner.Run(root, args, terminal);
