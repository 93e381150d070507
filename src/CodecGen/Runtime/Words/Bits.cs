namespace CodecGen.Runtime;

/// <summary>Branch-free steps on words. A mask is all ones for true and zero for false.</summary>
[EditorBrowsable(EditorBrowsableState.Never)]
public static class Bits
{
    /// <summary>The number of set bits.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Weight(ulong word) => Algebra.BitMath.PopCount(word);

    /// <inheritdoc cref="Weight(ulong)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static int Weight(Bits128 word) => Weight(word.Low) + Weight(word.High);

    /// <summary>The sum of the bits over GF(2).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Parity(ulong word) => (uint)Weight(word) & 1;

    /// <summary>The mask of <paramref name="word"/> == 0.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong IsZero(Bits128 word)
    {
        ulong any = word.Low | word.High;
        return (ulong)((long)(~any & (any - 1)) >> 63);
    }

    /// <summary>The mask of <paramref name="value"/> ≤ <paramref name="limit"/>, for small numbers.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong IsAtMost(int value, int limit) => (ulong)(long)((value - limit - 1) >> 31);

    /// <summary>The word where the mask is true, and otherwise zero.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong If(ulong mask, ulong word) => word & mask;

    /// <inheritdoc cref="If(ulong, ulong)"/>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bits128 If(ulong mask, Bits128 word) => new(word.Low & mask, word.High & mask);

    /// <summary>The word with one bit set, for a bit below 64; zero for 128 to 255.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static ulong Unit64(ulong bit) => ((bit >> 7) ^ 1) << (int)bit;

    /// <summary>The word with one bit set, for a bit below 128; zero for 128 to 255.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bits128 Unit128(ulong bit)
    {
        ulong unit = Unit64(bit), inLow = ((bit >> 6) & 1) - 1;
        return new Bits128(unit & inLow, unit & ~inLow);
    }
}
