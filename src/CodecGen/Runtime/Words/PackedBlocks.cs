namespace CodecGen.Runtime;

/// <summary>
/// The scalar loops over packed blocks. A step takes as many short words as fit a limb. Where its messages are whole bytes, each
/// side that is whole needs no checks, except in a last step that is short.
/// </summary>
internal static class PackedBlocks<TCodec>
    where TCodec : struct, IWordCodec
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    // The longest strides of which a step takes two, four and eight.
    private const int Two = StreamLimb.WidestField / 2, Four = StreamLimb.WidestField / 4, Eight = 8;

    /// <summary>The zeros below a word in its stride.</summary>
    private static int Padding
    {
        [MethodImpl(Inline)]
        get => default(TCodec).LsbFirst ? 0 : default(TCodec).BlockStride - default(TCodec).Length;
    }

    // The JIT drops a branch on a type before it inlines anything there, so these choices are made by type.
    [MethodImpl(Inline)]
    public static void Encode(ReadOnlySpan<byte> data, Span<byte> encoded)
    {
        if (!IsWhole(default(TCodec).Dimension))
        {
            Encode<InBits, InBits>(data, encoded);
        }
        else if (!IsWhole(default(TCodec).BlockStride))
        {
            Encode<InBytes, InBits>(data, encoded);
        }
        else
        {
            Encode<InBytes, InBytes>(data, encoded);
        }
    }

    [MethodImpl(Inline)]
    public static void Decode<TTally>(ReadOnlySpan<byte> encoded, Span<byte> data, ref TTally tally)
        where TTally : struct, ITally
    {
        if (!IsWhole(default(TCodec).Dimension))
        {
            Decode<InBits, InBits, TTally>(encoded, data, ref tally);
        }
        else if (!IsWhole(default(TCodec).BlockStride))
        {
            Decode<InBits, InBytes, TTally>(encoded, data, ref tally);
        }
        else
        {
            Decode<InBytes, InBytes, TTally>(encoded, data, ref tally);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Encode<TFrom, TTo>(ReadOnlySpan<byte> data, Span<byte> encoded)
    {
        TCodec codec = default;
        int step = Step(codec.BlockStride), from = step * codec.Dimension, to = step * codec.BlockStride;
        BitReader reader = typeof(TFrom) == typeof(InBytes) ? default : new BitReader(data, codec.LsbFirst);
        var writer = new BitWriter(encoded);
        ref byte source = ref MemoryMarshal.GetReference(data), target = ref MemoryMarshal.GetReference(encoded);
        long bits = 8L * (uint)data.Length;
        for (; bits >= from; bits -= from)
        {
            Bits128 messages = typeof(TFrom) == typeof(InBytes)
                ? ByteField.Read(ref source, from, codec.LsbFirst)
                : reader.Read(from, codec.LsbFirst);
            Bits128 words = EncodeStep(messages, codec.BlockStride);
            if (typeof(TTo) == typeof(InBytes))
            {
                ByteField.Write(ref target, words, to, codec.LsbFirst);
            }
            else
            {
                writer.Write(words, to, codec.LsbFirst);
            }

            source = ref Unsafe.Add(ref source, from / 8);
            target = ref Unsafe.Add(ref target, to / 8);
        }

        if (bits > 0)
        {
            Bits128 messages = typeof(TFrom) == typeof(InBytes)
                ? ByteField.ReadStart(ref source, (int)bits, from, codec.LsbFirst)
                : reader.Read(from, codec.LsbFirst);
            Bits128 words = EncodeStep(messages, codec.BlockStride);
            int used = (int)((((uint)bits - 1) / (uint)codec.Dimension + 1) * (uint)codec.BlockStride);

            // A block of zeros that is not there would still be the offset.
            words = step == 1 ? words : words.Low & (codec.LsbFirst ? ulong.MaxValue >> (64 - used) : ulong.MaxValue << (to - used));
            if (typeof(TTo) == typeof(InBytes))
            {
                ByteField.WriteStart(ref target, words, used, to, codec.LsbFirst);
            }
            else
            {
                writer.Write(words, to, codec.LsbFirst);
            }
        }

        if (typeof(TTo) == typeof(InBits))
        {
            writer.Flush(codec.LsbFirst);
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static void Decode<TFrom, TTo, TTally>(ReadOnlySpan<byte> encoded, Span<byte> data, ref TTally total)
        where TTally : struct, ITally
    {
        TTally tally = total;
        TCodec codec = default;
        int step = Step(codec.BlockStride), from = step * codec.BlockStride, to = step * codec.Dimension;
        BitReader reader = typeof(TFrom) == typeof(InBytes) ? default : new BitReader(encoded, codec.LsbFirst);
        var writer = new BitWriter(data);
        ref byte source = ref MemoryMarshal.GetReference(encoded), target = ref MemoryMarshal.GetReference(data);
        long bits = 8L * (uint)data.Length;
        for (; bits >= to; bits -= to)
        {
            Bits128 words = typeof(TFrom) == typeof(InBytes)
                ? ByteField.Read(ref source, from, codec.LsbFirst)
                : reader.Read(from, codec.LsbFirst);
            Bits128 messages = DecodeStep(words, codec.BlockStride, ref tally);
            if (typeof(TTo) == typeof(InBytes))
            {
                ByteField.Write(ref target, messages, to, codec.LsbFirst);
            }
            else
            {
                writer.Write(messages, to, codec.LsbFirst);
            }

            source = ref Unsafe.Add(ref source, from / 8);
            target = ref Unsafe.Add(ref target, to / 8);
        }

        if (bits > 0)
        {
            int blocks = (int)(((uint)bits - 1) / (uint)codec.Dimension) + 1;
            Bits128 words = typeof(TFrom) == typeof(InBytes)
                ? ByteField.ReadStart(ref source, blocks * codec.BlockStride, from, codec.LsbFirst)
                : reader.Read(from, codec.LsbFirst);
            Bits128 messages = codec.BlockStride > Two ? DecodeAlone(words, ref tally) : default;
            for (int block = 0; step > 1 && block < blocks; block++)
            {
                messages ^= DecodeAt(words.Low >> Padding, codec.LsbFirst ? block : step - 1 - block, ref tally);
            }

            if (typeof(TTo) == typeof(InBytes))
            {
                ByteField.WriteStart(ref target, messages, (int)bits, to, codec.LsbFirst);
            }
            else
            {
                writer.Write(messages, to, codec.LsbFirst);
            }
        }

        if (typeof(TTo) == typeof(InBits))
        {
            writer.Flush(codec.LsbFirst);
        }

        total = tally;
    }

    [MethodImpl(Inline)]
    private static int Step(int stride) => stride <= Eight ? 8 : stride <= Four ? 4 : stride <= Two ? 2 : 1;

    [MethodImpl(Inline)]
    private static bool IsWhole(int width) => BitConverter.IsLittleEndian & (Step(default(TCodec).BlockStride) * width % 8 == 0);

    // As an argument, the stride is a constant early enough for the JIT not to inline the branches that it rules out.
    [MethodImpl(Inline)]
    private static Bits128 EncodeStep(Bits128 messages, int stride)
    {
        if (stride > Two)
        {
            return default(TCodec).Encode(messages).ShiftedLeft(Padding);
        }

        ulong m = messages.Low, words = EncodeAt(m, 0) | EncodeAt(m, 1);
        words |= stride > Four ? 0 : EncodeAt(m, 2) | EncodeAt(m, 3);
        words |= stride > Eight ? 0 : EncodeAt(m, 4) | EncodeAt(m, 5) | EncodeAt(m, 6) | EncodeAt(m, 7);
        return words << Padding;
    }

    [MethodImpl(Inline)]
    private static Bits128 DecodeStep<TTally>(Bits128 words, int stride, ref TTally tally)
        where TTally : struct, ITally
    {
        if (stride > Two)
        {
            return DecodeAlone(words, ref tally);
        }

        // The statuses go in the stream's order.
        int first = default(TCodec).LsbFirst ? 0 : Step(stride) - 1;
        ulong w = words.Low >> Padding, messages = DecodeAt(w, first, ref tally) | DecodeAt(w, first ^ 1, ref tally);
        messages |= stride > Four ? 0 : DecodeAt(w, first ^ 2, ref tally) | DecodeAt(w, first ^ 3, ref tally);
        return messages | (stride > Eight ? 0 : DecodeAt(w, first ^ 4, ref tally) | DecodeAt(w, first ^ 5, ref tally)
            | DecodeAt(w, first ^ 6, ref tally) | DecodeAt(w, first ^ 7, ref tally));
    }

    /// <summary>A word that is a step by itself.</summary>
    [MethodImpl(Inline)]
    private static Bits128 DecodeAlone<TTally>(Bits128 word, ref TTally tally)
        where TTally : struct, ITally
    {
        tally.Add(default(TCodec).Decode(word.ShiftedRight(Padding), out Bits128 message));
        return message;
    }

    /// <summary>One of a step's blocks, counted from the bottom, and left in its place. A codec ignores the bits above its input.</summary>
    [MethodImpl(Inline)]
    private static ulong EncodeAt(ulong messages, int place) =>
        default(TCodec).Encode(messages >> (place * default(TCodec).Dimension)).Low << (place * default(TCodec).BlockStride);

    /// <inheritdoc cref="EncodeAt"/>
    [MethodImpl(Inline)]
    private static ulong DecodeAt<TTally>(ulong words, int place, ref TTally tally)
        where TTally : struct, ITally
    {
        tally.Add(default(TCodec).Decode(words >> (place * default(TCodec).BlockStride), out Bits128 message));
        return message.Low << (place * default(TCodec).Dimension);
    }

    private struct InBytes;

    private struct InBits;
}
