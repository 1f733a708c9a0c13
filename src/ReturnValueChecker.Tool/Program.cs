using System.CommandLine;
using ReturnValueChecker.Tool.Cli;

var terminal = Terminal.OfProcess();
var root = new RootCommand("Finds dropped results in C# code.");
return await CommandRunner.Run(root, args, terminal);
