using ReturnValueChecker.Core.Storage;
using ReturnValueChecker.Tasks.Files;

namespace ReturnValueChecker.Tasks.Preparation;

/// <summary>Remembers the problems that a set of inputs gave, so that a build with nothing to do reads no model and still reports them.</summary>
internal sealed class ResultCache(string path, string inputs, params string[] outputs)
{
    /// <summary>Null when the inputs or the outputs have changed.</summary>
    public List<Problem>? Load()
    {
        var key = Key();
        if (!File.Exists(path) || Contention.Retry(() => File.ReadAllText(path)) is not { } text || !text.StartsWith(key, StringComparison.Ordinal))
        {
            return null;
        }

        var problems = new List<Problem>();
        var reader = new RecordReader(text.Substring(key.Length));
        while (reader.NextRecord() is { } code)
        {
            problems.Add(Problem.Warning(code, reader.Field(), reader.Field(), reader.Number()));
        }

        return problems;
    }

    public void Save(List<Problem> problems)
    {
        // An error can pass with no change to any input, as when a file was locked.
        if (problems.Exists(problem => problem.IsError))
        {
            Contention.Retry(() => File.Delete(path));
            return;
        }

        var writer = new RecordWriter();
        problems.ForEach(problem => writer.Write(problem.Code, problem.Message, problem.File, RecordWriter.Number(problem.Line)));
        AtomicFile.WriteIfChanged(path, Key() + writer);
    }

    private string Key() => $"{inputs}{string.Join("\n", Array.ConvertAll(outputs, Fingerprint.OfFile))}\nproblems\n";
}
