namespace CodecGen.Runtime;

/// <summary>The packed-bytes methods of a code of more than 128 bits. Each block is coded in a buffer of its own.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static unsafe class PackedLongWords
{
    /// <summary>Encodes the data, and returns the number of bytes written.</summary>
    public static int Encode<TCodec>(ReadOnlySpan<byte> data, Span<byte> encoded)
        where TCodec : struct, ILongCodec
    {
        encoded = PackedLayout.CheckEncode<TCodec>(data, encoded);
        TCodec codec = default;
        int size = BufferBytes<TCodec>();
        byte* memory = stackalloc byte[2 * size + Scratch.Padding];
        Span<byte> message = new(Scratch.Align(memory), size), word = new(Scratch.Align(memory) + size, size);
        for (long from = 0, to = 0, end = 8L * data.Length; from < end; from += codec.Dimension, to += codec.BlockStride)
        {
            int count = (int)Math.Min(codec.Dimension, end - from);
            if (count < codec.Dimension)
            {
                message.Clear();
            }

            BitString.Copy<TCodec>(data, from, message, 0, count);
            codec.Encode(message, word);
            BitString.Copy<TCodec>(word, 0, encoded, to, codec.Length);
        }

        return encoded.Length;
    }

    /// <summary>Decodes the data.</summary>
    public static DecodeSummary Decode<TCodec>(ReadOnlySpan<byte> encoded, Span<byte> data)
        where TCodec : struct, ILongCodec
    {
        PackedLayout.CheckDecode<TCodec>(encoded, data);
        return DecodeAll<TCodec>(encoded, data, default);
    }

    /// <summary>Decodes the data, and reports the status of each block.</summary>
    public static DecodeSummary Decode<TCodec>(ReadOnlySpan<byte> encoded, Span<byte> data, Span<DecodeStatus> statuses)
        where TCodec : struct, ILongCodec
    {
        PackedLayout.CheckDecode<TCodec>(encoded, data, statuses);
        return DecodeAll<TCodec>(encoded, data, statuses);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int BufferBytes<TCodec>()
        where TCodec : struct, ILongCodec => LongWords.PaddedBytes(default(TCodec).Length) + LongWords.PaddedBytes(default(TCodec).Dimension);

    private static DecodeSummary DecodeAll<TCodec>(ReadOnlySpan<byte> encoded, Span<byte> data, Span<DecodeStatus> statuses)
        where TCodec : struct, ILongCodec
    {
        TCodec codec = default;
        int size = BufferBytes<TCodec>();
        byte* memory = stackalloc byte[2 * size + Scratch.Padding];
        Span<byte> message = new(Scratch.Align(memory), size), word = new(Scratch.Align(memory) + size, size);
        Tally tally = default;
        long block = 0;
        for (long from = 0, to = 0, end = 8L * data.Length; to < end; from += codec.BlockStride, to += codec.Dimension, block++)
        {
            BitString.Copy<TCodec>(encoded, from, word, 0, codec.Length);
            tally.Add(codec.Correct(word), statuses, block);
            codec.ReadMessage(word, message);
            BitString.Copy<TCodec>(message, 0, data, to, (int)Math.Min(codec.Dimension, end - to));
        }

        return tally.ToSummary(block);
    }
}
