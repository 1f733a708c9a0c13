using System.Globalization;
using Microsoft.CodeAnalysis;
using ReturnValueChecker.Analyzers;

namespace ReturnValueChecker.Tool.Reports;

internal sealed record Rule(string Code, string Title, string Description);

/// <summary>What reports say about each code. The analyzer describes its own.</summary>
internal static class Rules
{
    private static readonly Dictionary<string, Rule> ByCode = typeof(Descriptors).GetProperties()
        .Select(property => property.GetValue(null))
        .OfType<DiagnosticDescriptor>()
        .Select(rule => new Rule(rule.Id, rule.Title.ToString(CultureInfo.InvariantCulture), rule.Description.ToString(CultureInfo.InvariantCulture)))
        .Concat(
        [
            new(
                Codes.NewerContract,
                "A reference carries a newer contract format",
                "Its marks are not used, so calls into it go unchecked. Update ReturnValueChecker."),
            new(
                Codes.UnapprovedDependency,
                "A dependency that must be approved is not",
                "Nothing says which of its results must be used. Use a version that was built in full mode, or add a model for it."),
            new(
                Codes.ModelOutOfRange,
                "A model does not cover the resolved package version",
                "The model is not applied. Review it against that version, and widen its range."),
        ])
        .DistinctBy(rule => rule.Code)
        .ToDictionary(rule => rule.Code);

    /// <summary>A repository's own package can be newer than the tool, and know more codes.</summary>
    public static Rule Of(string code) => ByCode.GetValueOrDefault(code) ?? new(code, code, code);
}
