namespace CodecGen.Runtime;

/// <summary>Adds the methods on spans of whole blocks that every code over another field has.</summary>
/// <typeparam name="TLayout">The shape of a block.</typeparam>
/// <typeparam name="TCode">The constants.</typeparam>
/// <typeparam name="TKernel">For a short code, the encoder with a block in each lane.</typeparam>
/// <typeparam name="TSymbol">byte, or ushort above 256 elements.</typeparam>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract unsafe class ReedSolomonSpans<TLayout, TCode, TKernel, TSymbol>
    : PackedSymbols<TLayout, ReedSolomonBlock<TCode, TKernel, TSymbol>, TSymbol>
    where TLayout : struct, IBlockLayout
    where TCode : struct, IReedSolomonCode
    where TKernel : struct, IVectorKernel
    where TSymbol : unmanaged
{
    private static int Length => default(TLayout).Length;

    private static int Dimension => default(TLayout).Dimension;

    /// <summary>Encodes each message.</summary>
    public static void Encode(ReadOnlySpan<TSymbol> messages, Span<TSymbol> words)
    {
        Guard.Output(messages, nameof(messages), words, nameof(words), (long)CheckInput(messages, nameof(messages), Dimension) * Length);
        EncodeAll(messages, words);
    }

    /// <summary>Decodes each word.</summary>
    public static DecodeSummary Decode(ReadOnlySpan<TSymbol> words, Span<TSymbol> messages)
    {
        Guard.Output(words, nameof(words), messages, nameof(messages), CheckInput(words, nameof(words), Length) * Dimension);
        return DecodeAll(words, messages, default);
    }

    /// <summary>Decodes each word, and reports the status of each.</summary>
    public static DecodeSummary Decode(ReadOnlySpan<TSymbol> words, Span<TSymbol> messages, Span<DecodeStatus> statuses)
    {
        int blocks = CheckInput(words, nameof(words), Length);
        Guard.Statuses(words, nameof(words), messages, nameof(messages), statuses, blocks);
        Guard.Output(words, nameof(words), messages, nameof(messages), blocks * Dimension);
        return DecodeAll(words, messages, statuses);
    }

    /// <summary>Corrects each word in place.</summary>
    public static DecodeSummary Correct(Span<TSymbol> words)
    {
        int blocks = CheckInput(words, nameof(words), Length);
        Tally tally = default;
        fixed (TSymbol* symbols = words)
        {
            ReedSolomonDecoder<TCode, TSymbol>.CorrectAll(
                new(symbols, Dimension, symbols + Dimension, true), Length, Length, blocks, default, ref tally);
        }

        return tally.ToSummary(blocks);
    }

    /// <summary>Computes the remainder of each word.</summary>
    public static void Syndrome(ReadOnlySpan<TSymbol> word, Span<TSymbol> syndrome)
    {
        int blocks = CheckInput(word, nameof(word), Length), r = Length - Dimension;
        Guard.Output(word, nameof(word), syndrome, nameof(syndrome), blocks * r);
        fixed (TSymbol* symbols = word, remainders = syndrome)
        {
            for (int i = 0; i < blocks; i++)
            {
                ReedSolomonEncoder<TCode, TSymbol>.Syndrome(symbols + i * Length, Dimension, symbols + i * Length + Dimension, remainders + i * r);
            }
        }
    }

    /// <summary>Whether every word is a codeword.</summary>
    public static bool IsCodeword(ReadOnlySpan<TSymbol> word)
    {
        int blocks = CheckInput(word, nameof(word), Length), i = 0;
        TSymbol* remainder = stackalloc TSymbol[Length - Dimension];
        fixed (TSymbol* symbols = word)
        {
            while (i < blocks
                && ReedSolomonEncoder<TCode, TSymbol>.Syndrome(symbols + i * Length, Dimension, symbols + i * Length + Dimension, remainder))
            {
                i++;
            }
        }

        return i == blocks;
    }

    /// <inheritdoc cref="SymbolSpans.CosetLeader{TCodec}"/>
    public static void CosetLeader(ReadOnlySpan<byte> syndrome, Span<byte> leader, ReadOnlySpan<byte> leaders, int errors) =>
        SymbolSpans.LookUpLeaders(syndrome, leader, leaders, errors, default(TLayout).Field, Length, Length - Dimension);

    /// <summary>The leader of each syndrome of a code with one check: an error in position 0, which needs no table.</summary>
    public static void CosetLeader(ReadOnlySpan<TSymbol> syndrome, Span<TSymbol> leader)
    {
        int blocks = CheckInput(syndrome, nameof(syndrome), 1);
        Guard.Output(syndrome, nameof(syndrome), leader, nameof(leader), (long)blocks * Length);
        leader.Slice(0, blocks * Length).Clear();
        int factor = Field<TCode>.Times(Field<TCode>.Period - default(TCode).FirstRoot, Length - 1);
        for (int i = 0; i < blocks; i++)
        {
            leader[i * Length] = Symbol.Of<TSymbol>(Field<TCode>.Product(Field<TCode>.Log(Symbol.ValueOf(syndrome[i])), factor));
        }
    }

    private static int CheckInput(ReadOnlySpan<TSymbol> symbols, string name, int blockLength) =>
        SymbolSpans.CheckInput(symbols, name, blockLength, default(TLayout).Field);
}
