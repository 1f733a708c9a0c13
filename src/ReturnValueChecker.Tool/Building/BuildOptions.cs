using System.CommandLine;

namespace ReturnValueChecker.Tool.Building;

/// <summary>The part of a command line that says what to build, and how.</summary>
internal sealed class BuildOptions
{
    private readonly Argument<string> path = BuildTarget.PathArgument();
    private readonly Option<string> configuration = new("--configuration", "-c") { Description = "The configuration to build.", HelpName = "name" };
    private readonly Option<string[]> properties = new("--property", "-p") { Description = "An MSBuild property for the build. May be repeated.", HelpName = "name=value" };

    public BuildOptions(Command command)
    {
        properties.Validators.Add(result =>
        {
            foreach (var token in result.Tokens.Where(token => token.Value.IndexOf('=', StringComparison.Ordinal) < 1))
            {
                result.AddError($"The property {Prose.Quote(token.Value)} is not of the form name=value.");
            }
        });
        command.Add(path);
        command.Add(configuration);
        command.Add(properties);
    }

    public BuildTarget Target(ParseResult parsed) => BuildTarget.Resolve(parsed.GetRequiredValue(path));

    public List<string> Arguments(ParseResult parsed) =>
    [
        .. (parsed.GetValue(properties) ?? []).Select(property => "-property:" + property),
        .. parsed.GetValue(configuration) is { } name ? ["-property:Configuration=" + Injection.Escape(name)] : Array.Empty<string>(),
    ];
}
