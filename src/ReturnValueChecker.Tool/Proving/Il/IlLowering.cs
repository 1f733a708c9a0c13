using Mono.Cecil;
using Mono.Cecil.Cil;
using Mono.Cecil.Rocks;
using ReturnValueChecker.Tool.Proving.Code;
using Op = Mono.Cecil.Cil.Code;

namespace ReturnValueChecker.Tool.Proving.Il;

/// <summary>Reduces a method's IL to steps.</summary>
internal sealed class IlLowering
{
    private readonly MethodDefinition method;
    private readonly IlTypes types;
    private readonly Body body;
    private readonly IlStack stack;
    private readonly IlVariables variables;

    public IlLowering(MethodDefinition method, IlTypes types)
    {
        (this.method, this.types) = (method, types);
        method.Body.SimplifyMacros();
        body = new(method.Parameters.Count + (method.HasThis ? 1 : 0));
        stack = new(body, method.Body.Instructions);
        variables = new(method, body);
    }

    public Body Lower()
    {
        foreach (var handler in method.Body.ExceptionHandlers.Where(handler => handler is not { CatchType: null, FilterStart: null }))
        {
            stack.StartHandler(handler.HandlerStart);
            stack.StartHandler(handler.FilterStart ?? handler.HandlerStart);
        }

        foreach (var instruction in method.Body.Instructions)
        {
            stack.Arrive(instruction);
            if (stack.IsAtJoin)
            {
                variables.Join();
            }

            if (!Perform(instruction))
            {
                Evaluate(instruction);
            }

            stack.Depart(instruction);
        }

        return body;
    }

    // The compiler keeps delegates and constant arrays in fields of its own. Such a field is read as if it were still empty.
    private static bool IsCompilerCache(FieldReference field) =>
        field.Name.StartsWith("<>9__", StringComparison.Ordinal) || field.DeclaringType.Name.StartsWith("<>O", StringComparison.Ordinal)
        || (field.DeclaringType.Name == "<PrivateImplementationDetails>" && field.FieldType.IsArray);

    /// <returns>Whether the instruction is one that writes, calls or leaves.</returns>
    private bool Perform(Instruction instruction)
    {
        switch (instruction.OpCode.Code)
        {
            case Op.Starg or Op.Stloc:
                variables.Assign(instruction, stack.Pop());
                return true;
            case Op.Stfld or Op.Stsfld or Op.Stobj or Op.Stind_I or (>= Op.Stind_Ref and <= Op.Stind_R8) or Op.Stelem_Any
                or (>= Op.Stelem_I and <= Op.Stelem_Ref):
                Store(stack.Pop(), instruction);
                return true;
            case Op.Initobj:
                Store(body.Slot(), instruction);
                return true;
            case Op.Call or Op.Callvirt:
                Call(instruction);
                return true;
            case Op.Ret:
                body.Copy(types.Use(method.ReturnType).Name == "System.Void" ? body.Slot() : stack.Pop(), body.Result);
                return true;
            case Op.Throw or Op.Rethrow:
                body.Do(new Step.Throw(instruction.OpCode == OpCodes.Throw ? stack.Pop() : body.Computed()));
                return true;
            case Op.Volatile:
                throw new EffectException("uses a volatile field");
            case Op.Calli or Op.Jmp or Op.Cpblk or Op.Initblk or Op.Cpobj or Op.Mkrefany or Op.Refanyval or Op.Arglist or Op.Break:
                throw new EffectException($"uses the instruction '{instruction.OpCode.Name}'");
            default:
                return false;
        }
    }

    private void Evaluate(Instruction instruction)
    {
        if (ValueOf(instruction) is { } value)
        {
            stack.Push(value);
            return;
        }

        // What is left is arithmetic, comparisons, constants and branches.
        var code = instruction.OpCode;
        var operands = stack.Pop(code.Pops());
        if (code.Name.Contains(".ovf", StringComparison.Ordinal))
        {
            body.MayFail();
        }

        if (code.Pushes())
        {
            stack.Push(body.Value(new Step.Given(TypeUse.Unknown, operands.Length == 0 ? Provenance.Constant : Provenance.Computed)));
        }
    }

    private int? ValueOf(Instruction instruction) => instruction.OpCode.Code switch
    {
        Op.Ldarg or Op.Ldloc => variables.Slot(instruction),
        Op.Ldarga or Op.Ldloca => body.Value(new Step.SlotAddress(variables.Slot(instruction))),
        Op.Dup => stack.Peek(),
        Op.Ldnull => body.Slot(),
        Op.Ldstr => body.Value(new Step.Given(TypeUse.Text, Provenance.Constant)),
        Op.Ldflda or Op.Ldsflda or Op.Ldelema => Address(instruction),
        Op.Ldfld or Op.Ldsfld or Op.Ldobj or (>= Op.Ldind_I1 and <= Op.Ldind_Ref) or Op.Ldelem_Any or (>= Op.Ldelem_I1 and <= Op.Ldelem_Ref) =>
            body.Load(Address(instruction)),
        Op.Box => body.Value(new Step.Box(stack.Pop(), Type(instruction))),
        Op.Castclass or Op.Isinst or Op.Unbox or Op.Unbox_Any => body.Value(new Step.Cast(stack.Pop(), Type(instruction))),
        Op.Newarr => Create(TypeUse.ArrayOf(Type(instruction))),
        Op.Localloc => Create(TypeUse.Unknown),
        Op.Newobj => Construct(instruction),
        _ => null,
    };

    private TypeUse Type(Instruction instruction) => types.Use((TypeReference)instruction.Operand);

    private int Create(TypeUse type)
    {
        // Its length does not matter.
        _ = stack.Pop();
        return body.Value(new Step.Create(type));
    }

    private void Store(int value, Instruction instruction)
    {
        var place = instruction.Operand is FieldReference field ? $"'{field.Name.TrimStart('<').Split('>')[0]}'" : "an existing array or variable";
        body.Do(new Step.Store(Address(instruction), value, place));
    }

    /// <summary>Takes from the stack what says where an instruction reads or writes.</summary>
    private int Address(Instruction instruction) => instruction.Operand switch
    {
        FieldReference field when instruction.OpCode.Code is Op.Ldfld or Op.Ldflda or Op.Stfld =>
            body.Value(new Step.FieldAddress(stack.Pop(), field.Name, FieldType(field))),
        FieldReference field when IsCompilerCache(field) => body.Value(new Step.SlotAddress(body.Slot())),
        FieldReference field => body.Value(new Step.StaticAddress(types.Use(field.DeclaringType), field.Name, FieldType(field))),
        _ when instruction.OpCode.Name.Contains("elem", StringComparison.Ordinal) => body.ElementAddress(stack.Pop(2)[0]),
        _ => stack.Pop(),
    };

    private TypeUse FieldType(FieldReference field) => types.Use(field.FieldType).Substitute(types.Use(field.DeclaringType).Arguments, []);

    private void Call(Instruction instruction)
    {
        var callee = types.Callee((MethodReference)instruction.Operand);
        var constraint = instruction.Previous?.OpCode == OpCodes.Constrained ? Type(instruction.Previous) : null;
        var result = body.Value(new Step.Call(callee, stack.Pop(callee.Method.Inputs), instruction.OpCode == OpCodes.Callvirt, constraint));
        if (!callee.Method.IsVoid)
        {
            stack.Push(result);
        }
    }

    private int Construct(Instruction instruction)
    {
        var constructor = types.Callee((MethodReference)instruction.Operand);
        var arguments = stack.Pop(constructor.Method.Parameters.Count);
        if (instruction.Previous is { OpCode.Code: Op.Ldftn or Op.Ldvirtftn, Operand: MethodReference target } pointer
            && constructor.Owner.IsDelegate)
        {
            return body.Value(new Step.Bind(types.Callee(target), arguments[0], pointer.OpCode == OpCodes.Ldvirtftn));
        }

        return body.Construct(constructor, arguments);
    }
}
