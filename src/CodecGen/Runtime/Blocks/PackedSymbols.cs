using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>Adds the packed-bytes methods of a code over GF(2^m): each symbol is m bits, the top one first.</summary>
/// <inheritdoc/>
[EditorBrowsable(EditorBrowsableState.Never)]
public abstract class PackedSymbols<TLayout, TCode, TSymbol> : Blocks<TLayout, TCode, TSymbol>
    where TLayout : struct, IBlockLayout
    where TCode : struct, ISymbolBlockCode<TSymbol>
    where TSymbol : unmanaged
{
    private static int SymbolBits
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => BitMath.ExponentOf(default(TLayout).Field);
    }

    /// <summary>Where a message is kept beside its word. A codec whose message comes first needs no second buffer.</summary>
    private static int MessageStart => default(TCode).TakesShortBlocks ? 0 : default(TLayout).Length;

    private static int BufferLength => Math.Max(default(TLayout).Length, MessageStart + default(TLayout).Dimension);

    /// <inheritdoc cref="PackedLayout.GetEncodedLength"/>
    public static int GetEncodedLength(int dataLength) => PackedLayout.GetEncodedLength<InBits>(dataLength);

    /// <inheritdoc cref="PackedLayout.GetDecodedLength"/>
    public static int GetDecodedLength(int encodedLength) => PackedLayout.GetDecodedLength<InBits>(encodedLength);

    /// <summary>Encodes the data, and returns the number of bytes written.</summary>
    public static int EncodeBytes(ReadOnlySpan<byte> data, Span<byte> encoded)
    {
        encoded = PackedLayout.CheckEncode<InBits>(data, encoded);
        int whole = WholeBlocks(data), read = whole * default(TLayout).Dimension, written = whole * default(TLayout).Length;
        if (whole > 0)
        {
            EncodeAll(MemoryMarshal.Cast<byte, TSymbol>(data.Slice(0, read)), MemoryMarshal.Cast<byte, TSymbol>(encoded));
        }

        if (read < data.Length)
        {
            EncodeEach(data.Slice(read), encoded.Slice(written));
        }

        return encoded.Length;
    }

    /// <summary>Decodes the data.</summary>
    public static DecodeSummary DecodeBytes(ReadOnlySpan<byte> encoded, Span<byte> data)
    {
        PackedLayout.CheckDecode<InBits>(encoded, data);
        return DecodePacked(encoded, data, default);
    }

    /// <summary>Decodes the data, and reports the status of each block.</summary>
    public static DecodeSummary DecodeBytes(ReadOnlySpan<byte> encoded, Span<byte> data, Span<DecodeStatus> statuses)
    {
        PackedLayout.CheckDecode<InBits>(encoded, data, statuses);
        return DecodePacked(encoded, data, statuses);
    }

    private protected static void EncodeAll(ReadOnlySpan<TSymbol> messages, Span<TSymbol> words) => default(TCode).EncodeAll(messages, words);

    private protected static DecodeSummary DecodeAll(ReadOnlySpan<TSymbol> words, Span<TSymbol> messages, Span<DecodeStatus> statuses) =>
        default(TCode).DecodeAll(words, messages, statuses);

    /// <summary>The blocks that need no packing, as their symbols are bytes.</summary>
    private static int WholeBlocks(ReadOnlySpan<byte> data) => SymbolBits == 8 ? data.Length / default(TLayout).Dimension : 0;

    private static DecodeSummary DecodePacked(ReadOnlySpan<byte> encoded, Span<byte> data, Span<DecodeStatus> statuses)
    {
        int whole = WholeBlocks(data), read = whole * default(TLayout).Length, written = whole * default(TLayout).Dimension;
        DecodeSummary summary = whole == 0 ? default : DecodeAll(
            MemoryMarshal.Cast<byte, TSymbol>(encoded.Slice(0, read)), MemoryMarshal.Cast<byte, TSymbol>(data), statuses);
        return written == data.Length
            ? summary
            : summary + DecodeEach(encoded.Slice(read), data.Slice(written), statuses.Slice(statuses.IsEmpty ? 0 : whole));
    }

    private static void EncodeEach(ReadOnlySpan<byte> data, Span<byte> encoded)
    {
        Span<TSymbol> buffer = stackalloc TSymbol[BufferLength];
#if NET
        if (IsWarm(data))
        {
            EncodeOptimized(data, encoded, buffer);
            return;
        }
#endif
        EncodeEach(data, encoded, buffer);
    }

    private static DecodeSummary DecodeEach(ReadOnlySpan<byte> encoded, Span<byte> data, Span<DecodeStatus> statuses)
    {
        Span<TSymbol> buffer = stackalloc TSymbol[BufferLength];
#if NET
        if (IsWarm(data))
        {
            return DecodeOptimized(encoded, data, statuses, buffer);
        }
#endif
        return DecodeEach(encoded, data, statuses, buffer);
    }

#if NET
    // Optimising these loops takes longer than a first block does, but one long call should not wait for the JIT to find them hot.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsWarm(ReadOnlySpan<byte> data) => WarmUp<InBits>.IsOver(16L * Math.Max(data.Length, default(TLayout).Length));

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static void EncodeOptimized(ReadOnlySpan<byte> data, Span<byte> encoded, Span<TSymbol> buffer) => EncodeEach(data, encoded, buffer);

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    private static DecodeSummary DecodeOptimized(ReadOnlySpan<byte> encoded, Span<byte> data, Span<DecodeStatus> statuses, Span<TSymbol> buffer) =>
        DecodeEach(encoded, data, statuses, buffer);

#endif
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void EncodeEach(ReadOnlySpan<byte> data, Span<byte> encoded, Span<TSymbol> buffer)
    {
        Span<TSymbol> word = buffer.Slice(0, default(TLayout).Length), message = buffer.Slice(MessageStart, default(TLayout).Dimension);
        var reader = new BitReader(data, lsbFirst: false);
        var writer = new BitWriter(encoded);
        for (long blocks = PackedLayout.Blocks<InBits>(data.Length); blocks > 0; blocks--)
        {
            Read(ref reader, message);
            default(TCode).Encode(message, word);
            Write(ref writer, word);
            writer.Write(0, default(InBits).BlockStride - default(InBits).Length, lsbFirst: false);
        }

        writer.Flush(lsbFirst: false);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DecodeSummary DecodeEach(ReadOnlySpan<byte> encoded, Span<byte> data, Span<DecodeStatus> statuses, Span<TSymbol> buffer)
    {
        Span<TSymbol> word = buffer.Slice(0, default(TLayout).Length), message = buffer.Slice(MessageStart, default(TLayout).Dimension);
        var reader = new BitReader(encoded, lsbFirst: false);
        var writer = new BitWriter(data);
        long blocks = PackedLayout.Blocks<InBits>(data.Length);
        Tally tally = default;
        for (long block = 0; block < blocks; block++)
        {
            Read(ref reader, word);
            reader.Read(default(InBits).BlockStride - default(InBits).Length, lsbFirst: false);
            tally.Add(default(TCode).Correct(word, default), statuses, block);
            default(TCode).ReadMessage(word, message);
            Write(ref writer, message);
        }

        writer.Flush(lsbFirst: false);
        return tally.ToSummary(blocks);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Read(ref BitReader reader, scoped Span<TSymbol> symbols)
    {
        for (int i = 0; i < symbols.Length; i++)
        {
            symbols[i] = reader.Read(SymbolBits, lsbFirst: false).To<TSymbol>();
        }
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void Write(ref BitWriter writer, scoped ReadOnlySpan<TSymbol> symbols)
    {
        foreach (TSymbol symbol in symbols)
        {
            writer.Write(Bits128.From(symbol), SymbolBits, lsbFirst: false);
        }
    }

    private readonly struct InBits : IBinaryCode
    {
        public int Length => default(TLayout).Length * SymbolBits;

        public int Dimension => default(TLayout).Dimension * SymbolBits;

        public int BlockStride => default(TLayout).AlignBlocks ? (Length + 7) & ~7 : Length;

        public bool LsbFirst => false;
    }
}
