using System.Buffers.Binary;

namespace CodecGen.Runtime;

/// <summary>64 bits of a stream in a limb, whose first bit is its lowest or its highest. The order is a constant once inlined.</summary>
internal static class StreamLimb
{
    /// <summary>A field of up to this many bits lies within eight bytes, wherever it starts.</summary>
    public const int WidestField = 57;

    /// <summary>From eight bytes as the processor loads them, or back.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Order(ulong bytes, bool lsbFirst) =>
        lsbFirst == BitConverter.IsLittleEndian ? bytes : BinaryPrimitives.ReverseEndianness(bytes);
}
