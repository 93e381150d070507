namespace CodecGen.Runtime;

/// <summary>Codes spans of words: the kernel takes what it can, and the scalar code the rest.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class WordSpans
{
    /// <summary>Encodes each message.</summary>
    public static void Encode<TCodec, TKernel, TMessage, TWord>(ReadOnlySpan<TMessage> messages, Span<TWord> words)
        where TCodec : struct, IWordCodec
        where TKernel : struct, IVectorKernel
        where TMessage : unmanaged
        where TWord : unmanaged
    {
        Guard.Output(messages, nameof(messages), words, nameof(words), messages.Length);
        int i = 0;
#if NET
        i = VectorLoop<TKernel>.Encode(messages, words, messages.Length);
#endif
        if (i < messages.Length)
        {
            EncodeEach<TCodec, TMessage, TWord>(messages.Slice(i), words.Slice(i));
        }
    }

    /// <summary>Decodes each word.</summary>
    public static DecodeSummary Decode<TCodec, TKernel, TMessage, TWord>(ReadOnlySpan<TWord> words, Span<TMessage> messages)
        where TCodec : struct, IWordCodec
        where TKernel : struct, IVectorKernel
        where TMessage : unmanaged
        where TWord : unmanaged => DecodeAll<TCodec, TKernel, TMessage, TWord>(words, messages, default);

    /// <summary>Decodes each word, and reports the status of each.</summary>
    public static DecodeSummary Decode<TCodec, TKernel, TMessage, TWord>(
        ReadOnlySpan<TWord> words, Span<TMessage> messages, Span<DecodeStatus> statuses)
        where TCodec : struct, IWordCodec
        where TKernel : struct, IVectorKernel
        where TMessage : unmanaged
        where TWord : unmanaged
    {
        Guard.Statuses(words, nameof(words), messages, nameof(messages), statuses, words.Length);
        return DecodeAll<TCodec, TKernel, TMessage, TWord>(words, messages, statuses);
    }

    private static DecodeSummary DecodeAll<TCodec, TKernel, TMessage, TWord>(
        ReadOnlySpan<TWord> words, Span<TMessage> messages, Span<DecodeStatus> statuses)
        where TCodec : struct, IWordCodec
        where TKernel : struct, IVectorKernel
        where TMessage : unmanaged
        where TWord : unmanaged
    {
        Guard.Output(words, nameof(words), messages, nameof(messages), words.Length);
        Tally tally = default;
        int i = 0;
#if NET
        i = VectorLoop<TKernel>.Decode(words, messages, statuses, words.Length, out tally);
#endif
        if (i < words.Length)
        {
            DecodeEach<TCodec, TMessage, TWord>(words.Slice(i), messages.Slice(i), statuses.Slice(statuses.IsEmpty ? 0 : i), ref tally);
        }

        return tally.ToSummary(words.Length);
    }

    // Inlined into a caller, these loops could leave the JIT no budget to inline the codec.
    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void EncodeEach<TCodec, TMessage, TWord>(ReadOnlySpan<TMessage> messages, Span<TWord> words)
        where TCodec : struct, IWordCodec
        where TMessage : unmanaged
        where TWord : unmanaged
    {
        words = words.Slice(0, messages.Length);
        for (int i = 0; i < messages.Length; i++)
        {
            words[i] = default(TCodec).Encode(Bits128.From(messages[i])).To<TWord>();
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void DecodeEach<TCodec, TMessage, TWord>(
        ReadOnlySpan<TWord> words, Span<TMessage> messages, Span<DecodeStatus> statuses, ref Tally total)
        where TCodec : struct, IWordCodec
        where TMessage : unmanaged
        where TWord : unmanaged
    {
        Tally tally = total;
        messages = messages.Slice(0, words.Length);
        for (int i = 0; i < words.Length; i++)
        {
            tally.Add(default(TCodec).Decode(Bits128.From(words[i]), out Bits128 message), statuses, i);
            messages[i] = message.To<TMessage>();
        }

        total = tally;
    }
}
