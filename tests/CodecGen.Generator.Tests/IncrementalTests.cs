using Microsoft.CodeAnalysis.CSharp;
using Microsoft.CodeAnalysis.Text;

namespace CodecGen.Generator.Tests;

public class IncrementalTests
{
    private const string Source = """
        [GeneratorMatrix("1010", "0101")]
        partial class Weak { }

        [NamedCode(CodeFamily.Hamming, 7, 4)]
        partial class Strong { }
        """;

    [Theory]
    [InlineData("class Other { }", "class Other { int _field; }")]
    [InlineData("[GeneratorMatrix", "// A comment.\n/// <summary>And docs.</summary>\n[GeneratorMatrix")]
    [InlineData("\"1010\", ", "\n    \"10\" + \"10\",\n")]
    [InlineData("partial class Strong { }", "partial class Strong { static void Helper() { } }")]
    [InlineData("using CodecGen;", "using CodecGen;\nclass Before { }")]
    public void An_edit_that_leaves_a_code_alone_reruns_neither_analysis_nor_emission(string before, string after)
    {
        GeneratorRunResult result = Edit(before, after);
        Assert.Equal([IncrementalStepRunReason.Cached, IncrementalStepRunReason.Cached], Reasons(result));
        Assert.Equal("GeneratorMatrix", Build.TextAt(Assert.Single(result.Diagnostics).Location));
    }

    [Fact]
    public void An_edit_to_one_code_reruns_only_that_one() => Assert.Equal(
        [IncrementalStepRunReason.Modified, IncrementalStepRunReason.Cached], Reasons(Edit("7, 4", "8, 4")).Order());

    [Theory]
    [InlineData("g.txt", "11111", IncrementalStepRunReason.Modified)]
    [InlineData("g.txt", "111", IncrementalStepRunReason.Cached)]
    [InlineData("notes.txt", "11111", IncrementalStepRunReason.Cached)]
    public void An_edit_to_a_file_reruns_only_the_codes_that_name_it(string name, string text, IncrementalStepRunReason expected)
    {
        CSharpCompilation input = Build.Compile(
            [Source, "[GeneratorMatrix(File = \"g.txt\")] partial class G { } [ParityCheckMatrix(File = \"h.txt\")] partial class H { }"]);
        SavedFile[] files = [new("g.txt", "111"), new("h.txt", "110\n101"), new("notes.txt", "111")];
        GeneratorRunResult result = new Build(input, files).Driver
            .ReplaceAdditionalText(files.Single(file => file.Path == name), new SavedFile(name, text))
            .RunGenerators(input).GetRunResult().Results[0];
        Assert.Equal([expected, .. Enumerable.Repeat(IncrementalStepRunReason.Cached, 3)], Reasons(result).Order());
    }

    [Fact]
    public void Long_work_stops_when_it_is_cancelled()
    {
        CSharpCompilation input = Build.Compile([Build.Declare("[NamedCode(CodeFamily.Bch, 63, 45)]")]);
        Declarations.Declaration declaration = new Build(input).Declaration;
        var target = Target.Of(input);
        Assert.Throws<OperationCanceledException>(() => Stages.Analyse(declaration, target, new CancellationToken(canceled: true)));
        Assert.Throws<OperationCanceledException>(
            () => Stages.Emit(Stages.Analyse(declaration, target, default), new CancellationToken(canceled: true)));
    }

    private static IEnumerable<IncrementalStepRunReason> Reasons(GeneratorRunResult result) =>
        result.TrackedSteps[Stages.GenerationStep].SelectMany(run => run.Outputs).Select(output => output.Reason);

    private static GeneratorRunResult Edit(string before, string after)
    {
        CSharpCompilation input = Build.Compile([Source, "class Other { }"]);
        SyntaxTree tree = input.SyntaxTrees.First(candidate => candidate.ToString().Contains(before, StringComparison.Ordinal));
        SyntaxTree edited = tree.WithChangedText(SourceText.From(tree.ToString().Replace(before, after, StringComparison.Ordinal)));
        return new Build(input).Driver.RunGenerators(input.ReplaceSyntaxTree(tree, edited)).GetRunResult().Results[0];
    }
}
