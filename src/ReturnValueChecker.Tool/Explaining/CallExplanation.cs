using Microsoft.CodeAnalysis;
using ReturnValueChecker.Analyzers.Rules;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.Core.Models;
using ReturnValueChecker.Tool.Cli;
using ReturnValueChecker.Tool.Proving;

namespace ReturnValueChecker.Tool.Explaining;

/// <summary>Words what the rules and the proof make of one call.</summary>
/// <param name="deepControl">The standard control that would silence RVC0009 at the call, if any.</param>
internal sealed class CallExplanation(IMethodSymbol method, InspectedCall call, Proof proof, string? deepControl)
{
    private Verdict Verdict => call.Verdict;

    private bool HasNothingToLose => call is { Step: VerdictStep.NoValue, DropsTask: false };

    public Section ToSection()
    {
        (string Label, string? Text)[] rows =
        [
            ("Verdict", $"{Usage()}. {Prose.Sentence(Verdict.Reason ?? "")}".TrimEnd()),
            ("Why", Step()),
            ("Source", Verdict.Entry is { } entry ? Described(entry) : Verdict.Attribute is { } attribute ? $"[{attribute}]" : null),
            ("Strict", call.StrictEntry is { } strict ? Described(strict) : null),
            ("Here", HasNothingToLose ? null : Here()),
            ("Deep", HasNothingToLose ? null : Deep()),
            .. Overrulings().Select((text, index) => (index == 0 ? "Overrule" : "", text)),
        ];
        var title = method.Declaration().ToDisplayString(SymbolDisplayFormat.CSharpShortErrorMessageFormat);
        return new(title, [.. rows.Where(row => row.Text is not null).Select(row => (row.Label, row.Text!))]);
    }

    private static string Described(ModelEntry entry)
    {
        var model = entry.Model.Origin == ModelOrigin.BuiltIn
            ? $"the built-in model {Path.GetFileName(entry.Model.Path)}"
            : Paths.ForDisplay(entry.Model.Path) + (entry.Line > 0 ? $":{entry.Line}" : "");
        return $"\"{entry.Id}\" under \"{entry.Kind.Key()}\" in {model}";
    }

    private string Usage() => Verdict.Usage switch
    {
        Core.Usage.MustUse => "Must-use",
        Core.Usage.Ignorable => "Ignorable",
        _ => "Unspecified",
    };

    private string Step() => call.Step == VerdictStep.None ? "No step of the order has an answer." : $"Step {(int)call.Step}: " + call.Step switch
    {
        VerdictStep.NoValue => "there is no value.",
        VerdictStep.OwnModel => "the project's own model, or the library's, names the method.",
        VerdictStep.Attribute => "the method has an attribute.",
        VerdictStep.ShippedModel => "a package's model or a built-in one names the method.",
        VerdictStep.Inherited => "it overrides or implements a method with this verdict.",
        VerdictStep.Signature when Verdict.Usage == Core.Usage.Ignorable => "its signature is that of a guard or a fluent call.",
        VerdictStep.Signature => "its result's type must be used.",
        VerdictStep.Scope when Verdict.Basis == Basis.Assembly => "its assembly is in full mode, or is marked.",
        VerdictStep.Scope => "a type or a namespace around it is marked.",
        _ => "the shape of its result.",
    };

    private string Here() => call switch
    {
        { Statement: null } => "No statement drops the result.",
        { IsBroken: true } => "The statement does not compile, so nothing is reported in it.",
        { Idiom: { } idiom } => $"The result is dropped, and excused as {idiom}.",
        { MayBeForgotten: true } => "The task is dropped, which a mark or a model allows.",
        { DropsTask: true } => "The task is dropped.",
        _ => "The result is dropped.",
    };

    private string Deep()
    {
        if (proof.Obstacle is { } obstacle)
        {
            return $"Not proved to do nothing: {obstacle}.";
        }

        var consequence = !OpenDrops.IsLost(call) ? "."
            : !OpenDrops.IsOpen(call) ? ", but the verdict comes first."
            : deepControl is not null ? $", but {deepControl} silences {Codes.CallWithoutEffect}."
            : Verdict.IsOpen ? $", so 'rvc check --deep' reports {Codes.CallWithoutEffect}."
            : $", so 'rvc check --deep' puts its {Codes.DroppedResult} first.";
        return $"It does nothing but make its result{consequence}";
    }

    private IEnumerable<string> Overrulings()
    {
        if (HasNothingToLose)
        {
            yield break;
        }

        var isDemanded = call.DropsTask ? !call.MayBeForgotten : Verdict.Usage == Core.Usage.MustUse || (proof.Holds && OpenDrops.IsOpen(call));
        var kind = !isDemanded ? EntryKind.MustUse : call.DropsTask ? EntryKind.FireAndForget : EntryKind.Ignorable;
        var declaration = method.Declaration();
        if (isDemanded && call is { Statement: not null, Idiom: null })
        {
            yield return "For this call, discard the result: _ = …";
        }

        // An attribute yields to the project's own model.
        if (!declaration.DeclaringSyntaxReferences.IsEmpty && call is { Step: not VerdictStep.OwnModel, DropsTask: false })
        {
            var replaced = call.Step == VerdictStep.Attribute ? ", in place of its attribute" : "";
            yield return $"On the method{replaced}: [{(isDemanded ? "IgnorableReturnValue" : "MustUseReturnValues")}]";
        }

        if (method.MethodKind != MethodKind.LocalFunction)
        {
            yield return $"In a model: \"{kind.Key()}\": [\"{declaration.OverloadId()}\"]";
        }
    }
}
