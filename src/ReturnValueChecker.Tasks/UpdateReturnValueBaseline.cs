using Microsoft.Build.Framework;
using ReturnValueChecker.Tasks.Baselines;

namespace ReturnValueChecker.Tasks;

/// <summary>Rewrites one compilation's share of the baseline from the compiler's error log.</summary>
[MSBuildMultiThreadableTask]
public sealed class UpdateReturnValueBaseline : ReturnValueTask
{
    public string AllFrameworks { get; set; } = "";

    /// <summary>The value of the compiler's <c>ErrorLog</c> option: a path, perhaps quoted, and perhaps followed by a version.</summary>
    [Required]
    public string ErrorLogOption { get; set; } = "";

    protected override void Run()
    {
        var log = System.Text.RegularExpressions.Regex.Replace(ErrorLogOption, @"(?i)[,;]\s*version=[^,;]*$", "").Trim().Trim('"');
        var found = ErrorLog.CountFindings(FullPath(log));
        var location = BaselineLocation.For(ProjectFile, Baseline, Framework, AllFrameworks);
        BaselineUpdater.Update(location, found);
        if (File.Exists(location.File))
        {
            Log.LogMessage(MessageImportance.High, "{0} ({1}): {2} accepted in {3}", Path.GetFileNameWithoutExtension(ProjectFile), Framework, found.Values.Sum(), location.File);
        }
    }
}
