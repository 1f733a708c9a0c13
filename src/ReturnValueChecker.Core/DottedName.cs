namespace ReturnValueChecker.Core;

public static class DottedName
{
    /// <summary>Whether <c>Acme</c> covers the name: true for <c>Acme</c> and <c>acme.Billing</c>, false for <c>AcmeCorp</c>.</summary>
    public static bool Covers(string prefix, string name) =>
        name.StartsWith(prefix, StringComparison.OrdinalIgnoreCase) && (name.Length == prefix.Length || name[prefix.Length] == '.');

    /// <summary>What stands before the last dot; empty when there is none.</summary>
    public static string Parent(string name) => name.Substring(0, Math.Max(0, name.LastIndexOf('.')));

    public static string Last(string name) => name.Substring(name.LastIndexOf('.') + 1);
}
