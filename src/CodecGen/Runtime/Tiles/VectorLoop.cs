namespace CodecGen.Runtime;

/// <summary>Runs a kernel over as many records as is worth it, with the widest instruction set at hand.</summary>
internal static unsafe class VectorLoop<TKernel>
    where TKernel : struct, IVectorKernel
{
    private const int FewestRecords = 6;

    // With AVX-512 and GFNI, a kernel has about a third of the instructions.
    private const int GainOfGfni = 3;

    /// <summary>Fewer records than this are the scalar code's on any instruction set.</summary>
    public static int FewestTaken
    {
        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        get => TKernel.FewestRecords < FewestRecords ? FewestRecords
            : TKernel.FewestRecords > InstructionSet.NarrowestBytes ? InstructionSet.NarrowestBytes : TKernel.FewestRecords;
    }

    /// <returns>The number of records done. The rest are the scalar code's.</returns>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Encode<TInput, TOutput>(ReadOnlySpan<TInput> input, Span<TOutput> output, int records)
        where TInput : unmanaged
        where TOutput : unmanaged => Decode(input, output, default, records, out _);

    /// <inheritdoc cref="Encode"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Decode<TInput, TOutput>(
        ReadOnlySpan<TInput> input, Span<TOutput> output, Span<DecodeStatus> statuses, int records, out Tally tally)
        where TInput : unmanaged
        where TOutput : unmanaged
    {
        tally = default;
        long work = records * (1 + (long)TKernel.InputBytes * TKernel.OutputBytes / 2048);
        return records >= FewestRecords && WarmUp<TKernel>.IsOver(work) ? Run(input, output, statuses, records, ref tally) : 0;
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static int Run<TInput, TOutput>(
        ReadOnlySpan<TInput> input, Span<TOutput> output, Span<DecodeStatus> statuses, int records, ref Tally tally)
        where TInput : unmanaged
        where TOutput : unmanaged
    {
        int lanes = records <= InstructionSet.NarrowestBytes ? InstructionSet.NarrowestBytes : InstructionSet.Bytes;
        if (TKernel.InputBytes == 0 || !InstructionSet.HasVectors
            || Math.Min(records, lanes) * (lanes == InstructionSet.WidestBytes ? GainOfGfni : 1) < TKernel.FewestRecords)
        {
            return 0;
        }

        fixed (TInput* source = &MemoryMarshal.GetReference(input))
        fixed (TOutput* target = &MemoryMarshal.GetReference(output))
        fixed (DecodeStatus* reports = statuses)
        fixed (Tally* counts = &tally)
        {
            var job = new Job((byte*)source, (byte*)target, (byte*)reports, records, counts);
            InstructionSet.Run(ref job, lanes);
            return job.Done;
        }
    }

    private struct Job(byte* source, byte* target, byte* statuses, int records, Tally* tally) : IVectorJob
    {
        public int Done { get; private set; }

        [MethodImpl(MethodImplOptions.AggressiveInlining)]
        public void Run<TSimd, TVector>()
            where TSimd : struct, ISimd<TVector>
            where TVector : unmanaged => Done = Tiles<TKernel, TSimd, TVector>.Run(source, target, statuses, records, ref *tally);
    }
}
