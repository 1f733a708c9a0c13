using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;

namespace ReturnValueChecker.Analyzers.Following;

/// <summary>Follows the value of one call outwards, and through the locals of its member, to everything that becomes of it.</summary>
internal sealed class Follower(IInvocationOperation source, ISymbol member, Judge judge)
{
    private readonly Stack<Trail> pending = new();
    private readonly List<ILocalSymbol> entered = [];
    private readonly List<End> ends = [];
    private bool isUsed;

    /// <summary>The ends of all its paths, in the order of the text; null if any of them uses the value, or may.</summary>
    public List<End>? Follow(Form form)
    {
        pending.Push(new(source, form, source));
        while (!isUsed && pending.Count > 0)
        {
            Step(pending.Pop());
        }

        if (isUsed || ends.Count == 0 || entered.Exists(local => Locals.MayBeReadUnseen(local, source)))
        {
            return null;
        }

        ends.Sort((left, right) => left.Place.Syntax.SpanStart.CompareTo(right.Place.Syntax.SpanStart));
        return ends;
    }

    private void Step(Trail trail)
    {
        if (Locals.Storing(trail.Value) is { } local)
        {
            Enter(local, trail);
        }
        else if (trail.Form != Form.Result && Collecting.Into(trail.Value) is ILocalReferenceOperation list && IsNewCollection(list))
        {
            Enter(list.Local, trail with { Form = Form.Tasks, IsContained = true });
        }
        else if (Misuses.Of(trail, member) is { } misuse)
        {
            Reach(misuse);
        }
        else if (Moves.Next(trail) is { } next)
        {
            pending.Push(next);
        }
        else
        {
            Reach(Losses.Of(trail, source, judge));
        }
    }

    private void Reach(End end)
    {
        isUsed |= end.Fate == Fate.Used;
        ends.Add(end);
    }

    private void Enter(ILocalSymbol local, Trail trail)
    {
        var isMeant = local.IsUsing ? trail.Form != Form.Task : Locals.IsDiscard(local);
        if (isMeant || entered.Contains(local, SymbolEqualityComparer.Default))
        {
            Reach(trail.Used());
            return;
        }

        entered.Add(local);
        var reads = new List<IOperation>();
        var writes = local.DeclaringSyntaxReferences[0].Span.Contains(trail.Value.Syntax.Span) ? 1 : 0;
        var isAssignedLater = writes == 0 && !trail.IsContained;
        foreach (var reference in Locals.References(local, source))
        {
            if (Locals.IsAssigned(reference))
            {
                writes++;
            }
            else if (trail.Form == Form.Result)
            {
                Reach(trail.Used());
                return;
            }
            else if (!Collecting.AddsTo(reference))
            {
                reads.Add(reference);
            }
        }

        if (reads.Count == 0)
        {
            Reach(Unread(local, trail));
        }
        else if (writes > 1)
        {
            // A read may then be of another value.
            Reach(trail.HandedOn());
        }
        else
        {
            var held = trail with { MayBeNull = trail.MayBeNull || isAssignedLater };
            reads.ForEach(read => pending.Push(held with { Value = read, Place = trail.IsContained ? trail.Place : read }));
        }
    }

    private static End Unread(ILocalSymbol local, Trail trail) =>
        local.IsUsing ? trail.Ends(Fate.Disposed)
        : trail.Form == Form.Result ? trail.ResultLost($"'{local.Name}', which is never read")
        : trail.Ends(Fate.Unread, local.Name);

    // A list that came from elsewhere may be read there.
    private static bool IsNewCollection(ILocalReferenceOperation list) =>
        list.Type.TaskElement() is not null && Locals.SoleValue(list)?.Written() is { } value && (Drop.IsCreation(value) || Collecting.IsLiteral(value));
}
