using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>
/// Gauss-Jordan elimination of H, with the least reliable positions as pivots. What they leave is the most reliable basis.
/// No row or column is moved.
/// </summary>
internal static unsafe class Elimination
{
    private const int BandRows = SearchSpace.BandRows;

    public static void Load(in SearchSpace space, ReadOnlySpan<byte> parityRows)
    {
        int words = (space.Length + 63) / 64, rowBytes = space.RowBytes;
        if (space.Checks % BandRows != 0)
        {
            new Span<byte>(space.Band(space.Bands - 1), rowBytes * BandRows).Clear();
        }

        fixed (byte* rows = parityRows.Slice(0, space.Checks * words * sizeof(ulong)))
        {
            for (int row = 0; row < space.Checks; row++)
            {
                byte* source = rows + row * words * sizeof(ulong), lane = space.Band(row / BandRows) + row % BandRows;
                for (byte* end = source + rowBytes; source < end; source++, lane += BandRows)
                {
                    *lane = *source;
                }
            }
        }
    }

    /// <summary>Fills <see cref="SearchSpace.PivotRows"/> and <see cref="SearchSpace.Columns"/>.</summary>
    public static void Reduce<TKernel>(in SearchSpace space)
        where TKernel : struct, ISearchKernel
    {
        int bands = space.Bands, rowBytes = space.RowBytes;

        // The rows that have a pivot, in room that is not yet in use.
        ulong* taken = space.Syndromes;
        space.Clear(taken);
        for (int rank = 0; rank < space.Length; rank++)
        {
            int position = (ushort)space.Ranked[rank], pivot = -1;
            ulong* column = space.Column(position);
            for (int band = 0; band < bands; band++)
            {
                ulong rows = column[band] = default(TKernel).ReadColumn(space.Band(band), position);
                ulong free = rows & ~taken[band];
                if (pivot < 0 && free != 0)
                {
                    pivot = band * BandRows + BitMath.TrailingZeroCount(free);
                    taken[band] |= free & (0 - free);
                }
            }

            // A column with no pivot is final, since it is zero in every row that a later step adds.
            space.PivotRows[position] = (short)pivot;
            if (pivot < 0)
            {
                continue;
            }

            int pivotBand = pivot >> 6, pivotLane = pivot & (BandRows - 1);
            byte* pivotRow = space.Band(pivotBand) + pivotLane;
            column[pivotBand] ^= 1UL << pivotLane;
            for (int band = 0; band < bands; band++)
            {
                if (column[band] != 0)
                {
                    default(TKernel).AddRow(space.Band(band), column[band], pivotRow, rowBytes);
                }
            }
        }
    }
}
