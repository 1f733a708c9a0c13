namespace ReturnValueChecker.Models.Tests.Support;

/// <summary>The ways in which every sample is checked.</summary>
internal enum Setting
{
    Check,
    Full,

    /// <summary>Check mode, with strict on.</summary>
    Strict,
}
