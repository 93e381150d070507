using CodecGen.Algebra.Sparse;
using static CodecGen.Generator.Tests.LdpcReading;

namespace CodecGen.Generator.Tests;

public class LdpcReadingTests
{
    private const string Lists = "6: 0 1 3; 1 2 4; 0 5";
    private const string Blocks = "9: 0 5; 1 3; 2 4; 1 3 7; 2 4 8; 0 5 6";

    [Theory]
    [InlineData("0 1 3\n1 2 4\n0 5")]
    [InlineData("3 0 1\n4 2 1\n5 0")]
    [InlineData("1 2 4\n2 3 5\n1 6")]
    [InlineData("1 2 4\n2 3 5\n1 6 0")]
    [InlineData("1 2 4 0\n2 3 5 0\n1 6 0")]
    [InlineData("1 2 4 0 0\n2 3 5 0 0\n1 6 0 0 0")]
    [InlineData("0 1 3\n1 2 4\n0 5 -1")]
    [InlineData("0 1 3; 1 2 4; 0 5")]
    [InlineData("\uFEFFChecks of the code (6, 3)\r\n\r\n0\t1\t3\r\n\r\n1\t2\t4\r\n0\t5\t\r\n\r\n")]
    [InlineData("0,1,3\n1,2,4\n0,5,\n,,")]
    [InlineData("sep=;\n0;1;3\n1;2;4\n0;5;")]
    [InlineData("\"0\",\"1\",\"3\"\n\"1\",\"2\",\"4\"\n\"0\",\"5\",\"\"")]
    [InlineData("Checks,,\n,,\nc0,c1,c2\n0E+00,1,3\n1,2,4\n0,5,")]
    [InlineData("a,b,c\n0,1,3\n1,2,4\n0,5,")]
    [InlineData(",0,1,2\n0,0,1,3.0\n1,1,2,4.0\n2,0,5,")]
    [InlineData("| Row | Bit 1 | Bit 2 | Bit 3 |\n|---|--:|--:|--:|\n| 1 | 0 | 1 | 3 |\n| 2 | 1 | 2 | 4 |\n| 3 | 0 | 5 | |")]
    [InlineData("0: 0 1 3\n1: 1 2 4\n2: 0 5")]
    [InlineData("```\n0 1 3 # first\n1 2 4 % second\n0 5 // third\n```")]
    [InlineData("// One check to a row.\nconst uint8_t kNm[LDPC_M][3] = {\n  { 1, 2, 4 }, /* 0 */\n  { 2, 3, 5 },\n  { 1, 6, 0 }\n};")]
    [InlineData("#include <stdint.h>\nstatic const uint8_t Nm[3][3] =\n{\n{0x1, 2u,\n 4},\n{2, 3, 5},\n{1, 6},\n};")]
    [InlineData("static const int Nm[3][3] = { 1, 2, 4, 2, 3,\n5, 1, 6, 0 };")]
    [InlineData("static constexpr int POS[8] = {\n\t0,\t1,\t3,\n\t1,\t2,\t4,\n\t0,\t5,\n};")]
    [InlineData("std::vector<std::vector<int>> rows{{0, 1, 3}, {1, 2, 4}, {0, 5}};")]
    [InlineData("static readonly int[][] Nm = new int[3][] { new[] { 0, 1, 3 }, new int[3] { 1, 2, 4 }, new int[] { 0, 5 } };")]
    [InlineData("new byte[3, 3] { { 1, 2, 4 }, { 2, 3, 5 }, { 1, 6, 0 } }")]
    [InlineData("pub const NM: [[u8; 3]; 3] = [[1, 2, 4], [2, 3, 5], [1, 6, 0]];")]
    [InlineData("const NM: &[&[usize]] = &[&[0, 1, 3], &[1, 2, 4], &[0, 5]];")]
    [InlineData("var nm = [3][3]uint8{{1, 2, 4}, {2, 3, 5}, {1, 6, 0}}")]
    [InlineData("val nm = arrayOf(intArrayOf(0, 1, 3), intArrayOf(1, 2, 4), intArrayOf(0, 5))")]
    [InlineData("Nm = np.array([[1, 2, 4],\n  [2, 3, 5],\n  [1, 6, 0]], dtype=np.int16)")]
    [InlineData("((0, 1, 3), (1, 2, 4), (0, 5))")]
    [InlineData("{0, 1, 3},\n{1, 2, 4},\n{0, 5},")]
    [InlineData("Nm = [1 2 4; ...\n 2 3 ...\n 5\n 1 6 0];")]
    [InlineData("Nm =\n\n   1   2   4\n   2   3   5\n   1   6   0\n")]
    [InlineData("1.0000000e+00 2.0000000e+00 4.0000000e+00\n2.0 3.0 5.0\n1. 6. 0.")]
    public void Lists_are_read_as_people_write_them(string text) => Assert.Equal(Lists, Show(Read(LdpcForm.RowLists, text)));

    [Theory]
    [InlineData("0 2 -1\n1 0 1")]
    [InlineData("3 8 -\n4 30 1")]
    [InlineData("0 2 \u2013\n1 0 1")]
    [InlineData("0 2 \u22121\n1 0 1")]
    [InlineData("Table F-1: 2 x 3 blocks for n = 9, Z = 3\n 0  2  -\n 1  0  1")]
    [InlineData("5G NR, base graph 1\n-----------\n0 2 | -1\n1 0 | 1")]
    [InlineData("const int Z = 3;\nint H[2 * 3] = { 0, 2, -1, 1, 0, 1 };")]
    [InlineData("| 0 | 1 | 2 |\n| --- | --- | --- |\n| 0 | 2 | - |\n| 1 | 0 | 1 |")]
    [InlineData("H = \\begin{bmatrix} 0 & 2 & -1 \\\\\n 1 & 0 & 1 \\end{bmatrix}")]
    [InlineData("[[ 0  2 -1]\n [ 1  0  1]]")]
    public void Circulants_are_read_as_people_write_them(string text) => Assert.Equal(Blocks, Show(Read(LdpcForm.Circulants, text, size: 3)));

    [Theory]
    [InlineData(LdpcForm.ColumnLists, "0 2\n0 1\n1\n0\n1\n2", null, null, Lists)]
    [InlineData(LdpcForm.ColumnLists, "1 3\n1 2\n2 0\n1 0\n2 0\n3 0", null, 6, Lists)]
    [InlineData(LdpcForm.ColumnLists, "1 2\n0 0\n2 0", null, null, "3: 0; 0 2")]
    [InlineData(LdpcForm.RowLists, "0 1\n1 2", null, 5, "5: 0 1; 1 2")]
    [InlineData(LdpcForm.RowLists, "0 1 3\n1 2 4\n4 5 0\n5 6 1", null, null, "7: 0 1 3; 1 2 4; 0 4 5; 1 5 6")]
    [InlineData(LdpcForm.Matrix, "H = [1 1 0 1 0 0; 0 1 1 0 1 0; 1 0 0 0 0 1]", null, null, Lists)]
    [InlineData(LdpcForm.Matrix, "0x34\n0x1A\n0x21", null, 6, Lists)]
    [InlineData(LdpcForm.Matrix, "0x9 0x3\n0x6 0x7\n0x21 0x30\n0x40 0x80", null, 8, "8: 4 7; 6 7; 5 6; 5 6 7; 2 7; 2 3; 1; 0")]
    [InlineData(LdpcForm.Matrix, "101\n110\n010\n100\n010\n001", null, null, Lists)]
    [InlineData(LdpcForm.Matrix, "110\n011\n101\n110", null, null, "3: 0 1; 1 2; 0 2; 0 1")]
    [InlineData(LdpcForm.Matrix, "A small code\n6 3\n2 3\n2 2 1 1 1 1\n3 3 2\n1 3\n1 2\n2\n1\n2\n3\n\n1 2 4\n2 3 5\n6 1", null, null, Lists)]
    [InlineData(LdpcForm.Circulants, "0+1 2 + 3", 3, null, "6: 0 1 3 5; 1 2 3 4; 0 2 4 5")]
    [InlineData(LdpcForm.Accumulator, "0 3\n1", 2, 8, "8: 0 4; 1 2 4 5; 1 5 6; 0 3 6 7")]
    public void Each_form_gives_its_matrix(LdpcForm form, string text, int? size, int? length, string expected) =>
        Assert.Equal(expected, Show(Read(form, text, size, length)));

    [Theory]
    [InlineData("003 002\n002 002\n001 002 001\n002 002\n001 000\n001 002\n002 000\n001 002\n002 003")]
    [InlineData("3 2\n2 2\n1 2 1\n2 2\n1 1\n1 2\n2 2\n1 2\n2 3")]
    [InlineData("3\t\t2\n2 \t2\n1\t2 1\n2 2\t\n\t1\n1\t\t2\n2\n1 2\n2\t3")]
    public void An_alist_may_be_padded_in_any_way(string text) => Assert.Equal("3: 0 1; 1 2", Show(Read(LdpcForm.Matrix, text)));

    [Fact]
    public void A_long_alist_is_read_sparsely()
    {
        var random = new Random(18);
        IEnumerable<string> lines = Enumerable.Range(0, 90)
            .Select(line => string.Join(" ", Enumerable.Range(0, line < 36 ? 8 : 3).Select(i => 4000 * i + random.Next(4000))));
        SparseMatrix matrix = Read(LdpcForm.Accumulator, string.Join("\n", lines), 360, 64800);
        string alist = Alist(matrix);

        long before = GC.GetAllocatedBytesForCurrentThread();
        SparseMatrix read = Read(LdpcForm.Matrix, alist);
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 64800 / 8 * 32400 / 2);
        Assert.Equal((64800, 32400), (read.ColumnCount, read.RowCount));
        Assert.Equal(Show(matrix), Show(read));
    }

    /// <summary>A stray character must never make a cell or a row vanish.</summary>
    [Theory]
    [InlineData("10 21 32 -1\n13 -1 24 35\n-1 16 27 38\n19 20 -1 31")]
    [InlineData("Rate one half\n10,21,32,-\n13,-,24,35\n-,16,27,38\n19,20,-,31")]
    [InlineData("int H[4][4] = {\n{10, 21, 32, -1},\n{13, -1, 24, 35},\n{-1, 16, 27, 38},\n{19, 20, -1, 31}};")]
    public void A_damaged_table_is_the_same_code_or_is_refused(string text)
    {
        string expected = Show(Read(LdpcForm.Circulants, text, size: 40));
        foreach ((int index, char stray) in from i in Enumerable.Range(0, text.Length + 1) from c in "OlxH=:'\"()[]{}|&\\*?<" select (i, c))
        {
            string damaged = text.Insert(index, $"{stray}"), actual = expected;
            Exception error = Record.Exception(() => actual = Show(Read(LdpcForm.Circulants, damaged, size: 40)));
            Assert.True(error is null or FormatException && actual == expected, $"{damaged}\n{error}");
        }
    }
}
