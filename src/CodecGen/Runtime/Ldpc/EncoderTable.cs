using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>How an LDPC code's checks follow from its message: H in approximate triangular form.</summary>
/// <remarks>
/// <para>
/// The table is numbers of two bytes. It counts in blocks of Z, which is the <see cref="TannerGraph"/>'s or else 1; with 1, a layer
/// is a row and a column is a position. First come Z, the number of columns, the most circulants in any sum, and whether the inverse
/// is circulant. Five lists follow, each its length and then its entries. A step is two numbers, a layer and the column that it solves.
/// </para>
/// <para>
/// The rest is the inverse, which takes the sums of the leftover layers to the gap. If it is circulant, each column of the gap has a
/// count of circulants, and for each an index among the leftover layers and a shift. Otherwise each bit of the gap has a row of bits,
/// the first lowest, in a multiple of eight bytes.
/// </para>
/// </remarks>
internal readonly ref struct EncoderTable
{
    public EncoderTable(ReadOnlySpan<byte> table)
    {
        var header = new Numbers(table);
        (Size, ColumnCount, MostTerms, IsInverseCirculant) = (header[0], header[1], header[2], header[3] != 0);
        table = table.Slice(8);
        Loaded = Take(ref table, 1);
        Early = Take(ref table, 2);
        Late = Take(ref table, 2);
        Leftover = Take(ref table, 1);
        Gap = Take(ref table, 1);
        Inverse = table;
    }

    public int Size { get; }

    public int ColumnCount { get; }

    public int MostTerms { get; }

    public bool IsInverseCirculant { get; }

    /// <summary>The columns that no step solves, if Z > 1.</summary>
    public Numbers Loaded { get; }

    /// <summary>The steps that the leftover layers depend on. They run before the gap is known, and again after.</summary>
    public Numbers Early { get; }

    public Numbers Late { get; }

    /// <summary>The layers that solve no column.</summary>
    public Numbers Leftover { get; }

    /// <summary>The columns with checks that no step solves.</summary>
    public Numbers Gap { get; }

    public ReadOnlySpan<byte> Inverse { get; }

    /// <summary>The size of a row of an inverse that is not circulant.</summary>
    public int RowBytes => 8 * BitMath.DivideRoundingUp(Leftover.Count * Size, 64);

    private static Numbers Take(scoped ref ReadOnlySpan<byte> table, int numbersInEntry)
    {
        int bytes = 2 * numbersInEntry * new Numbers(table)[0];
        var list = new Numbers(table.Slice(2, bytes));
        table = table.Slice(2 + bytes);
        return list;
    }

    public readonly ref struct Numbers(ReadOnlySpan<byte> bytes)
    {
        private readonly ReadOnlySpan<byte> _bytes = bytes;

        public int Count => _bytes.Length >> 1;

        public int this[int index] => (int)Table.Read16(_bytes, 2 * (ulong)(uint)index);
    }
}
