using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>
/// Steps on words of more than 128 bits. A word lies in a buffer as it would in packed bytes, and each buffer and each table row
/// is padded to a multiple of 64 bytes.
/// </summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static unsafe class LongWords
{
    /// <summary>Computes one parity of the input for each mask: bit b of byte j comes from mask 8j + b.</summary>
    /// <param name="input">The input, as long as a mask.</param>
    /// <param name="masks">A multiple of eight masks.</param>
    /// <param name="parities">Gets the parities.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Parities(ReadOnlySpan<byte> input, ReadOnlySpan<byte> masks, Span<byte> parities)
    {
        for (int j = 0, start = 0; start < masks.Length; j++, start += 8 * input.Length)
        {
            parities[j] = (byte)EightParities(input, masks.Slice(start, 8 * input.Length));
        }
    }

    /// <summary>Up to 64 parities as a number.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Key(ReadOnlySpan<byte> input, ReadOnlySpan<byte> masks)
    {
        ulong key = 0;
        for (int shift = 0, start = 0; start < masks.Length; shift += 8, start += 8 * input.Length)
        {
            key |= EightParities(input, masks.Slice(start, 8 * input.Length)) << shift;
        }

        return key;
    }

    /// <summary>Fills the output from its start with runs of the input's bits.</summary>
    /// <param name="input">The input.</param>
    /// <param name="runs">For each run, its first position and its length, in two bytes each.</param>
    /// <param name="output">The output.</param>
    public static void CopyRuns<TCode>(ReadOnlySpan<byte> input, ReadOnlySpan<byte> runs, Span<byte> output)
        where TCode : struct, IBinaryCode
    {
        for (int run = 0, position = 0; run < runs.Length; run += 4)
        {
            int length = (int)Table.Read16(runs, (ulong)run + 2);
            BitString.Copy<TCode>(input, (long)Table.Read16(runs, (ulong)run), output, position, length);
            position += length;
        }
    }

    /// <summary>Sums the rows that the input's bits select.</summary>
    /// <param name="input">The input.</param>
    /// <param name="rows">The rows, each as long as the output.</param>
    /// <param name="output">Gets the sum.</param>
    public static void Combine<TCode>(ReadOnlySpan<byte> input, ReadOnlySpan<byte> rows, Span<byte> output)
        where TCode : struct, IBinaryCode
    {
        output.Clear();
        for (int position = 0, start = 0; start < rows.Length; position++, start += output.Length)
        {
            int bit = (input[position >> 3] >> BitOf<TCode>(position)) & 1;
            Add(output, rows.Slice(start, output.Length), (ulong)-(long)bit);
        }
    }

    /// <summary>Adds a row to a word, where the mask is true.</summary>
    public static void Add(Span<byte> word, ReadOnlySpan<byte> row, ulong mask = ulong.MaxValue)
    {
        Span<ulong> limbs = MemoryMarshal.Cast<byte, ulong>(word.Slice(0, row.Length));
        for (int i = 0; i < limbs.Length; i++)
        {
            limbs[i] ^= Unsafe.ReadUnaligned<ulong>(ref Table.At(row, 8 * (ulong)i)) & mask;
        }
    }

    /// <summary>Flips the positions of an error, where the mask is true.</summary>
    /// <param name="word">The word.</param>
    /// <param name="positions">Two bytes for each; 0x8000 for none.</param>
    /// <param name="mask">Whether to flip.</param>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Flip<TCode>(Span<byte> word, ReadOnlySpan<byte> positions, ulong mask = ulong.MaxValue)
        where TCode : struct, IBinaryCode
    {
        for (int i = 0; i < positions.Length; i += 2)
        {
            int position = (int)Table.Read16(positions, (ulong)i);
            word[(position & (TableFormat.NoPosition - 1)) >> 3] ^= (byte)((((position >> 15) ^ 1) & (int)mask) << BitOf<TCode>(position));
        }
    }

    /// <summary>The mask of whether a word is the encoding of the message read from it.</summary>
    public static ulong IsCodeword<TCodec>(Span<byte> word)
        where TCodec : struct, ILongCodec
    {
        TCodec codec = default;
        Span<byte> first = stackalloc byte[PackedLongWords.BufferBytes<TCodec>()];
        Span<byte> second = stackalloc byte[PackedLongWords.BufferBytes<TCodec>()];

        // The message may be the start of the word, and encoding it there would overwrite the checks.
        BitString.Copy<TCodec>(codec.ReadMessage(word, first), 0, second, 0, codec.Dimension);
        Span<byte> codeword = codec.Encode(second, first);
        int whole = codec.Length / 8, rest = codec.Length % 8;
        bool restIsEqual = rest == 0 || ((codeword[whole] ^ word[whole]) & BitString.FirstBits<TCodec>(rest)) == 0;
        return restIsEqual && codeword.Slice(0, whole).SequenceEqual(word.Slice(0, whole)) ? ulong.MaxValue : 0;
    }

    /// <summary>Corrects a word by its distance to every codeword, and returns its <see cref="Outcome"/>.</summary>
    /// <param name="word">The word.</param>
    /// <param name="rows">The rows of G, then the offset.</param>
    /// <param name="radius">The most errors to correct.</param>
    /// <param name="refuseTies">Whether two nearest codewords are a failure.</param>
    public static int Search<TCode>(Span<byte> word, ReadOnlySpan<byte> rows, int radius, bool refuseTies)
        where TCode : struct, IBinaryCode
    {
        int size = TableFormat.PaddedBytes(default(TCode).Length), k = default(TCode).Dimension;
        Span<byte> error = stackalloc byte[size];
        Span<byte> leader = stackalloc byte[size];
        error.Clear();
        word.Slice(0, (default(TCode).Length + 7) / 8).CopyTo(error);

        // A Gray code, whose first step takes off the offset.
        var race = new LeaderRace(radius);
        for (int step = 1 << k; step < 2 << k; step++)
        {
            Add(error, rows.Slice(BitMath.TrailingZeroCount((ulong)step) * size, size));
            int weight = 0;
            foreach (ulong limb in MemoryMarshal.Cast<byte, ulong>(error))
            {
                weight += Bits.Weight(limb);
            }

            if (race.Enter(weight) is var place && (place < 0 || (place == 0 && Precedes<TCode>(error, leader))))
            {
                error.CopyTo(leader);
            }
        }

        int outcome = race.OutcomeOf(refuseTies);
        Add(word, leader, Outcome.SuccessMask(outcome));
        return outcome;
    }

    /// <summary>The sum of all bits over GF(2).</summary>
    internal static int Parity(ReadOnlySpan<byte> bytes)
    {
        ulong sum = 0;
        int i = 0;
        for (; i + 8 <= bytes.Length; i += 8)
        {
            sum ^= Table.Read64(bytes, (ulong)i);
        }

        for (; i < bytes.Length; i++)
        {
            sum ^= bytes[i];
        }

        return (int)Bits.Parity(sum);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int BitOf<TCode>(int position)
        where TCode : struct, IBinaryCode => LooseBits.ShiftOf(position, default(TCode).LsbFirst);

    private static bool Precedes<TCode>(ReadOnlySpan<byte> first, ReadOnlySpan<byte> second)
        where TCode : struct, IBinaryCode
    {
        fixed (byte* a = first, b = second)
        {
            return LeaderOrder.Precedes(new Errors<TCode>(a), new Errors<TCode>(b));
        }
    }

    private static ulong EightParities(ReadOnlySpan<byte> input, ReadOnlySpan<byte> masks)
    {
#if NET
        if (InstructionSet.HasVectors)
        {
            fixed (byte* word = &MemoryMarshal.GetReference(input), rows = &MemoryMarshal.GetReference(masks))
            {
                var job = new VectorParities(word, rows, input.Length);
                InstructionSet.Run(ref job);
                return job.Parities;
            }
        }
#endif
        ulong parities = 0;
        for (int row = 0; row < 8; row++)
        {
            ulong sum = 0;
            for (int i = 0; i < input.Length; i += 8)
            {
                sum ^= Table.Read64(input, (ulong)i) & Table.Read64(masks, (ulong)(row * input.Length + i));
            }

            parities |= Bits.Parity(sum) << row;
        }

        return parities;
    }

    private struct Errors<TCode>(byte* word) : IErrorCursor
        where TCode : struct, IBinaryCode
    {
        private int _next;

        public (int Position, int Value) Next()
        {
            while (_next < default(TCode).Length && ((word[_next >> 3] >> BitOf<TCode>(_next)) & 1) == 0)
            {
                _next++;
            }

            return _next < default(TCode).Length ? (_next++, 1) : default;
        }
    }
}
