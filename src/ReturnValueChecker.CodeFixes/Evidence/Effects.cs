using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Operations;
using ReturnValueChecker.Analyzers.Inference;
using ReturnValueChecker.Analyzers.Symbols;

namespace ReturnValueChecker.CodeFixes.Evidence;

/// <summary>Shows that an expression is inert: it does nothing but make its value. What cannot be shown counts as an effect.</summary>
internal sealed class Effects
{
    private const int MostMethodsRead = 32;

    private readonly Compilation compilation;
    private readonly HashSet<ISymbol> met = new(SymbolEqualityComparer.Default);

    private Effects(Compilation compilation) => this.compilation = compilation;

    // What the code may write to, beside the objects that it creates.
    private enum Owned
    {
        Nothing,
        Locals,
        LocalsAndThis,
    }

    /// <summary>The expression's lambdas count too, since they would run once its value is used.</summary>
    public static bool AreNone(IOperation expression) => new Effects(expression.SemanticModel!.Compilation).IsInert(expression, Owned.Nothing);

    private bool IsInert(IOperation code, Owned owned) => code.DescendantsAndSelf().All(part => part switch
    {
        IInvocationOperation call => CallIsInert(call.TargetMethod),
        IMethodReferenceOperation reference => CallIsInert(reference.Method),
        IObjectCreationOperation creation => creation.Constructor is { } constructor && CallIsInert(constructor),
        IWithOperation copy => copy.Type is INamedTypeSymbol type && (type.IsValueType || CreationIsInert(type)),
        IConversionOperation { OperatorMethod: { } method } => CallIsInert(method),
        IBinaryOperation { OperatorMethod: { } method } => CallIsInert(method),
        IUnaryOperation { OperatorMethod: { } method } => CallIsInert(method),
        _ when part.IsWritten() => WriteIsInert(part, owned),
        { Type.TypeKind: TypeKind.Delegate } when part.Variable() is not null => false,
        IPropertyReferenceOperation reference => ReadIsInert(reference.Property),
        _ => !IsEffect(part),
    });

    private static bool IsEffect(IOperation part) => part.Kind
        is OperationKind.Await or OperationKind.Throw or OperationKind.Lock or OperationKind.Using or OperationKind.UsingDeclaration
        or OperationKind.EventAssignment or OperationKind.MemberInitializer or OperationKind.TypeParameterObjectCreation
        or OperationKind.DynamicInvocation or OperationKind.DynamicObjectCreation or OperationKind.FunctionPointerInvocation or OperationKind.Invalid;

    private bool WriteIsInert(IOperation target, Owned owned) => target switch
    {
        IDiscardOperation or ITupleOperation or IDeclarationExpressionOperation => true,
        ILocalReferenceOperation { Local.RefKind: RefKind.None } => owned != Owned.Nothing,
        IParameterReferenceOperation { Parameter: { RefKind: RefKind.None, ContainingSymbol: IMethodSymbol owner } } =>
            owned == Owned.LocalsAndThis || (owned == Owned.Locals && owner.MethodKind != MethodKind.Constructor),
        IMemberReferenceOperation { Instance: IInstanceReferenceOperation instance } member =>
            (instance.ReferenceKind == InstanceReferenceKind.ImplicitReceiver || owned == Owned.LocalsAndThis)
            && (member.Member is not IPropertySymbol { SetMethod: { } setter } || BodyIsInert(setter, Owned.LocalsAndThis)),
        _ => false,
    };

    // A getter that is out of sight is taken at its word, but for the two that are read in order to make something happen.
    private bool ReadIsInert(IPropertySymbol property) =>
        !(property.Name == "Value" && property.ContainingType.Is("System", "Lazy"))
        && !(property.Name == "Result" && property.ContainingType.IsTask())
        && (property.GetMethod is not { } getter || BodyIsInert(getter, Owned.Locals));

    private bool CallIsInert(IMethodSymbol method)
    {
        if (InertLibraries.Include(method))
        {
            return true;
        }

        var implementation = method.Declaration().PartialImplementationPart ?? method.Declaration();
        return method.MethodKind == MethodKind.Constructor
            ? CreationIsInert(method.ContainingType)
            : implementation is { IsExtern: false, DeclaringSyntaxReferences.IsEmpty: false, MethodKind: not MethodKind.LocalFunction }
                && !method.IsOverridable()
                && BodyIsInert(implementation, Owned.Locals);
    }

    // Reading every constructor and initializer spares working out which of them run.
    private bool CreationIsInert(INamedTypeSymbol type)
    {
        if (type.DeclaringSyntaxReferences.IsEmpty)
        {
            return type.InstanceConstructors.Any(InertLibraries.Include);
        }

        var initializers = type.GetMembers().Where(member => member is IFieldSymbol or IPropertySymbol && !member.IsStatic)
            .SelectMany(member => member.DeclaringSyntaxReferences)
            .SelectMany(declaration => declaration.GetSyntax().ChildNodes().OfType<EqualsValueClauseSyntax>());
        return !met.Add(type.OriginalDefinition)
            || (initializers.All(initializer => CodeIsInert(initializer, Owned.LocalsAndThis))
                && type.InstanceConstructors.All(constructor => BodyIsInert(constructor, Owned.LocalsAndThis))
                && (type.BaseType is null || CreationIsInert(type.BaseType)));
    }

    private bool BodyIsInert(IMethodSymbol method, Owned owned) =>
        !met.Add(method.OriginalDefinition)
        || (met.Count <= MostMethodsRead && method.DeclaringSyntaxReferences.All(declaration => CodeIsInert(declaration.GetSyntax(), owned)));

    // An accessor or a primary constructor may have no operation, because it has no code.
    private bool CodeIsInert(SyntaxNode code, Owned owned)
    {
        var referenced = compilation.References.OfType<CompilationReference>().Select(reference => reference.Compilation);
        return !InactiveCode.In(code).Any()
            && referenced.Prepend(compilation).FirstOrDefault(candidate => candidate.ContainsSyntaxTree(code.SyntaxTree)) is { } home
            && (home.GetSemanticModel(code.SyntaxTree).GetOperation(code) is not { } operation || IsInert(operation, owned));
    }
}
