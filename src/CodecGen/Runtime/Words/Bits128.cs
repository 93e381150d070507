namespace CodecGen.Runtime;

/// <summary>Up to 128 bits as two limbs, on every target. For a shorter word the JIT drops the constant upper limb.</summary>
/// <param name="low">Bits 0 to 63.</param>
/// <param name="high">Bits 64 to 127.</param>
[EditorBrowsable(EditorBrowsableState.Never)]
[method: MethodImpl(MethodImplOptions.AggressiveInlining)]
public readonly struct Bits128(ulong low, ulong high)
{
    /// <summary>Bits 0 to 63.</summary>
    public ulong Low { get; } = low;

    /// <summary>Bits 64 to 127.</summary>
    public ulong High { get; } = high;

    /// <summary>Widens.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static implicit operator Bits128(ulong value) => new(value, 0);

    /// <summary>Adds over GF(2).</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bits128 operator ^(Bits128 left, Bits128 right) => new(left.Low ^ right.Low, left.High ^ right.High);

    /// <summary>Intersects.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bits128 operator &(Bits128 left, Bits128 right) => new(left.Low & right.Low, left.High & right.High);

    /// <summary>Reads an unsigned integer of any width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static Bits128 From<T>(T value)
        where T : unmanaged
    {
#if NET
        if (typeof(T) == typeof(UInt128))
        {
            var halves = Unsafe.BitCast<T, Bits128>(value);
            return BitConverter.IsLittleEndian ? halves : new Bits128(halves.High, halves.Low);
        }
#endif
        return typeof(T) == typeof(byte) ? Unsafe.As<T, byte>(ref value)
            : typeof(T) == typeof(ushort) ? Unsafe.As<T, ushort>(ref value)
            : typeof(T) == typeof(uint) ? Unsafe.As<T, uint>(ref value)
            : Unsafe.As<T, ulong>(ref value);
    }

    /// <summary>Truncates to an unsigned integer of any width.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public T To<T>()
        where T : unmanaged
    {
#if NET
        if (typeof(T) == typeof(UInt128))
        {
            return As<UInt128, T>(new UInt128(High, Low));
        }
#endif
        return typeof(T) == typeof(byte) ? As<byte, T>((byte)Low)
            : typeof(T) == typeof(ushort) ? As<ushort, T>((ushort)Low)
            : typeof(T) == typeof(uint) ? As<uint, T>((uint)Low)
            : As<ulong, T>(Low);
    }

    /// <summary>Bits <paramref name="first"/> and up, to the end of their limb.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal ulong BitsFrom(int first) => (first < 64 ? Low : High) >> first;

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Bits128 ShiftedLeft(int count) =>
        count == 0 ? this : count < 64 ? new(Low << count, (High << count) | (Low >> (64 - count))) : new(0, Low << count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Bits128 ShiftedRight(int count) =>
        count == 0 ? this : count < 64 ? new((Low >> count) | (High << (64 - count)), High >> count) : new(High >> count, 0);

    /// <summary>One or more bits, from <paramref name="first"/> up.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    internal Bits128 Field(int first, int count) =>
        ShiftedRight(first) & new Bits128(ulong.MaxValue, ulong.MaxValue).ShiftedRight(128 - count);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static TTo As<TFrom, TTo>(TFrom value) => Unsafe.As<TFrom, TTo>(ref value);
}
