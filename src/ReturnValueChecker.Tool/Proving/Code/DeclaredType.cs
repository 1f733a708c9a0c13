namespace ReturnValueChecker.Tool.Proving.Code;

/// <summary>A type's definition, in source or in IL.</summary>
internal abstract class DeclaredType
{
    public bool IsValueType { get; protected init; }

    public bool IsInterface { get; protected init; }

    public bool IsSealed { get; protected init; }

    /// <summary>Whether it belongs to .NET itself, whose static constructors are nobody's reason for a call.</summary>
    public bool IsPlatform { get; protected init; }

    /// <summary>Whether any call runs the static constructor, and not only the use of a static field.</summary>
    public bool InitializesOnCall { get; protected init; }

    public TypeUse? Base { get; protected init; }

    /// <summary>The type's own methods of this name, and those that explicitly implement one of this name.</summary>
    public abstract IReadOnlyList<Method> Methods(string name);
}
