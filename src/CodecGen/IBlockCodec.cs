namespace CodecGen;

/// <summary>A codec over GF(2) or GF(2^m), for code that works with any. Every one that is not a static class implements this.</summary>
public interface IBlockCodec
{
    /// <summary>The code's matrices and properties.</summary>
    static abstract CodeInfo Info { get; }

    /// <summary>The number of bytes that encoding this many takes.</summary>
    static abstract int GetEncodedLength(int dataLength);

    /// <summary>The length of the longest data whose encoding fits in this many bytes.</summary>
    static abstract int GetDecodedLength(int encodedLength);

    /// <summary>Cuts the data into messages and packs their codewords.</summary>
    /// <returns>The number of bytes written.</returns>
    static abstract int EncodeBytes(ReadOnlySpan<byte> data, Span<byte> encoded);

    /// <summary>Decodes packed codewords. <paramref name="data"/> has the length of the original data.</summary>
    static abstract DecodeSummary DecodeBytes(ReadOnlySpan<byte> encoded, Span<byte> data);

    /// <summary>Decodes packed codewords, and reports the status of each.</summary>
    static abstract DecodeSummary DecodeBytes(ReadOnlySpan<byte> encoded, Span<byte> data, Span<DecodeStatus> statuses);
}

/// <summary>A binary codec whose words fit an integer.</summary>
/// <typeparam name="TMessage">The integer type that holds k bits.</typeparam>
/// <typeparam name="TWord">The integer type that holds n bits.</typeparam>
public interface IBlockCodec<TMessage, TWord> : IBlockCodec
{
    /// <summary>Encodes one message.</summary>
    static abstract TWord Encode(TMessage message);

    /// <summary>Decodes one word.</summary>
    static abstract DecodeResult<TMessage, TWord> Decode(TWord word);

    /// <summary>Encodes each message.</summary>
    static abstract void Encode(ReadOnlySpan<TMessage> messages, Span<TWord> words);

    /// <summary>Decodes each word.</summary>
    static abstract DecodeSummary Decode(ReadOnlySpan<TWord> words, Span<TMessage> messages);

    /// <summary>Decodes each word, and reports the status of each.</summary>
    static abstract DecodeSummary Decode(ReadOnlySpan<TWord> words, Span<TMessage> messages, Span<DecodeStatus> statuses);
}
