using ReturnValueChecker.Core;
using ReturnValueChecker.Core.Storage;
using ReturnValueChecker.Tasks.Files;
using ReturnValueChecker.Tasks.Json;

// Validates the built-in models and writes their catalog beside this program, where the analyzer's and the package's builds find it.
try
{
    var models = ModelJson.ReadBuiltIn((string)AppContext.GetData("ModelFolder")!);
    if (models.GroupBy(CatalogFormat.NameOf).FirstOrDefault(named => named.Count() > 1) is { } twins)
    {
        throw new InvalidInputException(twins.Last().Path, 1, $"The catalog knows a model by its file name, and {twins.First().Path} has the same. Rename one.");
    }

    AtomicFile.WriteIfChanged(Path.Combine(AppContext.BaseDirectory, CatalogFormat.FileName), CatalogFormat.Write(models));
    return 0;
}
catch (InvalidInputException exception)
{
    Console.Error.WriteLine($"{exception.Problem.File}({exception.Problem.Line}): error {exception.Problem.Code}: {exception.Message}");
    return 1;
}
