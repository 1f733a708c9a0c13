using System.Globalization;
using Microsoft.CodeAnalysis;
using ReturnValueChecker.Core.Baselines;
using ReturnValueChecker.Tool.Findings;
using ReturnValueChecker.Tool.Loading;

namespace ReturnValueChecker.Tool.Checking;

/// <summary>Tells findings and errors among a project's diagnostics, and gives them a form that can be stored.</summary>
internal sealed class DiagnosticReader(LoadedProject project)
{
    // A warning that the project treats as an error hides no finding.
    public static bool IsError(Diagnostic diagnostic) =>
        diagnostic is { DefaultSeverity: DiagnosticSeverity.Error, Severity: DiagnosticSeverity.Error, IsSuppressed: false };

    /// <summary>Those about models and baselines are ordinary diagnostics, and the rest are records.</summary>
    public static bool IsFinding(Diagnostic diagnostic) => RecordOf(diagnostic) is { } record
        ? record.IsNew
        : diagnostic.Id.StartsWith("RVC1", StringComparison.Ordinal)
        && diagnostic is { IsSuppressed: false, Severity: >= DiagnosticSeverity.Warning };

    public static bool IsAccepted(Diagnostic diagnostic) => RecordOf(diagnostic)?.AcceptedBy is not null;

    public Finding ToFinding(Diagnostic diagnostic, bool isByFullModeAlone)
    {
        var key = RecordOf(diagnostic)?.Key;
        return new(
            diagnostic.Id, MessageOf(diagnostic), PlaceOf(diagnostic.Location), project.Call.Project, key?.Member ?? "", key?.Callee ?? "")
        {
            Evidence = diagnostic.Id switch
            {
                Codes.DroppedResult when isByFullModeAlone => Evidence.FullMode,
                Codes.DroppedStatus or Codes.UnexplainedDiscard => Evidence.Strict,
                _ => Evidence.Rule,
            },
        };
    }

    public Place PlaceOf(Location location)
    {
        if (location.GetMappedLineSpan() is not { IsValid: true, Path.Length: > 0 } span)
        {
            return new(project.Call.Project, 0, 0, 0, 0);
        }

        // A #line directive can give a relative path.
        var folder = Path.GetDirectoryName(location.SourceTree?.FilePath) is { Length: > 0 } beside ? beside : project.Call.Folder;
        var (start, end) = (span.StartLinePosition, span.EndLinePosition);
        return new(Path.GetFullPath(span.Path, folder), start.Line + 1, start.Character + 1, end.Line + 1, end.Character + 1);
    }

    /// <summary>With a full path, since the cache may give it to a run in another folder.</summary>
    public string Describe(Diagnostic error)
    {
        var place = PlaceOf(error.Location);
        return $"{place.File}{(place.Line > 0 ? $"({place.Line},{place.Column})" : "")}: error {error.Id}: {Prose.OneLine(MessageOf(error))}";
    }

    private static RecordedFinding? RecordOf(Diagnostic diagnostic) =>
        RecordedFinding.From(diagnostic.Id, diagnostic.Properties.GetValueOrDefault);

    private static string MessageOf(Diagnostic diagnostic) => diagnostic.GetMessage(CultureInfo.InvariantCulture);
}
