using System.Runtime.Intrinsics;

namespace CodecGen.Runtime;

/// <summary>Runs a kernel over as many records as is worth it, with the widest instruction set at hand.</summary>
internal static unsafe class VectorLoop<TKernel>
    where TKernel : struct, IVectorKernel
{
    private const int FewestRecords = 4;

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
        if (TKernel.InputBytes == 0 || !Simd128.IsSupported || records < FewestRecords)
        {
            return 0;
        }

        fixed (TInput* source = &MemoryMarshal.GetReference(input))
        fixed (TOutput* target = &MemoryMarshal.GetReference(output))
        fixed (DecodeStatus* reports = statuses)
        {
            bool isFew = records <= Vector128<byte>.Count;
#if NET10_0_OR_GREATER
            if (Simd512.IsSupported && !isFew)
            {
                return Tiles<TKernel, Simd512, Vector512<byte>>.Run((byte*)source, (byte*)target, (byte*)reports, records, ref tally);
            }
#endif
            return Simd256.IsSupported && !isFew
                ? Tiles<TKernel, Simd256, Vector256<byte>>.Run((byte*)source, (byte*)target, (byte*)reports, records, ref tally)
                : Tiles<TKernel, Simd128, Vector128<byte>>.Run((byte*)source, (byte*)target, (byte*)reports, records, ref tally);
        }
    }
}
