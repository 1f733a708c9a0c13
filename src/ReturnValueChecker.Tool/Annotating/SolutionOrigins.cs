using ReturnValueChecker.Analyzers.Inference;

namespace ReturnValueChecker.Tool.Annotating;

/// <summary>Works out what every method of a solution returns, across its projects and target frameworks.</summary>
internal static class SolutionOrigins
{
    public static OriginSolver<MethodKey> Solve(List<ProjectSurvey> projects, UncompiledCode uncompiled)
    {
        var solver = new OriginSolver<MethodKey>();
        var overrides = projects.SelectMany(project => project.Collected.Overrides).Distinct().ToList();
        var overridden = overrides.Select(pair => pair.Method).ToHashSet();
        foreach (var method in projects.SelectMany(project => project.Collected.Methods))
        {
            var (symbol, body) = (method.Symbol, method.Body);
            var isUnknown = (body is null && !symbol.IsAbstract)
                || Markability.IsDeclaredMustUse(symbol, method.Judge)
                || (method.Syntax is { } syntax && InactiveCode.MayChangeResult(syntax, uncompiled.IsCompiledElsewhere))

                // 'virtual Node Rewrite(Node node) => node' is there for others to return something new.
                || (symbol.IsOverridable() && (uncompiled.MayDeclare(symbol) || (symbol.IsVirtual && body?.OnlyReturnsParameter == true && !overridden.Contains(method.Key))));
            solver.Add(
                method.Key,
                symbol.IsOverridable(),
                isUnknown ? () => Origin.Other : body is null ? null : () => body.Trace((callee, isVirtual) => solver.OfCall(MethodKey.Of(callee), isVirtual)));
        }

        overrides.ForEach(pair => solver.AddOverride(pair.Method, pair.Implementation));
        solver.Solve();
        return solver;
    }
}
