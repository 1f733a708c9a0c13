namespace ReturnValueChecker.Tool.Annotating;

/// <summary>Counts the calls that a mark on a method would cover: those to it, and to whatever overrides or implements it.</summary>
internal sealed class CallCounts
{
    private readonly Dictionary<MethodKey, int> calls;
    private readonly Dictionary<MethodKey, int> drops;

    public CallCounts(List<ProjectSurvey> projects, ILookup<MethodKey, DeclaredMethod> methods)
    {
        calls = Count(projects.SelectMany(project => project.Collected.Calls));
        drops = Count(projects.SelectMany(project => project.Findings
            .Where(finding => finding.Id == Codes.DroppedResult)
            .Select(finding => Place.Of(finding.Location))
            .Where(project.Collected.Statements.ContainsKey)
            .Select(place => (project.Collected.Statements[place], place))));

        Dictionary<MethodKey, int> Count(IEnumerable<(MethodKey Callee, Place Call)> found) => found
            .SelectMany(call => methods[call.Callee]
                .SelectMany(version => version.Ancestors)
                .Select(MethodKey.Of)
                .Append(call.Callee)
                .Select(method => (method, call.Call)))
            .Distinct()
            .CountBy(call => call.method)
            .ToDictionary();
    }

    public int Calls(MethodKey method) => calls.GetValueOrDefault(method);

    public int Drops(MethodKey method) => drops.GetValueOrDefault(method);
}
