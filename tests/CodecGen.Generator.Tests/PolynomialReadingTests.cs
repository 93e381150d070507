using CodecGen.Algebra;
using CodecGen.Generator.Declarations.Reading;
using CodecGen.Generator.Diagnostics;

namespace CodecGen.Generator.Tests;

public class PolynomialReadingTests
{
    [Theory]
    [InlineData("(x+1)(x^3+x+1)", 2, "10111")]
    [InlineData("g(x) = x (1 + x)^2 · (x + 1) = x^4 + x^3 + x^2 + x", 2, "01111")]
    [InlineData("x^2 + a^4 x + a^3", 8, "361")]
    [InlineData("(x - α)(x - α²)", 8, "361")]
    [InlineData("$x^2 + \\alpha^{4} \\cdot x + \\alpha + 1$", 8, "361")]
    [InlineData("a^2 + 6a + 3", 8, "361")]
    [InlineData("x^2 + (a^2 + a)*x + a + 1", 8, "361")]
    [InlineData("x*x + x*w^4 + w^3", 8, "361")]
    public void Factors_and_powers_of_alpha_are_multiplied_out(string text, int q, string coefficients) =>
        Assert.Equal(coefficients, Read(text, q));

    [Theory]
    [InlineData("0x13")]
    [InlineData("g = x^4 + x + 1.")]
    [InlineData("0o23")]
    [InlineData("5'b10011")]
    [InlineData(" 0X1_3 ")]
    [InlineData("0b1 0011")]
    [InlineData("x^4+x+1")]
    [InlineData("1 + X + X^4")]
    [InlineData("g(D) = D**4 + D^1 + D^0")]
    [InlineData("x^{4} − x − 1")]
    [InlineData("x⁴ + 0x² + 1*x + 1")]
    [InlineData("const uint Poly = 0x13u; // CRC-4")]
    [InlineData("#define POLY 0x13")]
    [InlineData("Generator polynomial: x^4 + x + 1 (mod 2)")]
    [InlineData("Poly(x^4 + x + 1, GF(2))")]
    [InlineData("galois.Poly.Str('x^4 + x + 1')")]
    [InlineData("\\[ g(x) = x^4 + x + 1. \\]")]
    public void A_polynomial_reads_the_same_however_it_is_typed(string text) =>
        Assert.Equal("11001", Read(text));

    [Theory]
    [InlineData("x^4 x + 1")]
    [InlineData("Poly(x^4 + x + 1, GF(3))")]
    [InlineData("reverse(x^4 + x + 1)")]
    [InlineData("0x13 >> 1")]
    public void A_polynomial_that_could_be_another_is_refused(string text) =>
        Assert.Throws<ProblemException>(() => Read(text));

    [Theory]
    [InlineData("[1 0 0 1 1]")]
    [InlineData("{1,0,0,1,1}")]
    public void A_list_is_refused_as_a_list(string text) =>
        Assert.StartsWith("A list could be", Assert.Single(Build.Of($"[GeneratorPolynomial(\"{text}\", 15)]").Diagnostics).GetMessage(null));

    [Fact]
    public void A_minus_negates_in_the_field() =>
        Assert.Equal("2101", Read("x^3 - 2x - 1", 3));

    private static string Read(string text, int q = 2) => PolynomialReader.Read(text, Site.Attribute(0), FiniteField.Of(q)).ToString();
}
