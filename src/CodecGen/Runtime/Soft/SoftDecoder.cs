using System.Buffers;

namespace CodecGen.Runtime;

/// <summary>Exact maximum-likelihood decoding from log-likelihood ratios, which are in position order and positive for 0.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static unsafe class SoftDecoder
{
    // A trellis that needs more than this borrows from the shared pool.
    internal const int MaxStackBytes = 96 * 1024;

    /// <summary>Decodes one word.</summary>
    public static DecodeResult<TMessage, TWord> Decode<TCodec, TMessage, TWord>(ReadOnlySpan<float> llrs)
        where TCodec : struct, ISoftCodec
        where TMessage : unmanaged
        where TWord : unmanaged
    {
        Guard.Length(llrs.Length, nameof(llrs), default(TCodec).Length);
        Ratios.Check(llrs);
        int outcome = DecodeOne<TCodec>(llrs, out Bits128 message, out Bits128 codeword);
        return Outcome.Result(message.To<TMessage>(), codeword.To<TWord>(), outcome);
    }

    /// <summary>Decodes many words.</summary>
    public static DecodeSummary Decode<TCodec, TMessage>(ReadOnlySpan<sbyte> llrs, Span<TMessage> messages)
        where TCodec : struct, ISoftCodec
        where TMessage : unmanaged
    {
        int n = default(TCodec).Length, words = Guard.Blocks(llrs.Length, nameof(llrs), n);
        Guard.Output(llrs, nameof(llrs), messages, nameof(messages), words);
        Tally tally = default;
#if NET
        if (words > 1 && InstructionSet.HasVectors)
        {
            fixed (sbyte* input = llrs)
            fixed (TMessage* output = messages)
            {
                var job = new VectorJob<TCodec, TMessage>(input, output, words, &tally);
                InstructionSet.Run(ref job);
                return tally.ToSummary(words);
            }
        }
#endif
        Span<float> ratios = stackalloc float[n];
        for (int word = 0; word < words; word++)
        {
            for (int position = 0; position < n; position++)
            {
                ratios[position] = llrs[word * n + position];
            }

            tally.Add(DecodeOne<TCodec>(ratios, out Bits128 message, out _));
            messages[word] = message.To<TMessage>();
        }

        return tally.ToSummary(words);
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal static int PositionOf<TCodec>(int bit)
        where TCodec : struct, ISoftCodec => default(TCodec).LsbFirst ? bit : default(TCodec).Length - 1 - bit;

    internal static int DecodeOne<TCodec>(ReadOnlySpan<float> llrs, out Bits128 message, out Bits128 codeword)
        where TCodec : struct, ISoftCodec
    {
        TCodec codec = default;
        double* costs = stackalloc double[2 * (codec.Length + 3)];
        new Span<double>(costs + 2 * codec.Length, 6).Clear();
        Bits128 hard = 0, certain = 0;
        for (int bit = 0; bit < codec.Length; bit++)
        {
            float ratio = llrs[PositionOf<TCodec>(bit)];
            costs[2 * bit] = Math.Max(-ratio, 0);
            costs[2 * bit + 1] = Math.Max(ratio, 0);
            hard ^= ratio < 0 ? Bits.Unit128((ulong)bit) : 0;
            certain ^= float.IsInfinity(ratio) ? Bits.Unit128((ulong)bit) : 0;
        }

        message = Search<TCodec>(costs);
        codeword = codec.Encode(message);

        // If every codeword contradicts a certain bit, all costs are infinite and the search's answer means nothing.
        if (Bits.Weight((codeword ^ hard) & certain) == 0)
        {
            return Outcome.Of(Bits.Weight(codeword ^ hard));
        }

        (message, codeword) = (codec.ReadMessage(hard), hard);
        return Outcome.Uncorrectable;
    }

    private static Bits128 Search<TCodec>(double* costs)
        where TCodec : struct, ISoftCodec
    {
        if (default(TCodec).Trellis.IsEmpty)
        {
            double* tables = stackalloc double[CodewordWalk<TCodec, ScalarMetric, double>.Scratch];
            Bits128* rows = stackalloc Bits128[default(TCodec).Dimension + 1];
            CodewordWalk<TCodec, ScalarMetric, double>.ListRows(rows);
            return (ulong)CodewordWalk<TCodec, ScalarMetric, double>.Run(costs, rows, tables);
        }

        int size = SyndromeTrellis<TCodec, ScalarMetric, double>.ScratchBytes + Scratch.Padding;
        using var loan = new Loan(size);
        fixed (byte* memory = loan.Array ?? (stackalloc byte[size]))
        {
            byte* scratch = Scratch.Align(memory);
            SyndromeTrellis<TCodec, ScalarMetric, double>.Run(costs, scratch);
            return SyndromeTrellis<TCodec, ScalarMetric, double>.Trace(
                scratch, 0, SyndromeTrellis<TCodec, ScalarMetric, double>.FinalState());
        }
    }

    /// <summary>An array from the pool, if the size is too much for the stack.</summary>
    internal readonly struct Loan(int size) : IDisposable
    {
        public byte[]? Array { get; } = size > MaxStackBytes ? ArrayPool<byte>.Shared.Rent(size) : null;

        public void Dispose()
        {
            if (Array is not null)
            {
                ArrayPool<byte>.Shared.Return(Array);
            }
        }
    }

#if NET
    private readonly struct VectorJob<TCodec, TMessage>(sbyte* ratios, TMessage* messages, int words, Tally* tally) : IVectorJob
        where TCodec : struct, ISoftCodec
        where TMessage : unmanaged
    {
        public void Run<TSimd, TVector>()
            where TSimd : struct, ISimd<TVector>
            where TVector : unmanaged => VectorSoftDecoder<TCodec, TMessage, TSimd, TVector>.Decode(ratios, messages, words, ref *tally);
    }
#endif
}
