using System.Runtime.Intrinsics;
using System.Runtime.Intrinsics.Arm;
using System.Runtime.Intrinsics.X86;
using V = System.Runtime.Intrinsics.Vector128<sbyte>;

namespace CodecGen.Runtime;

/// <summary>SSSE3 or NEON.</summary>
internal readonly struct VectorLanes128 : ISignedLanes<V>
{
    private const MethodImplOptions Inline = MethodImplOptions.AggressiveInlining;

    [MethodImpl(Inline)]
    public V Create(sbyte value) => Vector128.Create(value);

    [MethodImpl(Inline)]
    public V And(V left, V right) => left & right;

    [MethodImpl(Inline)]
    public V Xor(V left, V right) => left ^ right;

    [MethodImpl(Inline)]
    public V AddSaturate(V left, V right) => Sse2.IsSupported ? Sse2.AddSaturate(left, right) : AdvSimd.AddSaturate(left, right);

    [MethodImpl(Inline)]
    public V SubtractSaturate(V left, V right) => Sse2.IsSupported ? Sse2.SubtractSaturate(left, right) : AdvSimd.SubtractSaturate(left, right);

    [MethodImpl(Inline)]
    public V Abs(V value) => Vector128.Abs(value);

    [MethodImpl(Inline)]
    public V Min(V left, V right) => Vector128.Min(left.AsByte(), right.AsByte()).AsSByte();

    [MethodImpl(Inline)]
    public V Max(V left, V right) => Vector128.Max(left.AsByte(), right.AsByte()).AsSByte();

    [MethodImpl(Inline)]
    public V IfEqual(V left, V right, V ifSo, V otherwise) => Vector128.ConditionalSelect(Vector128.Equals(left, right), ifSo, otherwise);

    [MethodImpl(Inline)]
    public V NegateIfNegative(V value, V sign) =>
        Ssse3.IsSupported ? Ssse3.Sign(value, sign | V.One) : Vector128.ConditionalSelect(Vector128.LessThan(sign, V.Zero), -value, value);

    [MethodImpl(Inline)]
    public V EraseIfFlipped(V value, V before) => value & (Vector128.GreaterThan(value ^ before, V.AllBitsSet) | Vector128.Equals(before, V.Zero));

    [MethodImpl(Inline)]
    public V EraseIfSaturated(V value, V belief) => value & Vector128.GreaterThan(Abs(belief) + V.One, V.Zero);

    [MethodImpl(Inline)]
    public ulong NegativeOrZero(V sign, V size) => (sign | Vector128.Equals(size, V.Zero)).ExtractMostSignificantBits();
}
