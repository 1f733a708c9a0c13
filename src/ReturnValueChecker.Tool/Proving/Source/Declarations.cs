using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Tool.Proving.Code;

namespace ReturnValueChecker.Tool.Proving.Source;

/// <summary>Gathers a method's code from its declarations, and adds what the compiler would write for it.</summary>
internal sealed class Declarations(IMethodSymbol method, Compilation compilation, SourceTypes types)
{
    private const int This = 0;

    private readonly SourceLowering lowering = new(method, types);

    private Body Body => lowering.Body;

    private SyntaxNode? Syntax => method.DeclaringSyntaxReferences is [var reference, ..] ? reference.GetSyntax() : null;

    public Body Lower(IAnonymousFunctionOperation? lambda)
    {
        if (method.IsAsync || method.IsExtern || method.MethodImplementationFlags.HasFlag(System.Reflection.MethodImplAttributes.Synchronized))
        {
            throw new EffectException(method.IsAsync ? "is async" : method.IsExtern ? "is native code" : "takes a lock");
        }

        if (lambda is not null)
        {
            lowering.Run(lambda.Body);
        }
        else if (method.MethodKind is MethodKind.Constructor or MethodKind.StaticConstructor)
        {
            Construct();
        }
        else if (IsAutomatic() && method.AssociatedSymbol is IPropertySymbol property)
        {
            var address = lowering.BackingField(property, This);
            Body.Copy(method.ReturnsVoid ? lowering.Store(address, method.IsStatic ? 0 : 1, property.Name) : Body.Load(address), Body.Result);
        }
        else
        {
            var code = Operation(Syntax ?? throw new EffectException("is written by the compiler"));
            lowering.Run(code is ILocalFunctionOperation local ? local.Body : code);
        }

        return Body;
    }

    private static bool TakesOnly(IMethodSymbol constructor, ITypeSymbol? type) =>
        constructor.Parameters is [var only] && SymbolEqualityComparer.Default.Equals(only.Type, type);

    private bool IsAutomatic()
    {
        var hasNoBody = Syntax is null or ParameterSyntax or AccessorDeclarationSyntax { Body: null, ExpressionBody: null };
        var backed = method.ContainingType.GetMembers().OfType<IFieldSymbol>().Select(field => field.AssociatedSymbol);
        return hasNoBody && backed.Contains(method.AssociatedSymbol, SymbolEqualityComparer.Default);
    }

    private IOperation Operation(SyntaxNode syntax)
    {
        if (syntax.ContainsDirectives && syntax.DescendantTrivia(syntax.Span).Any(trivia => trivia.IsKind(SyntaxKind.DisabledTextTrivia)))
        {
            throw new EffectException("has other code in other configurations");
        }

        var operation = syntax.ContainsDiagnostics && syntax.GetDiagnostics().Any(diagnostic => diagnostic.Severity == DiagnosticSeverity.Error)
            ? null
            : types.Model(compilation, syntax.SyntaxTree).GetOperation(syntax);
        return operation ?? throw new EffectException("has no code that compiles");
    }

    private void Construct()
    {
        var type = method.ContainingType;
        var copiesRecord = type.IsRecord && TakesOnly(method, type);
        if (!copiesRecord)
        {
            InitializeMembers();
        }

        if (Syntax is ConstructorDeclarationSyntax declaration)
        {
            lowering.Run(Operation(declaration));
        }
        else if (Syntax is TypeDeclarationSyntax primary && !method.IsImplicitlyDeclared)
        {
            ConstructPrimary(primary);
        }
        else if (copiesRecord)
        {
            _ = lowering.Store(This, 1, type.Name);
            CallBase(constructor => TakesOnly(constructor, type.BaseType), [This, 1]);
        }
        else if (!method.IsStatic)
        {
            CallBase(constructor => constructor.Parameters.IsEmpty, [This]);
        }
    }

    private void InitializeMembers()
    {
        var members = method.ContainingType.GetMembers().Where(member => member.IsStatic == method.IsStatic);
        var implementations = members.OfType<IPropertySymbol>().Select(property => property.PartialImplementationPart).OfType<ISymbol>();
        foreach (var member in members.Concat(implementations).Where(member => member is not IFieldSymbol { IsConst: true }))
        {
            var initializer = member.DeclaringSyntaxReferences.FirstOrDefault()?.GetSyntax() switch
            {
                VariableDeclaratorSyntax field => field.Initializer,
                PropertyDeclarationSyntax property => property.Initializer,
                _ => null,
            };
            if (initializer is not null)
            {
                var value = lowering.Value((Operation(initializer) as ISymbolInitializerOperation)?.Value);
                var address = member is IPropertySymbol property
                    ? lowering.BackingField(property, This)
                    : lowering.Field(member, member.Name, null, This);
                _ = lowering.Store(address, value, member.Name);
            }
        }
    }

    // A parameter may be kept for the members to use, and in a record it is a property.
    private void ConstructPrimary(TypeDeclarationSyntax declaration)
    {
        foreach (var parameter in method.Parameters)
        {
            var value = parameter.RefKind == RefKind.None ? parameter.Ordinal + 1 : Body.Load(parameter.Ordinal + 1);
            _ = lowering.Store(lowering.Field(parameter, SourceLowering.CaptureName(parameter), parameter.Type, This), value, parameter.Name);
            if (method.ContainingType.IsRecord && method.ContainingType.GetMembers(parameter.Name) is [IPropertySymbol property])
            {
                _ = lowering.Store(lowering.BackingField(property, This), value, parameter.Name);
            }
        }

        if (declaration.BaseList?.Types.FirstOrDefault() is PrimaryConstructorBaseTypeSyntax call)
        {
            lowering.Run(Operation(call));
        }
        else
        {
            CallBase(constructor => constructor.Parameters.IsEmpty, [This]);
        }
    }

    private void CallBase(Func<IMethodSymbol, bool> fits, int[] inputs)
    {
        if (method.ContainingType is { IsValueType: false, BaseType: { SpecialType: not SpecialType.System_Object } parent })
        {
            var constructor = parent.InstanceConstructors.FirstOrDefault(fits) ?? throw EffectException.Unreadable(parent.Name);
            Body.Do(new Step.Call(types.Callee(constructor), inputs));
        }
    }
}
