using CodecGen.Algebra;

namespace CodecGen.Runtime;

/// <summary>The packed-bytes methods of a code of more than 128 bits. Each block is coded in a buffer of its own.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static unsafe class PackedLongWords
{
    // A vector load stalls behind narrower stores that are still in flight, so each stage runs on several blocks before the next.
    private const int Batch = 4;

    /// <summary>Encodes the data, and returns the number of bytes written.</summary>
    public static int Encode<TCodec>(ReadOnlySpan<byte> data, Span<byte> encoded)
        where TCodec : struct, ILongCodec
    {
        encoded = PackedLayout.CheckEncode<TCodec>(data, encoded);
        TCodec codec = default;
        int size = BufferBytes<TCodec>();
        byte* memory = stackalloc byte[2 * Batch * size + Scratch.Padding];
        byte* buffers = Scratch.Align(memory);
        byte** words = stackalloc byte*[Batch];
        for (long first = 0, blocks = PackedLayout.Blocks<TCodec>(data.Length); first < blocks; first += Batch)
        {
            int count = (int)Math.Min(Batch, blocks - first);
            for (int i = 0; i < count; i++)
            {
                long from = (first + i) * codec.Dimension, left = 8L * data.Length - from;
                var message = new Span<byte>(buffers + 2 * i * size, size);
                if (left < codec.Dimension)
                {
                    message.Clear();
                }

                BitString.Copy<TCodec>(data, from, message, 0, (int)Math.Min(codec.Dimension, left));
            }

            for (int i = 0; i < count; i++)
            {
                LookAhead(data, encoded, first + i, codec.Dimension, codec.BlockStride);
                words[i] = Address(codec.Encode(new(buffers + 2 * i * size, size), new(buffers + (2 * i + 1) * size, size)));
            }

            for (int i = 0; i < count; i++)
            {
                BitString.Copy<TCodec>(new(words[i], size), 0, encoded, (first + i) * codec.BlockStride, codec.Length);
            }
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
        where TCodec : struct, ILongCodec =>
            TableFormat.PaddedBytes(default(TCodec).Length) + TableFormat.PaddedBytes(default(TCodec).Dimension);

    private static DecodeSummary DecodeAll<TCodec>(ReadOnlySpan<byte> encoded, Span<byte> data, Span<DecodeStatus> statuses)
        where TCodec : struct, ILongCodec
    {
        TCodec codec = default;
        int size = BufferBytes<TCodec>();
        byte* memory = stackalloc byte[(Batch + 1) * size + Scratch.Padding];
        byte* buffers = Scratch.Align(memory);
        long blocks = PackedLayout.Blocks<TCodec>(data.Length);
        Tally tally = default;
        for (long first = 0; first < blocks; first += Batch)
        {
            int count = (int)Math.Min(Batch, blocks - first);
            for (int i = 0; i < count; i++)
            {
                BitString.Copy<TCodec>(encoded, (first + i) * codec.BlockStride, new(buffers + i * size, size), 0, codec.Length);
            }

            for (int i = 0; i < count; i++)
            {
                LookAhead(encoded, data, first + i, codec.BlockStride, codec.Dimension);
                tally.Add(codec.Correct(new(buffers + i * size, size)), statuses, first + i);
            }

            for (int i = 0; i < count; i++)
            {
                long to = (first + i) * codec.Dimension;
                Span<byte> message = codec.ReadMessage(new(buffers + i * size, size), new(buffers + Batch * size, size));
                BitString.Copy<TCodec>(message, 0, data, to, (int)Math.Min(codec.Dimension, 8L * data.Length - to));
            }
        }

        return tally.ToSummary(blocks);
    }

    private static byte* Address(Span<byte> buffer) => (byte*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(buffer));

    // The spans are not pinned, but a stale address only wastes a hint.
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static void LookAhead(ReadOnlySpan<byte> input, Span<byte> output, long block, int inputBits, int outputBits)
    {
        if (input.Length >= Prefetch.WorthwhileBytes)
        {
            Prefetch.Ahead((byte*)Unsafe.AsPointer(ref MemoryMarshal.GetReference(input)) + (block * inputBits >> 3), inputBits / 8 + 1);
            Prefetch.Ahead(Address(output) + (block * outputBits >> 3), outputBits / 8 + 1);
        }
    }
}
