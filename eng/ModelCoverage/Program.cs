using Microsoft.CodeAnalysis.CSharp;
using ReturnValueChecker.ModelCoverage;
using ReturnValueChecker.Tasks.Json;

const string ListOption = "--list";

var folders = args.Where(argument => argument != ListOption).DefaultIfEmpty(Setting("ReferencePack")).ToList();
if (folders.Find(folder => !Directory.Exists(folder) || Directory.GetFiles(folder, "*.dll").Length == 0) is { } wrong)
{
    Console.Error.WriteLine($"'{wrong}' is not a folder of assemblies.");
    Console.Error.WriteLine($"Usage: dotnet run --project eng/ModelCoverage -- [{ListOption}] [folder of reference assemblies]...");
    return 2;
}

var references = folders.SelectMany(folder => Directory.GetFiles(folder, "*.dll")).Select(path => MetadataReference.CreateFromFile(path));
var surface = Surface.Of(CSharpCompilation.Create("Coverage", references: references), ModelJson.ReadBuiltIn(Setting("ModelFolder")));
var lines = args.Contains(ListOption) ? Report.Verdicts(surface) : [.. Report.Coverage(surface), "", .. Report.Suspects(surface)];
Console.WriteLine(string.Join(Environment.NewLine, lines));
return 0;

static string Setting(string name) => (string)AppContext.GetData(name)!;
