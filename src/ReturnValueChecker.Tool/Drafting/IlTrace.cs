using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;
using ReturnValueChecker.Analyzers.Inference;
using ReturnValueChecker.Tool.Proving.Il;

namespace ReturnValueChecker.Tool.Drafting;

/// <summary>
/// Runs a method's IL on origins in place of values. A variable has the origin of all that is ever stored in it,
/// which covers exception handlers, and the local through which a Debug build returns.
/// </summary>
internal sealed class IlTrace(MethodDefinition method, OriginSolver<MethodDefinition> solver)
{
    private static readonly Slot Other = new(Origin.Other);

    private readonly Dictionary<Variable, Origin> stored = [];
    private readonly Dictionary<Instruction, Slot[]> stacks = [];
    private readonly Stack<Instruction> pending = new();
    private Stack<Slot> stack = new();
    private Origin result;
    private bool hasWidened;

    public Origin Run()
    {
        method.Body.SimplifyMacros();
        do
        {
            hasWidened = false;
            stacks.Clear();
            Reach(method.Body.Instructions.FirstOrDefault(), []);
            foreach (var handler in method.Body.ExceptionHandlers)
            {
                Reach(handler.HandlerStart, handler.HandlerType is ExceptionHandlerType.Catch or ExceptionHandlerType.Filter ? [Other] : []);
                if (handler.HandlerType == ExceptionHandlerType.Filter)
                {
                    Reach(handler.FilterStart, [Other]);
                }
            }

            while (result != Origin.Other && pending.TryPop(out var next))
            {
                stack = new(stacks[next]);
                var instruction = Execute(next);
                foreach (var target in instruction.FallsThrough() ? [instruction.Next, .. instruction.Targets()] : instruction.Targets())
                {
                    Reach(target, [.. stack.Reverse()]);
                }
            }
        }
        while (hasWidened && result != Origin.Other);
        return result;
    }

    private void Reach(Instruction? instruction, Slot[] slots)
    {
        var known = instruction is null ? null : stacks.GetValueOrDefault(instruction);
        if (instruction is null || (known is not null && known.Length != slots.Length))
        {
            // No compiler writes such code, but an obfuscator may.
            result = Origin.Other;
            return;
        }

        Slot[] merged = known is null ? slots : [.. known.Zip(slots, Merge)];
        if (known is null || !merged.SequenceEqual(known))
        {
            stacks[instruction] = merged;
            pending.Push(instruction);
        }
    }

    // A slot can follow one address. For a call on a T, the compiler chooses between an argument's and that of a copy.
    private Slot Merge(Slot earlier, Slot later)
    {
        var onlyLaterIsArgument = later.AddressOf?.Parameter is not null && earlier.AddressOf?.Parameter is null;
        var (kept, lost) = onlyLaterIsArgument ? (later, earlier) : (earlier, later);
        return kept with { Origin = kept.Origin.Or(kept.AddressOf == lost.AddressOf ? lost.Origin : Escape(lost)) };
    }

    // Returns the instruction that decides where to go next, which differs after a prefix.
    private Instruction Execute(Instruction instruction)
    {
        var code = instruction.OpCode.Code;
        var variable = new Variable(instruction.Operand as VariableDefinition, instruction.Operand as ParameterDefinition);
        switch (code)
        {
            case Code.Ldarg or Code.Ldloc:
                stack.Push(new(Load(variable)));
                break;
            case Code.Ldarga or Code.Ldloca:
                stack.Push(new(Load(variable), variable));
                break;
            case Code.Starg or Code.Stloc:
                Store(variable, Pop());
                break;
            case Code.Dup:
                stack.Push(stack.TryPeek(out var copied) ? copied : Other);
                break;
            case Code.Castclass:
                break;
            case Code.Ldobj or Code.Ldfld:
                _ = stack.TryPop(out _);
                stack.Push(Other);
                break;
            case Code.Box or Code.Unbox_Any or Code.Isinst:
                var value = Pop();
                stack.Push(NamesTypeParameter(instruction) && (code != Code.Isinst || value == Origin.This) ? new(value) : Other);
                break;
            case Code.Constrained when NamesTypeParameter(instruction) && instruction.Next is { OpCode.Code: Code.Callvirt } call:
                Call(call, isOnTypeParameter: true);
                return call;
            case Code.Call or Code.Callvirt or Code.Newobj:
                Call(instruction, isOnTypeParameter: false);
                break;
            case Code.Ret or Code.Calli or Code.Jmp:
                result = result.Or(code == Code.Ret ? Pop() : Origin.Other);
                break;
            case Code.Leave:
                stack.Clear();
                break;
            default:
                _ = Pop(instruction.OpCode.Pops());
                if (instruction.OpCode.Pushes())
                {
                    stack.Push(Other);
                }

                break;
        }

        return instruction;
    }

    private void Call(Instruction instruction, bool isOnTypeParameter)
    {
        var callee = (MethodReference)instruction.Operand;
        var arguments = Pop(callee.Parameters.Count);
        if (instruction.OpCode == OpCodes.Newobj)
        {
            stack.Push(Other);
            return;
        }

        var receiver = !callee.HasThis ? Origin.Other : isOnTypeParameter && stack.TryPop(out var address) ? address.Origin : Pop();
        if (callee.HasResult())
        {
            var isVirtual = instruction.OpCode == OpCodes.Callvirt || !callee.HasThis;
            var origin = (callee.Own() is { } own ? solver.OfCall(own, isVirtual) : null) ?? LibraryOrigins.Known(callee);
            stack.Push(new(origin == Origin.This ? receiver : origin.Ordinal is { } ordinal ? arguments.ElementAtOrDefault(ordinal) : origin));
        }
    }

    private static bool NamesTypeParameter(Instruction instruction) => instruction.Operand is GenericParameter;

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
        variable.Parameter is not { } parameter ? Origin.Nothing : parameter.Index < 0 ? Origin.This : Origin.Parameter(parameter.Index));

    private void Store(Variable variable, Origin value)
    {
        var known = stored.GetValueOrDefault(variable);
        stored[variable] = known.Or(value);
        hasWidened |= stored[variable] != known;
    }

    private readonly record struct Variable(VariableDefinition? Local, ParameterDefinition? Parameter);

    /// <summary>A value on the stack, or the address of a variable that holds it.</summary>
    private readonly record struct Slot(Origin Origin, Variable? AddressOf = null);
}
