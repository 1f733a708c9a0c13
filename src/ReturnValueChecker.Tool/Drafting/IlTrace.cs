using System.Reflection.Metadata;
using System.Reflection.Metadata.Ecma335;
using ReturnValueChecker.Analyzers.Inference;

namespace ReturnValueChecker.Tool.Drafting;

/// <summary>
/// Runs a method's IL on origins in place of values. A variable has the origin of all that is ever stored in it,
/// which covers exception handlers, and the local through which a Debug build returns.
/// </summary>
internal sealed class IlTrace(Library library, MethodBodyBlock body, bool hasThis, OriginSolver<MethodDefinitionHandle> solver)
{
    private static readonly Slot Other = new(Origin.Other);

    private readonly Dictionary<int, Instruction> instructions = Instruction.Read(body.GetILReader());
    private readonly Dictionary<Variable, Origin> stored = [];
    private readonly Dictionary<int, Slot[]> stacks = [];
    private readonly Stack<int> pending = new();
    private Stack<Slot> stack = new();
    private Origin result;
    private bool hasWidened;

    public Origin Run()
    {
        do
        {
            hasWidened = false;
            stacks.Clear();
            Reach(0, []);
            foreach (var region in body.ExceptionRegions)
            {
                Reach(region.HandlerOffset, region.Kind is ExceptionRegionKind.Catch or ExceptionRegionKind.Filter ? [Other] : []);
                if (region.Kind == ExceptionRegionKind.Filter)
                {
                    Reach(region.FilterOffset, [Other]);
                }
            }

            while (result != Origin.Other && pending.TryPop(out var offset))
            {
                stack = new(stacks[offset]);
                var instruction = Execute(instructions[offset]);
                foreach (var target in instruction.FallsThrough ? [instruction.Next, .. instruction.Targets] : instruction.Targets)
                {
                    Reach(target, [.. stack.Reverse()]);
                }
            }
        }
        while (hasWidened && result != Origin.Other);
        return result;
    }

    private void Reach(int offset, Slot[] slots)
    {
        var known = stacks.GetValueOrDefault(offset);
        if (!instructions.ContainsKey(offset) || (known is not null && known.Length != slots.Length))
        {
            // No compiler writes such code, but an obfuscator may.
            result = Origin.Other;
            return;
        }

        Slot[] merged = known is null ? slots : [.. known.Zip(slots, Merge)];
        if (known is null || !merged.SequenceEqual(known))
        {
            stacks[offset] = merged;
            pending.Push(offset);
        }
    }

    // A slot can follow one address. For a call on a T, the compiler chooses between an argument's and that of a copy.
    private Slot Merge(Slot earlier, Slot later)
    {
        var (kept, lost) = later.AddressOf is { IsLocal: false } && earlier.AddressOf is not { IsLocal: false } ? (later, earlier) : (earlier, later);
        return kept with { Origin = kept.Origin.Or(kept.AddressOf == lost.AddressOf ? lost.Origin : Escape(lost)) };
    }

    // Returns the instruction that decides where to go next, which differs after a prefix.
    private Instruction Execute(Instruction instruction)
    {
        var variable = new Variable(instruction.Kind is ILOpCode.Ldloc or ILOpCode.Ldloca or ILOpCode.Stloc, instruction.Operand);
        switch (instruction.Kind)
        {
            case ILOpCode.Ldarg or ILOpCode.Ldloc:
                stack.Push(new(Load(variable)));
                break;
            case ILOpCode.Ldarga or ILOpCode.Ldloca:
                stack.Push(new(Load(variable), variable));
                break;
            case ILOpCode.Starg or ILOpCode.Stloc:
                Store(variable, Pop());
                break;
            case ILOpCode.Dup:
                stack.Push(stack.TryPeek(out var copied) ? copied : Other);
                break;
            case ILOpCode.Castclass:
                break;
            case ILOpCode.Ldobj or ILOpCode.Ldfld:
                _ = stack.TryPop(out _);
                stack.Push(Other);
                break;
            case ILOpCode.Box or ILOpCode.Unbox_any or ILOpCode.Isinst:
                var value = Pop();
                stack.Push(NamesTypeParameter(instruction) && (instruction.Kind != ILOpCode.Isinst || value == Origin.This) ? new(value) : Other);
                break;
            case ILOpCode.Constrained when NamesTypeParameter(instruction) && instructions.GetValueOrDefault(instruction.Next) is { Kind: ILOpCode.Callvirt } call:
                Call(call, isOnTypeParameter: true);
                return call;
            case ILOpCode.Call or ILOpCode.Callvirt or ILOpCode.Newobj:
                Call(instruction, isOnTypeParameter: false);
                break;
            case ILOpCode.Ret or ILOpCode.Calli or ILOpCode.Jmp:
                result = result.Or(instruction.Kind == ILOpCode.Ret ? Pop() : Origin.Other);
                break;
            case ILOpCode.Leave or ILOpCode.Leave_s:
                stack.Clear();
                break;
            default:
                _ = Pop(instruction.Pops);
                if (instruction.Pushes)
                {
                    stack.Push(Other);
                }

                break;
        }

        return instruction;
    }

    private void Call(Instruction instruction, bool isOnTypeParameter)
    {
        var callee = library.Callee(MetadataTokens.EntityHandle(instruction.Operand));
        var arguments = Pop(callee.Signature.ParameterTypes.Length);
        if (instruction.Kind == ILOpCode.Newobj)
        {
            stack.Push(Other);
            return;
        }

        var isInstance = callee.Signature.Header.IsInstance;
        var receiver = !isInstance ? Origin.Other : isOnTypeParameter && stack.TryPop(out var address) ? address.Origin : Pop();
        if (!callee.Signature.ReturnType.IsVoid)
        {
            var origin = solver.OfCall(callee.Definition, isVirtual: instruction.Kind == ILOpCode.Callvirt || !isInstance) ?? callee.KnownOrigin;
            stack.Push(new(origin == Origin.This ? receiver : origin.Ordinal is { } ordinal ? arguments.ElementAtOrDefault(ordinal) : origin));
        }
    }

    private bool NamesTypeParameter(Instruction instruction) => library.Types.Of(MetadataTokens.EntityHandle(instruction.Operand)).IsTypeParameter;

    private Origin Pop() => stack.TryPop(out var top) ? Escape(top) : Origin.Other;

    private List<Origin> Pop(int count) => [.. Enumerable.Range(0, count).Select(_ => Pop()).Reverse()];

    // Whatever gets a variable's address can change the variable.
    private Origin Escape(Slot slot)
    {
        if (slot.AddressOf is not { } variable)
        {
            return slot.Origin;
        }

        Store(variable, Origin.Other);
        return Origin.Other;
    }

    private Origin Load(Variable variable) => stored.GetValueOrDefault(variable).Or(
        variable.IsLocal ? Origin.Nothing : hasThis && variable.Index == 0 ? Origin.This : Origin.Parameter(variable.Index - (hasThis ? 1 : 0)));

    private void Store(Variable variable, Origin value)
    {
        var known = stored.GetValueOrDefault(variable);
        stored[variable] = known.Or(value);
        hasWidened |= stored[variable] != known;
    }

    private readonly record struct Variable(bool IsLocal, int Index);

    /// <summary>A value on the stack, or the address of a variable that holds it.</summary>
    private readonly record struct Slot(Origin Origin, Variable? AddressOf = null);
}
