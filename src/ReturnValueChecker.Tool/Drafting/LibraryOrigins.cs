using Mono.Cecil;
using ReturnValueChecker.Analyzers.Inference;
using ReturnValueChecker.Tool.Proving.Il;

namespace ReturnValueChecker.Tool.Drafting;

/// <summary>Finds the methods of an assembly that only ever return <c>this</c> or the same argument.</summary>
internal static class LibraryOrigins
{
    public static OriginSolver<MethodDefinition> Solve(ModuleDefinition module)
    {
        var solver = new OriginSolver<MethodDefinition>();
        foreach (var method in module.GetTypes().SelectMany(type => type.Methods).Where(method => method.HasResult()))
        {
            Origin Trace() => method is { HasBody: true, RVA: not 0 } ? Checked(method, new IlTrace(method, solver).Run()) : Origin.Other;
            solver.Add(method, method is { IsVirtual: true, IsFinal: false }, method.IsAbstract ? null : Trace);
        }

        // The solver takes a method that it does not know for one that may return anything.
        var foreign = new MethodDefinition("", default, module.TypeSystem.Object);
        foreach (var (method, implementation) in module.GetTypes().SelectMany(LibraryOverrides.In))
        {
            solver.AddOverride(method ?? foreign, implementation ?? foreign);
        }

        solver.Solve();
        return solver;
    }

    /// <summary>What a method of another assembly is known to hand back.</summary>
    public static Origin Known(MethodReference method) => (method.DeclaringType.FullName, method.Name) switch
    {
        ("System.Text.StringBuilder", _) when method.HasThis && method.ReturnType.FullName == method.DeclaringType.FullName => Origin.This,
        ("System.Runtime.CompilerServices.Unsafe", "As") when method is GenericInstanceMethod { GenericArguments.Count: 1 } => Origin.Parameter(0),
        _ => Origin.Other,
    };

    // IL turns an enum into an int with no instruction. And a task that is handed back still has to be awaited.
    private static Origin Checked(MethodDefinition method, Origin origin)
    {
        if (origin.Ordinal is not { } ordinal)
        {
            return origin;
        }

        var (parameter, result) = (method.Parameters[ordinal], method.ReturnType);
        var isParams = parameter.Has("ParamArrayAttribute") || parameter.Has("ParamCollectionAttribute");
        var isConverted = (IsValue(parameter.ParameterType) || IsValue(result)) && parameter.ParameterType.Id() != result.Id();
        var isTask = result.Id().Split('{')[0] is "System.Threading.Tasks.Task" or "System.Threading.Tasks.ValueTask";
        return isParams || isConverted || isTask ? Origin.Other : origin;
    }

    private static bool IsValue(TypeReference type) => type is IModifierType modified
        ? IsValue(modified.ElementType)
        : type.IsValueType || type.IsByReference || type.IsPointer || type.IsFunctionPointer;
}
