using ReturnValueChecker.Core.Baselines;

namespace ReturnValueChecker.Tasks;

/// <summary>Reads MSBuild property values, and collects RVC1001 for the invalid ones.</summary>
internal sealed class Settings(List<Problem> problems)
{
    /// <summary>The items of a list such as NoWarn, which people separate in several ways.</summary>
    public static string[] List(string value) => value.Split([';', ',', ' ', '\t', '\r', '\n'], StringSplitOptions.RemoveEmptyEntries);

    public static bool Lists(string value, string code) => List(value).Contains(code, StringComparer.OrdinalIgnoreCase);

    public Mode? Mode(string property, string value, Mode byDefault) =>
        value.Trim().Length == 0 ? byDefault : Modes.Parse(value) ?? Reject<Mode>(property, value, Modes.Accepted);

    public bool Switch(string property, string value) =>
        value.Trim().Length > 0 && (bool.TryParse(value, out var on) ? on : Reject<bool>(property, value, "true or false") ?? false);

    public BaselineUpdate Update(string property, string value) => value.Trim().ToUpperInvariant() switch
    {
        "" or "FALSE" => BaselineUpdate.None,
        "TRUE" => BaselineUpdate.AcceptAll,
        "PRUNE" => BaselineUpdate.Prune,
        _ => Reject<BaselineUpdate>(property, value, "true, false or prune") ?? BaselineUpdate.None,
    };

    private T? Reject<T>(string property, string value, string accepted)
        where T : struct
    {
        problems.Add(Problem.Error(Codes.InvalidProperty, $"The property {property} has the invalid value {Prose.Quote(value)}. Set it to {accepted}."));
        return null;
    }
}
