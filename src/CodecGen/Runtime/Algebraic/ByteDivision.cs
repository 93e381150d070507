namespace CodecGen.Runtime;

/// <summary>
/// <see cref="SlicedDivision{TDivisor}"/> for a wide remainder without vectors, where a row for each nibble is too many loads.
/// It has 256 rows for each of four bytes, which it builds from the nibbles' at its first use, in native memory.
/// </summary>
internal static unsafe class ByteDivision<TDivisor>
    where TDivisor : struct, ISlicedDivisor
{
    private static readonly byte* Rows = Tabulate();

    /// <summary>Zeros follow each row, since it is also read from its fifth byte.</summary>
    private static int Stride
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => default(TDivisor).RowBytes + 8;
    }

    /// <summary>Takes eight bytes at a time, so that the state moves by whole limbs.</summary>
    [MethodImpl(MethodImplOptions.NoInlining)]
    public static void Divide(byte* message, int length, byte* state)
    {
        byte* rows = Rows, end = message + length;
        new Span<byte>(state, Stride).Clear();

        // The first step is the short one, since zeros before a message change nothing.
        ulong bytes = 0;
        for (int i = 8 - (length & 7); i < 8; i++)
        {
            bytes |= (ulong)*message++ << (8 * i);
        }

        for (; ; bytes = Read(message) ^ Read(state), message += 8)
        {
            byte* a = Row(rows, 0, bytes), b = Row(rows, 1, bytes), c = Row(rows, 2, bytes), d = Row(rows, 3, bytes);
            bytes = (bytes >> 32) ^ Read(a) ^ Read(b) ^ Read(c) ^ Read(d);
            byte* e = Row(rows, 0, bytes), f = Row(rows, 1, bytes), g = Row(rows, 2, bytes), h = Row(rows, 3, bytes);
            for (nint i = 0; i < default(TDivisor).RowBytes; i += 8)
            {
                *(ulong*)(state + i) = Limb(state + i + 8) ^ Limb(a + i + 4) ^ Limb(b + i + 4) ^ Limb(c + i + 4) ^ Limb(d + i + 4)
                    ^ Limb(e + i) ^ Limb(f + i) ^ Limb(g + i) ^ Limb(h + i);
            }

            if (message == end)
            {
                return;
            }
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static byte* Row(byte* rows, int index, ulong bytes) => rows + (256 * index + (nint)((bytes >> (8 * index)) & 0xFF)) * Stride;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Read(byte* bytes) => Table.Read64(new(bytes, 8), 0);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static ulong Limb(byte* bytes) => Unsafe.ReadUnaligned<ulong>(bytes);

    private static byte* Tabulate()
    {
        int row = default(TDivisor).RowBytes, stride = Stride, firstByte = default(TDivisor).StepBytes - 4;
        byte* rows = (byte*)Marshal.AllocHGlobal(4 * 256 * stride);
        fixed (byte* slices = default(TDivisor).Slices)
        {
            for (int index = 0; index < 4 * 256; index++)
            {
                byte* nibbles = slices + 32 * (firstByte + (index >> 8)) * row;
                byte* low = nibbles + (index & 15) * row, high = nibbles + (16 + ((index >> 4) & 15)) * row;
                for (int i = 0; i < stride; i += 8)
                {
                    *(ulong*)(rows + index * stride + i) = i < row ? Limb(low + i) ^ Limb(high + i) : 0;
                }
            }
        }

        return rows;
    }
}
