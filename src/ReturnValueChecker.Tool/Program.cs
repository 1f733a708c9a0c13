using System.CommandLine;

var root = new RootCommand("Finds dropped results in C# code.");
return await root.Parse(args).InvokeAsync();
