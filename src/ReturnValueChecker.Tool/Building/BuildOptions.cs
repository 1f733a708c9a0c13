using System.CommandLine;

namespace ReturnValueChecker.Tool.Building;

/// <summary>The part of a command line that says what to build, and how.</summary>
internal sealed class BuildOptions
{
    private readonly Argument<string> path = BuildTarget.PathArgument();
    private readonly Option<string> configuration = new("--configuration", "-c")
    {
        Description = "The configuration to build.",
        HelpName = "name",
    };
    private readonly Option<string[]> properties = new("--property", "-p")
    {
        Description = "An MSBuild property for the build. May be repeated.",
        HelpName = "name=value",
    };
    private readonly Option<string> framework = new("--framework", "-f") { Description = "Only this target framework.", HelpName = "name" };
    private readonly Option<bool> noRestore = new("--no-restore") { Description = "Uses the packages that are already restored." };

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
        command.Add(framework);
        command.Add(properties);
        command.Add(noRestore);
    }

    public BuildRequest Request(ParseResult parsed) => new(BuildTarget.Resolve(parsed.GetRequiredValue(path)))
    {
        Properties = Arguments(parsed),
        Framework = parsed.GetValue(framework),
        Restores = !parsed.GetValue(noRestore),
    };

    private List<string> Arguments(ParseResult parsed) =>
    [
        .. (parsed.GetValue(properties) ?? []).Select(property => "-property:" + property),
        .. parsed.GetValue(configuration) is { } name ? ["-property:Configuration=" + Injection.Escape(name)] : Array.Empty<string>(),
    ];
}
