using System.CommandLine;
using System.CommandLine.Parsing;

namespace ReturnValueChecker.Tool.Cli;

/// <summary>The parser takes an option that it does not know for the path, and then blames what follows.</summary>
internal static class UnknownOptions
{
    /// <exception cref="ToolException">The command line has one.</exception>
    public static void Refuse(ParseResult parsed)
    {
        // After '--', a path may start with a dash.
        var beforeDoubleDash = parsed.Tokens.TakeWhile(token => token.Type != TokenType.DoubleDash).Select(token => token.Value);
        var positional = parsed.CommandResult.Children.OfType<ArgumentResult>().SelectMany(argument => argument.Tokens)
            .Select(token => token.Value);
        if (beforeDoubleDash.Intersect(positional.Concat(parsed.UnmatchedTokens)).FirstOrDefault(token => token is ['-', _, ..]) is not { } unknown)
        {
            return;
        }

        var command = parsed.CommandResult.Command;
        var name = unknown.Split('=', ':')[0];
        var known = command.Options.SelectMany(option => option.Aliases.Prepend(option.Name)).Append("--help")
            .Where(option => option.StartsWith('-'));
        var remedy = $"The nearest is '{Prose.Nearest(name, known)}', and --help lists them all.";
        throw new ToolException($"{Prose.Quote(name)} is not an option of '{command.Name}'. {remedy}");
    }
}
