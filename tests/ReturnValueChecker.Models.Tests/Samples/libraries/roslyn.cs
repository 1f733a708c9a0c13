using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.CSharp.Syntax;
using Microsoft.CodeAnalysis.Diagnostics;
using Microsoft.CodeAnalysis.Editing;

class Fixer
{
    void Edit(ClassDeclarationSyntax type, MemberDeclarationSyntax member, CSharpSyntaxRewriter rewriter, SyntaxEditor editor, CSharpSyntaxVisitor<int> counter)
    {
        editor.ReplaceNode(member, type);
        type.Members.GetEnumerator().MoveNext();
        counter.Visit(type);
        type.Accept(counter);
        type.WithMembers(default); //! RVC0001
        type.Members.Add(member); //! RVC0001
        type.Modifiers.Add(SyntaxFactory.Token(SyntaxKind.PublicKeyword)); //! RVC0001
        type.ReplaceNode(member, member); //! RVC0001
        type.NormalizeWhitespace(); //! RVC0001
        rewriter.Visit(type); //! RVC0001
        editor.GetChangedRoot(); //! RVC0001
    }

    void Build(AdhocWorkspace workspace, Project project, CSharpCompilation compilation, GeneratorDriver driver, SyntaxTree tree, Stream output)
    {
        workspace.AddProject("App", LanguageNames.CSharp);
        workspace.TryApplyChanges(project.Solution); //! RVC0010 strict
        driver.RunGeneratorsAndUpdateCompilation(compilation, out var updated, out var faults);
        project.AddDocument("Code.cs", ""); //! RVC0001
        project.Solution.RemoveProject(project.Id); //! RVC0001
        compilation.AddSyntaxTrees(tree); //! RVC0001
        compilation.Emit(output); //! RVC0001
        driver.RunGenerators(compilation); //! RVC0001
    }

#if NEWEST
    void Walk(Microsoft.CodeAnalysis.Operations.OperationWalker<int> walker, IOperation body) => walker.Visit(body, 0);
#endif

    void Analyze(AnalyzerConfigOptions options, DiagnosticDescriptor rule, Location location)
    {
        options.TryGetValue("indent_size", out var size); //! RVC0010 strict
        Diagnostic.Create(rule, location); //! RVC0001
    }
}
