using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Core.Marks;

namespace ReturnValueChecker.Analyzers.Verdicts;

/// <summary>Finds the constructors that are called for their effect, as those are that register the object with its parent.</summary>
internal static class Constructors
{
    public static bool AreIgnorable(IMethodSymbol constructor, Viewpoint from)
    {
        if (Declared(constructor, from) is { } own)
        {
            return own.Usage == Usage.Ignorable;
        }

        var created = constructor.ContainingType;
        return created.WithSupertypes().Exists(type => IsIgnorableScope(type.OriginalDefinition, from))
            || created.WithBaseTypes().Skip(1).SelectMany(type => type.InstanceConstructors).Any(inherited => Declared(inherited, from)?.Usage == Usage.Ignorable);
    }

    private static Verdict? Declared(IMethodSymbol constructor, Viewpoint from)
    {
        var subject = new Subject(constructor, receiver: null, from.Toward(constructor));
        return subject.Models.Own ?? subject.AttributeVerdict() ?? subject.Models.Shipped;
    }

    // A built-in entry for an interface is about its methods: every control of Windows Forms is an ISynchronizeInvoke.
    private static bool IsIgnorableScope(INamedTypeSymbol type, Viewpoint from)
    {
        var view = from.Toward(type);
        var models = view.Models.Type(type);
        return (models.Own ?? models.Shipped) is { } verdict
            ? verdict.Usage == Usage.Ignorable && (type.TypeKind != TypeKind.Interface || verdict.Basis != Basis.BuiltInModel)
            : view.Marks.On(type).Exists(mark => mark.Mark == Mark.Ignorable);
    }
}
