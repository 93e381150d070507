namespace CodecGen.Benchmarks.Suites;

/// <summary>One contender on some frames: its time for a block, and the frames that it loses.</summary>
internal sealed class Receiver
{
    private readonly Frames _frames;
    private int? _lost;

    /// <param name="name">The workload's.</param>
    /// <param name="frames">What it decodes.</param>
    /// <param name="decode">Decodes them all, and is timed.</param>
    /// <param name="toBits">Turns a peer's output into a byte for each bit, and is not timed.</param>
    public Receiver(string name, Frames frames, Func<byte[]> decode, Func<byte[], byte[]> toBits = null)
    {
        _frames = frames;
        Workload = new(name, () =>
        {
            _lost ??= frames.CountLost(toBits is null ? decode() : toBits(decode()));

            // A contender that loses so many has been given the wrong code or the wrong signs.
            return 4 * _lost < frames.Sent ? () => decode() : throw new InvalidOperationException($"{name} loses {_lost} of {frames.Sent}.");
        }, frames.Count);
    }

    public delegate SoftResult BlockDecoder(ReadOnlySpan<sbyte> llrs, Span<byte> word, int searchOrder, int maxIterations);

    public delegate DecodeSummary BlocksDecoder(
        ReadOnlySpan<sbyte> llrs, Span<byte> words, Span<DecodeStatus> statuses, int searchOrder, int maxIterations);

    public Workload Workload { get; }

    public Cell Lost => new(_ => $"{_lost} of {_frames.Sent}", Workload);

    /// <summary>CodecGen, with a block to a call.</summary>
    public static Receiver Singly(string job, Frames frames, BlockDecoder decode, int order, int iterations) =>
        InCalls(job, frames, 1, (llrs, word, _, _, _) =>
        {
            decode(llrs, word, order, iterations);
            return default;
        }, order, iterations);

    /// <summary>CodecGen, with so many blocks to a call.</summary>
    public static Receiver InCalls(string job, Frames frames, int blocks, BlocksDecoder decode, int order, int iterations)
    {
        byte[] words = new byte[frames.Ratios.Length];
        return new($"{job} CodecGen {blocks}", frames, () =>
        {
            for (int start = 0, step = blocks * frames.Length; start < words.Length; start += step)
            {
                int size = Math.Min(step, words.Length - start);
                decode(frames.Ratios.AsSpan(start, size), words.AsSpan(start, size), default, order, iterations);
            }

            return words;
        });
    }
}
