using CodecGen.Generator.Analysis;

namespace CodecGen.Generator.Tests;

public class AdviceTests(Xunit.Abstractions.ITestOutputHelper output)
{
    private const string Qr = "[ReedSolomon(26, 16, firstRoot: 0)]", AdsB = "[GeneratorPolynomial(\"0x1FFF409\", 112, MaxErrors = 0)]";
    private const string Block = "16 32 12 86 97 128 236 17 236 17 236 17 236 17 236 17 165 36 212 193 237 54 199 135 44 85";

    [Fact]
    public void Random_slips_get_the_true_code_named_and_hardly_ever_a_wrong_fix()
    {
        int count = int.Parse(Environment.GetEnvironmentVariable("CODECGEN_SLIPS") ?? "300", null);
        var outcomes = Enumerable.Range(RandomCodeTests.FirstSeed, count).AsParallel().Select(seed =>
        {
            var slip = Slip.Draw(new Random(seed));
            Trial trial = slip.Declared.Try(slip.Known);
            Diagnostic result =
                new KnownCodewordCheck(trial, Math.Max(trial.Design.AlgebraicChecks / 2, 1), default).Run()?.ToDiagnostic(Location.None);
            string message = result?.GetMessage(null), fix = result?.Properties.GetValueOrDefault("Edits");
            return (
                Text: $"{seed}: {slip.Truth} as {slip.Declared} with {slip.Known.Length} words: {message}",
                IsTelling: slip.Evidence >= 32 && result is not null,
                IsNamed: slip.Says.All(part => message?.Contains(part, StringComparison.Ordinal) == true),
                HasFix: fix is not null,
                IsWrong: fix is not null && slip.Declared.Fixed(fix)?.Identity() != slip.Truth.Identity());
        }).ToArray();

        (int fixes, int telling) = (outcomes.Count(outcome => outcome.HasFix), outcomes.Count(outcome => outcome.IsTelling));
        string[] wrong = [.. outcomes.Where(outcome => outcome.IsWrong).Select(outcome => outcome.Text)];
        string[] unnamed = [.. outcomes.Where(outcome => outcome is { IsTelling: true, IsNamed: false }).Select(outcome => outcome.Text)];
        output.WriteLine($"{wrong.Length} of {fixes} fixes are wrong, and {unnamed.Length} of {telling} codes are not named.");
        Assert.True(1000 * wrong.Length < fixes, string.Join("\n", wrong));
        Assert.True(20 * unnamed.Length <= telling, string.Join("\n", unnamed));
        Assert.InRange(Math.Min(fixes, telling), count / 8, count);
    }

    [Theory]
    [InlineData(Qr, "10 20 0C 56 61 80 EC 11 EC 11 EC 11 EC 11 EC 11 A5 24 D4 C1 ED 36 C7 87 2C 55")]
    [InlineData(Qr, "10:20:c:56:61:80:ec:11:ec:11:ec:11:ec:11:ec:11:a5:24:d4:c1:ed:36:c7:87:2c:55")]
    [InlineData(Qr, "0x10200C566180EC11_EC11EC11EC11EC11_A524D4C1ED36C7872C55")]
    [InlineData(Qr,
        "new byte[] { 16, 32, 12, 86, 97, -128, -20, 17, -20, 17, -20, 17, -20, 17, -20, 17, -91, 36, -44, -63, -19, 54, -57, -121, 44, 85 };")]
    [InlineData(Qr, @"bytearray(b'\x10 \x0cVa\x80\xec\x11\xec\x11\xec\x11\xec\x11\xec\x11\xa5$\xd4\xc1\xed6\xc7\x87,U')")]
    [InlineData(Qr,
        "00000100: 1020 0c56 6180 ec11 ec11 ec11 ec11 ec11  . .Va...........\n00000110: a524 d4c1 ed36 c787 2c55                 .$...6..,U")]
    [InlineData(Qr, "0000000 10 20 0c 56 61 80 ec 11 ec 11 ec 11 ec 11 ec 11\n0000020 a5 24 d4 c1 ed 36 c7 87 2c 55\n0000032")]
    [InlineData("[ReedSolomon(255, 253, 0)]", "0000  00 00 00 00\n*\n000c  01 03 02")]
    [InlineData("[ReedSolomon(255, 253, 0)]", "10 30 20")]
    [InlineData("[ReedSolomon(15, 13, 0, Field = 16)]", "00 00 00 00 00 00 13 20")]
    [InlineData("[ReedSolomon(1023, 1021, 0, FieldPolynomial = \"0x409\")]", "100 300 200")]
    [InlineData(AdsB, "8d406b909945de10000405999be4")]
    [InlineData(AdsB, "141, 64, 107, 144, 153, 69, 222, 16, 0, 4, 5, 153, 155, 228")]
    [InlineData("[NamedCode(CodeFamily.Golay, 23, 12)]", "79 75 18")]
    public void A_word_may_be_bytes_as_programs_print_them(string attribute, string word)
    {
        Assert.Empty(Check(attribute, word));

        // The same with a slip in one digit.
        int digit = word.IndexOfAny(['1', '3', '7'], word.IndexOf(' ', StringComparison.Ordinal) + 1);
        Assert.Contains(Check(attribute, word[..digit] + '2' + word[(digit + 1)..]), diagnostic => diagnostic.Severity == DiagnosticSeverity.Error);
    }

    [Fact]
    public void Symbols_outside_the_field_show_the_larger_one() => Assert.Contains(
        "fit with FieldPolynomial = \"0x409\"",
        Assert.Single(Check("[ReedSolomon(12, 6, 0)]", "700 73 657 262 1005 346 232 543 77 521 282 636")).GetMessage(null),
        StringComparison.Ordinal);

    [Fact]
    public void A_dump_whose_offsets_or_text_disagree_is_not_read_as_one()
    {
        Assert.NotEmpty(Check(Qr, "0000 10 20 0c 56 61 80 ec 11 ec 11 ec 11 ec 11 ec 11\n0030 a5 24 d4 c1 ed 36 c7 87 2c 55"));
        Assert.NotEmpty(Check("[ReedSolomon(255, 253, 0)]", "00000000  10 30 20  |.1 |"));
    }

    [Theory]
    [InlineData("[ReedSolomon(26, 19, 0)]", Block, "dimension: 16")]
    [InlineData("[GeneratorPolynomial(\"0x1021\", 48, MaxErrors = 0)]", "0x0", "0x11021")]
    public void Words_that_fit_may_still_show_another_code(string attribute, string word, string meant)
    {
        Diagnostic warning = Assert.Single(Check(attribute, word), diagnostic => diagnostic.Id == "CODEC013");
        Assert.Contains(meant, warning.GetMessage(null), StringComparison.Ordinal);
    }

    [Theory]
    [InlineData("[NamedCode(CodeFamily.Bch, 63, 51)]", "0x7FFFFFFFFFFFFFFF")]
    [InlineData("[NamedCode(CodeFamily.Bch, 63, 57)]", "0x6DB6DB6DB6DB6DB6")]
    [InlineData("[ReedSolomon(15, 11, 1, Field = 16)]", "9 9 9 9 9 9 9 9 9 9 9 9 9 9 9")]
    [InlineData("[ReedSolomon(15, 13, 1, Field = 16)]", "1 2 3 1 2 3 1 2 3 1 2 3 1 2 3")]
    [InlineData("[GeneratorPolynomial(\"0x10811\", 48)]", null)]
    [InlineData("[GeneratorPolynomial(\"0x14003\", 48)]", null)]
    public void A_pattern_or_a_whole_polynomial_draws_no_warning(string attribute, string word) =>
        Assert.Empty(word is null ? Build.Of(attribute).Diagnostics : Check(attribute, word));

    [Theory]
    [InlineData("[NamedCode(CodeFamily.ReedMuller, 32, 6)]", "0xE0000007", "positions 0, 1, 2, 29, 30 and 31")]
    [InlineData("[NamedCode(CodeFamily.Bch, 255, 223)]", "0x8101", "positions 239, 246 and 254")]
    [InlineData("[GeneratorPolynomial(\"0x5B9\", 26, MaxBurst = 5)]", "0x1B0000", "positions 5, 6, 8 and 9")]
    [InlineData("[NamedCode(CodeFamily.Vandermonde, 10, 5)]", "1 4 2 6 8 12 10 14 90 95", "positions 0 and 9")]
    [InlineData("[ReedSolomon(10, 6, 1, Field = 11, Extended = true)]", "0 0 0 3 0 0 0 0 0 0 7", "positions 3 and 10")]
    public void The_nearest_codeword_is_found_as_far_as_the_decoder_reaches(string attribute, string word, string positions) =>
        Assert.Contains($"differs at {positions}.", Assert.Single(Check(attribute, word)).GetMessage(null), StringComparison.Ordinal);

    private static Diagnostic[] Check(string attribute, string word) =>
        Build.Of($"{attribute} [KnownCodeword({Microsoft.CodeAnalysis.CSharp.SymbolDisplay.FormatLiteral(word, quote: true)})]").Diagnostics;
}
