namespace ReturnValueChecker.Tool.Building;

/// <summary>What to load, and how.</summary>
internal sealed record BuildRequest(BuildTarget Target)
{
    /// <summary>As MSBuild's command line has them: <c>-property:A=1;B=2</c>. The last value of a property wins.</summary>
    public IReadOnlyList<string> Properties { get; init; } = [];

    /// <summary>Null for all of them.</summary>
    public string? Framework { get; init; }

    public bool Restores { get; init; } = true;

    /// <summary>Where global.json pins an SDK that is missing, the newest installed one serves.</summary>
    public bool AcceptsAnySdk { get; init; }

    /// <summary>
    /// Only resolves the references, as the ordinary build would: without the tool's package, and with other projects built.
    /// </summary>
    public bool StopsAtReferences { get; init; }

    /// <summary>Files that the command itself writes, and whose changes mean nothing to the build.</summary>
    public IReadOnlyList<string> OwnOutputs { get; init; } = [];

    public BuildRequest With(string property, string value) =>
        this with { Properties = [.. Properties, $"-property:{property}={Injection.Escape(value)}"] };

    /// <summary>The value from the command line, else from the environment.</summary>
    public string? ValueOf(string property) =>
        Properties.SelectMany(argument => argument.Split(':', 2)[1].Split(';'))
            .Select(pair => pair.Split('=', 2))
            .Where(pair => pair.Length == 2 && pair[0].Trim().Equals(property, StringComparison.OrdinalIgnoreCase))
            .Select(pair => Uri.UnescapeDataString(pair[1].Trim('"')))
            .LastOrDefault()
        ?? Environment.GetEnvironmentVariable(property);
}
