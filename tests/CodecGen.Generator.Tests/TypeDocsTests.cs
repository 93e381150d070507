namespace CodecGen.Generator.Tests;

public class TypeDocsTests
{
    [Theory]
    [InlineData("GeneratorPolynomial(\"0x5B9\", 26, MaxBurst = 5)", "it takes 36% for a success")]
    [InlineData("NamedCode(CodeFamily.Golay, 23, 12)", "it takes every one for a success")]
    [InlineData("NamedCode(CodeFamily.Golay, 24, 12, Decoding = Decoding.DetectOnly)", "it takes 1 in 4096 for a success")]
    [InlineData("ReedSolomon(255, 223, 0)", "it takes 1 in 3.8e13 for a success")]
    [InlineData("ReedSolomon(7, 3, 1, Field = 8)", "g(x) = x^4 + 3x^3 + x^2 + 2x + 3")]
    [InlineData("NamedCode(CodeFamily.Bch, 15, 5)", "the 6 roots alpha^1, alpha^2, ..., alpha^6, where alpha is 2 in GF(16) modulo 0x13")]
    [InlineData("GeneratorMatrix(\"1000110; 0100101; 0010011; 0001111\", Offset = \"0000100\")", "c4 = m0 ^ m1 ^ m3 ^ 1")]
    [InlineData("GeneratorMatrix(\"1021; 0122\", Field = 3)", "c2 = 2 * m0 + 2 * m1")]
    [InlineData("NamedCode(CodeFamily.Hamming, 7, 4, Extended = true)", "10000001  uncorrectable")]
    public void The_docs_explain_the_code(string attribute, string text) => Assert.Contains(text, Build.Of($"[{attribute}]").Docs);

    [Theory]
    [InlineData("ReedSolomon(255, 223, 0, VariableChecks = true)")]
    [InlineData("NamedCode(CodeFamily.Golay, 24, 12, Erasures = true, SoftDecision = true)")]
    public void No_line_of_prose_passes_120_columns(string attribute) => Assert.All(
        Build.Of($"[{attribute}]").Sources.SelectMany(source => source.Split('\n')).Where(line => line.Contains("/// ", StringComparison.Ordinal)),
        line => Assert.InRange(line.Length, 0, 120));

    [Theory]
    [InlineData("namespace Radio { % partial class Code { } }", true)]
    [InlineData("class DecodeSummary { } namespace Radio { % partial class Code { } }", true)]
    [InlineData("namespace Radio { class DecodeSummary { } % partial class Code { } }", false)]
    [InlineData("class Base { protected class Span<T> { } } % partial class Code : Base { }", false)]
    [InlineData("partial class Outer<CodeInfo>(int PackedWords) { % partial class Code { } }", false)]
    [InlineData("using Radio; % partial class Code { } namespace Radio { class BlockResult { } }", false)]
    public void Names_are_short_only_where_none_of_the_users_could_take_their_place(string source, bool isShort)
    {
        var build = new Build(source.Replace("%", Build.Hamming));
        build.Emit();
        Assert.Equal(isShort, !build.Sources[0].Contains("global::System.Span", StringComparison.Ordinal));
    }
}
