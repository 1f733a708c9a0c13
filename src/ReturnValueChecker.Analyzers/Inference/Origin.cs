namespace ReturnValueChecker.Analyzers.Inference;

/// <summary>Where a method's result comes from: nowhere so far, always the same input, or possibly anywhere.</summary>
public readonly record struct Origin
{
    private const int FirstParameter = 3;

    private readonly int code;

    private Origin(int code) => this.code = code;

    /// <summary>No path returns a value, so this agrees with every other origin.</summary>
    public static Origin Nothing => default;

    /// <summary>A new value, a choice between inputs, or something that cannot be known.</summary>
    public static Origin Other => new(1);

    public static Origin This => new(2);

    public bool IsInput => this != Nothing && this != Other;

    /// <summary>The ordinal of the parameter that is handed back, if one is.</summary>
    public int? Ordinal => code >= FirstParameter ? code - FirstParameter : null;

    public static Origin Parameter(int ordinal) => new(FirstParameter + ordinal);

    /// <summary>The origin of a result that comes from either.</summary>
    public Origin Or(Origin other) => this == Nothing || this == other ? other : other == Nothing ? this : Other;
}
