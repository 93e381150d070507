using CodecGen.Algebra;
using CodecGen.Generator.Declarations.Reading;
using CodecGen.Generator.Diagnostics;
using CsCheck;

namespace CodecGen.Generator.Tests;

public class ReadingTests
{
    private static readonly string[] Pieces =
    [
        "0",
        "1",
        "2",
        "10",
        "1.",
        "0x",
        "0B",
        "F",
        "x",
        "^",
        "**",
        "+",
        "-",
        "²",
        " ",
        "\u00A0",
        "\n",
        "\r\n",
        ",",
        ";",
        "|",
        "_",
        "&",
        "[",
        "]",
        "{",
        "}",
        "(",
        ")",
        "\\",
        "\\\\",
        "\\begin{bmatrix}",
        "\\end{bmatrix}",
        "array",
        "dtype=",
        "G =",
        "//",
        "#",
        "/*",
        "*/",
        "...",
        "\"",
        "\0",
        "\uD83D",
        "99999999999",
    ];

    [Theory]
    [InlineData("101", "011")]
    [InlineData("1 0\t1", "0\u00A01\u200B1")]
    [InlineData("10|1", "0_1_1,")]
    [InlineData("\uFEFF101\r\n\r\n011\r\n")]
    [InlineData("101;011;")]
    [InlineData("# G\n101 // first, 111\n/* 110 */ 011 % last")]
    [InlineData("0b101", "0B0_11")]
    [InlineData("0b10 1", "0b01 1")]
    [InlineData("[1 0 1; 0 1 1]")]
    [InlineData("G = [1, 0, 1\n     0, 1, 1];")]
    [InlineData("[1 0 1]\n[0 1|1]")]
    [InlineData("[1, 0, 1],", "[0, 1, 1],")]
    [InlineData("[[1,0,1],", " [0,1,1]]")]
    [InlineData("[\n  [\n    1,\n    0,\n    1\n  ],\n  [\n    0,\n    1,\n    1\n  ]\n]")]
    [InlineData("[[1 0\n  1]\n [0 1\n  1]]")]
    [InlineData("[[1. 0. 1.]\n [0. 1.0 1.00]]")]
    [InlineData("array([[1, 0, 1],\n       [0, 1, 1]], dtype=uint8)")]
    [InlineData("G = np.array([[1, 0, 1], [0, 1, 1],], shape=(2, 3), dtype=np.int64)")]
    [InlineData("((1, 0, 1), (0, 1, 1))")]
    [InlineData("{{1,0,1},{0,1,1}}")]
    [InlineData("static const uint8_t G[2][3] = {\n  { 1, 0, 1 },\n  { 0, 1, 1 },\n};")]
    [InlineData("\\begin{bmatrix} 1 & 0 & 1 \\\\ 0 & 1 & 1 \\end{bmatrix}")]
    [InlineData("$$G = \\begin{pmatrix}\n1 & 0 &\n 1 \\\\\n0 & 1 & 1 \\\\\n\\end{pmatrix}$$")]
    [InlineData("\\mathbf{G} = \\left[\\begin{array}{cc|c} 1&0&1\\\\ \\hline 0&1&1 \\end{array}\\right]")]
    public void A_matrix_reads_the_same_however_it_is_typed(params string[] strings) => Assert.Equal("101 / 011", Read(strings));

    [Theory]
    [InlineData(false, "0x5", "0X03")]
    [InlineData(false, "{ 0x5u, 0x3UL, }")]
    [InlineData(false, "0b101\n0b11")]
    [InlineData(true, "0x5 0x6")]
    [InlineData(true, "0b101", "0b110")]
    [InlineData(true, "101", "0x6")]
    public void An_integer_is_the_row_as_Encode_returns_it(bool lsbFirst, params string[] strings) =>
        Assert.Equal("101 / 011", Read(strings, new(FiniteField.Binary, lsbFirst, 3)));

    [Theory]
    [InlineData("0x1_0b", "100001011")]
    [InlineData("0x1 0b", "100001011")]
    [InlineData("0x0 0B1", "010110001")]
    public void Hex_digits_that_look_like_a_prefix_stay_hex(string text, string row) =>
        Assert.Equal(row, Read([text], new(FiniteField.Binary, false, 9)));

    [Fact]
    public void Above_ten_elements_a_run_of_digits_is_one_symbol() =>
        Assert.Equal("1 10 / 0 15", Read(["[1 10; 0 15]"], new(FiniteField.Of(16), false, null)));

    [Theory]
    [InlineData("[1 0 1; 0 1 1]'")]
    [InlineData("[\"101\", \"011\"]")]
    [InlineData("1;0;1\n0;1;1")]
    [InlineData("1;0;1;", "0;1;1;")]
    [InlineData("#N/A,0,1\n0,1,1")]
    [InlineData("#DIV/0!,0,1\n0,1,1")]
    [InlineData("1,,1\n0,,1")]
    [InlineData("101 [011]")]
    [InlineData("[[1 0 1], 0 1 1]")]
    [InlineData("[[1 0 1], []]")]
    [InlineData("[1 0 1}")]
    [InlineData("1 0.5 1")]
    [InlineData("1e0 1")]
    [InlineData("10.")]
    [InlineData("1: 101\n2: 011")]
    [InlineData("101 /* 011")]
    [InlineData("1 0 1 \\ 0 1 1")]
    [InlineData("{{0b1, 0b0}, {0b0, 0b1}}")]
    [InlineData("0b10 0b01", "0b01 0b10")]
    [InlineData("0b101, 011")]
    [InlineData("１０１")]
    public void Text_that_could_mean_something_else_is_refused(params string[] strings) =>
        Assert.Throws<ProblemException>(() => Read(strings));

    [Theory]
    [InlineData("0x13")]
    [InlineData(" 0X1_3 ")]
    [InlineData("0b1 0011")]
    [InlineData("x^4+x+1")]
    [InlineData("1 + X + X^4")]
    [InlineData("g(D) = D**4 + D^1 + D^0")]
    [InlineData("x^{4} − x − 1")]
    [InlineData("x⁴ + 0x² + 1*x + 1")]
    public void A_polynomial_reads_the_same_however_it_is_typed(string text) =>
        Assert.Equal("11001", PolynomialReader.Read(text, Site.Attribute(0), FiniteField.Binary).ToString());

    [Fact]
    public void A_minus_negates_in_the_field() =>
        Assert.Equal("2101", PolynomialReader.Read("x^3 - 2x - 1", Site.Attribute(0), FiniteField.Of(3)).ToString());

    [Fact]
    public void Any_text_is_read_or_refused_at_a_place_inside_it()
    {
        var random = new PCG(1, 2026);
        Gen<string> texts = Gen.OneOfConst(Pieces).Array[0, 9].Select(pieces => string.Concat(pieces));
        int accepted = 0;
        for (int trial = 0; trial < 20_000; trial++)
        {
            string text = texts.Generate(random, null, out _);
            var field = FiniteField.Of(trial % 3 == 0 ? 16 : 2);
            Try(() => Read([text], new(field, false, trial % 2 == 0 ? 8 : null)));
            Try(() => PolynomialReader.Read(text, Site.Attribute(0), field));

            void Try(Func<object> read)
            {
                try
                {
                    accepted += read() is null ? 0 : 1;
                }
                catch (ProblemException error)
                {
                    (int start, int end) = ((AttributeSite)error.Problem.Site).Stretch ?? (0, text.Length);
                    Assert.True(0 <= start && start <= end && end <= text.Length, text);
                }
            }
        }

        Assert.InRange(accepted, 500, 39_000);
    }

    [Fact]
    public void Long_runs_of_any_piece_finish() => Assert.All(Pieces, piece =>
    {
        string text = string.Concat(Enumerable.Repeat(piece, 100_000));
        Assert.True(Record.Exception(() => Read([text])) is null or ProblemException);
        Assert.True(Record.Exception(() => PolynomialReader.Read(text, Site.Attribute(0), FiniteField.Binary)) is null or ProblemException);
    });

    private static string Read(string[] strings, RowFormat format = null) =>
        string.Join(
            " / ",
            MatrixReader.Read(strings, Site.Attribute(0), format ?? new(FiniteField.Binary, false, null), default)
                .Select(row => row.Symbols));
}
