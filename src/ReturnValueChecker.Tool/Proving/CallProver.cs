using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Tool.Proving.Code;
using ReturnValueChecker.Tool.Proving.Il;
using ReturnValueChecker.Tool.Proving.Source;

namespace ReturnValueChecker.Tool.Proving;

/// <summary>Judges the calls of one compilation, with the source and assemblies that it references, on one thread at a time.</summary>
internal sealed class CallProver
{
    // Beyond a call and what is done if it succeeds, a try block is there for more than that call.
    private const int LongestProbe = 2;

    private readonly SourceTypes types;

    /// <param name="runtimeAssemblies">The packages' files that run, which win over reference assemblies of the same name.</param>
    public CallProver(Compilation compilation, IEnumerable<string> runtimeAssemblies, AssemblyFiles files)
    {
        Dictionary<string, Compilation> sources = [];
        var references = Collect(compilation, sources);

        // Old packages bring their own System.Runtime and the like, which the framework's supersede.
        types = new(sources, new(files, [.. references.Where(Implementations.IsInTargetingPack), .. runtimeAssemblies, .. references]));
    }

    public Proof Prove(IInvocationOperation call)
    {
        var proof = Prover.Prove(() => types.Callee(call.TargetMethod), (callee, body) => Inputs(call, callee, body), call.IsVirtual);
        var receiver = call.Instance ?? call.Arguments.FirstOrDefault()?.Value;
        return proof switch
        {
            { Holds: true } when IsTried(call, proof.MayThrow) => new("its try block may be there to see whether it throws"),
            { Holds: true, MayCloseChain: true } when receiver is IInvocationOperation => new("it only closes a chain of calls"),
            _ => proof,
        };
    }

    // The nearest reference wins, as it does when the program runs.
    private static List<string> Collect(Compilation compilation, Dictionary<string, Compilation> sources)
    {
        var files = compilation.References.OfType<PortableExecutableReference>().Select(reference => reference.FilePath).OfType<string>();
        var projects = compilation.References.OfType<CompilationReference>().Select(reference => reference.Compilation)
            .Where(project => sources.TryAdd(project.AssemblyName ?? "", project))
            .ToList();
        return [.. files, .. projects.SelectMany(project => Collect(project, sources))];
    }

    private static bool IsTried(IOperation call, bool mayThrow)
    {
        for (var part = call; part is not (null or IAnonymousFunctionOperation or ILocalFunctionOperation); part = part.Parent)
        {
            if (part.Parent is ITryOperation { Catches.IsEmpty: false } attempt && attempt.Body == part
                && (mayThrow || attempt.Body.Operations.Length <= LongestProbe))
            {
                return true;
            }
        }

        return false;
    }

    private int[] Inputs(IInvocationOperation call, Callee callee, Body body)
    {
        if (!callee.Method.HasThis && call.ConstrainedToType is not null)
        {
            throw new EffectException($"calls '{callee}', which could be any implementation");
        }

        IEnumerable<IOperation?> receiver = callee.Method.HasThis ? [call.Instance] : [];
        var arguments = call.Arguments.OrderBy(argument => argument.Parameter?.Ordinal).Select(argument => argument.Value);
        return [.. receiver.Concat(arguments).Select((input, ordinal) => body.Value(Input(input, ordinal, body)))];
    }

    // A value's own type says more than the parameter's, and a lambda that is written in place is known code.
    private Step Input(IOperation? input, int ordinal, Body body) => input switch
    {
        { ConstantValue: { HasValue: true, Value: null } } => new Step.Copy(body.Slot()),
        IConversionOperation { IsImplicit: true, Conversion.IsReference: true } conversion => Input(conversion.Operand, ordinal, body),
        IConversionOperation { OperatorMethod: null, Type.IsReferenceType: true, Operand.Type.IsValueType: true } boxing =>
            Input(boxing.Operand, ordinal, body),
        IDelegateCreationOperation { Target: IAnonymousFunctionOperation lambda } =>
            new Step.Bind(types.Callee(lambda.Symbol, lambda), body.Slot(), IsVirtual: false),
        _ => new Step.Given(types.Use(input?.Type), Provenance.Input, ordinal),
    };
}
