using Mono.Cecil;

namespace ReturnValueChecker.Tool.Drafting;

/// <summary>Names types and methods as documentation-comment IDs do. Cecil's own writer gets nested generic types wrong.</summary>
internal static class DocumentationIds
{
    private const int HighestRank = 32;

    /// <summary>It always ends in a parameter list, and so names one overload.</summary>
    public static string Id(this MethodDefinition method)
    {
        var arity = method.HasGenericParameters ? $"``{method.GenericParameters.Count}" : "";
        var parameters = string.Join(',', method.Parameters.Select(parameter => parameter.ParameterType.Id()));
        return $"M:{method.DeclaringType.Id()}.{method.Name}{arity}({parameters})";
    }

    public static string Id(this TypeReference type) => type switch
    {
        GenericParameter parameter => $"{(parameter.Type == GenericParameterType.Method ? "``" : "`")}{parameter.Position}",
        GenericInstanceType generic => Instantiation(generic),
        ArrayType { IsVector: true } array => $"{array.ElementType.Id()}[]",
        ArrayType array => $"{array.ElementType.Id()}[{string.Join(',', Enumerable.Repeat("0:", Math.Min(array.Rank, HighestRank)))}]",
        ByReferenceType reference => $"{reference.ElementType.Id()}@",
        PointerType pointer => $"{pointer.ElementType.Id()}*",

        // The compiler writes nothing for one.
        FunctionPointerType => "",
        TypeSpecification modified => modified.ElementType.Id(),
        _ => type.FullName.Replace('/', '.'),
    };

    // Outer`1.Inner`1 with A and B is Outer{A}.Inner{B}.
    private static string Instantiation(GenericInstanceType type)
    {
        var used = 0;
        var parts = type.ElementType.Id().Split('.');
        for (var i = 0; i < parts.Length; i++)
        {
            if (parts[i].Split('`') is [var name, var count] && int.TryParse(count, out var arity))
            {
                parts[i] = $"{name}{{{string.Join(',', type.GenericArguments.Skip(used).Take(arity).Select(Id))}}}";
                used += arity;
            }
        }

        return string.Join('.', parts);
    }
}
