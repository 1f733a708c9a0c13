using Mono.Cecil.Cil;
using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Il;

/// <summary>The evaluation stack, as slots. Valid IL lets one pass from top to bottom know the stack at every instruction.</summary>
internal sealed class IlStack(Body body, IEnumerable<Instruction> instructions)
{
    private readonly HashSet<Instruction> joins = [.. instructions.SelectMany(instruction => instruction.Targets())];
    private readonly Dictionary<Instruction, int[]> atJoins = [];
    private Stack<int> slots = new();
    private bool fallsThrough = true;

    /// <summary>Whether the current instruction can be reached other than from the one before it.</summary>
    public bool IsAtJoin { get; private set; }

    public void Push(int slot) => slots.Push(slot);

    public int Peek() => slots.Peek();

    public int Pop() => slots.Pop();

    /// <returns>The slots in the order in which they were pushed.</returns>
    public int[] Pop(int count) => [.. Enumerable.Range(0, count).Select(_ => slots.Pop()).Reverse()];

    /// <summary>A handler starts with the exception on the stack.</summary>
    public void StartHandler(Instruction first) => atJoins[first] = [body.Value(new Step.Given(TypeUse.Unknown))];

    public void Arrive(Instruction instruction)
    {
        if (fallsThrough && joins.Contains(instruction))
        {
            FlowTo(instruction);
        }

        IsAtJoin = !fallsThrough || joins.Contains(instruction);
        if (IsAtJoin)
        {
            _ = atJoins.TryAdd(instruction, []);
            slots = new(atJoins[instruction]);
        }
    }

    public void Depart(Instruction instruction)
    {
        if (instruction.OpCode == OpCodes.Leave)
        {
            slots.Clear();
        }

        Array.ForEach(instruction.Targets(), FlowTo);
        fallsThrough = instruction.FallsThrough();
    }

    private void FlowTo(Instruction join)
    {
        var merged = atJoins.TryGetValue(join, out var known) ? known : atJoins[join] = [.. slots.Select(_ => body.Slot())];
        if (merged.Length != slots.Count)
        {
            throw new BadImageFormatException("Two paths reach an instruction with different stacks.");
        }

        foreach (var (source, target) in slots.Reverse().Zip(merged))
        {
            body.Copy(source, target);
        }
    }
}
