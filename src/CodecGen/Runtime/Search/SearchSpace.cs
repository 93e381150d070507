namespace CodecGen.Runtime;

/// <summary>The arrays of one ordered-statistics search, laid out in its scratch.</summary>
internal readonly unsafe struct SearchSpace
{
    /// <summary>The rows of H in a band, and so the bits in a word of a column.</summary>
    public const int BandRows = 64;

    /// <summary>The most flips that a kernel screens at once.</summary>
    public const int MostLanes = 32;

    public readonly int Length, Checks, Bands, RowBytes, Bytes;

    /// <summary>H in bands of rows. A band holds byte 0 of each of its rows, then byte 1 of each, so that a row is a lane.</summary>
    public readonly byte* Matrix;

    /// <summary>The positions from the least reliable on, as <see cref="Ranking"/>'s entries; and room to sort them.</summary>
    public readonly uint* Ranked, Spare;

    /// <summary>For each position, the row that it is the pivot of, or −1 in the basis.</summary>
    public readonly short* PivotRows;

    /// <summary>For each position of the basis, its column of the reduced H: the rows whose pivots flip with it.</summary>
    public readonly ulong* Columns;

    /// <summary>The rows whose pivots overrule their ratios: a column for no flip, and one for each further flip.</summary>
    public readonly ulong* Syndromes;

    /// <summary>For each row, what it costs to overrule its pivot.</summary>
    public readonly int* RowCosts;

    /// <summary>For each four rows, the costs of their 16 subsets.</summary>
    public readonly int* NibbleCosts;

    /// <summary>The positions that may be flipped, from the cheapest on, and what each adds to the cost. That may be negative.</summary>
    public readonly int* Flips, FlipCosts;

    /// <summary>The tables of <see cref="ISearchKernel.Screen"/>.</summary>
    public readonly byte* RoundedCosts;

    /// <inheritdoc cref="RoundedCosts"/>
    public readonly ushort* FlipLanes;

    public SearchSpace(int length, int dimension, byte* scratch)
    {
        Length = length;
        Checks = length - dimension;
        Bands = (Checks + BandRows - 1) / BandRows;
        RowBytes = (length + 7) / 8;
        int rows = Bands * BandRows, lanes = (dimension + MostLanes - 1) & -MostLanes;
        byte* next = scratch;
        Matrix = Take(ref next, rows * RowBytes);
        Ranked = (uint*)Take(ref next, length * sizeof(uint));
        Spare = (uint*)Take(ref next, length * sizeof(uint));
        PivotRows = (short*)Take(ref next, length * sizeof(short));
        Columns = (ulong*)Take(ref next, length * Bands * sizeof(ulong));
        Syndromes = (ulong*)Take(ref next, OrderedStatistics.MaxOrder * Bands * sizeof(ulong));
        RowCosts = (int*)Take(ref next, rows * sizeof(int));
        NibbleCosts = (int*)Take(ref next, rows / 4 * 16 * sizeof(int));
        Flips = (int*)Take(ref next, dimension * sizeof(int));
        FlipCosts = (int*)Take(ref next, dimension * sizeof(int));
        RoundedCosts = Take(ref next, rows / 4 * 16);
        FlipLanes = (ushort*)Take(ref next, lanes * (1 + rows / 8) * sizeof(ushort));
        Bytes = (int)(next - scratch);
    }

    /// <summary>The halves of a column's words that hold any row. A cost is given up after a half.</summary>
    public int Halves => (Checks + 31) >> 5;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public ulong* Column(int position) => Columns + position * Bands;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public byte* Band(int band) => Matrix + band * RowBytes * BandRows;

    public void Clear(ulong* column) => new Span<byte>(column, Bands * sizeof(ulong)).Clear();

    private static byte* Take(ref byte* next, int bytes)
    {
        byte* taken = next;
        next = Scratch.Align(next + bytes);
        return taken;
    }
}
