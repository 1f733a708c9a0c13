using Mono.Cecil;
using Mono.Cecil.Cil;
using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Il;

/// <summary>
/// The slots of a method's parameters and locals. To copy one collection into another, the compiler uses one local for the spans of
/// both. So until paths join, a span that was just assigned has a slot of its own.
/// </summary>
internal sealed class IlVariables(MethodDefinition method, Body body)
{
    private readonly int[] locals = [.. method.Body.Variables.Select(_ => body.Slot())];
    private readonly Dictionary<VariableDefinition, int> latest = [];

    private readonly bool hasAliases = method.Body.Variables.Any(local => local.VariableType is ByReferenceType alias && IsSpan(alias.ElementType));

    public int Slot(Instruction instruction) => instruction.Operand is VariableDefinition local
        ? latest.GetValueOrDefault(local, locals[local.Index])
        : ((ParameterDefinition)instruction.Operand).Index + (method.HasThis ? 1 : 0);

    public void Assign(Instruction instruction, int value)
    {
        if (instruction.Operand is VariableDefinition local && IsSpan(local.VariableType) && !hasAliases)
        {
            body.Copy(latest[local] = body.Either(value), locals[local.Index]);
        }
        else
        {
            body.Copy(value, Slot(instruction));
        }
    }

    public void Join() => latest.Clear();

    private static bool IsSpan(TypeReference type) => type is { IsGenericInstance: true, Namespace: "System", Name: "Span`1" };
}
