using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>The methods of a code over a field other than GF(2): the checks, and the loops over blocks.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class SymbolSpans
{
    /// <summary>Encodes each message.</summary>
    public static void Encode<TCodec, TKernel>(ReadOnlySpan<byte> messages, Span<byte> words)
        where TCodec : struct, ISymbolCodec
        where TKernel : struct, IVectorKernel
    {
        TCodec codec = default;
        int blocks = CheckInput<TCodec>(messages, nameof(messages), codec.Dimension);
        Guard.Output(messages, nameof(messages), words, nameof(words), (long)blocks * codec.Length);
        int block = 0;
#if NET
        block = VectorLoop<TKernel>.Encode(messages, words, blocks);
#endif
        for (; block < blocks; block++)
        {
            codec.Encode(messages.Slice(block * codec.Dimension, codec.Dimension), words.Slice(block * codec.Length, codec.Length));
        }
    }

    /// <summary>Decodes each word.</summary>
    public static DecodeSummary Decode<TCodec>(ReadOnlySpan<byte> words, Span<byte> messages)
        where TCodec : struct, ISymbolCodec => DecodeAll<TCodec>(words, messages, default);

    /// <summary>Decodes each word, and reports the status of each.</summary>
    public static DecodeSummary Decode<TCodec>(ReadOnlySpan<byte> words, Span<byte> messages, Span<DecodeStatus> statuses)
        where TCodec : struct, ISymbolCodec
    {
        Guard.Statuses(
            words, nameof(words), messages, nameof(messages), statuses, Guard.Blocks(words.Length, nameof(words), default(TCodec).Length));
        return DecodeAll<TCodec>(words, messages, statuses);
    }

    /// <summary>Corrects each word in place.</summary>
    public static DecodeSummary Correct<TCodec>(Span<byte> words)
        where TCodec : struct, ISymbolCodec
    {
        TCodec codec = default;
        int blocks = CheckInput<TCodec>(words, nameof(words), codec.Length);
        Span<byte> syndrome = stackalloc byte[codec.Length - codec.Dimension];
        Tally tally = default;
        for (int block = 0; block < blocks; block++)
        {
            tally.Add(codec.Correct(words.Slice(block * codec.Length, codec.Length), syndrome));
        }

        return tally.ToSummary(blocks);
    }

    /// <summary>Computes the syndrome of each word.</summary>
    public static void Syndrome<TCodec>(ReadOnlySpan<byte> word, Span<byte> syndrome)
        where TCodec : struct, ISymbolCodec
    {
        TCodec codec = default;
        int blocks = CheckInput<TCodec>(word, nameof(word), codec.Length), r = codec.Length - codec.Dimension;
        Guard.Output(word, nameof(word), syndrome, nameof(syndrome), (long)blocks * r);
        for (int block = 0; block < blocks; block++)
        {
            codec.Syndrome(word.Slice(block * codec.Length, codec.Length), syndrome.Slice(block * r, r));
        }
    }

    /// <summary>Whether every word is a codeword.</summary>
    public static bool IsCodeword<TCodec>(ReadOnlySpan<byte> word)
        where TCodec : struct, ISymbolCodec
    {
        TCodec codec = default;
        int blocks = CheckInput<TCodec>(word, nameof(word), codec.Length);
        Span<byte> syndrome = stackalloc byte[codec.Length - codec.Dimension];
        ulong all = ulong.MaxValue;
        for (int block = 0; block < blocks; block++)
        {
            codec.Syndrome(word.Slice(block * codec.Length, codec.Length), syndrome);
            all &= SymbolMath.IsZero(syndrome);
        }

        return all != 0;
    }

    /// <summary>Looks up the leader of each syndrome.</summary>
    /// <param name="syndrome">The syndromes.</param>
    /// <param name="leader">Gets the leaders.</param>
    /// <param name="leaders">For each syndrome, an outcome and then its errors: see <see cref="SymbolMath.ErrorPosition"/>.</param>
    /// <param name="errors">The errors in an entry.</param>
    public static void CosetLeader<TCodec>(ReadOnlySpan<byte> syndrome, Span<byte> leader, ReadOnlySpan<byte> leaders, int errors)
        where TCodec : struct, ISymbolCodec => LookUpLeaders(
            syndrome, leader, leaders, errors, default(TCodec).Field, default(TCodec).Length, default(TCodec).Length - default(TCodec).Dimension);

    internal static void LookUpLeaders(ReadOnlySpan<byte> syndrome, Span<byte> leader, ReadOnlySpan<byte> leaders, int errors, int q, int n, int r)
    {
        if (r == 0)
        {
            Guard.Length(syndrome.Length, nameof(syndrome), 0);
        }

        int blocks = r == 0 ? 1 : CheckInput(syndrome, nameof(syndrome), r, q);
        Guard.Output(syndrome, nameof(syndrome), leader, nameof(leader), (long)blocks * n);
        leader.Slice(0, blocks * n).Clear();
        for (int block = 0; block < blocks; block++)
        {
            ulong entry = SymbolMath.Number(syndrome.Slice(block * r, r), (ulong)q) * (ulong)(1 + 3 * errors) + 1;
            for (int i = 0; i < errors; i++, entry += 3)
            {
                (ulong position, ulong value) = n <= TableFormat.SevenBitLength
                    ? (SymbolMath.ErrorPosition(leaders, entry), SymbolMath.ErrorValue(leaders, entry))
                    : (Table.Read16(leaders, entry), Table.Read8(leaders, entry + 2));
                leader[block * n + (int)position] |= (byte)value;
            }
        }
    }

    internal static DecodeSummary DecodeAll<TCodec>(ReadOnlySpan<byte> words, Span<byte> messages, Span<DecodeStatus> statuses)
        where TCodec : struct, ISymbolCodec
    {
        TCodec codec = default;
        int blocks = CheckInput<TCodec>(words, nameof(words), codec.Length);
        Guard.Output(words, nameof(words), messages, nameof(messages), (long)blocks * codec.Dimension);
        Span<byte> word = stackalloc byte[codec.Length];
        Span<byte> syndrome = stackalloc byte[codec.Length - codec.Dimension];
        Tally tally = default;
        for (int block = 0; block < blocks; block++)
        {
            words.Slice(block * codec.Length, codec.Length).CopyTo(word);
            tally.Add(codec.Correct(word, syndrome), statuses, block);
            codec.ReadMessage(word, messages.Slice(block * codec.Dimension, codec.Dimension));
        }

        return tally.ToSummary(blocks);
    }

    /// <returns>The number of blocks.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int CheckInput<TSymbol>(ReadOnlySpan<TSymbol> symbols, string name, int blockLength, int field)
        where TSymbol : unmanaged
    {
        int blocks = Guard.Blocks(symbols.Length, name, blockLength);
        Guard.Symbols(symbols, field, name);
        return blocks;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int CheckInput<TCodec>(ReadOnlySpan<byte> symbols, string name, int blockLength)
        where TCodec : struct, ISymbolCodec => CheckInput(symbols, name, blockLength, default(TCodec).Field);
}
