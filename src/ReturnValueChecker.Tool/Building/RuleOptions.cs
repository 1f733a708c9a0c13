using System.CommandLine;

namespace ReturnValueChecker.Tool.Building;

/// <summary>The part of a command line that overrules the projects' own mode and strictness.</summary>
internal sealed class RuleOptions
{
    private readonly Option<bool> strict = new("--strict")
    {
        Description = "Also reports statuses and unexplained discards (RVC0010, RVC0011).",
    };

    private readonly Option<Mode?> mode = new("--mode")
    {
        Description = "The mode of every project. By default each keeps its own, which is check unless it says otherwise.",
        HelpName = "check|full",
        CustomParser = result =>
        {
            var chosen = Modes.Parse(result.Tokens[0].Value);
            if (chosen is null or Mode.Disable)
            {
                result.AddError($"--mode has the invalid value {Prose.Quote(result.Tokens[0].Value)}. Set it to check or full.");
            }

            return chosen;
        },
    };

    public RuleOptions(Command command)
    {
        command.Add(mode);
        command.Add(strict);
    }

    public BuildRequest Apply(ParseResult parsed, BuildRequest request)
    {
        var inMode = parsed.GetValue(mode) is { } chosen ? request.With("ReturnValueChecker", chosen.Name()) : request;
        return parsed.GetValue(strict) ? inMode.With("ReturnValueCheckerStrict", "true") : inMode;
    }
}
