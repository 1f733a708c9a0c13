namespace ReturnValueChecker.Core.Marks;

/// <summary>An attribute on a declaration, reduced to what a verdict needs. The name is full and has no <c>Attribute</c> suffix.</summary>
public sealed record AttributeUse(string Name, string? Reason, bool IsFluentBuilder);
