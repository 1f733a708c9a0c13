using ReturnValueChecker.Analyzers.Symbols;
using ReturnValueChecker.Core.Marks;

namespace ReturnValueChecker.Analyzers.Verdicts;

/// <summary>A method under judgement: the questions that <see cref="VerdictOrder"/> asks about it.</summary>
/// <param name="method">As it is called, after generic substitution.</param>
/// <param name="receiver">The static type of what it is called on.</param>
internal sealed class Subject(IMethodSymbol method, ITypeSymbol? receiver, Viewpoint view)
{
    private static readonly Verdict ResultOfDelegate = new(Usage.ResultOfDelegate, Basis.Mark);

    private ModelVerdicts? models;

    public IMethodSymbol Declaration { get; } = method.Declaration();

    public IMethodSymbol Method => method;

    public Viewpoint View => view;

    public ITypeSymbol ReturnType => method.ReturnType;

    public ModelVerdicts Models => models ??= view.Models.Member(Declaration);

    public Verdict Scope => view.Scopes.Around(Declaration.ContainingType);

    public static bool ReturnsResultOf(IParameterSymbol parameter, Viewpoint view) =>
        parameter.Type.TypeKind == TypeKind.Delegate && view.Marks.On(parameter.OriginalDefinition).Exists(mark => mark.Mark == Mark.ReturnsResultOf);

    public Verdict? AttributeVerdict()
    {
        var marks = view.Marks.On(Declaration);
        if (Declaration.MethodKind == MethodKind.DelegateInvoke)
        {
            marks = [.. marks, .. view.Marks.On(Declaration.ContainingType).Where(mark => mark.Mark is Mark.MustUse or Mark.Ignorable)];
        }

        if ((MarkReader.Strongest(marks) ?? view.Marks.Naming(Declaration)) is { } mark)
        {
            // Some libraries call every method [Pure], even those that run an action. A shipped model that names one knows better.
            return mark.IsPure && Models.Shipped?.Usage is Usage.Ignorable or Usage.ResultOfDelegate ? null : mark.ToVerdict();
        }

        return Declaration.Parameters.Any(parameter => ReturnsResultOf(parameter, view)) ? ResultOfDelegate : null;
    }

    public bool DoesNotReturn() => Declaration.Has(Attributes.CodeAnalysis, "DoesNotReturnAttribute");

    /// <summary>Whether the method is called to make sure that an argument or a member is not null.</summary>
    public bool IsGuard() =>
        Declaration.Has(Attributes.CodeAnalysis, "MemberNotNullAttribute")
        || Declaration.Parameters.Any(parameter => parameter.RefKind == RefKind.None && parameter.Has(Attributes.CodeAnalysis, "NotNullAttribute"));

    public bool IsFluent() => receiver is not null && view.Types.IsFluent(view.Types.Awaited(ReturnType) ?? ReturnType) && view.Types.IsFluent(receiver);

    /// <summary>Whether code that does not compile may be hiding a mark.</summary>
    public bool HasUnresolvedParts() =>
        Declaration.HasMissingBase()
        || (view.IsOwn(Declaration) && Declaration.GetAttributes().Any(attribute => attribute.AttributeClass?.TypeKind == TypeKind.Error));
}
