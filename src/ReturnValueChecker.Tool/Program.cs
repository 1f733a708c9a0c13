using System.CommandLine;
using ReturnValueChecker.Tool.Checking;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Dependencies;

var terminal = Terminal.OfProcess();
var root = new RootCommand("Finds dropped results in C# code.");
root.Add(new CheckCommand(terminal));
root.Add(new DepsCommand(terminal));
return await CommandRunner.Run(root, args, terminal);
