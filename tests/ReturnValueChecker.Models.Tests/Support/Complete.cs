namespace ReturnValueChecker.Models.Tests.Support;

internal static class Complete
{
    /// <summary>Like <c>Assert.Empty</c>, but a failure shows every fault in full.</summary>
    public static void None(IReadOnlyCollection<string> faults) => Assert.True(faults.Count == 0, string.Join(Environment.NewLine, faults));
}
