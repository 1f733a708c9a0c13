using System.Collections.Concurrent;
using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Core.Marks;

namespace ReturnValueChecker.Analyzers.Verdicts;

/// <summary>Turns attributes, ours and mapped ones, into marks.</summary>
internal sealed class MarkReader(Compilation compilation, Facts facts, Library[] libraries)
{
    private static readonly List<AppliedMark> NoMarks = [];

    private readonly ConcurrentDictionary<INamedTypeSymbol, Meaning> meanings = new(SymbolEqualityComparer.Default);
    private readonly ConcurrentDictionary<ISymbol, List<AppliedMark>> assemblies = new(SymbolEqualityComparer.Default);

    /// <summary>Of the marks that give a verdict, the one that counts: ours before mapped ones, and the quieter of two that disagree.</summary>
    public static AppliedMark? Strongest(List<AppliedMark> marks) => marks.Count switch
    {
        0 => null,
        1 => marks[0],
        _ => marks.OrderBy(mark => !mark.IsOurs).ThenBy(mark => mark.RequiresUse).ThenBy(mark => mark.Use.Reason is null).First(),
    };

    public List<AppliedMark> On(ISymbol symbol)
    {
        var assembly = symbol as IAssemblySymbol ?? symbol.ContainingAssembly;
        var library = assembly is null || ReferenceEquals(assembly, compilation.Assembly) ? null : Library.Of(assembly);
        if (library is { IsNewerFormat: true })
        {
            return NoMarks;
        }

        List<AppliedMark>? marks = null;
        foreach (var attribute in Attributes.On(symbol))
        {
            // An IDE shows other projects as source. What their compiler would strip counts only if they have the checker, which exports it.
            if (attribute.AttributeClass is { } type
                && MeaningOf(type) is { Mark: not Mark.None } meaning
                && (library is null || !Attributes.IsStripped(attribute) || Library.HasChecker(assembly!))
                && Attributes.Describe(attribute, meaning.Name) is { } use)
            {
                (marks ??= []).Add(new(meaning.Mark, use, meaning.IsOurs, attribute));
            }
        }

        if (library is { Exports.Stripped: { Count: > 0 } stripped } && stripped.TryGetValue(ExportId(symbol), out var uses))
        {
            (marks ??= []).AddRange(uses.Select(use => new AppliedMark(MarkOf(use.Name), use, isOurs: false, null)).Where(mark => mark.Mark != Mark.None));
        }

        return marks ?? NoMarks;
    }

    /// <summary>The mark of an assembly attribute that names this method: this project's, or that of the method's own assembly.</summary>
    public AppliedMark? Naming(IMethodSymbol declaration) => Naming(declaration, compilation.Assembly) ?? Naming(declaration, declaration.ContainingAssembly);

    /// <summary>The ID under which a declaration's stripped attributes are exported.</summary>
    public static string ExportId(ISymbol symbol) => symbol is IAssemblySymbol ? "A:" : symbol.Id();

    public Meaning MeaningOf(INamedTypeSymbol attributeClass)
    {
        if (!meanings.TryGetValue(attributeClass, out var meaning))
        {
            var name = Attributes.FullName(attributeClass);
            meanings[attributeClass] = meaning = new(name, attributeClass.TypeKind == TypeKind.Error ? Mark.None : MarkOf(name), KnownAttributes.Own(name) != Mark.None);
        }

        return meaning;
    }

    private AppliedMark? Naming(IMethodSymbol declaration, IAssemblySymbol? assembly)
    {
        if (assembly is null)
        {
            return null;
        }

        foreach (var mark in OnAssembly(assembly))
        {
            // A documentation-comment ID may end in the return type, after a tilde.
            if (mark.NamesMember && mark.Use.Reason!.Split('~')[0].Trim() is var id && (id == declaration.Id() || id == declaration.OverloadId()))
            {
                return new(mark.Mark, mark.Use with { Reason = null }, isOurs: false, source: null);
            }
        }

        return null;
    }

    private List<AppliedMark> OnAssembly(IAssemblySymbol assembly) =>
        assemblies.TryGetValue(assembly, out var marks) ? marks : assemblies[assembly] = On(assembly);

    private Mark MarkOf(string name)
    {
        if (KnownAttributes.Own(name) is not Mark.None and var ours)
        {
            return ours;
        }

        var mapped = AttributeMapping.Find(facts.Mappings, name);
        foreach (var library in libraries)
        {
            mapped ??= AttributeMapping.Find(library.Exports!.Mappings, name);
        }

        return mapped ?? KnownAttributes.ThirdParty(name);
    }

    internal sealed record Meaning(string Name, Mark Mark, bool IsOurs);
}
