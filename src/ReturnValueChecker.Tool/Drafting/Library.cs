using Mono.Cecil;
using ReturnValueChecker.Core.Models;

namespace ReturnValueChecker.Tool.Drafting;

/// <summary>What a draft asks about one assembly. No question leads into another.</summary>
internal static class Library
{
    public static bool HasResult(this MethodReference method) => method.ReturnType.Id() != "System.Void";

    /// <summary>The definition of a type or of its generic type, if this assembly holds it.</summary>
    public static TypeDefinition? Own(this TypeReference? type) =>
        (type is GenericInstanceType generic ? generic.ElementType : type) as TypeDefinition;

    // A generic type's own methods are called through references.
    public static MethodDefinition? Own(this MethodReference method) => method.GetElementMethod() as MethodDefinition
        ?? (method.DeclaringType.Own() is { } type ? MetadataResolver.GetMethod(type.Methods, method.GetElementMethod()) : null);

    /// <summary>The methods with a result that other assemblies can call by name.</summary>
    public static IEnumerable<MethodDefinition> Surface(this ModuleDefinition module) =>
        module.GetTypes().Where(type => IsVisible(type) && type.BaseType?.Name != "MulticastDelegate")
            .SelectMany(type => type.Methods).Where(IsCallable);

    private static bool IsVisible(TypeDefinition type) =>
        type.IsPublic || ((type.IsNestedPublic || type.IsNestedFamily || type.IsNestedFamilyOrAssembly) && IsVisible(type.DeclaringType));

    private static bool IsCallable(MethodDefinition method) =>
        (method.IsPublic || method.IsFamily || method.IsFamilyOrAssembly)
        && method is { IsSpecialName: false, CallingConvention: MethodCallingConvention.Default or MethodCallingConvention.Generic }
        && method.HasResult()
        && $"{method.DeclaringType.Id()}.{method.Name}".All(character => char.IsLetterOrDigit(character) || character is '_' or '.' or '`')
        && EntryId.Fault(method.Id(), EntryKind.Ignorable) is null;
}
