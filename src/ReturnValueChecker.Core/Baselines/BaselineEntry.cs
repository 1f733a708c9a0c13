namespace ReturnValueChecker.Core.Baselines;

/// <summary>Accepted findings. No project means whichever reads the file; no frameworks means all of them.</summary>
public sealed record BaselineEntry(string Project, FindingKey Key, int Count, IReadOnlyList<string> Frameworks);

/// <summary>One compilation's share of a baseline. The project is empty unless several may share the file.</summary>
public sealed record BaselineScope(string Project, string Framework, IReadOnlyList<string> AllFrameworks);
