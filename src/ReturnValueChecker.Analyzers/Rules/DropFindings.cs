using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Idioms;
using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>Decides which finding a statement earns by what it drops, if any.</summary>
internal sealed class DropFindings(Judge judge, bool isStrict)
{
    private static readonly Verdict Iterator = new(Usage.MustUse, Basis.Signature, "It is an iterator, so none of its code runs until the result is enumerated");

    public Finding? Of(Drop drop, IExpressionStatementOperation statement, ISymbol member)
    {
        if (drop.Type is not { } type || type.HasNoValue())
        {
            return null;
        }

        return drop.Source switch
        {
            IInvocationOperation call when judge.View.Types.Awaited(type) is not null => OfTask(call, drop, statement, member),

            // Awaiting an observable, through an extension, subscribes to it.
            IInvocationOperation call when drop.IsAwaited && call.Type?.AwaitedType() is null && call.Type?.IsA("System", "IObservable") == true => null,
            IInvocationOperation call => OfTasks(call, type, statement) ?? OfResult(call, statement, member),
            IFunctionPointerInvocationOperation pointer when type.AwaitedType() is not null =>
                new(Descriptors.DroppedAwaitable, At(statement), type, Advice.DroppedTask(pointer.Target.Named()?.Name ?? "the function pointer")),
            _ when Drop.IsCreation(drop.Source) && !drop.IsAwaited => OfCreation(drop.Source, type, statement),
            _ => null,
        };
    }

    /// <summary>The verdict that a dropped result is held to. It reads a body only for an iterator of this project.</summary>
    public Verdict VerdictOn(IInvocationOperation call)
    {
        var verdict = judge.Of(call);
        var isOwnIterator = verdict.Basis is Basis.Nothing or Basis.Assembly && judge.View.IsOwn(call.TargetMethod) && Iterators.Include(call.TargetMethod);
        return isOwnIterator ? Iterator : verdict;
    }

    private static Location At(IExpressionStatementOperation statement) => statement.Operation.Syntax.GetLocation();

    private Finding? OfTask(IInvocationOperation call, Drop drop, IExpressionStatementOperation statement, ISymbol member)
    {
        if (TaskVerdicts.MayDrop(call, drop, judge))
        {
            return null;
        }

        var compiler = CompilerWarning.On(statement, member, isAwaitable: true);
        var message = drop.IsAwaited ? Advice.LostInnerTask(call) : Advice.DroppedTask(call.CalleeName());
        return compiler == Unawaited.Waived
            ? null
            : new(Descriptors.DroppedAwaitable, At(statement), call.TargetMethod, message) { IsLeftToCompiler = compiler == Unawaited.Warned && !drop.IsAwaited };
    }

    // A lazy query starts no task, and is reported as any other query is.
    private Finding? OfTasks(IInvocationOperation call, ITypeSymbol type, IExpressionStatementOperation statement)
    {
        var method = call.TargetMethod;
        var holdsTasks = type.TaskElement() is not null && method.OriginalDefinition.ReturnType.TypeKind != TypeKind.TypeParameter;
        return holdsTasks && !IsLazy(method) && judge.Of(call).Usage != Usage.Ignorable && !TaskVerdicts.MayForgetAll(call, judge)
            ? new(Descriptors.DroppedAwaitable, At(statement), method, Advice.DroppedTasks(call.CalleeName()))
            : null;
    }

    private static bool IsLazy(IMethodSymbol method) => (method.ReturnType.TypeKind == TypeKind.Interface && method.ContainingType.IsIn("System.Linq")) || Iterators.Include(method);

    private Finding? OfResult(IInvocationOperation call, IExpressionStatementOperation statement, ISymbol member)
    {
        var method = call.TargetMethod;
        var verdict = VerdictOn(call);
        if (verdict.Usage != Usage.MustUse)
        {
            return isStrict && StrictEntry(method, verdict) is { } entry
                ? new(Descriptors.DroppedStatus, At(statement), method, call.CalleeName(), Prose.Sentence(entry.Reason))
                : null;
        }

        var compiler = method.IsAsync ? CompilerWarning.On(statement, member, isAwaitable: false) : Unawaited.Silent;
        var startsForgottenTasks = call.Type.TaskElement() is not null && !IsLazy(method);
        if (compiler == Unawaited.Waived || startsForgottenTasks || Idiom.OfResult(call, verdict, member) is not null)
        {
            return null;
        }

        var advice = Advice.DroppedResult(verdict, judge.View.IsOwn(method));
        return new(Descriptors.DroppedResult, At(statement), method, call.CalleeName(), advice) { IsLeftToCompiler = compiler == Unawaited.Warned };
    }

    // Whoever marks a method ignorable has overruled the built-in list, in strict too.
    public ModelEntry? StrictEntry(IMethodSymbol method, Verdict verdict) =>
        judge.InheritedEntry(EntryKind.MustUseInStrict, method) is { } entry
        && verdict.Basis != Basis.NoValue
        && !(verdict.Basis == Basis.Mark && entry.Model.Origin == ModelOrigin.BuiltIn)
            ? entry
            : null;

    private Finding? OfCreation(IOperation creation, ITypeSymbol type, IExpressionStatementOperation statement) =>
        creation is IObjectCreationOperation { Constructor: { } constructor } && Constructors.AreIgnorable(constructor, judge.View)
            ? null
            : new(Descriptors.DroppedObject, At(statement), type, type.Name, Advice.DroppedObject(type));
}
