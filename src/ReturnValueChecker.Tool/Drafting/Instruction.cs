using System.Reflection.Emit;
using System.Reflection.Metadata;

namespace ReturnValueChecker.Tool.Drafting;

/// <param name="Operand">A token, or the index of a variable.</param>
/// <param name="Next">The offset of the instruction that follows.</param>
/// <param name="Targets">The offsets that it may jump to.</param>
internal sealed record Instruction(OpCode Code, int Operand, int Next, int[] Targets)
{
    private const int TwoBytePrefix = 0xFE;

    private static readonly Dictionary<ushort, OpCode> Codes = typeof(OpCodes).GetFields().Select(field => (OpCode)field.GetValue(null)!).ToDictionary(code => (ushort)code.Value);

    public ILOpCode Kind => (ILOpCode)(ushort)Code.Value;

    public bool FallsThrough => Code.FlowControl is not (FlowControl.Branch or FlowControl.Return or FlowControl.Throw);

    // The names of stack behaviours spell out their values, as in Popref_popi_pop1.
    public int Pops => Code.StackBehaviourPop == StackBehaviour.Pop0 ? 0 : Code.StackBehaviourPop.ToString().Count('_') + 1;

    public bool Pushes => Code.StackBehaviourPush != StackBehaviour.Push0;

    /// <summary>A body's instructions by offset, with the short forms that name a variable made long.</summary>
    public static Dictionary<int, Instruction> Read(BlobReader il)
    {
        var instructions = new Dictionary<int, Instruction>();
        while (il.RemainingBytes > 0)
        {
            var offset = il.Offset;
            int value = il.ReadByte();
            if (!Codes.TryGetValue((ushort)(value == TwoBytePrefix ? (value << 8) | il.ReadByte() : value), out var code))
            {
                throw new BadImageFormatException("A method holds an unknown instruction.");
            }

            var operand = code.OperandType switch
            {
                OperandType.InlineNone => 0,
                OperandType.ShortInlineBrTarget => il.ReadSByte(),
                OperandType.ShortInlineI or OperandType.ShortInlineVar => il.ReadByte(),
                OperandType.InlineVar => il.ReadUInt16(),
                OperandType.InlineI8 or OperandType.InlineR => (int)il.ReadInt64(),
                _ => il.ReadInt32(),
            };
            List<int> jumps = code.OperandType is OperandType.ShortInlineBrTarget or OperandType.InlineBrTarget ? [operand] : [];
            while (code.OperandType == OperandType.InlineSwitch && jumps.Count < operand)
            {
                jumps.Add(il.ReadInt32());
            }

            var next = il.Offset;
            (code, operand) = Lengthen(code, operand);
            instructions[offset] = new(code, operand, next, [.. jumps.Select(jump => next + jump)]);
        }

        return instructions;
    }

    private static (OpCode Code, int Operand) Lengthen(OpCode code, int operand) => (ILOpCode)(ushort)code.Value switch
    {
        >= ILOpCode.Ldarg_0 and <= ILOpCode.Ldarg_3 and var kind => (OpCodes.Ldarg, kind - ILOpCode.Ldarg_0),
        >= ILOpCode.Ldloc_0 and <= ILOpCode.Ldloc_3 and var kind => (OpCodes.Ldloc, kind - ILOpCode.Ldloc_0),
        >= ILOpCode.Stloc_0 and <= ILOpCode.Stloc_3 and var kind => (OpCodes.Stloc, kind - ILOpCode.Stloc_0),
        ILOpCode.Ldarg_s => (OpCodes.Ldarg, operand),
        ILOpCode.Ldarga_s => (OpCodes.Ldarga, operand),
        ILOpCode.Starg_s => (OpCodes.Starg, operand),
        ILOpCode.Ldloc_s => (OpCodes.Ldloc, operand),
        ILOpCode.Ldloca_s => (OpCodes.Ldloca, operand),
        ILOpCode.Stloc_s => (OpCodes.Stloc, operand),
        _ => (code, operand),
    };
}
