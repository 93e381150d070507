using CodecGen.Algebra;
using CodecGen.Generator.Declarations.Reading;
using CodecGen.Generator.Diagnostics;
using CsCheck;

namespace CodecGen.Generator.Tests;

public class ReadingTests
{
    private static readonly string[] Pieces =
    [
        .. "0 1 2 10 1. 0x 0B 0o F x ^ ** + - ² , ; | _ & [ ] { } ( ) \\ \\\\ array dtype= // # /* */ ... \" . : = ' 3'b α a new p1 d[0] >>".Split(' '),
        " ", "\u00A0", "\n", "\r\n", "\t", "\\begin{bmatrix}", "\\end{bmatrix}", "G =", "\0", "\uD83D", "99999999999", "G[2][1] =", "0x80,",
        "Column 1\n", "GF(2),", "---", "1.0e+01", "p0 = d0", "^(d & 0x3)", "(x+1)", "\\[", "X", "3'd5", "sage: ", "... [", "```", "2x1", "(1)",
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
    [InlineData("new int[,] { { 1, 0, 1 }, { 0, 1, 1 } }")]
    [InlineData("private static readonly byte[][] G =\n{\n  new byte[] { 1, 0, 1 },\n  new byte[] { 0, 1, 1 },\n};")]
    [InlineData("var g = new List<int[]> { new[] { 1, 0, 1 }, new[] { 0, 1, 1 } };")]
    [InlineData("int[,] G = new int[2, 3] { { 1, 0, 1 }, { 0, 1, 1 } };")]
    [InlineData("static ReadOnlySpan<byte> G => [0b101, 0b011];")]
    [InlineData("int G[2][3] = {1,0,1,0,\n1,1};")]
    [InlineData("int G[K][3] = {1,0,1, 0,1,1};")]
    [InlineData("int G[2 * 3] = {1u,0u,1u, 0u,1u,1u};")]
    [InlineData("uint8_t G[2][3] = {{0x01, 0x00, 0x01}, {0x00, 0x01, 0x01}};")]
    [InlineData("const G: [[u8; 3]; 2] = [[1, 0, 1], [0, 1, 1]];")]
    [InlineData("let g = vec![vec![1u8, 0, 1], vec![0, 1, 1]];")]
    [InlineData("var G = [2][3]int{{1, 0, 1}, {0, 1, 1}}")]
    [InlineData("val g = arrayOf(intArrayOf(1, 0, 1), intArrayOf(0, 1, 1))")]
    [InlineData("let G: [[Int]] = [[1, 0, 1], [0, 1, 1]]")]
    [InlineData("localparam [2:0] G [0:1] = '{3'b101, 3'h3};")]
    [InlineData("constant G : matrix(0 to 1) := (\"101\", \"011\");")]
    [InlineData("[\"101\", \"011\"]")]
    [InlineData("\"1\",\"0\",\"1\"\n\"0\",\"1\",\"1\"")]
    [InlineData("np.matrix('1 0 1; 0 1 1')")]
    [InlineData("G = Matrix(GF(2), 2, 3, [1,0,1, 0,1,1]);")]
    [InlineData("np.array([1, 0, 1, 0, 1, 1]).reshape(2, 3)")]
    [InlineData("galois.GF(2)([[1, 0, 1], [0, 1, 1]])")]
    [InlineData("torch.tensor([[1, 0, 1], [0, 1, 1]])")]
    [InlineData("gap> G := [[1,0,1],[0,1,1]]*Z(2);")]
    [InlineData("G := [[1,0,1],[0,1,1]] * One(GF(2));")]
    [InlineData("export const G = Object.freeze([[1, 0, 1], [0, 1, 1]]);")]
    [InlineData("Out[3]//MatrixForm=\n1 0 1\n0 1 1")]
    [InlineData(":<math display=\"block\">\\mathbf{G} := \\begin{pmatrix} 1&0&1 \\\\ 0&1&1 \\end{pmatrix}_{2,3}</math>")]
    [InlineData(">> G = gen(3)\n\nG =\n\n  2×3 logical array\n\n  1 0 1\n  0 1 1")]
    [InlineData(">>> G\narray([[1, 0, 1],\n       [0, 1, 1]])")]
    [InlineData("In [3]: G\nOut[3]:\narray([[1, 0, 1],\n  [0, 1, 1]])")]
    [InlineData("Out[2]= {{1, 0, 1}, {0, 1, 1}}")]
    [InlineData("G = [1 0 ...\n 1; 0 1 1];")]
    [InlineData(" Columns 1 and 2:\n 1 0\n 0 1\n Column 3:\n 1\n 1")]
    [InlineData("     [,1] [,2] [,3]\n[1,]    1    0    1\n[2,]    0    1    1")]
    [InlineData("   0  1  2\n0  1  0  1\n1  0  1  1")]
    [InlineData(",d1,d2,p1\n0,1,0,1\n1,0,1,1")]
    [InlineData("row,d1,d2,p1\n0,1,0,1\n1,0,1,1")]
    [InlineData("[3, 2, 2] Linear Code over GF(2)\nGenerator matrix:\n[1 0 1]\n[0 1 1]")]
    [InlineData("2×3 Matrix{Int64}:\n 1  0  1\n 0  1  1")]
    [InlineData(" 1 . 1\n . 1 1")]
    [InlineData("1.1\n.11")]
    [InlineData("[1 0|1]\n[---+-]\n[0 1|1]")]
    [InlineData("⎡1  0  1⎤\n⎢       ⎥\n⎣0  1  1⎦")]
    [InlineData("┌───┬─┐\n│1 0│1│\n│0 1│1│\n└───┴─┘")]
    [InlineData("| | d1 | d2 | p1 |\n|:-:|---|---|---|\n| g1 | 1 | | 1 |\n| g2 | | 1 | 1 |")]
    [InlineData("1: 101\n2: 011")]
    [InlineData("Row 1: 101", "Row 2: 011")]
    [InlineData("g0 = 101\ng1 = 011")]
    [InlineData("1,,1\n,1,1")]
    [InlineData("1\t\t1\n\t1\t1")]
    [InlineData("1\t0\t1\n\t\t0\t1\t1")]
    [InlineData("\t1\t0\t1\t\n\t0\t1\t1")]
    [InlineData("{ 1, 0, 1\n, 0, 1, 1 }")]
    [InlineData("\\begin{pmatrix} 1 & & 1 \\\\ & 1 & 1 \\end{pmatrix}_{2 \\times 3}.")]
    [InlineData("{\\displaystyle \\mathbf {G} :={\\begin{pmatrix}1&0&1\\\\0&1&1\\\\\\end{pmatrix}}}")]
    [InlineData("\\begin{bmatrix} \\mathbf{1} & 0 & {\\color{red}1} \\\\[2pt] 0 & 1 & 1 \\end{bmatrix},")]
    [InlineData("1.000e+00 0.000e+00 1.000e+00\n0.000e+00 1.000e+00 1.000e+00")]
    [InlineData("3 2\n2 2\n1 1 2\n2 2\n1 0\n2 0\n1 2\n1 3\n2 3")]
    [InlineData("std::vector<std::vector<int>> G{{1, 0, 1}, {0, 1, 1}};")]
    [InlineData("[ [ Z(2)^0, 0*Z(2), Z(2)^0 ], [ 0*Z(2), Z(2)^0, Z(2)^0 ] ]")]
    [InlineData("G <- rbind(c(1,0,1), c(0,1,1))")]
    [InlineData("[[True, False, True], [False, True, True]]")]
    [InlineData("{\"G\": [[1, 0, 1], [0, 1, 1]]}")]
    [InlineData("1) 1 0 1\n2) 0 1 1")]
    [InlineData("1. 1 0 1\n2. 0 1 1")]
    [InlineData("| 1 | 2 | 3 |\n|-|-|-|\n| 1 | 0 | 1 |\n| 0 | 1 | 1 |\nTable 2: Generator matrix")]
    [InlineData("\\begin{equation} \\left[ \\begin{array}{ccc} 1&0&1 \\\\ 0&1&1 \\end{array} \\right]. \\end{equation}")]
    [InlineData("return new int[,] { { 1, 0, 1 }, { 0, 1, 1 } };")]
    [InlineData("Matrix<float>.Build.DenseOfArray(new float[,] { { 1f, 0f, 1.0f }, { 0f, 1f, 1f } })")]
    [InlineData("ImmutableArray.Create<byte>(0b101, 0b011)")]
    [InlineData("stackalloc byte[] { 0b101, 0b011 }")]
    [InlineData("int G[2][3]\n= {1,0,1,0,1,1};")]
    [InlineData("Dim G = New Integer(,) {{1, 0, 1}, {0, 1, 1}}")]
    [InlineData("const G = [[1, 0, 1], [0, 1, 1]] as const;")]
    [InlineData("\"101\", \"011\"")]
    [InlineData("np.array([[1, 0, 1], [0, 1, 1]], np.uint8)")]
    [InlineData("komm.BlockCode(generator_matrix=[[1, 0, 1], [0, 1, 1]])")]
    [InlineData("GeneratorMatCode([[1,0,1],[0,1,1]], GF(2))")]
    [InlineData("matrix(c(1,0,1,0,1,1), nrow = 2, byrow = TRUE)")]
    [InlineData("{3'd5, 3'd3}")]
    [InlineData("{{1'b1, 1'b0, 1'b1}, {1'b0, 1'b1, 1'b1}}")]
    [InlineData(">>> G = np.array([[1, 0, 1],\n...   [0, 1, 1]])")]
    [InlineData("sage: G = matrix([[1,1,1],\n....: [0,1,1]])\nsage: G.rref()\n[1 0 1]\n[0 1 1]")]
    [InlineData("Generator matrix: [[1, 0, 1], [0, 1, 1]]")]
    [InlineData("n = 3\nk = 2\nG = [1 0 1; 0 1 1]")]
    [InlineData("```\n101\n011\n```")]
    [InlineData("G:\n  - [1, 0, 1]\n  - [0, 1, 1]")]
    [InlineData("2 3\n1 0 1\n0 1 1")]
    [InlineData("G = 2×3\n1 0 1\n0 1 1")]
    [InlineData("1 0 1\n0 1 1\n(3.12)")]
    [InlineData("[0] 1 0 1\n[1] 0 1 1")]
    [InlineData("1;0;1\n0;1;1")]
    [InlineData("d1;d2;p1\n1;;1\n;1;1")]
    [InlineData("1 - 1\n- 1 1")]
    [InlineData("| | **d1** | **d2** | **p1** |\n|-|-|-|-|\n| **g1** | X | | X |\n| **g2** | | X | X |")]
    [InlineData("\"\",\"V1\",\"V2\",\"V3\"\n\"1\",1,0,1\n\"2\",0,1,1")]
    [InlineData("\\[ G = [I_2 | P] = \\begin{bmatrix} 1 & \\cdot & 1 \\\\\n \\cdot & 1 & 1 \\end{bmatrix} \\tag{3} \\]")]
    [InlineData("\\begin{tabular}{*{3}{c}}\n$d_1$ & $d_2$ & $p_1$ \\\\ \\hline\n1&0&1 \\\\\n0&1&1\n\\end{tabular}")]
    [InlineData("1\t\t0\t1\n0\t1\t1")]
    public void A_matrix_reads_the_same_however_it_is_typed(params string[] strings) => Assert.Equal("101 / 011", Read(strings));

    [Theory]
    [InlineData(false, "0x5", "0X03")]
    [InlineData(false, "{ 0x5u, 0x3UL, }")]
    [InlineData(false, "0b101\n0b11")]
    [InlineData(false, "0o5", "0o3")]
    [InlineData(false, "{ (byte) 0x5, (byte) 0x3 }")]
    [InlineData(false, "(x\"5\", x\"3\")")]
    [InlineData(false, "{&H5, &H3}")]
    [InlineData(false, "1 0 1 0 1 1")]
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
    [InlineData("1;0;1\n0;1")]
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
    [InlineData("1: 101\n3: 011")]
    [InlineData("101 /* 011")]
    [InlineData("1 0 1 \\ 0 1 1")]
    [InlineData("{{0b1, 0b0}, {0b0, 0b1}}")]
    [InlineData("0b10 0b01", "0b01 0b10")]
    [InlineData("0b101, 011")]
    [InlineData("１０１")]
    [InlineData("l01\n011")]
    [InlineData("O11\n101\n110")]
    [InlineData("I 0 1\n0 1 1")]
    [InlineData("1O1\n011")]
    [InlineData("first 1 0 1\n0 1 1\n1 1 1")]
    [InlineData("101\nand so on\n011")]
    [InlineData("[[1 0 ... 1]\n [0 1 ... 1]]")]
    [InlineData("[[1 0 1]\n ...\n [0 1 1]]")]
    [InlineData("1 1 ... 1\n. 1 ... 1")]
    [InlineData("int G[2][3] = {1,0,1,0,1};")]
    [InlineData("matrix(GF(3), [[1,0,1],[0,1,1]])")]
    [InlineData("Columns 1 through 2\n1 0\n0 1\nColumn 3\n1")]
    [InlineData("3 2\n2 2\n1 1 2\n2 2\n1 0\n2 0\n1 2\n1 3\n1 3")]
    [InlineData("c1+c3=0\nc2+c3=0")]
    [InlineData("1.5e+00 0 1")]
    [InlineData("1,,0,1\n0,1,1")]
    [InlineData("0 1 2\n1 1 1")]
    [InlineData("3×3 Matrix{Int64}:\n 1 0 1\n 0 1 1")]
    [InlineData("1 0 1\n0 1 1\n[5 rows x 3 columns]")]
    [InlineData("komm.BlockCode(check_matrix=[[1, 0, 1], [0, 1, 1]])")]
    [InlineData("\\begin{pmatrix} 1&0&1 \\\\ 0&1&1 \\end{pmatrix} \\in \\mathbb{F}_3^{2 \\times 3}")]
    [InlineData("1 & \\cdots & 1 \\\\\n1 & \\cdots & 1")]
    public void Text_that_could_mean_something_else_is_refused(params string[] strings) =>
        Assert.Throws<ProblemException>(() => Read(strings));

    [Theory]
    [InlineData("np.array([[1, 0], [0, 1], [1, 1]]).T", ".T")]
    [InlineData("[eye(2) [1; 1]]", "eye")]
    [InlineData("np.hstack([[1, 0], [0, 1]])", "np.hstack")]
    [InlineData("matrix(c(1,0,0,1,1,1), nrow=2)", "c")]
    [InlineData("\\begin{pmatrix}1&0\\\\0&1\\end{pmatrix}^T", "^T")]
    [InlineData("fliplr([1 0 1; 0 1 1])", "fliplr")]
    public void An_operation_is_refused_by_name(string text, string name) => Assert.Contains(
        $"found {name}, which could change", Assert.Throws<ProblemException>(() => Read([text])).Problem.ToDiagnostic(Location.None).ToString());

    [Theory]
    [InlineData("{ 0x80, 0x2D, 0x40, 0x5A }", 16, false, "1000000000101101 / 0100000001011010")]
    [InlineData("byte G[2][2] = {{0x80, 0x2D}, {0x40, 0x5A}};", null, false, "1000000000101101 / 0100000001011010")]
    [InlineData("0x80 0x20\n0x40 0x50", 12, false, "100000000010 / 010000000101")]
    [InlineData("0x08 0x02\n0x04 0x05", 12, false, "100000000010 / 010000000101")]
    [InlineData("0x01 0x04\n0x02 0x0A", 12, true, "100000000010 / 010000000101")]
    public void Several_bytes_make_a_row(string text, int? length, bool lsbFirst, string rows) =>
        Assert.Equal(rows, Read([text], new(FiniteField.Binary, lsbFirst, length)));

    [Fact]
    public void Blank_cells_are_zeros_even_where_an_editor_trimmed_the_last() =>
        Assert.Equal("110100 / 101010 / 011001", Read(["1\t1\t0\t1\n1\t0\t1\t\t1\n0\t1\t1\t\t\t1"]));

    [Theory]
    [InlineData("1\t0\t1\t\n1\t1\t1\t\n0\t1\t\t1", "1010 / 1110 / 0101")]
    [InlineData("1\t0\t1\n1\t1\t\t1", "1010 / 1101")]
    public void One_blank_is_a_zero_in_a_full_table_and_in_an_identity(string text, string rows) => Assert.Equal(rows, Read([text]));

    [Theory]
    [InlineData("1 0 : 1 1\n0 1 : 0 1", "1011 / 0101")]
    [InlineData("1 | 1 0\n2 | 0 1\n3 | 1 1", "10 / 01 / 11")]
    public void A_partition_and_numbers_past_the_field_are_no_symbols(string text, string rows) => Assert.Equal(rows, Read([text]));

    [Fact]
    public void Floats_that_happen_to_count_are_no_labels() => Assert.Equal("011 / 101", Read(["0. 1. 1.\n1. 0. 1."]));

    [Fact]
    public void Powers_of_alpha_are_symbols() =>
        Assert.Equal("1243 / 0675", Read(["1 a a^2 α³", "0 \\alpha^{4} w^5 a**6"], new(FiniteField.Of(8), false, null)));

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
        Assert.Equal(coefficients, PolynomialReader.Read(text, Site.Attribute(0), FiniteField.Of(q)).ToString());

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
        Assert.Equal("11001", PolynomialReader.Read(text, Site.Attribute(0), FiniteField.Binary).ToString());

    [Theory]
    [InlineData("x^4 x + 1")]
    [InlineData("Poly(x^4 + x + 1, GF(3))")]
    [InlineData("reverse(x^4 + x + 1)")]
    [InlineData("0x13 >> 1")]
    public void A_polynomial_that_could_be_another_is_refused(string text) =>
        Assert.Throws<ProblemException>(() => PolynomialReader.Read(text, Site.Attribute(0), FiniteField.Binary));

    [Theory]
    [InlineData("[1 0 0 1 1]")]
    [InlineData("{1,0,0,1,1}")]
    public void A_list_is_refused_as_a_list(string text) =>
        Assert.StartsWith("A list could be", Assert.Single(Build.Of($"[GeneratorPolynomial(\"{text}\", 15)]").Diagnostics).GetMessage(null));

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
            Try(() => EquationReader.Read([text], Site.Attribute(0), new(FiniteField.Binary, true, 4), default));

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

        Assert.InRange(accepted, 500, 50_000);
    }

    [Fact]
    public void Long_runs_of_any_piece_finish() => Assert.All(Pieces, piece =>
    {
        string text = string.Concat(Enumerable.Repeat(piece, 20_000));
        Assert.True(Record.Exception(() => Read([text])) is null or ProblemException);
        Assert.True(Record.Exception(() => EquationReader.Read([text], Site.Attribute(0), new(FiniteField.Binary, true, 4), default)) is null or ProblemException);
        Assert.True(Record.Exception(() => PolynomialReader.Read(text, Site.Attribute(0), FiniteField.Binary)) is null or ProblemException);
    });

    private static string Read(string[] strings, RowFormat format = null) =>
        string.Join(
            " / ",
            MatrixReader.Read(strings, Site.Attribute(0), format ?? new(FiniteField.Binary, false, null), default)
                .Select(row => row.Symbols));
}
