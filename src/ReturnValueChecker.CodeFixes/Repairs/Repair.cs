using Microsoft.CodeAnalysis.Text;
using ReturnValueChecker.CodeFixes.Editing;
using ReturnValueChecker.CodeFixes.Evidence;

namespace ReturnValueChecker.CodeFixes.Repairs;

/// <summary>A change that puts a lost value to the use that it may have been meant for.</summary>
/// <param name="IsEvident">Whether the statement can do nothing today and only this repair makes sense, so that nobody need look.</param>
internal sealed record Repair(string Title, bool IsEvident, IReadOnlyList<TextChange> Changes)
{
    /// <summary>The repairs that fit a finding, the likeliest first. Whether they compile is still to be tried.</summary>
    public static async Task<List<Repair>> For(Document document, Diagnostic finding, CancellationToken cancellation) =>
        await document.IsEditable(cancellation).ConfigureAwait(false)
        && await FindingSite.At(document, finding.Location.SourceSpan, cancellation).ConfigureAwait(false) is { } site
            ? At(site, finding.Id)
            : [];

    /// <summary>The likeliest repair, if it is evident and compiles in every target framework.</summary>
    /// <param name="earlier">Changes to the same file that it has to compile with.</param>
    public static async Task<Repair?> Evident(Document document, Diagnostic finding, List<TextChange> earlier, CancellationToken cancellation)
    {
        if (await For(document, finding, cancellation).ConfigureAwait(false) is not [{ IsEvident: true } repair, ..])
        {
            return null;
        }

        var span = finding.Location.SourceSpan;
        var others = (await FindingSite.Everywhere(document, span, cancellation).ConfigureAwait(false)).Skip(1);
        return others.All(site => At(site, finding.Id) is [{ IsEvident: true } same, ..] && same.Changes.SequenceEqual(repair.Changes))
            && await TrialCompilation.AcceptsUnseen(document, span.Start, [.. earlier, .. repair.Changes], cancellation).ConfigureAwait(false)
                ? repair
                : null;
    }

    private static List<Repair> At(FindingSite site, string code)
    {
        Repair?[] repairs = code switch
        {
            Codes.TaskAsValue => [MissingAwait.ForResult(site)],
            _ when !site.StandsAlone => [],
            Codes.DroppedAwaitable => WithReturn(site, MissingAwait.ForDropped(site)),
            Codes.DroppedResult or Codes.DroppedObject => WithReturn(site, MissingThrow.For(site), MissingAssignment.For(site)),
            _ => [],
        };
        return [.. repairs.OfType<Repair>().OrderBy(repair => !repair.IsEvident)];
    }

    // At the very end of a function, only a 'return' also mends the compiler's error.
    private static Repair?[] WithReturn(FindingSite site, params Repair?[] others) =>
        site.Statement is { } statement && Exits.IsLast(statement) && MissingReturn.For(site) is { } lacking
            ? [lacking, .. others.Select(other => other is null ? null : other with { IsEvident = false })]
            : [.. others, MissingReturn.For(site)];
}
