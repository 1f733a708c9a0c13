using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Analyzers.Verdicts;

/// <summary>Gives verdicts within one compilation. It is safe to share between threads.</summary>
public sealed class Judge(Compilation compilation, ProjectFacts project)
{
    private const int MostBases = 64;

    private static readonly Verdict NewObject = new(Usage.MustUse, Basis.Signature, "It is a new object that nothing keeps");

    internal Viewpoint View { get; } = new(compilation, project.Facts, project.Indexes, []);

    /// <summary>The verdict on a method, apart from any one call.</summary>
    public Verdict Of(IMethodSymbol method) => MethodVerdicts.Of(method, View);

    /// <summary>The verdict on a call: must-use, ignorable or unspecified. For a task, it is about the task's result.</summary>
    public Verdict Of(IInvocationOperation call)
    {
        var verdict = WithoutDelegates(call);
        return verdict.Usage == Usage.ResultOfDelegate ? OfDelegates(call) : verdict;
    }

    /// <summary>Whether a model lists the method, or its type, under a key such as <c>fireAndForget</c>.</summary>
    public bool IsListed(EntryKind kind, IMethodSymbol method) => View.Toward(method).Models.Listed(kind, method) is not null;

    /// <summary>As <see cref="IsListed"/>, but an entry also reaches what overrides or implements its method.</summary>
    public ModelEntry? InheritedEntry(EntryKind kind, IMethodSymbol method)
    {
        List<IMethodSymbol> lineage = [method.Declaration()];
        for (var i = 0; i < lineage.Count && i < MostBases; i++)
        {
            if (View.Toward(lineage[i]).Models.Listed(kind, lineage[i]) is { } entry)
            {
                return entry;
            }

            lineage.AddRange(lineage[i].DirectBases());
        }

        return null;
    }

    /// <summary>The step of the order that gave a method its verdict.</summary>
    public VerdictStep StepOf(IInvocationOperation call)
    {
        var method = call.TargetMethod;
        var bases = method.ContainingType.TypeKind == TypeKind.Interface ? [] : method.ConstructedFrom.DirectBases();
        return VerdictOrder.StepOf(new(method, call.Receiver()?.Type, View.Toward(method)), bases.ConvertAll(Of));
    }

    private Verdict WithoutDelegates(IInvocationOperation call)
    {
        // The receiver can only make a call ignorable, and most calls already are.
        var verdict = Of(call.TargetMethod);
        if (verdict.Usage != Usage.Ignorable && call.Receiver()?.Type is { } receiver)
        {
            verdict = MethodVerdicts.Fluent(call.TargetMethod, receiver, View) ?? verdict;
        }

        return verdict.Usage switch
        {
            Usage.MustUseOnTemporary => verdict.Settled(StartsOnTemporary(call) ? Usage.MustUse : Usage.Ignorable),
            Usage.MustUseInHandler => verdict.Settled(RequestHandlers.Contain(call) ? Usage.MustUse : Usage.Unspecified),
            Usage.Ignorable when verdict.Basis == Basis.Signature => Unfinished(call) ?? verdict,
            _ => verdict,
        };
    }

    // logger.ForInfoEvent().Message("x"); builds something that nothing keeps. On a variable, the same call is for its effect.
    private Verdict? Unfinished(IInvocationOperation call)
    {
        if (View.Toward(call.TargetMethod).Types.MustFinish(call.TargetMethod.ReturnType) is not { } entry)
        {
            return null;
        }

        var start = call.Receiver();
        while (start is IInvocationOperation link && Of(link.TargetMethod) is { Usage: Usage.Ignorable, Basis: Basis.Signature })
        {
            start = link.Receiver();
        }

        var isTemporary = start is IInvocationOperation first ? Of(first.TargetMethod) is { Usage: Usage.MustUse, Basis: not Basis.Assembly } : start is not null && Drop.IsCreation(start);
        return isTemporary ? new(Usage.MustUse, Basis.ReturnType, entry.Reason ?? "The chain is never finished") { Entry = entry } : null;
    }

    private bool StartsOnTemporary(IInvocationOperation call)
    {
        var start = call.Receiver();
        while (start is IInvocationOperation link && link.Receiver() is { } receiver
            && (Of(link.TargetMethod).Usage is Usage.MustUseOnTemporary or Usage.Ignorable || SymbolEqualityComparer.Default.Equals(link.Type, receiver.Type)))
        {
            start = receiver;
        }

        return start is null or IInvocationOperation || Drop.IsCreation(start);
    }

    // Must-use if anything that the delegates return is; ignorable if all of it is.
    private Verdict OfDelegates(IInvocationOperation call)
    {
        Verdict? ignorable = null;
        var isUnknown = false;
        var pending = new Stack<IOperation>(DelegateResults(call));
        while (pending.Count > 0)
        {
            var value = pending.Pop();
            var source = Drop.From(value).Source;
            var verdict = source switch
            {
                IInvocationOperation inner => WithoutDelegates(inner),
                IMethodReferenceOperation reference => Of(reference.Method),
                _ => Drop.IsCreation(source) ? NewObject : Verdict.Unspecified,
            };
            if (verdict.Usage == Usage.MustUse)
            {
                return verdict;
            }

            if (verdict.Usage == Usage.ResultOfDelegate && source is IInvocationOperation nested)
            {
                DelegateResults(nested).ForEach(pending.Push);
            }
            else if (verdict.Usage == Usage.Ignorable)
            {
                ignorable = verdict;
            }
            else
            {
                isUnknown = true;
            }
        }

        return (isUnknown ? null : ignorable) ?? View.Toward(call.TargetMethod).Types.MustUse(call.TargetMethod.ReturnType) ?? Verdict.Unspecified;
    }

    private List<IOperation> DelegateResults(IInvocationOperation call)
    {
        var delegates = call.Arguments.Where(argument => argument.Parameter?.Type.TypeKind == TypeKind.Delegate).ToList();
        var marked = delegates.FindAll(argument => Subject.ReturnsResultOf(argument.Parameter!, View));

        // A model or a base declaration names no parameter, and then every delegate counts.
        return [.. (marked.Count > 0 ? marked : delegates).SelectMany(argument => Lambdas.Results(argument.Value))];
    }
}
