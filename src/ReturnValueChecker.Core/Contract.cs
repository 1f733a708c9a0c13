namespace ReturnValueChecker.Core;

/// <summary>The names and the format version by which assemblies carry marks. Attributes are matched by name.</summary>
public static class Contract
{
    public const int Format = 1;

    public const string Namespace = "ReturnValueChecker";
    public const string MustUseReturnValues = "MustUseReturnValuesAttribute";
    public const string IgnorableReturnValue = "IgnorableReturnValueAttribute";
    public const string UnspecifiedReturnValues = "UnspecifiedReturnValuesAttribute";
    public const string MustUseWhenReturned = "MustUseWhenReturnedAttribute";
    public const string ReturnsResultOf = "ReturnsResultOfAttribute";
    public const string ReturnValueContract = "ReturnValueContractAttribute";
    public const string ReturnValueExports = "ReturnValueExportsAttribute";

    public static string StampSource => $"[assembly: global::{Namespace}.{MustUseReturnValues}]";

    public static string FormatSource => $"[assembly: global::{Namespace}.{ReturnValueContract}({Format})]";
}
