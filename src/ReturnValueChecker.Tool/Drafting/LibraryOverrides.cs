using Mono.Cecil;

namespace ReturnValueChecker.Tool.Drafting;

/// <summary>Finds what may run for a virtual call. Where a type parameter leaves it open which overload implements which, all count.</summary>
internal static class LibraryOverrides
{
    /// <summary>Pairs of a method and its implementation in a type. That is null if it is inherited from another assembly.</summary>
    public static IEnumerable<(MethodDefinition? Method, MethodDefinition? Implementation)> In(TypeDefinition type)
    {
        var classes = WithBases(type);
        var overrides = classes.Skip(1).SelectMany(Virtuals)
            .SelectMany(method => Matches(type, method).Where(match => !match.IsNewSlot).Select(match => Pair(method, match)));
        var contracts = type.IsInterface ? [] : type.Interfaces.Select(contract => contract.InterfaceType.Own()).OfType<TypeDefinition>();
        return [.. NamedOverrides(type), .. overrides, .. contracts.SelectMany(Virtuals).SelectMany(method => Implementations(method, classes))];
    }

    private static (MethodDefinition? Method, MethodDefinition? Implementation) Pair(MethodDefinition? method, MethodDefinition? implementation) =>
        (method, implementation);

    private static IEnumerable<(MethodDefinition?, MethodDefinition?)> Implementations(MethodDefinition method, List<TypeDefinition> classes)
    {
        var matches = classes.SelectMany(owner => Matches(owner, method)).ToList();
        var isInherited = matches.Count == 0 && method.IsAbstract && !classes.SelectMany(NamedOverrides).Any(pair => pair.Method == method);
        return isInherited ? [Pair(method, null)] : matches.Select(match => Pair(method, match));
    }

    private static IEnumerable<(MethodDefinition? Method, MethodDefinition? Implementation)> NamedOverrides(TypeDefinition type) =>
        type.Methods.SelectMany(method => method.Overrides.Select(slot => Pair(slot.Own(), method)));

    private static List<TypeDefinition> WithBases(TypeDefinition type)
    {
        List<TypeDefinition> classes = [];
        for (var next = type; next is not null && !classes.Contains(next); next = next.BaseType.Own())
        {
            classes.Add(next);
        }

        return classes;
    }

    private static IEnumerable<MethodDefinition> Virtuals(TypeDefinition type) =>
        type.Methods.Where(method => method.IsVirtual && method.HasResult());

    private static IEnumerable<MethodDefinition> Matches(TypeDefinition type, MethodDefinition method) => type.Methods.Where(candidate =>
        candidate.IsVirtual && candidate.Name == method.Name
        && candidate.GenericParameters.Count == method.GenericParameters.Count
        && candidate.Parameters.Count == method.Parameters.Count
        && candidate.Parameters.Zip(method.Parameters, (first, second) => MayBeSame(first.ParameterType, second.ParameterType)).All(fits => fits));

    private static bool MayBeSame(TypeReference first, TypeReference second) =>
        first.ContainsGenericParameter || second.ContainsGenericParameter || first.Id() == second.Id();
}
