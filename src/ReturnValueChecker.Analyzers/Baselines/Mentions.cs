using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Analyzers.Baselines;

/// <summary>Looks for an entry's call by its words alone, where no shape can be asked for. It errs towards too many.</summary>
internal static class Mentions
{
    public static bool IsAboutMark(this FindingKey entry) => entry.Rule is Codes.StricterOverride or Codes.IneffectiveMark;

    public static int Of(FindingKey entry, IEnumerable<string> words)
    {
        var callee = new IdParts(entry.Callee);

        // A delegate is invoked, and a constructor can be called, without its name.
        var sign = entry.IsAboutMark() ? "[" : callee.Name switch
        {
            WellKnownMemberNames.DelegateInvokeName => "(",
            "#ctor" => "new",
            _ => callee.Word,
        };
        return words.Count(word => word == sign);
    }
}
