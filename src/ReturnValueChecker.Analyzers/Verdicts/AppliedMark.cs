using ReturnValueChecker.Core.Marks;

namespace ReturnValueChecker.Analyzers.Verdicts;

/// <summary>An attribute that means something. The source is null for one that a library exported.</summary>
internal sealed class AppliedMark(Mark mark, AttributeUse use, bool isOurs, AttributeData? source)
{
    public Mark Mark { get; } = mark;

    public AttributeUse Use { get; } = use;

    public Location? Location => source?.ApplicationSyntaxReference is { } syntax ? Location.Create(syntax.SyntaxTree, syntax.Span) : null;

    public bool IsOurs { get; } = isOurs;

    public bool IsPure => Mark == Mark.MustUse && DottedName.Last(Use.Name) == "Pure";

    public bool RequiresUse => Mark is Mark.MustUse or Mark.MustUseWhenReturned or Mark.MustUseOnMethods;

    public Verdict ToVerdict(Basis basis = Basis.Mark) => new(
        Mark switch
        {
            Mark.Ignorable => Usage.Ignorable,
            Mark.Unspecified => Usage.Unspecified,
            _ => Use.IsFluentBuilder ? Usage.MustUseOnTemporary : Usage.MustUse,
        },
        basis,
        Use.Reason ?? DottedName.Last(Use.Name) switch
        {
            "Pure" => "The method is pure, so the call does nothing else",
            "MustDisposeResource" => "It is a resource, and is never disposed",
            _ => Use.IsFluentBuilder ? "The chain starts on a temporary, so what it builds is lost" : null,
        })
    { Attribute = Use.Name };

    /// <summary>On an assembly, another tool's attribute can name one member by its ID, as in <c>[assembly: DoNotIgnore("M:…")]</c>.</summary>
    public bool NamesMember => !IsOurs && Use.Reason is { } argument && (argument is [_, ':', ..] || DottedName.Last(Use.Name) == "DoNotIgnore");
}
