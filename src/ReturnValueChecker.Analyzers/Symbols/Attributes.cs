using System.Collections.Immutable;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using ReturnValueChecker.Core.Marks;

namespace ReturnValueChecker.Analyzers.Symbols;

/// <summary>Reads attributes as the compiler presents them, from source and from metadata alike.</summary>
internal static class Attributes
{
    public const string CodeAnalysis = "System.Diagnostics.CodeAnalysis";

    /// <summary>The symbol's attributes and, for a method, those on its <c>return:</c>.</summary>
    public static ImmutableArray<AttributeData> On(ISymbol symbol) =>
        symbol is IMethodSymbol method && method.GetReturnTypeAttributes() is { IsEmpty: false } onResult
            ? symbol.GetAttributes().AddRange(onResult)
            : symbol.GetAttributes();

    public static bool Has(this ISymbol symbol, string namespaceName, string name)
    {
        foreach (var attribute in symbol.GetAttributes())
        {
            if (attribute.AttributeClass.Is(namespaceName, name))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The name as mappings write it: dotted, with no arity and no <c>Attribute</c> suffix.</summary>
    public static string FullName(INamedTypeSymbol attributeClass) => AttributeMapping.WithoutSuffix(attributeClass.FullName());

    /// <summary>The last part of a written name, with no <c>Attribute</c> suffix.</summary>
    public static string BareName(NameSyntax name) => AttributeMapping.WithoutSuffix(name switch
    {
        QualifiedNameSyntax qualified => qualified.Right.Identifier.ValueText,
        AliasQualifiedNameSyntax aliased => aliased.Name.Identifier.ValueText,
        _ => ((SimpleNameSyntax)name).Identifier.ValueText,
    });

    /// <summary>Null when the arguments switch the attribute off, as in <c>[MustDisposeResource(false)]</c>.</summary>
    public static AttributeUse? Describe(AttributeData attribute, string fullName)
    {
        string? reason = null;
        foreach (var argument in attribute.ConstructorArguments)
        {
            var value = Scalar(argument);
            if (value is false && DottedName.Last(fullName) == "MustDisposeResource")
            {
                return null;
            }

            reason ??= value as string;
        }

        var isFluentBuilder = false;
        foreach (var argument in attribute.NamedArguments)
        {
            isFluentBuilder |= argument.Key == "IsFluentBuilderMethod" && Scalar(argument.Value) is true;
            reason ??= argument.Key is "Justification" or "Message" or "Reason" ? Scalar(argument.Value) as string : null;
        }

        return new(fullName, string.IsNullOrWhiteSpace(reason) ? null : reason, isFluentBuilder);
    }

    public static object? FirstArgument(AttributeData attribute) => attribute.ConstructorArguments.IsEmpty ? null : Scalar(attribute.ConstructorArguments[0]);

    public static object? Named(AttributeData attribute, string name) => Scalar(attribute.NamedArguments.FirstOrDefault(argument => argument.Key == name).Value);

    /// <summary>Whether the attribute stands in source but will be missing from the assembly, because it is conditional.</summary>
    public static bool IsStripped(AttributeData attribute)
    {
        if (attribute.ApplicationSyntaxReference is not { } syntax)
        {
            return false;
        }

        var conditions = Conditions(attribute.AttributeClass);
        return conditions.Count > 0 && !syntax.SyntaxTree.Options.PreprocessorSymbolNames.Intersect(conditions).Any();
    }

    public static List<string> Conditions(INamedTypeSymbol? attributeClass)
    {
        var conditions = new List<string>();
        for (var type = attributeClass; type is not null; type = type.BaseType)
        {
            conditions.AddRange(type.GetAttributes()
                .Where(attribute => attribute.AttributeClass.Is("System.Diagnostics", "ConditionalAttribute"))
                .Select(FirstArgument)
                .OfType<string>());
        }

        return conditions;
    }

    private static object? Scalar(TypedConstant constant) => constant.Kind == TypedConstantKind.Array ? null : constant.Value;
}
