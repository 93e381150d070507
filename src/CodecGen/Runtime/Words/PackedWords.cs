namespace CodecGen.Runtime;

/// <summary>The packed-bytes methods of a code of up to 128 bits: the kernel takes whole records, and the scalar code the rest.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class PackedWords
{
    /// <summary>Encodes the data, and returns the number of bytes written.</summary>
    public static int Encode<TCodec, TKernel>(ReadOnlySpan<byte> data, Span<byte> encoded)
        where TCodec : struct, IWordCodec
        where TKernel : struct, IVectorKernel
    {
        encoded = PackedLayout.CheckEncode<TCodec>(data, encoded);
        int read = 0, written = 0;
#if NET
        int records = VectorLoop<TKernel>.Encode(data, encoded, TKernel.InputBytes == 0 ? 0 : data.Length / TKernel.InputBytes);
        (read, written) = (records * TKernel.InputBytes, records * TKernel.OutputBytes);
#endif
        if (HasByteFields<TCodec>() && read < data.Length)
        {
            int blocks = EncodeFields<TCodec>(data.Slice(read), encoded.Slice(written));
            (read, written) = (read + blocks * (default(TCodec).Dimension / 8), written + blocks * (default(TCodec).BlockStride / 8));
        }

        if (read < data.Length)
        {
            EncodeBlocks<TCodec>(data.Slice(read), encoded.Slice(written));
        }

        return encoded.Length;
    }

    /// <summary>Decodes the data.</summary>
    public static DecodeSummary Decode<TCodec, TKernel>(ReadOnlySpan<byte> encoded, Span<byte> data)
        where TCodec : struct, IWordCodec
        where TKernel : struct, IVectorKernel
    {
        PackedLayout.CheckDecode<TCodec>(encoded, data);
        return DecodeAll<TCodec, TKernel>(encoded, data, default);
    }

    /// <summary>Decodes the data, and reports the status of each block.</summary>
    public static DecodeSummary Decode<TCodec, TKernel>(ReadOnlySpan<byte> encoded, Span<byte> data, Span<DecodeStatus> statuses)
        where TCodec : struct, IWordCodec
        where TKernel : struct, IVectorKernel
    {
        PackedLayout.CheckDecode<TCodec>(encoded, data, statuses);
        return DecodeAll<TCodec, TKernel>(encoded, data, statuses);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static DecodeSummary DecodeAll<TCodec, TKernel>(ReadOnlySpan<byte> encoded, Span<byte> data, Span<DecodeStatus> statuses)
        where TCodec : struct, IWordCodec
        where TKernel : struct, IVectorKernel
    {
        Tally tally = default;
        int read = 0, written = 0, reported = 0;
#if NET
        int records = VectorLoop<TKernel>.Decode(
            encoded, data, statuses, TKernel.OutputBytes == 0 ? 0 : data.Length / TKernel.OutputBytes, out tally);
        (read, written, reported) =
            (records * TKernel.InputBytes, records * TKernel.OutputBytes, statuses.IsEmpty ? 0 : records * TKernel.Outcomes);
#endif
        if (HasByteFields<TCodec>() && written < data.Length)
        {
            int blocks = DecodeFields<TCodec>(encoded.Slice(read), data.Slice(written), statuses.Slice(reported), ref tally);
            (read, written) = (read + blocks * (default(TCodec).BlockStride / 8), written + blocks * (default(TCodec).Dimension / 8));
            reported += statuses.IsEmpty ? 0 : blocks;
        }

        if (written < data.Length)
        {
            DecodeBlocks<TCodec>(encoded.Slice(read), data.Slice(written), statuses.Slice(reported), ref tally);
        }

        return tally.ToSummary(PackedLayout.Blocks<TCodec>(data.Length));
    }

    /// <summary>Whether every message and word starts a byte, so that a whole block needs no buffer of bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool HasByteFields<TCodec>()
        where TCodec : struct, IWordCodec => BitConverter.IsLittleEndian && (default(TCodec).Dimension | default(TCodec).BlockStride) % 8 == 0;

    /// <returns>The number of whole blocks, which it has done.</returns>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int EncodeFields<TCodec>(ReadOnlySpan<byte> data, Span<byte> encoded)
        where TCodec : struct, IWordCodec
    {
        TCodec codec = default;
        ref byte message = ref MemoryMarshal.GetReference(data);
        ref byte word = ref MemoryMarshal.GetReference(encoded);
        int blocks = data.Length / (codec.Dimension / 8);
        for (int block = 0; block < blocks; block++)
        {
            ByteField.Write(ref word, codec.Encode(ByteField.Read(ref message, codec.Dimension, codec.LsbFirst)), codec.Length, codec.LsbFirst);
            message = ref Unsafe.Add(ref message, codec.Dimension / 8);
            word = ref Unsafe.Add(ref word, codec.BlockStride / 8);
        }

        return blocks;
    }

    /// <inheritdoc cref="EncodeFields"/>
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static int DecodeFields<TCodec>(ReadOnlySpan<byte> encoded, Span<byte> data, Span<DecodeStatus> statuses, ref Tally total)
        where TCodec : struct, IWordCodec
    {
        TCodec codec = default;
        Tally tally = total;
        ref byte word = ref MemoryMarshal.GetReference(encoded);
        ref byte message = ref MemoryMarshal.GetReference(data);
        int blocks = data.Length / (codec.Dimension / 8);
        for (int block = 0; block < blocks; block++)
        {
            tally.Add(codec.Decode(ByteField.Read(ref word, codec.Length, codec.LsbFirst), out Bits128 decoded), statuses, block);
            ByteField.Write(ref message, decoded, codec.Dimension, codec.LsbFirst);
            word = ref Unsafe.Add(ref word, codec.BlockStride / 8);
            message = ref Unsafe.Add(ref message, codec.Dimension / 8);
        }

        total = tally;
        return blocks;
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void EncodeBlocks<TCodec>(ReadOnlySpan<byte> data, Span<byte> encoded)
        where TCodec : struct, IWordCodec
    {
        TCodec codec = default;
        var reader = new BitReader(data);
        var writer = new BitWriter(encoded);
        for (long blocks = PackedLayout.Blocks<TCodec>(data.Length); blocks > 0; blocks--)
        {
            writer.Write(codec.Encode(reader.Read(codec.Dimension, codec.LsbFirst)), codec.Length, codec.LsbFirst);
            writer.Write(0, codec.BlockStride - codec.Length, codec.LsbFirst);
        }

        writer.Flush(codec.LsbFirst);
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void DecodeBlocks<TCodec>(ReadOnlySpan<byte> encoded, Span<byte> data, Span<DecodeStatus> statuses, ref Tally total)
        where TCodec : struct, IWordCodec
    {
        TCodec codec = default;
        Tally tally = total;
        var reader = new BitReader(encoded);
        var writer = new BitWriter(data);
        for (long block = 0, blocks = PackedLayout.Blocks<TCodec>(data.Length); block < blocks; block++)
        {
            tally.Add(codec.Decode(reader.Read(codec.Length, codec.LsbFirst), out Bits128 message), statuses, block);
            reader.Read(codec.BlockStride - codec.Length, codec.LsbFirst);
            writer.Write(message, codec.Dimension, codec.LsbFirst);
        }

        writer.Flush(codec.LsbFirst);
        total = tally;
    }
}
