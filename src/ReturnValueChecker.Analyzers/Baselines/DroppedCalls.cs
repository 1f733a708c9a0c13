using System.Collections.Concurrent;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ReturnValueChecker.Analyzers.Drops;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.Analyzers.Baselines;

/// <summary>The calls in a member that have the shape of a finding, whatever the verdicts and idioms say of them today.</summary>
internal sealed class DroppedCalls(Compilation compilation)
{
    private readonly ConcurrentDictionary<string, List<Claim>> found = new();

    public List<Claim> In(SourceMember member) => found.GetOrAdd(member.Id, _ => Find(member));

    private List<Claim> Find(SourceMember member)
    {
        var claims = new List<Claim>();
        var calls = member.Nodes.Where(node => node is InvocationExpressionSyntax or BaseObjectCreationExpressionSyntax);
        foreach (var file in calls.GroupBy(call => call.SyntaxTree))
        {
            // Binding again is the price of asking only about the few members whose entries would otherwise be stale.
#pragma warning disable RS1030
            var model = compilation.GetSemanticModel(file.Key);
#pragma warning restore RS1030
            var bodies = file.Select(call => model.GetOperation(call)?.Ancestors().LastOrDefault()).Distinct();
            foreach (var operation in bodies.SelectMany(body => body.Descendants()))
            {
                if (Shape(operation) is var (rule, source) && CalleeOf(source, rule) is { } callee)
                {
                    claims.Add(new(rule, member.Id, callee, operation.Syntax.GetLocation()));
                }
            }
        }

        return claims;
    }

    private static (string Rule, IOperation Source)? Shape(IOperation operation) => operation switch
    {
        IExpressionStatementOperation statement when Drop.From(statement.Operation) is { Type: { } type } drop && !type.HasNoValue() =>
            (RuleFor(drop.Source, type), drop.Source),
        IInvocationOperation { Parent: IInterpolationOperation or IConversionOperation { Type.SpecialType: SpecialType.System_Object } } call
            when call.Type?.AwaitedType() is not null => (Codes.TaskAsValue, call),
        IArgumentOperation { Value: IDelegateCreationOperation { Target: IAnonymousFunctionOperation lambda }, Parent: { } call }
            when lambda.Symbol is { IsAsync: true, ReturnsVoid: true } => (Codes.AsyncVoidLambda, call),
        _ => null,
    };

    private static string RuleFor(IOperation source, ITypeSymbol lost) =>
        Drop.IsCreation(source) ? Codes.DroppedObject : lost.AwaitedType() is null ? Codes.DroppedResult : Codes.DroppedAwaitable;

    private static ISymbol? CalleeOf(IOperation source, string rule) => source switch
    {
        IInvocationOperation call => call.TargetMethod,
        _ when rule == Codes.DroppedObject => source.Type,
        _ => (source as IObjectCreationOperation)?.Constructor,
    };
}
