using ReturnValueChecker.Core.Baselines;
using ReturnValueChecker.Tasks.Files;
using ReturnValueChecker.Tasks.Json;

namespace ReturnValueChecker.Tasks.Baselines;

public static class BaselineUpdater
{
    /// <summary>Merges one compilation's findings into the file. Other processes may be doing the same.</summary>
    public static void Update(BaselineLocation location, IReadOnlyDictionary<FindingKey, int> found)
    {
        using var turn = new BaselineLock(location.File);
        var (current, hasConflict) = BaselineJson.ReadForUpdate(location.File);
        var updated = BaselineJson.Write(current.Update(location.Scope, found));

        // With nothing to change, a file keeps the form that it was saved in, and a clean project gets none.
        if (hasConflict || updated != BaselineJson.Write(current))
        {
            Save(location.File, updated);
        }
    }

    /// <summary>Reads the file before the compilation that will update it, while other projects may be updating it.</summary>
    public static Baseline Read(string file)
    {
        using var turn = new BaselineLock(file);
        return BaselineJson.ReadForUpdate(file).Baseline;
    }

    private static void Save(string file, string text)
    {
        // Replacing it would succeed, behind the back of a version control that keeps files read-only until they are checked out.
        if (new FileInfo(file) is { Exists: true, IsReadOnly: true })
        {
            throw new InvalidInputException(file, 0, "The baseline is read-only, so it was not updated. Make it writable, or check it out.");
        }

        try
        {
            AtomicFile.WriteIfChanged(file, text);
        }
        catch (Exception exception) when (FileErrors.Includes(exception))
        {
            throw new InvalidInputException(file, 0, $"The baseline cannot be written: {Prose.Sentence(exception.Message)}Make its folder writable, or set ReturnValueCheckerBaseline to another path.");
        }
    }
}
