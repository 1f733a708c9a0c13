using ReturnValueChecker.Analyzers.Inference;

namespace ReturnValueChecker.Tool.Annotating;

/// <summary>Works out what every method of a solution returns, across its projects and target frameworks.</summary>
internal sealed class SolutionOrigins
{
    private const string ThroughCandidate = "It returns through another candidate";

    private readonly List<DeclaredMethod> methods;
    private readonly ILookup<MethodKey, MethodKey> implementations;
    private readonly UncompiledCode uncompiled;
    private readonly Dictionary<MethodKey, string> doubts = [];

    public SolutionOrigins(List<ProjectSurvey> projects, UncompiledCode uncompiled)
    {
        this.uncompiled = uncompiled;
        methods = [.. projects.SelectMany(project => project.Collected.Methods)];
        implementations = projects.SelectMany(project => project.Collected.Overrides)
            .Distinct()
            .ToLookup(pair => pair.Method, pair => pair.Implementation);
        Literal = Solve();

        var droppedAsStatus = projects.SelectMany(project => project.Collected.DroppedAsStatus).ToHashSet();
        foreach (var method in methods)
        {
            if (FindDoubt(method, droppedAsStatus.Contains(method.Key)) is { } doubt)
            {
                doubts[method.Key] = doubt;
            }
        }

        Harmless = doubts.Count == 0 ? Literal : Solve();
    }

    /// <summary>What the methods return.</summary>
    public OriginSolver<MethodKey> Literal { get; }

    /// <summary>The same, but a doubtful method counts as returning something new, and so does what returns through it.</summary>
    public OriginSolver<MethodKey> Harmless { get; }

    /// <summary>Why a method hands back an input literally, but not harmlessly.</summary>
    public string DoubtAbout(MethodKey method) =>
        implementations[method].Prepend(method).Select(doubts.GetValueOrDefault).OfType<string>().FirstOrDefault() ?? ThroughCandidate;

    private string? FindDoubt(DeclaredMethod method, bool isDroppedAsStatus)
    {
        var origin = Literal.Of(method.Key);
        var handsBackArgument = origin.Ordinal is not null;
        return (method.Body is null ? null : Doubts.About(method.Symbol, method.Body, origin))
            ?? (handsBackArgument && method.Symbol.IsAbstract ? Doubts.Contract : null)
            ?? (handsBackArgument && isDroppedAsStatus ? Doubts.Status : null);
    }

    private OriginSolver<MethodKey> Solve()
    {
        var solver = new OriginSolver<MethodKey>();
        foreach (var method in methods)
        {
            Func<Origin>? trace = IsUnknown(method) || doubts.ContainsKey(method.Key) ? () => Origin.Other
                : method.Body is { } body ? () => body.Trace((callee, isVirtual) => solver.OfCall(MethodKey.Of(callee), isVirtual))
                : null;
            solver.Add(method.Key, method.Symbol.IsOverridable(), trace);
        }

        foreach (var overridden in implementations)
        {
            foreach (var implementation in overridden)
            {
                solver.AddOverride(overridden.Key, implementation);
            }
        }

        solver.Solve();
        return solver;
    }

    private bool IsUnknown(DeclaredMethod method)
    {
        var (symbol, body) = (method.Symbol, method.Body);

        // 'virtual Node Rewrite(Node node) => node' is there for others to return something new.
        var isPlaceholder = symbol.IsVirtual && body?.OnlyReturnsParameter == true && !implementations.Contains(method.Key);
        return (body is null && !symbol.IsAbstract)
            || Markability.IsDeclaredMustUse(symbol, method.Judge)
            || (method.Syntax is { } syntax && InactiveCode.MayChangeResult(syntax, uncompiled.IsCompiledElsewhere))
            || (symbol.IsOverridable() && (isPlaceholder || uncompiled.MayDeclare(symbol)));
    }
}
