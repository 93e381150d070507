namespace CodecGen.Runtime;

/// <summary>Each thread's memory for the codecs whose scratch is too large for a stack. It only grows, and lives as long as the thread.</summary>
internal static class Workspace
{
    [ThreadStatic]
    private static byte[]? _memory;

    /// <summary>Room for so many bytes after <see cref="Scratch.Align"/>. It is the caller's until the next call.</summary>
    public static byte[] Of(int bytes) => _memory is { } memory && memory.Length - Scratch.Padding >= bytes ? memory : Grow(bytes);

    private static byte[] Grow(int bytes) => _memory =
#if NET
        GC.AllocateUninitializedArray<byte>(bytes + Scratch.Padding);
#else
        new byte[bytes + Scratch.Padding];
#endif
}
