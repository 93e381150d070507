using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>
/// Evaluates a binary remainder at the roots, a byte at a time. A table has what each nibble of eight bytes adds at all roots, and
/// Horner's rule joins the eights. It is built from the field at the first damaged block, in 512 bytes for each root that it holds.
/// </summary>
internal static unsafe class BchSyndromes<TCode>
    where TCode : struct, ICyclicCode, IRootRun
{
    private const int ChunkBytes = 8, Rows = 2 * ChunkBytes * 16;

    // The rows, and after them the logarithms that move each value on by a chunk. Native memory needs no pinning.
    private static readonly ushort* Values = Tabulate();

    /// <summary>The fewest first roots whose conjugates are all of g(x)'s, or more than there are.</summary>
    private static readonly int Spanning = CountSpanning(stackalloc byte[default(TCode).Order / 8 + 1]);

    /// <summary>Whether the roots are β, β², β³ and so on. Over GF(2), the value at a root's square is the square.</summary>
    public static bool IsNarrowSense
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => default(TCode).FirstRoot == default(TCode).RootStep;
    }

    /// <summary>From one root in the table to the next.</summary>
    private static int Stride
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => IsNarrowSense ? 2 : 1;
    }

    private static int Width
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => ((default(TCode).RootCount + Stride - 1) / Stride + 3) & ~3;
    }

    /// <summary>
    /// Whether an error that explains so many syndromes explains the whole remainder. The squares among them force its values to be 1.
    /// </summary>
    public static bool AreComplete(int count) => IsNarrowSense && count >= Spanning;

    /// <summary>The logarithms of the values at the first roots.</summary>
    public static void Find(ReadOnlySpan<byte> remainder, ushort* syndromes, int count)
    {
        ulong* sums = stackalloc ulong[Width / 4];
        Find(remainder, syndromes, count, sums);
    }

    private static void Find(ReadOnlySpan<byte> remainder, ushort* syndromes, int count, ulong* sums)
    {
        var values = (ushort*)sums;
        new Span<ulong>(sums, Width / 4).Clear();
        ushort* table = Values;

        // What follows the remainder in its last byte is an overall parity bit.
        int index = (default(TCode).Degree - 1) / 8, mask = BitString.FirstBits<TCode>(default(TCode).Degree - 8 * index);
        for (; index >= 0; index--, mask = 0xFF)
        {
            int next = remainder[index] & mask, row = 32 * (index & (ChunkBytes - 1));
            var low = (ulong*)(table + (row + (next & 15)) * Width);
            var high = (ulong*)(table + (row + 16 + (next >> 4)) * Width);
            for (nint i = 0; i < Width / 4; i++)
            {
                sums[i] ^= low[i] ^ high[i];
            }

            for (nint i = 0; row == 0 && index > 0 && i < Width; i++)
            {
                values[i] = (ushort)Field<TCode>.Product(Field<TCode>.Log(values[i]), table[Rows * Width + i]);
            }
        }

        for (nint i = 0; i < count; i++)
        {
            int half = IsNarrowSense && (i & 1) != 0 ? syndromes[i >> 1] : -1;
            syndromes[i] = (ushort)(half < 0 ? Field<TCode>.Log(values[i >> (Stride - 1)]) : Field<TCode>.Twice(half));
        }
    }

    private static int Root(int index) => Field<TCode>.Reduce(default(TCode).FirstRoot + Field<TCode>.Times(default(TCode).RootStep, index));

    private static ushort* Tabulate()
    {
        int width = Width;
        var table = (ushort*)Marshal.AllocHGlobal((Rows + 1) * width * sizeof(ushort));
        new Span<ushort>(table, Rows * width).Clear();
        for (int column = 0; column < width; column++)
        {
            int root = Root(column * Stride), exponent = Field<TCode>.Times(root, default(TCode).Degree - 1);
            int back = Field<TCode>.Inverse(root);
            table[Rows * width + column] = (ushort)Field<TCode>.Times(back, 8 * ChunkBytes);
            for (int position = 0; position < 8 * ChunkBytes; position++, exponent = Field<TCode>.Reduce(exponent + back))
            {
                int shift = LooseBits.ShiftOf(position, default(TCode).LsbFirst);
                table[(32 * (position >> 3) + 16 * (shift >> 2) + (1 << (shift & 3))) * width + column] = (ushort)Field<TCode>.Power(exponent);
            }
        }

        // A nibble's row is the sum of the rows of its lowest bit and of its others.
        for (int row = 0; row < Rows; row++)
        {
            int lowest = row & -row & 15;
            for (int column = 0; (row & 15) > lowest && column < width; column++)
            {
                table[row * width + column] = (ushort)(table[((row & ~15) + lowest) * width + column] ^ table[(row - lowest) * width + column]);
            }
        }

        return table;
    }

    private static int CountSpanning(Span<byte> seen)
    {
        seen.Clear();
        int count = 0;
        for (int degree = 0; degree < default(TCode).Degree && count <= default(TCode).RootCount; count++)
        {
            for (int root = Root(count); ((seen[root >> 3] >> (root & 7)) & 1) == 0; root = Field<TCode>.Twice(root), degree++)
            {
                seen[root >> 3] |= (byte)(1 << (root & 7));
            }
        }

        return count;
    }
}
