using Microsoft.Build.Framework;
using ReturnValueChecker.Core.Baselines;
using ReturnValueChecker.Tasks.Baselines;

namespace ReturnValueChecker.Tasks;

/// <summary>Rewrites one compilation's share of the baseline from the compiler's error log.</summary>
[MSBuildMultiThreadableTask]
public sealed class UpdateReturnValueBaseline : ReturnValueTask
{
    public string UpdateBaseline { get; set; } = "";

    public string AllFrameworks { get; set; } = "";

    /// <summary>The value of the compiler's <c>ErrorLog</c> option: a path, perhaps quoted, and perhaps followed by a version.</summary>
    [Required]
    public string ErrorLogOption { get; set; } = "";

    protected override void Run()
    {
        var log = System.Text.RegularExpressions.Regex.Replace(ErrorLogOption, @"(?i)[,;]\s*version=[^,;]*$", "").Trim().Trim('"');
        var findings = ErrorLog.Read(FullPath(log));
        var isPrune = new Settings([]).Update("", UpdateBaseline) == BaselineUpdate.Prune;
        var accepted = findings.FindAll(finding => finding.AcceptedBy is not null || (finding.IsNew && !isPrune));
        var location = BaselineLocation.For(ProjectFile, Baseline, Framework, AllFrameworks);
        BaselineUpdater.Update(location, accepted.GroupBy(finding => finding.Key).ToDictionary(same => same.Key, same => same.Count()));

        var compilation = $"{Path.GetFileNameWithoutExtension(ProjectFile)} ({Framework})";
        if (File.Exists(location.File))
        {
            Log.LogMessage(MessageImportance.High, "{0}: {1} accepted in {2}", compilation, accepted.Count, location.File);
        }

        if (isPrune && findings.Count(finding => finding.IsNew) is > 0 and var left)
        {
            Log.LogMessage(MessageImportance.High, "{0}: {1} new, which the next build will report", compilation, left);
        }
    }
}
