using Microsoft.Build.Framework;
using ReturnValueChecker.Tasks.Files;
using ReturnValueChecker.Tasks.Preparation;

namespace ReturnValueChecker.Tasks;

/// <summary>Tells whether the source may hold something for the generator to export. It reads only the files that have changed.</summary>
[MSBuildMultiThreadableTask]
public sealed class FindReturnValueExports : ReturnValueTask
{
    private const char Plain = '-', Marked = '+';

    public ITaskItem[] Sources { get; set; } = [];

    /// <summary>Our own attributes, which are no use of them.</summary>
    [Required]
    public string SourceFile { get; set; } = "";

    /// <summary>A line for each file that has been read: its answer, then its fingerprint.</summary>
    [Required]
    public string CacheFile { get; set; } = "";

    [Output]
    public bool MayExport { get; private set; }

    protected override void Run()
    {
        var cache = FullPath(CacheFile);
        var stored = File.Exists(cache) ? Contention.Retry(() => File.ReadAllText(cache)) : "";
        var heading = Fingerprint.OfFile(typeof(FindReturnValueExports).Assembly.Location);
        var known = new HashSet<string>(stored.StartsWith(heading, StringComparison.Ordinal) ? stored.Split('\n') : []);
        List<string> lines = [heading];
        for (var i = 0; i < Sources.Length && !MayExport; i++)
        {
            if (Sources[i].ItemSpec.Replace('\\', '/') != SourceFile.Replace('\\', '/'))
            {
                var path = FullPath(Sources[i].ItemSpec);
                var state = Fingerprint.OfFile(path);
                MayExport = !known.Contains(Plain + state) && (known.Contains(Marked + state) || HasSigns(path));
                lines.Add((MayExport ? Marked : Plain) + state);
            }
        }

        if (string.Join("\n", lines) is var current && current != stored)
        {
            AtomicFile.WriteIfChanged(cache, current);
        }
    }

    private static bool HasSigns(string path)
    {
        try
        {
            return ExportSigns.AreIn(File.ReadAllText(path));
        }
        catch (Exception exception) when (FileErrors.Includes(exception))
        {
            // A later target may yet write it. If none does, the compiler says so.
            return true;
        }
    }
}
