namespace CodecGen.Runtime;

internal static unsafe class Scratch
{
    /// <summary>The bytes that <see cref="Align"/> may skip. A vector that straddles two cache lines costs two accesses.</summary>
    public const int Padding = 64;

    /// <summary>A size after which aligned memory is aligned again.</summary>
    public static int RoundUp(int bytes) => checked(bytes + Padding - 1) & -Padding;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static byte* Align(byte* memory) => (byte*)(((nuint)memory + Padding - 1) & ~(nuint)(Padding - 1));
}
