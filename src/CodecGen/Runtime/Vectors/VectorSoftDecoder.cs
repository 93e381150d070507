using System.Runtime.Intrinsics;

namespace CodecGen.Runtime;

/// <summary>Picks the instruction set for soft decoding.</summary>
internal static class VectorSoftDecoder<TCodec, TMessage>
    where TCodec : struct, ISoftCodec
    where TMessage : unmanaged
{
    public static bool TryDecode(ReadOnlySpan<sbyte> llrs, Span<TMessage> messages, ref Tally tally)
    {
#if NET10_0_OR_GREATER
        if (Simd512.IsSupported)
        {
            SoftTiles<TCodec, TMessage, Simd512, Metric512, Vector512<byte>>.Decode(llrs, messages, ref tally);
            return true;
        }
#endif
        if (Simd256.IsSupported)
        {
            SoftTiles<TCodec, TMessage, Simd256, Metric256, Vector256<byte>>.Decode(llrs, messages, ref tally);
        }
        else if (Simd128.IsSupported)
        {
            SoftTiles<TCodec, TMessage, Simd128, Metric128, Vector128<byte>>.Decode(llrs, messages, ref tally);
        }

        return Simd128.IsSupported;
    }
}
