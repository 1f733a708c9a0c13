using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Reporting;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Analyzers.Verdicts;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Analyzers.Rules;

/// <summary>Decides which of RVC0001 to RVC0003 a drop earns, if any, and words the advice.</summary>
internal sealed class DropFindings(Judge judge)
{
    public Finding? Of(Drop drop, IExpressionStatementOperation statement, ISymbol member) =>
        drop.Source is IInvocationOperation call ? OfCall(call, drop, statement, member) : OfCreation(drop, statement.Operation);

    private Finding? OfCall(IInvocationOperation call, Drop drop, IExpressionStatementOperation statement, ISymbol member)
    {
        if (drop.Type is null || drop.Type.HasNoValue())
        {
            return null;
        }

        var method = call.TargetMethod;
        var verdict = judge.Of(call);
        if (judge.View.Types.Awaited(drop.Type) is not { } result)
        {
            return verdict.Usage == Usage.MustUse && !(verdict.Basis == Basis.BuiltInModel && PlatformIdioms.Covers(call))
                ? new(Descriptors.DroppedResult, statement.Operation.Syntax.GetLocation(), method, method.ShortName(), Advice(verdict, method))
                : null;
        }

        var isAllowed = drop.IsAwaited ? verdict.Usage == Usage.Ignorable : MayForget(method, result, verdict);
        return isAllowed || CompilerWarning.ReportsUnawaited(statement, member)
            ? null
            : new(Descriptors.DroppedAwaitable, statement.Operation.Syntax.GetLocation(), method, method.ShortName());
    }

    private bool MayForget(IMethodSymbol method, ITypeSymbol result, Verdict verdict)
    {
        if (verdict.Usage == Usage.Ignorable)
        {
            // A method that returns any T, such as Queue<T>.Dequeue, starts no work: the task is just its result.
            var onlyHandsItOver = method.OriginalDefinition.ReturnType.TypeKind == TypeKind.TypeParameter && judge.Of(method).Usage != Usage.ResultOfDelegate;

            // Built-in models say fireAndForget where they mean it, since one entry covers Task and Task<T> overloads alike.
            if (onlyHandsItOver || verdict.Basis == Basis.NoValue || (verdict.Basis == Basis.Mark && result.HasNoValue()))
            {
                return true;
            }
        }

        var isOverruled = result.HasNoValue() && judge.View.Models.Member(method.Declaration()).Own?.Usage == Usage.MustUse;
        return !isOverruled && judge.IsListed(EntryKind.FireAndForget, method);
    }

    private string Advice(Verdict verdict, IMethodSymbol method)
    {
        var isOwn = judge.View.IsOwn(method);
        var reason = verdict.Reason ?? verdict.Basis switch
        {
            Basis.Assembly => isOwn ? "Results must be used in full mode" : "Its library requires that results be used",
            Basis.Mark => "It is marked must-use",
            _ => "The method is called for its result",
        };
        return Prose.Sentence(reason) + (isOwn && verdict.Basis == Basis.Assembly
            ? "Use it, discard it with '_ =', or mark the method [IgnorableReturnValue]."
            : "Use it, or discard it with '_ ='.");
    }

    private Finding? OfCreation(Drop drop, IOperation expression)
    {
        if (drop.IsAwaited || !Drop.IsCreation(drop.Source) || drop.Type is not { } type)
        {
            return null;
        }

        if (drop.Source is IObjectCreationOperation { Constructor: { } constructor }
            && judge.View.Toward(constructor).Models.Member(constructor.OriginalDefinition) is var models
            && (models.Own ?? models.Shipped)?.Usage == Usage.Ignorable)
        {
            return null;
        }

        var advice = type.IsException()
            ? "The exception is never thrown. Add 'throw'."
            : "Use it, or discard it with '_ =' if the constructor is called for its effect.";
        return new(Descriptors.DroppedObject, expression.Syntax.GetLocation(), type, type.Name, advice);
    }
}
