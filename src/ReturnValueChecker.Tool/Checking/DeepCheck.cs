using System.Globalization;
using Microsoft.CodeAnalysis;
using ReturnValueChecker.Analyzers;
using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Tool.Caching;
using ReturnValueChecker.Tool.Findings;
using ReturnValueChecker.Tool.Loading;
using ReturnValueChecker.Tool.Proving;
using ReturnValueChecker.Tool.Proving.Il;

namespace ReturnValueChecker.Tool.Checking;

/// <summary>What <c>--deep</c> adds to a check. One serves a whole run, and several projects at once.</summary>
internal sealed class DeepCheck(LoadedSolution solution)
{
    private readonly Lock gate = new();
    private readonly AssemblyFiles files = new();

    /// <summary>Changes with the IL that the proof may read for this project. Other projects' source is in the key already.</summary>
    public string DigestOfCallees(LoadedProject project) =>
        Digest.Of([Environment.Version.ToString(), .. project.Call.RuntimeAssemblies.Select(solution.Files.DigestOf)]);

    public async Task<ProjectResult> Run(LoadedProject project, CancellationToken cancellation)
    {
        var open = new OpenDrops();
        var result = await ProjectAnalysis.Run(project, project.Compiled, [open], cancellation);

        // Where full mode demands the result, the proof only ranks that finding. So what silenced it still does.
        var demanded = result.Findings.Where(finding => finding.Rule == Codes.DroppedResult).Select(finding => finding.Place).ToHashSet();
        var reader = new DiagnosticReader(project);
        var drops = open.Found.Where(drop => !drop.IsDemanded || demanded.Contains(reader.PlaceOf(drop.Location))).ToList();
        if (!result.IsChecked || drops.Count == 0)
        {
            return result;
        }

        var (proved, notes) = Prove(project, drops, cancellation);
        var reported = proved.Where(drop => IsReported(drop, project, hasErrors: result.Errors.Count > 0, cancellation));
        var findings = reported.Select(drop => ToFinding(drop, project));
        return result with { Findings = [.. result.Findings, .. findings], Notes = [.. result.Notes, .. notes] };
    }

    private static Diagnostic ToDiagnostic(OpenDrop drop) =>
        Diagnostic.Create(Descriptors.CallWithoutEffect, drop.Location, drop.Call.TargetMethod.ShortName());

    private static bool IsReported(OpenDrop drop, LoadedProject project, bool hasErrors, CancellationToken cancellation)
    {
        var (compilation, options) = (project.Compiled.Compilation, project.Compiled.Options);
        return new ConfiguredSeverity(compilation, options).SuppressionOf(Descriptors.CallWithoutEffect, drop.Location, drop.Member) is null
            && !(hasErrors && UnresolvedCode.Surrounds(ToDiagnostic(drop), compilation, cancellation));
    }

    private static Finding ToFinding(OpenDrop drop, LoadedProject project) => new(
        Codes.CallWithoutEffect,
        ToDiagnostic(drop).GetMessage(CultureInfo.InvariantCulture),
        new DiagnosticReader(project).PlaceOf(drop.Location),
        project.Call.Project,
        drop.Member.Id(),
        drop.Call.TargetMethod.Declaration().GroupId());

    private (List<OpenDrop> Proved, List<string> Notes) Prove(LoadedProject project, List<OpenDrop> drops, CancellationToken cancellation)
    {
        lock (gate)
        {
            var prover = new CallProver(project.Compiled.Compilation, project.Call.RuntimeAssemblies, files);
            var proved = drops.FindAll(drop =>
            {
                cancellation.ThrowIfCancellationRequested();
                return prover.Prove(drop.Call).Holds;
            });

            // A result is cached with its notes, so it must not get another project's.
            var own = project.Call.RuntimeAssemblies.Concat(project.References.Select(reference => reference.Path));
            return (proved, [.. own.Distinct().Where(files.Notes.ContainsKey).Select(path => files.Notes[path])]);
        }
    }
}
