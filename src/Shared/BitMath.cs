using System.Runtime.CompilerServices;

namespace CodecGen.Algebra;

/// <summary>Bit arithmetic that works on netstandard2.0 too.</summary>
internal static class BitMath
{
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int PopCount(ulong x)
    {
#if NET
        return System.Numerics.BitOperations.PopCount(x);
#else
        x -= (x >> 1) & 0x5555555555555555;
        x = (x & 0x3333333333333333) + ((x >> 2) & 0x3333333333333333);
        return (int)((((x + (x >> 4)) & 0x0F0F0F0F0F0F0F0F) * 0x0101010101010101) >> 56);
#endif
    }

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int TrailingZeroCount(ulong x) =>
#if NET
        System.Numerics.BitOperations.TrailingZeroCount(x);
#else
        PopCount(~x & (x - 1));
#endif

    /// <summary>Of a power of two. The JIT folds this for a constant, where it leaves a call to <see cref="TrailingZeroCount"/>.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int ExponentOf(int power) => PopCount((uint)power - 1UL);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong RotateRight(ulong x, int count) =>
#if NET
        System.Numerics.BitOperations.RotateRight(x, count);
#else
        (x >> count) | (x << -count);
#endif

    /// <summary>The number of bits up to the highest set one.</summary>
    public static int BitLength(ulong x)
    {
#if NET
        return 64 - System.Numerics.BitOperations.LeadingZeroCount(x);
#else
        int length = 0;
        for (; x != 0; x >>= 1)
        {
            length++;
        }

        return length;
#endif
    }

    public static int DivideRoundingUp(int dividend, int divisor) => (dividend + divisor - 1) / divisor;

    /// <summary>SplitMix64's finaliser: well-spread constants that are the same on every machine.</summary>
    public static ulong Scramble(ulong seed)
    {
        ulong x = (seed + 1) * 0x9E3779B97F4A7C15;
        x = (x ^ (x >> 30)) * 0xBF58476D1CE4E5B9;
        x = (x ^ (x >> 27)) * 0x94D049BB133111EB;
        return x ^ (x >> 31);
    }
}
