namespace CodecGen.Runtime;

/// <summary>The methods of <see cref="ILongCodec"/> for a long polynomial code.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static unsafe class CyclicWords
{
    /// <summary>Appends the checks to the message, in its buffer, and returns that.</summary>
    public static Span<byte> Encode<TCodec>(Span<byte> message)
        where TCodec : struct, ILongCyclicCodec
    {
        int k = default(TCodec).Dimension, r = CyclicBlocks<TCodec>.Redundancy;
        AddOffset<TCodec>(message);
        Span<byte> checks = stackalloc byte[CyclicBlocks<TCodec>.CheckBytes];
        fixed (byte* bytes = ToWholeBytes<TCodec>(message, stackalloc byte[SpareBytes<TCodec>()]), target = checks)
        {
            CyclicBlocks<TCodec>.Encode(bytes, (k + 7) / 8, target);
        }

        BitString.Copy<TCodec>(checks, 0, message, k, r);
        return message;
    }

    /// <summary>Corrects a word in place, and returns its <see cref="Outcome"/>.</summary>
    public static int Correct<TCodec>(Span<byte> word, bool toFullRadius)
        where TCodec : struct, ILongCyclicCodec
    {
        int k = default(TCodec).Dimension, r = CyclicBlocks<TCodec>.Redundancy, outcome;
        Span<byte> message = ToWholeBytes<TCodec>(word, stackalloc byte[SpareBytes<TCodec>()]);
        Span<byte> checks = stackalloc byte[CyclicBlocks<TCodec>.CheckBytes];
        BitString.Copy<TCodec>(word, k, checks, 0, r);
        fixed (byte* bytes = message, stored = checks)
        {
            outcome = CyclicBlocks<TCodec>.Repair(bytes, (k + 7) / 8, stored, toFullRadius);
        }

        if (Outcome.StatusOf(outcome) == DecodeStatus.Corrected)
        {
            BitString.Copy<TCodec>(message, -k & 7, word, 0, k);
            BitString.Copy<TCodec>(checks, 0, word, k, r);
        }

        return outcome;
    }

    /// <summary>Reads the message from a word, and returns the buffer that starts with it.</summary>
    public static Span<byte> ReadMessage<TCodec>(Span<byte> word, Span<byte> message)
        where TCodec : struct, ILongCyclicCodec
    {
        if (default(TCodec).MessageOffset.IsEmpty)
        {
            return word;
        }

        word.Slice(0, default(TCodec).MessageOffset.Length).CopyTo(message);
        AddOffset<TCodec>(message);
        return message;
    }

    private static void AddOffset<TCodec>(Span<byte> message)
        where TCodec : struct, ILongCyclicCodec => LooseBits.Add(default(TCodec).MessageOffset, message);

    private static int SpareBytes<TCodec>()
        where TCodec : struct, ILongCyclicCodec => default(TCodec).Dimension % 8 == 0 ? 0 : default(TCodec).Dimension / 8 + 1;

    /// <summary>The message after the zeros that make it end with a byte.</summary>
    private static Span<byte> ToWholeBytes<TCodec>(Span<byte> word, Span<byte> spare)
        where TCodec : struct, ILongCyclicCodec
    {
        if (spare.IsEmpty)
        {
            return word;
        }

        spare[0] = 0;
        BitString.Copy<TCodec>(word, 0, spare, -default(TCodec).Dimension & 7, default(TCodec).Dimension);
        return spare;
    }
}
