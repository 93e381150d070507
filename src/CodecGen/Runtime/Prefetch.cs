namespace CodecGen.Runtime;

/// <summary>Asks for memory before it is needed, so that waiting for it overlaps the arithmetic. A hint never faults.</summary>
internal static unsafe class Prefetch
{
    /// <summary>A shorter input is likely to be in a cache already.</summary>
    public const int WorthwhileBytes = 1 << 20;

    private const int Distance = 4096;
    private const int LineBytes = 64;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static void Ahead(byte* position, int bytes)
    {
#if NET
        for (nint offset = 0; System.Runtime.Intrinsics.X86.Sse.IsSupported && offset < bytes; offset += LineBytes)
        {
            System.Runtime.Intrinsics.X86.Sse.Prefetch0(position + Distance + offset);
        }
#endif
    }
}
