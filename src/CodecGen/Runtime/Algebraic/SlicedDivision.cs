using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>A generator polynomial over GF(2) or GF(2^m), as tables. Messages and remainders are bytes as they are stored.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public interface ISlicedDivisor
{
    /// <summary>The bytes of a row of <see cref="Slices"/>: a remainder, and zeros up to a multiple of 16.</summary>
    int RowBytes { get; }

    /// <summary>The bytes of the message that one step takes: 2, 8 or 16.</summary>
    int StepBytes { get; }

    /// <summary>A bit for each of the four nibbles in two bytes, from the lowest, that is not always zero.</summary>
    int Nibbles { get; }

    /// <summary>For each nibble of a step, low before high, and for each of its 16 values: the checks of that message.</summary>
    ReadOnlySpan<byte> Slices { get; }
}

/// <summary>
/// Divides as a CRC is computed by slicing (Kounavis and Berry, 2005). In characteristic 2 a remainder is linear in the message's
/// bits, so it takes lookups and XORs alone, of any width.
/// </summary>
internal static unsafe class SlicedDivision<TDivisor>
    where TDivisor : struct, ISlicedDivisor
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;
    private const int LongestStep = 16;

    private interface ILanes<T>
        where T : unmanaged
    {
        T Xor(T left, T right);
    }

    /// <summary>The size of the buffer that <see cref="Divide"/> fills.</summary>
    public static int StateBytes
    {
        [MethodImpl(Inline)]
        get => default(TDivisor).RowBytes + LongestStep;
    }

#if NET
    /// <summary>Counts a division towards the <see cref="WarmUp{TOwner}"/>, and tells whether that is over.</summary>
    [MethodImpl(Inline)]
    public static bool IsWarm(int length) => WarmUp<TDivisor>.IsOver((long)length * default(TDivisor).RowBytes / 8);

#endif
    /// <summary>Computes the checks of a message of any length.</summary>
    [MethodImpl(Inline)]
    public static void Divide(byte* message, int length, byte* state)
    {
#if NET
        if (!IsWarm(length))
        {
            PlainDivision.Divide(message, length, state, default(TDivisor).Slices, default(TDivisor).RowBytes, default(TDivisor).StepBytes);
            return;
        }

        if (InstructionSet.HasVectors)
        {
            var job = new Job(message, length, state);

            // Vectors of 64 bytes measured slower: each step reads the state across two that were just written.
            InstructionSet.Run(ref job, default(TDivisor).RowBytes % 32 == 0 ? 32 : 16);
            return;
        }
#endif
        if (default(TDivisor).RowBytes >= 32 && default(TDivisor).StepBytes >= 8 && default(TDivisor).Nibbles == 15)
        {
            ByteDivision<TDivisor>.Divide(message, length, state);
        }
        else
        {
            Divide<Limbs, ulong>(message, length, state);
        }
    }

    // Unoptimised, each lookup is several calls, and a program's first megabyte would wait for the JIT to find this hot.
#if NET
    [MethodImpl(MethodImplOptions.NoInlining | MethodImplOptions.AggressiveOptimization)]
#else
    [MethodImpl(MethodImplOptions.NoInlining)]
#endif
    private static void Divide<TLanes, T>(byte* message, int length, byte* state)
        where TLanes : struct, ILanes<T>
        where T : unmanaged
    {
        int step = default(TDivisor).StepBytes, row = default(TDivisor).RowBytes;
        Unsafe.InitBlockUnaligned(state, 0, (uint)StateBytes);

        // The first step is the short one, since zeros before a message change nothing.
        byte* end = message + length;
        ulong low = 0, high = 0;
        for (int i = -length & (step - 1); i < step && (length & (step - 1)) != 0; i++)
        {
            (low, high) = i < 8 ? (low | ((ulong)*message++ << (8 * i)), high) : (low, high | ((ulong)*message++ << (8 * i)));
        }

        fixed (byte* slices = default(TDivisor).Slices)
        {
            for (bool isRead = (length & (step - 1)) != 0; isRead || message < end; isRead = false)
            {
                if (!isRead)
                {
                    low = Read(message, step) ^ Read(state, step);
                    high = step > 8 ? Read(message + 8, 8) ^ Read(state + 8, 8) : 0;
                    message += step;
                }

                for (nint column = 0; column < row; column += sizeof(T))
                {
                    T sum = step < 8 ? Two<TLanes, T>(slices + column, low, 0) : Eight<TLanes, T>(slices + column, low);
                    sum = step > 8 ? default(TLanes).Xor(sum, Eight<TLanes, T>(slices + column + 256 * row, high)) : sum;
                    Unsafe.WriteUnaligned(state + column, default(TLanes).Xor(sum, Unsafe.ReadUnaligned<T>(state + column + step)));
                }
            }
        }
    }

    [MethodImpl(Inline)]
    private static ulong Read(byte* bytes, int count) =>
        count < 8 ? Table.Read16(new(bytes, 2), 0) : Table.Read64(new(bytes, 8), 0);

    [MethodImpl(Inline)]
    private static T Eight<TLanes, T>(byte* slices, ulong bytes)
        where TLanes : struct, ILanes<T>
        where T : unmanaged => default(TLanes).Xor(
            default(TLanes).Xor(Two<TLanes, T>(slices, bytes, 0), Two<TLanes, T>(slices, bytes, 4)),
            default(TLanes).Xor(Two<TLanes, T>(slices, bytes, 8), Two<TLanes, T>(slices, bytes, 12)));

    /// <summary>What two bytes add. Every byte of a symbol uses its low nibble.</summary>
    [MethodImpl(Inline)]
    private static T Two<TLanes, T>(byte* slices, ulong bytes, int nibble)
        where TLanes : struct, ILanes<T>
        where T : unmanaged
    {
        T sum = default(TLanes).Xor(Row<T>(slices, bytes, nibble), Row<T>(slices, bytes, nibble + 2));
        sum = (default(TDivisor).Nibbles & 2) != 0 ? default(TLanes).Xor(sum, Row<T>(slices, bytes, nibble + 1)) : sum;
        return (default(TDivisor).Nibbles & 8) != 0 ? default(TLanes).Xor(sum, Row<T>(slices, bytes, nibble + 3)) : sum;
    }

    [MethodImpl(Inline)]
    private static T Row<T>(byte* slices, ulong bytes, int nibble)
        where T : unmanaged
    {
        // Where a row's size is a power of two, one rotation both finds the nibble and scales it.
        int row = default(TDivisor).RowBytes, scale = BitMath.TrailingZeroCount((ulong)row), turn = 4 * nibble - scale;
        nint offset = (nint)(BitMath.RotateRight(bytes, turn) & (15UL << scale)) * (row >> scale);
        return Unsafe.ReadUnaligned<T>(slices + offset + 16 * nibble * row);
    }

    private readonly struct Limbs : ILanes<ulong>
    {
        public ulong Xor(ulong left, ulong right) => left ^ right;
    }

#if NET
    private readonly struct Vectors<TSimd, TVector> : ILanes<TVector>
        where TSimd : struct, ISimd<TVector>
        where TVector : unmanaged
    {
        [MethodImpl(Inline)]
        public TVector Xor(TVector left, TVector right) => TSimd.Xor(left, right);
    }

    private readonly struct Job(byte* message, int length, byte* state) : IVectorJob
    {
        [MethodImpl(Inline)]
        public void Run<TSimd, TVector>()
            where TSimd : struct, ISimd<TVector>
            where TVector : unmanaged => Divide<Vectors<TSimd, TVector>, TVector>(message, length, state);
    }
#endif
}
