using Mono.Cecil.Cil;

namespace ReturnValueChecker.Tool.Proving.Il;

internal static class Instructions
{
    /// <summary>The instructions that it may jump to.</summary>
    public static Instruction[] Targets(this Instruction instruction) => instruction.Operand switch
    {
        Instruction target => [target],
        Instruction[] targets => targets,
        _ => [],
    };

    public static bool FallsThrough(this Instruction instruction) =>
        instruction.OpCode.FlowControl is not (FlowControl.Branch or FlowControl.Return or FlowControl.Throw);

    // The names of stack behaviours spell out their values, as in Popref_popi_pop1.
    public static int Pops(this OpCode code) =>
        code.StackBehaviourPop is StackBehaviour.Pop0 or StackBehaviour.PopAll ? 0 : code.StackBehaviourPop.ToString().Count('_') + 1;

    public static bool Pushes(this OpCode code) => code.StackBehaviourPush != StackBehaviour.Push0;
}
