namespace ReturnValueChecker.Core;

/// <summary>Every diagnostic code. Each has a page under docs/rules.</summary>
public static class Codes
{
    public const string DroppedResult = "RVC0001";
    public const string DroppedAwaitable = "RVC0002";
    public const string DroppedObject = "RVC0003";
    public const string StricterOverride = "RVC0004";
    public const string IneffectiveMark = "RVC0005";
    public const string ReturnsItsInput = "RVC0006";
    public const string TaskAsValue = "RVC0007";
    public const string AsyncVoidLambda = "RVC0008";
    public const string CallWithoutEffect = "RVC0009";
    public const string DroppedStatus = "RVC0010";
    public const string UnexplainedDiscard = "RVC0011";
    public const string InvalidProperty = "RVC1001";
    public const string InvalidInput = "RVC1002";
    public const string UnmatchedEntry = "RVC1003";
    public const string NewerContract = "RVC1004";
    public const string UnapprovedDependency = "RVC1005";
    public const string ModelOutOfRange = "RVC1006";
    public const string ModeBelowMinimum = "RVC1007";
    public const string AnalyzerCannotRun = "RVC1008";
    public const string StaleBaseline = "RVC1009";

    /// <summary>The codes that the analyzer can report as warnings, and that a gate therefore raises to errors.</summary>
    public static IReadOnlyList<string> OfAnalyzer { get; } =
    [
        DroppedResult, DroppedAwaitable, DroppedObject, StricterOverride, IneffectiveMark, ReturnsItsInput,
        TaskAsValue, AsyncVoidLambda, DroppedStatus, UnexplainedDiscard, UnmatchedEntry, StaleBaseline,
    ];
}
