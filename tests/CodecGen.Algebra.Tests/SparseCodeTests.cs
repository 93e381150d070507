using CodecGen.Algebra.Distance;
using CodecGen.Algebra.Sparse;
using CodecGen.Tests;
using static CodecGen.Algebra.Tests.Codes;

namespace CodecGen.Algebra.Tests;

public class SparseCodeTests
{
    private const long MaxDenseBytes = 1 << 20;

    [Fact]
    public void The_message_and_the_codewords_are_those_of_dense_algebra()
    {
        HashSet<string> ways = [];
        foreach (SparseMatrix matrix in RandomMatrices(250))
        {
            SparseCode code = CodeOf(matrix, new CheckColumns(matrix, MaxDenseBytes, Unlimited).Rightmost());
            (Matrix independent, int[] rows) = IndependentRows(code.ParityCheck);

            // Dependent rows rule out a unit column for every row.
            LinearCode dense = rows.Length == matrix.RowCount
                ? LinearCode.FromParityCheck(independent, Unlimited)
                : LinearCode.FromParityCheck(independent, SystematicForm.Reduce(independent, row => row.Support().Last(), Unlimited));
            Assert.Equal(rows, code.IndependentRows);
            AssertSame(dense, code);
            BlockTriangulation order = code.Encoder.Order;
            ways.Add(order.Size == 1 ? (code.Form.Lifting.Size == 1 ? "bits" : "bits of circulants")
                : order.IsCirculant ? "circulant" : order.Form.Lifting.IsInterleaved ? "interleaved" : "dense");
        }

        Assert.Equal(["bits", "bits of circulants", "circulant", "dense", "interleaved"], ways.Order());
    }

    [Fact]
    public void The_checks_lie_in_any_independent_columns_that_are_asked_for()
    {
        var random = new Random(1);
        foreach (SparseMatrix matrix in RandomMatrices(60))
        {
            var columns = new CheckColumns(matrix, MaxDenseBytes, Unlimited);
            int[] wanted = [.. Enumerable.Range(0, matrix.ColumnCount).OrderBy(_ => random.Next()).Take(columns.Rightmost().Count(check => check))];
            bool[] isCheck = columns.Nearest(wanted);
            SparseCode code = CodeOf(matrix, isCheck);
            Matrix independent = IndependentRows(code.ParityCheck).Matrix;
            int rank = IndependentRows(new Matrix(code.Field, matrix.RowCount, wanted.Select(column => code.Columns[column]))).Rows.Length;

            Assert.Equal(rank, wanted.Count(column => isCheck[column]));
            Assert.Equal(isCheck, columns.Nearest(code.CheckPositions));
            AssertSame(
                LinearCode.FromParityCheck(independent, SystematicForm.Reduce(independent, row => row.Support().First(j => isCheck[j]), Unlimited)),
                code);
        }
    }

    [Theory]
    [InlineData("11010 01101", "0 1 2")]
    [InlineData("1011 0111", "2 3")]
    [InlineData("1011 0111 1100", "0 2")]
    public void Unit_columns_hold_the_checks_only_if_every_row_has_one(string rows, string message)
    {
        SparseMatrix matrix = Sparse(Parse(2, rows.Split(' ')));
        Assert.Equal(message, string.Join(" ", CodeOf(matrix).MessagePositions));
    }

    [Fact]
    public void The_girth_is_that_of_a_search_from_every_edge()
    {
        SparseMatrix[] matrices = [.. RandomMatrices(150).Where(matrix => matrix.ColumnCount < 400)];
        int[] girths = [.. matrices.Select(NaiveGirth)];
        Assert.Equal(girths.Select(girth => new Girth(girth, IsExact: true)), matrices.Select(GirthOf));
        Assert.Superset(new HashSet<int> { 4, 6, 8, Girth.NoCycle }, girths.ToHashSet());
    }

    [Fact]
    public void A_ring_of_checks_is_one_long_cycle()
    {
        var ring = new SparseMatrix(5000, [.. Enumerable.Range(0, 5000).Select(i => new[] { i, (i + 1) % 5000 }.Order().ToArray())]);
        Assert.Equal(new Girth(10_000, IsExact: true), GirthOf(ring));
    }

    [Fact]
    public void The_bounds_hold_the_true_distance_and_find_one_and_two()
    {
        for (int trial = 0; trial < 200; trial++)
        {
            SparseMatrix matrix = Sparse(RandomParityChecks.Regular(12 + trial % 13, 26 + trial % 11, 1 + trial % 4));
            SparseCode code = CodeOf(matrix);
            LinearCode dense = LinearCode.FromGenerator(code.Generator, Unlimited);
            int distance = MinimumDistance.Of(dense, null, 1, CancellationToken.None).Lower;
            DistanceBounds bounds = SparseDistance.Of(code, GirthOf(matrix), SparseDistance.SpectrumOf(code, CancellationToken.None));

            Assert.InRange(distance, bounds.Lower, bounds.IsExact ? bounds.Lower : bounds.Upper);
            Assert.Equal(distance <= 2, bounds.Upper <= 2);
            Assert.True(code.Syndrome(bounds.Witness).IsZero);
            Assert.Equal(dense.IsSelfDual(CancellationToken.None), code.IsSelfDual(CancellationToken.None));
        }
    }

    [Fact]
    public void A_projective_plane_and_products_of_parity_checks_get_the_tree_bound()
    {
        int[] line = [0, 1, 3, 7, 15, 31, 36, 54, 63];
        var plane = new SparseMatrix(73, [.. Enumerable.Range(0, 73).Select(i => line.Select(x => (x + i) % 73).Order().ToArray())]);
        var cube = new SparseMatrix(125, [.. ((int[])[1, 5, 25]).SelectMany(step => Enumerable.Range(0, 125).Where(x => x / step % 5 == 0)
            .Select(x => Enumerable.Range(0, 5).Select(i => x + i * step).ToArray()))]);
        var square = new SparseMatrix(25, [.. cube.Rows.Where(row => row[^1] < 25)]);
        Assert.Equal([(45, 6, 10), (16, 8, 4), (64, 8, 6)], ((SparseMatrix[])[plane, square, cube]).Select(matrix =>
            (CodeOf(matrix).Dimension, GirthOf(matrix).Length, SparseDistance.Of(CodeOf(matrix), GirthOf(matrix), null).Lower)));
    }

    [Fact]
    public void The_extended_Hamming_code_is_self_dual_with_a_dependent_row_too() => Assert.True(
        CodeOf(Sparse(Parse(2, "11110000", "00111100", "00001111", "01010101", "11111111"))).IsSelfDual(CancellationToken.None));

    [Fact]
    public void A_dense_part_past_the_limit_is_refused() => Assert.Throws<DensePartException>(
        () => new CheckColumns(Sparse(RandomParityChecks.Regular(1000, 2000, 9)), maxDenseBytes: 4096, Unlimited).Rightmost());

    private static IEnumerable<SparseMatrix> RandomMatrices(int count) =>
        Enumerable.Range(0, count).Select(seed => Sparse(RandomParityChecks.Of(seed)));

    private static SparseMatrix Sparse(RandomParityChecks checks) => new(checks.Length, checks.Rows);

    private static SparseMatrix Sparse(Matrix matrix) => new(matrix.ColumnCount, [.. matrix.Rows.Select(row => row.Support().ToArray())]);

    private static SparseCode CodeOf(SparseMatrix matrix, bool[] isCheck = null) =>
        new(matrix, isCheck ?? new CheckColumns(matrix, MaxDenseBytes, Unlimited).Rightmost(), MaxDenseBytes, Unlimited);

    private static Girth GirthOf(SparseMatrix matrix) => Girth.Of(matrix, QuasiCyclicForm.Of(matrix), CancellationToken.None);

    private static void AssertSame(LinearCode dense, SparseCode code)
    {
        Assert.Equal(dense.MessagePositions, code.MessagePositions);
        Assert.All(dense.Generator.Rows.Zip(code.Generator.Rows), pair => Assert.True(pair.First.Minus(pair.Second).IsZero));
        Word message = Word.Of(code.Field, code.Dimension, i => (int)BitMath.Scramble((ulong)i) & 1), codeword = code.Encode(message);
        Assert.Equal(dense.Encode(message).ToString(), codeword.ToString());
        Assert.Equal(message.ToString(), code.MessageOf(codeword).ToString());
        codeword[0] ^= 1;
        Assert.Equal(code.Checks.Columns[0], code.Syndrome(codeword).Support());
    }

    private static (Matrix Matrix, int[] Rows) IndependentRows(Matrix matrix)
    {
        List<(Word Reduced, int Pivot, int Row)> basis = [];
        for (int row = 0; row < matrix.RowCount; row++)
        {
            Word rest = matrix[row].Clone();
            basis.ForEach(earlier => rest.Add(earlier.Reduced, rest[earlier.Pivot]));
            basis.AddRange(rest.IsZero ? [] : new[] { (rest, rest.NextNonZero(0), row) });
        }

        return (new Matrix(matrix.Field, matrix.ColumnCount, basis.Select(entry => matrix[entry.Row])), [.. basis.Select(entry => entry.Row)]);
    }

    /// <summary>For each one of H, the shortest other way from its column to its row.</summary>
    private static int NaiveGirth(SparseMatrix matrix)
    {
        int girth = Girth.NoCycle;
        foreach ((int row, int column) in matrix.Rows.SelectMany((ones, row) => ones.Select(column => (row, column))))
        {
            HashSet<int> seen = [];
            int[] rows = [.. matrix.Columns[column].Where(other => other != row)];
            for (int length = 4; rows.Length > 0 && length < girth; length += 2)
            {
                seen.UnionWith(rows);
                rows = [.. rows.SelectMany(i => matrix.Rows[i]).Where(j => j != column).SelectMany(j => matrix.Columns[j]).Except(seen)];
                girth = rows.Contains(row) ? length : girth;
            }
        }

        return girth;
    }
}
