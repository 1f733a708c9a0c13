using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.CodeFixes.Editing;

namespace ReturnValueChecker.CodeFixes.Repairs;

/// <summary>A change that puts a dropped value to the use that it may have been meant for.</summary>
/// <param name="IsEvident">Whether the code can hardly mean anything else, so that it may be applied with nobody looking.</param>
internal sealed record Repair(string Title, bool IsEvident, IReadOnlyList<TextChange> Changes)
{
    /// <summary>The repairs that fit a finding, the likeliest first. Whether they compile is still to be tried.</summary>
    public static async Task<List<Repair>> For(Document document, Diagnostic finding, CancellationToken cancellation)
    {
        if (!await document.IsEditable(cancellation).ConfigureAwait(false)
            || await DropSite.At(document, finding.Location.SourceSpan, cancellation).ConfigureAwait(false) is not { } site)
        {
            return [];
        }

        // At the very end of a function, only a 'return' also mends the compiler's error.
        Repair?[] others = finding.Id == Codes.DroppedAwaitable ? [MissingAwait.For(site)] : [MissingThrow.For(site), MissingAssignment.For(site)];
        Repair?[] repairs = site.Statement is { } statement && Exits.IsLast(statement) ? [MissingReturn.For(site), .. others] : [.. others, MissingReturn.For(site)];
        return [.. repairs.OfType<Repair>().OrderBy(repair => !repair.IsEvident)];
    }

    /// <summary>The likeliest repair, if it is evident and compiles. Where an assignment is meant but illegal, a <c>return</c> is no substitute.</summary>
    /// <param name="earlier">Changes to the same file that it has to compile with.</param>
    public static async Task<Repair?> Evident(Document document, Diagnostic finding, List<TextChange> earlier, CancellationToken cancellation) =>
        await For(document, finding, cancellation).ConfigureAwait(false) is [{ IsEvident: true } repair, ..]
        && await TrialCompilation.Accepts(document, finding.Location.SourceSpan.Start, [.. earlier, .. repair.Changes], cancellation).ConfigureAwait(false)
            ? repair
            : null;
}
