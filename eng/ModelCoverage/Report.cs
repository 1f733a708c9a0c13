using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.ModelCoverage;

/// <summary>The lines that the program prints.</summary>
public static class Report
{
    public static IEnumerable<string> Coverage(List<JudgedMethod> surface) =>
    [
        Row("Namespace", "Methods", "Must-use", "Ignorable", "By lambda", "Covered"),
        .. surface
            .GroupBy(method => method.Symbol.ContainingNamespace.ToDisplayString())
            .OrderBy(area => area.Key, StringComparer.Ordinal)
            .Select(area => Counts(area.Key, [.. area])),
        Counts("Total", surface),
    ];

    /// <summary>Where false reports hide. A method that only inherits its verdict is listed under its base.</summary>
    public static IEnumerable<string> Suspects(List<JudgedMethod> surface) =>
    [
        "Must-use methods that look like mutators",
        .. surface
            .Where(method => method.Verdict is { Usage: Usage.MustUse, Basis: Basis.BuiltInModel })
            .Select(method => method.Symbol)
            .Where(method => MutatorSigns.Of(method).Any() && !IsPlainTask(method.ReturnType) && !Inherits(method))
            .GroupBy(method => method.ContainingType.ToDisplayString())
            .Select(type => $"{type.Key}: {string.Join(", ", type.GroupBy(method => method.Name).Select(WithSigns))}"),
    ];

    public static IEnumerable<string> Verdicts(List<JudgedMethod> surface) =>
        surface.Select(method => $"{method.Verdict.Usage}\t{method.Symbol.OverloadId()}\t{method.Verdict.Reason}".TrimEnd());

    // Such a task has no result to judge, and dropping the task is reported whatever its verdict.
    private static bool IsPlainTask(ITypeSymbol type) => type.AwaitedType()?.HasNoValue() == true;

    private static bool Inherits(IMethodSymbol method) => method.ContainingType.TypeKind != TypeKind.Interface && method.DirectBases().Count > 0;

    private static string WithSigns(IGrouping<string, IMethodSymbol> overloads) =>
        $"{overloads.Key} ({string.Join(' ', overloads.SelectMany(MutatorSigns.Of).Distinct())})";

    private static string Counts(string name, List<JudgedMethod> methods)
    {
        int With(Usage usage) => methods.Count(method => method.Verdict.Usage == usage);
        return Row(name, methods.Count, With(Usage.MustUse), With(Usage.Ignorable), With(Usage.ResultOfDelegate), FormattableString.Invariant($"{methods.Coverage() * 100:F1}%"));
    }

    private static string Row(string name, params object[] cells) => name.PadRight(52) + string.Concat(cells.Select(cell => $"{cell,11}"));
}
