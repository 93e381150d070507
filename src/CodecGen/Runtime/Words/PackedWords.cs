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
        if (IsShort<TCodec, TKernel>(data.Length))
        {
            PackedBlocks<TCodec>.Encode(data, encoded);
        }
        else
        {
            EncodeLong<TCodec, TKernel>(data, encoded);
        }

        return encoded.Length;
    }

    /// <summary>Decodes the data.</summary>
    public static DecodeSummary Decode<TCodec, TKernel>(ReadOnlySpan<byte> encoded, Span<byte> data)
        where TCodec : struct, IWordCodec
        where TKernel : struct, IVectorKernel
    {
        PackedLayout.CheckDecode<TCodec>(encoded, data);
        if (!IsShort<TCodec, TKernel>(data.Length))
        {
            return DecodeLong<TCodec, TKernel>(encoded, data, default);
        }

        ShortTally tally = default;
        PackedBlocks<TCodec>.Decode(encoded, data, ref tally);
        return tally.ToSummary(PackedLayout.Blocks<TCodec>(data.Length));
    }

    /// <summary>Decodes the data, and reports the status of each block.</summary>
    public static DecodeSummary Decode<TCodec, TKernel>(ReadOnlySpan<byte> encoded, Span<byte> data, Span<DecodeStatus> statuses)
        where TCodec : struct, IWordCodec
        where TKernel : struct, IVectorKernel
    {
        PackedLayout.CheckDecode<TCodec>(encoded, data, statuses);
        return DecodeLong<TCodec, TKernel>(encoded, data, statuses);
    }

    /// <summary>Whether no kernel would take the data, and a <see cref="ShortTally"/> holds its counts. It is one comparison.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static bool IsShort<TCodec, TKernel>(int dataLength)
        where TCodec : struct, IWordCodec
        where TKernel : struct, IVectorKernel
    {
#if NET
        if (TKernel.InputBytes != 0)
        {
            return dataLength < VectorLoop<TKernel>.FewestTaken * (TKernel.Outcomes == 0 ? TKernel.InputBytes : TKernel.OutputBytes);
        }
#endif
        return dataLength <= ShortTally.MostBlocks / 8;
    }

    // Apart, so that a short packet does not pay for their registers and stack.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void EncodeLong<TCodec, TKernel>(ReadOnlySpan<byte> data, Span<byte> encoded)
        where TCodec : struct, IWordCodec
        where TKernel : struct, IVectorKernel
    {
#if NET
        int records = VectorLoop<TKernel>.Encode(data, encoded, TKernel.InputBytes == 0 ? 0 : data.Length / TKernel.InputBytes);
        data = data.Slice(records * TKernel.InputBytes);
        encoded = encoded.Slice(records * TKernel.OutputBytes);
#endif
        if (!data.IsEmpty)
        {
            PackedBlocks<TCodec>.Encode(data, encoded);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static unsafe DecodeSummary DecodeLong<TCodec, TKernel>(ReadOnlySpan<byte> encoded, Span<byte> data, Span<DecodeStatus> statuses)
        where TCodec : struct, IWordCodec
        where TKernel : struct, IVectorKernel
    {
        long blocks = PackedLayout.Blocks<TCodec>(data.Length);
        Tally tally = default;
#if NET
        int records = VectorLoop<TKernel>.Decode(
            encoded, data, statuses, TKernel.OutputBytes == 0 ? 0 : data.Length / TKernel.OutputBytes, out tally);
        encoded = encoded.Slice(records * TKernel.InputBytes);
        data = data.Slice(records * TKernel.OutputBytes);
        statuses = statuses.IsEmpty ? statuses : statuses.Slice(records * TKernel.Outcomes);
#endif
        if (!statuses.IsEmpty && !data.IsEmpty)
        {
            fixed (DecodeStatus* first = statuses)
            {
                var reporter = new ReportingTally(tally, first);
                PackedBlocks<TCodec>.Decode(encoded, data, ref reporter);
                return reporter.ToSummary(blocks);
            }
        }

        if (!data.IsEmpty)
        {
            PackedBlocks<TCodec>.Decode(encoded, data, ref tally);
        }

        return tally.ToSummary(blocks);
    }
}
