namespace CodecGen.Runtime;

/// <summary>Encodes and repairs one block of a long polynomial code: whole bytes of message, which end with its last bit, and checks.</summary>
internal static unsafe class CyclicBlocks<TCodec>
    where TCodec : struct, ILongCyclicCodec
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    // A shorter message is divided sooner than it is folded.
    private const int FewestFoldedBytes = 48;

    public static int Redundancy
    {
        [MethodImpl(Inline)]
        get => default(TCodec).Length - default(TCodec).Dimension;
    }

    public static int CheckBytes
    {
        [MethodImpl(Inline)]
        get => (Redundancy + 7) / 8;
    }

    /// <summary>Computes the checks of a message as it stands in its word.</summary>
    public static void Encode(byte* message, int length, byte* checks)
    {
        byte* memory = stackalloc byte[SlicedDivision<TCodec>.StateBytes + Scratch.Padding];
        byte* state = Scratch.Align(memory);
        Divide(message, length, state);
        if (Redundancy > default(TCodec).Degree)
        {
            int parity = LongWords.Parity(new(message, length)) ^ LongWords.Parity(new(state, CheckBytes));
            Flip(state, default(TCodec).Degree, parity);
        }

        LooseBits.Add(default(TCodec).CheckOffset, new(state, CheckBytes));
        Unsafe.CopyBlockUnaligned(checks, state, (uint)CheckBytes);
    }

    /// <summary>Repairs in place, or changes nothing. The bits after the checks are neither read nor changed.</summary>
    /// <returns>The <see cref="Outcome"/>.</returns>
    public static int Repair(byte* message, int length, byte* checks, bool toFullRadius)
    {
        byte* syndrome = stackalloc byte[CheckBytes];
        return IsClean(message, length, checks, syndrome) ? Outcome.Of(0) : TryError(message, length, checks, syndrome, toFullRadius);
    }

    [MethodImpl(Inline)]
    private static void Divide(byte* message, int length, byte* state)
    {
#if NET
        if (length >= FewestFoldedBytes && SlicedDivision<TCodec>.IsWarm(length) && InstructionSet.HasCarrylessProducts
            && !default(TCodec).Folds.IsEmpty)
        {
            var job = new VectorFolding<TCodec>(message, length, state);
            InstructionSet.Run(ref job);
            return;
        }
#endif
        SlicedDivision<TCodec>.Divide(message, length, state);
    }

    [MethodImpl(Inline)]
    private static void Flip(byte* bytes, int position, int bit = 1) =>
        bytes[position >> 3] ^= (byte)(bit << LooseBits.ShiftOf(position, default(TCodec).LsbFirst));

    private static bool IsClean(byte* message, int length, byte* checks, byte* syndrome)
    {
        Encode(message, length, syndrome);
        int last = CheckBytes - 1, rest = (syndrome[last] ^ checks[last]) & BitString.FirstBits<TCodec>(Redundancy - 8 * last);
        if (rest == 0 && new ReadOnlySpan<byte>(syndrome, last).SequenceEqual(new(checks, last)))
        {
            return true;
        }

        LooseBits.Add(new(checks, last), new(syndrome, last));
        syndrome[last] = (byte)rest;
        return false;
    }

    /// <summary>A locator may be wrong about a word with too many errors, so an unproved error stays only if a codeword results.</summary>
    private static int TryError(byte* message, int length, byte* checks, byte* syndrome, bool toFullRadius)
    {
        int k = default(TCodec).Dimension, first = k - 8 * length;
        Span<ushort> positions = stackalloc ushort[Redundancy];
        int count = default(TCodec).Locate(new(syndrome, CheckBytes), Math.Max(first, 0), toFullRadius, positions);
        positions = positions.Slice(0, Math.Abs(count));
        if (positions.IsEmpty)
        {
            return Outcome.Uncorrectable;
        }

        FlipAll(message, first, checks, positions);
        if (count < 0 || IsClean(message, length, checks, syndrome))
        {
            return Outcome.Of(positions.Length);
        }

        FlipAll(message, first, checks, positions);
        return Outcome.Uncorrectable;
    }

    private static void FlipAll(byte* message, int first, byte* checks, Span<ushort> positions)
    {
        int k = default(TCodec).Dimension;
        foreach (int position in positions)
        {
            Flip(position < k ? message : checks, position - (position < k ? first : k));
        }
    }
}
