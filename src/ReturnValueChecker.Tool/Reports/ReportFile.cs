using System.Text;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Findings;

namespace ReturnValueChecker.Tool.Reports;

/// <param name="Path">A full path, or <see cref="StandardOutput"/>.</param>
internal sealed record ReportFile(string Path, Func<CheckResult, string> Render)
{
    public const string StandardOutput = "-";

    public void Write(CheckResult result, Terminal terminal)
    {
        var bytes = Encoding.UTF8.GetBytes(Render(result));
        using (var stream = Path == StandardOutput ? Console.OpenStandardOutput() : Create())
        {
            stream.Write(bytes);
        }

        if (Path != StandardOutput)
        {
            terminal.Line($"Wrote {Paths.ForDisplay(Path)}", Styles.Faint);
        }
    }

    // In place, since a job summary or a pipe cannot be replaced, and on Windows neither can a file that a viewer has open.
    private FileStream Create()
    {
        _ = Directory.CreateDirectory(System.IO.Path.GetDirectoryName(Path)!);
        return new(Path, FileMode.Create, FileAccess.Write, FileShare.ReadWrite | FileShare.Delete);
    }
}
