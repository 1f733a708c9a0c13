using System.Collections.Immutable;
using System.Globalization;
using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Analyzers.Reporting;

/// <summary>The other forms in which a diagnostic is reported.</summary>
internal static class Copies
{
    public static Diagnostic WithNote(this Diagnostic diagnostic, string note) =>
        note.Length == 0 ? diagnostic : Copy(diagnostic, note, diagnostic.Severity, tag: null);

    /// <param name="tag">Keeps a configured severity from lowering it again.</param>
    public static Diagnostic AsError(this Diagnostic diagnostic, string? tag) => Copy(diagnostic, "", DiagnosticSeverity.Error, tag);

    /// <summary>It goes to the error log only, whatever is configured, and cannot fail the build.</summary>
    public static Diagnostic AsRecord(this Diagnostic diagnostic, RecordedFinding record) =>
        Copy(diagnostic, "", DiagnosticSeverity.Warning, WellKnownDiagnosticTags.NotConfigurable, record);

    private static Diagnostic Copy(Diagnostic diagnostic, string note, DiagnosticSeverity severity, string? tag, RecordedFinding? record = null) =>
        Diagnostic.Create(
            diagnostic.Id,
            Descriptors.Category,
            diagnostic.GetMessage(CultureInfo.InvariantCulture) + note,
            severity,
            diagnostic.DefaultSeverity,
            isEnabledByDefault: true,
            warningLevel: severity == DiagnosticSeverity.Error ? 0 : 1,
            isSuppressed: record is not null,
            diagnostic.Descriptor.Title,
            diagnostic.Descriptor.Description,
            location: diagnostic.Location,
            customTags: tag is null ? diagnostic.Descriptor.CustomTags : diagnostic.Descriptor.CustomTags.Append(tag),
            properties: record?.ToProperties().ToImmutableDictionary());
}
