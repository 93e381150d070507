using CodecGen.CodeFixes;
using Microsoft.CodeAnalysis.CodeActions;
using Microsoft.CodeAnalysis.CodeFixes;
using Microsoft.CodeAnalysis.CSharp;

namespace CodecGen.Generator.Tests;

/// <summary>In a source, «old» is what the fix removes and ‹new› is what it adds.</summary>
public class CodeFixTests
{
    private const string Type = " partial class Code { }";

    [Theory]
    [InlineData("[GeneratorMatrix(\"111\")] public static ‹partial ›class Code { }")]
    [InlineData("[GeneratorMatrix(\"111\")]\n‹partial ›record struct Code;")]
    [InlineData("readonly ref ‹partial ›struct Outer { [GeneratorMatrix(\"111\")] partial class Code { } }")]
    [InlineData("[GeneratorMatrix(\"1010\", \"0101\"‹, Decoding = Decoding.DetectOnly›)]" + Type)]
    [InlineData("[GeneratorMatrix(\"11\")] [ParityCheckMatrix(\"11\", Decoding = «Decoding.Complete»‹Decoding.DetectOnly›)]" + Type)]
    [InlineData("[GeneratorMatrix(\"111\", MaxErrors = «3»‹1›)] [ParityCheckMatrix(\"110\", \"101\", MaxErrors = «3»‹1›)]" + Type)]
    [InlineData("[NamedCode(CodeFamily.ReedMuller, 128, 64‹, MaxErrors = 2›)]" + Type)]
    [InlineData("[GeneratorMatrix(\"101101\",\n  \"010110\"«,\n  \"111011\"», MaxErrors = 1)]" + Type)]
    [InlineData("[GeneratorMatrix(«\"000\", »\"111\")]" + Type)]
    [InlineData("[GeneratorMatrix(new[] { \"101101\"«, \"101101\"», \"010110\" })]" + Type)]
    [InlineData("[GeneratorMatrix(\"[101101; 010110«; 111011»]\")]" + Type)]
    [InlineData("[GeneratorMatrix(\"[[1,1,1,0,0], «[1,1,1,0,0], »[0,0,1,1,1]]\")]" + Type)]
    [InlineData("[GeneratorMatrix(\"101101\\n«101101\\n»010110\")]" + Type)]
    [InlineData("[GeneratorMatrix(\"\"\"\n  101101\n«  101101 // again\n»  010110\n  \"\"\")]" + Type)]
    [InlineData("[GeneratorMatrix(@\"\\begin{bmatrix}1&1&1« \\\\ 1&1&1»\\end{bmatrix}\")]" + Type)]
    public async Task A_fix_makes_its_one_edit_and_leaves_no_diagnostic(string marked)
    {
        using var workspace = new AdhocWorkspace();
        Document document = workspace.AddProject("Test", LanguageNames.CSharp)
            .WithMetadataReferences(Build.References)
            .AddDocument("Code.cs", "using CodecGen;\n" + Without(marked, "‹.*?›|[«»]"));
        Diagnostic diagnostic = Assert.Single(new Build((CSharpCompilation)await document.Project.GetCompilationAsync()).Diagnostics);

        List<CodeAction> actions = [];
        CodeFixProvider[] providers = [new MakePartialFix(), new SetOptionFix(), new RemoveRowFix()];
        await providers.Single(provider => provider.FixableDiagnosticIds.Contains(diagnostic.Id))
            .RegisterCodeFixesAsync(new CodeFixContext(document, diagnostic, (action, _) => actions.Add(action), default));
        var change = (ApplyChangesOperation)Assert.Single(await Assert.Single(actions).GetOperationsAsync(default));

        string expected = Without(marked, "(?s)«.*?»|[‹›]");
        Assert.Equal("using CodecGen;\n" + expected, (await change.ChangedSolution.GetDocument(document.Id).GetTextAsync()).ToString());
        Assert.Empty(new Build(expected).Diagnostics);
    }

    private static string Without(string text, string pattern) => System.Text.RegularExpressions.Regex.Replace(text, pattern, "");
}
